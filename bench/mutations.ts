import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Group, Sample } from "./score.js";

const perSchema = 8;
const placesTried = 64;

const isContainer = (data: unknown): data is Record<string, unknown> =>
  typeof data === "object" && data !== null;

const placesIn = (data: unknown): string[][] =>
  Object.entries(isContainer(data) ? data : {}).flatMap(([key, value]) => [
    [key],
    ...placesIn(value).map((rest) => [key, ...rest]),
  ]);

/** A copy in which the value at `place` is of another kind. */
function replaced(data: unknown, place: string[]): unknown {
  if (place.length === 0 || !isContainer(data)) return typeof data === "string" ? 12345 : "wrong";
  const [key, ...rest] = place;
  const value = replaced(data[key], rest);
  return Array.isArray(data) ? data.with(Number(key), value) : { ...data, [key]: value };
}

/** At most `count` items, at even steps. */
function spread<Item>(items: Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor((index * items.length) / length)]);
}

function validatorFor({ schema, references = [] }: Group): (data: unknown) => boolean {
  const dialect = isContainer(schema) ? String(schema.$schema) : "";
  const Class =
    dialect.includes("2020-12") ? Ajv2020
    : dialect.includes("2019-09") ? Ajv2019
    : Ajv;
  return new Class({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    ownProperties: true,
    logger: false,
    schemas: references,
  }).compile(schema as object);
}

/**
 * Copies of the valid samples that Ajv refuses once one value is of another kind, the same on every
 * run. `undefined` if Ajv cannot compile the schema.
 */
export function mutations(group: Group): Sample[] | undefined {
  let validate;
  try {
    validate = validatorFor(group);
  } catch {
    return undefined;
  }
  const places = group.tests
    .filter(({ valid, data }) => valid && validate(data))
    .flatMap((sample) => placesIn(sample.data).map((place) => ({ sample, place })));
  const candidates = spread(places, placesTried).map(({ sample, place }) => ({
    description: `${sample.description} with another kind at /${place.join("/")}`,
    data: replaced(sample.data, place),
    valid: false,
    mutated: true,
  }));
  return spread(
    candidates.filter(({ data }) => !validate(data)),
    perSchema,
  );
}
