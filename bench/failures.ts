// Compares a parser with Ajv alone: on bad data, and while it is made.
import { cpus } from "node:os";
import { Ajv, type Options } from "ajv";
import { wrapCompilerAsParser } from "typeof-schema";

const ROUNDS = 7;
const MOST_FOR_A_FAILURE = 6;
const MOST_FOR_MAKING = 1.3;

const times = <Item>(length: number, item: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => item(index));

const object = (properties: object) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
});
const to = (name: string) => ({ $ref: `#/$defs/${name}` });

const listOfUnion = (size: number) => ({
  type: "array",
  items: { oneOf: times(size, (index) => to(`event${index}`)) },
  $defs: Object.fromEntries(
    times(size, (index) => [
      `event${index}`,
      object({ kind: { const: `event${index}` }, [`count${index}`]: { type: "integer" } }),
    ]),
  ),
});
const badEvent = () => ({ kind: "event1", count1: "many" });

/** Unions of three in unions of three, each level with a tag of its own. */
const nestedUnion = (depth: number): object =>
  depth === 0 ?
    { type: "integer" }
  : { oneOf: times(3, (tag) => object({ kind: { const: tag }, body: nestedUnion(depth - 1) })) };
const badNest = (depth: number): unknown =>
  depth === 0 ? "many" : { kind: 1, body: badNest(depth - 1) };

/** Models that extend one base, refer to each other and test their defaults, as AsyncAPI's do. */
const linkedModels = (size: number) => ({
  ...to("model0"),
  $defs: Object.fromEntries([
    ["base", { properties: { via: { default: "mail" }, next: to("model0") } }],
    ...times(size, (index) => [
      `model${index}`,
      {
        allOf: [to("base"), object({ next: to(`model${(index + 1) % size}`) })],
        if: { properties: { via: { const: "sms" } } },
        then: { required: ["phone"] },
      },
    ]),
  ]),
});

const list = (items: object) => ({ type: "array", items });
const all = { allErrors: true };
const failures: [name: string, schema: object, data: unknown, options: Options, runs: number][] = [
  ["one missing property", object({ id: {} }), {}, {}, 100_000],
  ["one value not listed", object({ size: { enum: ["S", "M"] } }), { size: "L" }, {}, 100_000],
  ["one item, a union of 3", listOfUnion(3), [badEvent()], {}, 20_000],
  ["one item, a union of 300", listOfUnion(300), [badEvent()], all, 100],
  ["10,000 items, a union of 3", listOfUnion(3), times(10_000, badEvent), all, 1],
  ["100,000 items, a union of 3", listOfUnion(3), times(100_000, badEvent), all, 1],
  ["10,000 items of another type", list({ type: "string" }), times(10_000, Number), all, 10],
  ["100,000 items of another type", list({ type: "string" }), times(100_000, Number), all, 1],
  ["100,000 items not listed", list({ enum: ["S", "M"] }), times(100_000, Number), all, 1],
  ["the first of 100,000 items", list(nestedUnion(2)), times(100_000, () => badNest(2)), {}, 1e4],
  ["10,000 items, nested unions", list(nestedUnion(2)), times(10_000, () => badNest(2)), all, 1],
  ["unions nested five deep", nestedUnion(5), badNest(5), all, 100],
];

/** Prints the least time of each side, taken in turn so that a busy moment weighs on both. */
function race(name: string, most: number, ...sides: (() => void)[]): void {
  const [alone = NaN, ours = NaN] = times(ROUNDS, () =>
    sides.map((run) => {
      const start = performance.now();
      run();
      return performance.now() - start;
    }),
  ).reduce((least, round) => round.map((time, side) => Math.min(time, least[side] ?? time)));
  const ratio = ours / alone;
  console.log(`${name.padEnd(32)} Ajv ${alone.toFixed(1).padStart(7)} ms   ${ratio.toFixed(2)}x`);
  if (!(ratio <= most)) process.exitCode = 1;
}

console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}, least of ${ROUNDS} rounds`);
for (const [name, schema, data, options, runs] of failures) {
  const ajv = new Ajv({ strict: false, ...options });
  const validate = ajv.compile(schema);
  const { safeParse } = wrapCompilerAsParser((given) => ajv.compile(given))(schema);
  // Ajv's side makes a list of messages with their paths too, as any user of it must.
  const withPaths = () =>
    validate(data) ||
    validate.errors?.map(({ message, instancePath }) => ({
      message,
      path: instancePath.split("/"),
    }));
  const repeated = (run: () => unknown) => () => {
    for (let count = 0; count < runs; count++) run();
  };
  race(
    name,
    MOST_FOR_A_FAILURE,
    repeated(withPaths),
    repeated(() => safeParse(data)),
  );
}

const compile = (schema: object | boolean) =>
  new Ajv({ strict: false, useDefaults: true, validateSchema: false, meta: false }).compile(schema);
for (const [name, schemaOf] of [
  ["making: a union of 300", () => listOfUnion(300)],
  ["making: 100 linked models", () => linkedModels(100)],
] as const) {
  race(
    name,
    MOST_FOR_MAKING,
    () => compile(schemaOf()),
    () => wrapCompilerAsParser(compile)(schemaOf() as object),
  );
}
