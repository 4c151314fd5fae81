// Models for the property tests. Each comes with a way to make values that it allows, so what a
// route should do with a value is known without reading the schema.

import fc from "fast-check";
import { inject } from "vitest";
import { integer, ref, text } from "./support.js";

/** A value in full, and the same without its marked parts. */
export interface Sample {
  full: unknown;
  shown: unknown;
  /** Copies of `full` with one mistake each. */
  spoilt: unknown[];
}

export interface Model {
  schema: object;
  sample: () => Sample;
}

/** Text that is found only in the values of marked properties. */
export const MARKED = "marked-value";

const { firstSeed, rounds } = inject("soundness");
export const seeds = Array.from({ length: rounds }, (_, round) => firstSeed + round);

export function chooser(seed: number) {
  const numbers = fc.sample(fc.noBias(fc.nat(9_999)), { seed, numRuns: 50_000 });
  let used = 0;
  return <Choice>(...choices: Choice[]): Choice =>
    choices[numbers[used++ % numbers.length] % choices.length];
}

const same = (full: unknown, ...spoilt: unknown[]): Sample => ({ full, shown: full, spoilt });

const under = (name: string, { full, shown, spoilt }: Sample): Sample => ({
  full: { [name]: full },
  shown: { [name]: shown },
  spoilt: spoilt.map((value) => ({ [name]: value })),
});

function joined(...samples: Sample[]): Sample {
  const full = Object.assign({}, ...samples.map((sample) => sample.full));
  return {
    full,
    shown: Object.assign({}, ...samples.map((sample) => sample.shown)),
    spoilt: samples.flatMap(({ spoilt }) => spoilt.map((value) => ({ ...full, ...value }))),
  };
}

const unspoilt = (sample: Sample): Sample => ({ ...sample, spoilt: [] });

/** Makes models whose marked properties have `mark`, and collects the named ones in `schemas`. */
export function modelMaker(pick: ReturnType<typeof chooser>, mark: string) {
  const schemas: Record<string, object> = {};
  let count = 0;
  const fresh = (prefix: string) => `${prefix}${count++}x`;
  const named = (schema: object, name = fresh("Model")) => ((schemas[name] = schema), ref(name));
  const objectOf = (properties: object, rest = {}) => ({ type: "object", properties, ...rest });

  const leaf = (): Model => {
    const [schema, values, spoilt] = pick<[object, unknown[], unknown[]]>(
      [text, ["7", "", "true"], [null, {}, [null]]],
      [{ ...integer, maximum: 9 }, [0, 7], [null, 10, "Infinity", "-1e999", true, [null]]],
      [{ type: "number" }, [0.5], [null, "Infinity"]],
      [{ type: "boolean" }, [true, false], [null, "maybe"]],
      [{ type: ["string", "null"] }, [null, ""], [{}]],
      [{ anyOf: [integer, text] }, [7, "7", "007"], [null, {}]],
      [{ oneOf: [{ type: "null" }, integer] }, [null, 0], ["x"]],
      [{ type: "array", items: integer }, [[], [1]], [null, [null]]],
      [{ type: ["number", "string"], not: { type: "string", maxLength: 1 } }, [1, "12"], ["1"]],
      [{ type: "array", contains: text }, [[1, "a"]], [[1]]],
      [{ type: ["number", "string"], if: text, then: { ...text, minLength: 2 } }, [1], ["1"]],
    );
    return { schema: structuredClone(schema), sample: () => same(pick(...values), ...spoilt) };
  };

  const marked = (): object => {
    const own = { ...text, [mark]: true };
    return pick(
      () => own,
      () => named(own),
      () => ({ allOf: [named(text), { [mark]: true }] }),
      () => ({ anyOf: [own, { type: "null" }] }),
      () => ({ oneOf: [named(own), { ...integer, [mark]: true }] }),
    )();
  };

  const hiddenAt = (name: string): Sample => ({ full: { [name]: MARKED }, shown: {}, spoilt: [] });

  /** An open object with a required property, and one that is marked. */
  const record = (depth: number): Model & { key: string } => {
    const [key, hidden, inner] = [fresh("key"), fresh("hidden"), value(depth - 1)];
    const required = pick([key], [key, hidden]);
    const schema = pick(
      () => objectOf({ [key]: inner.schema, [hidden]: marked() }, { required }),
      () =>
        objectOf(
          { [key]: inner.schema },
          { required, patternProperties: { [`^${hidden}`]: marked() } },
        ),
      () => ({
        allOf: [
          named(objectOf({ [hidden]: marked() })),
          objectOf({ [key]: inner.schema }, { required }),
        ],
      }),
    )();
    return { key, schema, sample: () => joined(under(key, inner.sample()), hiddenAt(hidden)) };
  };

  const tagged = (depth: number, members: (kind: string, models: Model[]) => object) => {
    const [kind, models] = [fresh("kind"), [record(depth), record(depth)]];
    const schema = members(kind, models);
    const sample = () => {
      const index = pick(0, 1);
      return joined(under(kind, same(`${kind}${index}`)), models[index].sample());
    };
    return { schema, sample };
  };

  const objects: ((depth: number) => Model)[] = [
    record,
    (depth) => {
      const [key, hidden, inner] = [fresh("key"), fresh("hidden"), value(depth - 1)];
      const closing = { [pick("additionalProperties", "unevaluatedProperties")]: false };
      return {
        schema: objectOf({ [key]: inner.schema, [hidden]: marked() }, closing),
        sample: () => joined(under(key, inner.sample()), hiddenAt(hidden)),
      };
    },
    (depth) => {
      const inner = value(depth - 1);
      const keys = pick(
        { additionalProperties: inner.schema },
        { patternProperties: { "^\\p{L}+$": inner.schema } },
      );
      return {
        schema: { type: "object", ...keys },
        sample: () => under(pick("été", "𝒜"), inner.sample()),
      };
    },
    (depth) => {
      const [one, other] = [record(depth), record(depth)];
      const sample = () =>
        pick(one.sample, other.sample, () => unspoilt(joined(one.sample(), other.sample())))();
      return { schema: { anyOf: [one.schema, named(other.schema)] }, sample };
    },
    (depth) => {
      const one = record(depth);
      const free = pick({ type: "object" }, { additionalProperties: true }, {});
      const anyOf = pick([free, one.schema], [one.schema, free]);
      return { schema: { anyOf }, sample: () => unspoilt(one.sample()) };
    },
    (depth) => {
      const [one, other] = [record(depth), record(depth)];
      const condition = pick(
        { if: { type: "object", required: [one.key] }, then: other.schema },
        { dependentSchemas: { [one.key]: other.schema } },
      );
      return {
        schema: { allOf: [one.schema], ...condition },
        sample: () => joined(one.sample(), other.sample()),
      };
    },
    (depth) =>
      tagged(depth, (kind, models) => ({
        oneOf: models.map(({ schema }, index) =>
          named({ allOf: [schema, objectOf({ [kind]: text })] }, `${kind}${index}`),
        ),
        discriminator: { propertyName: kind },
      })),
    (depth) => {
      const [name, next, one] = [fresh("Chain"), fresh("next"), record(depth)];
      const schema = named({ allOf: [one.schema, objectOf({ [next]: ref(name) })] }, name);
      return { schema, sample: () => joined(one.sample(), under(next, one.sample())) };
    },
  ];

  // Only a reply is read as the child that its tag names.
  if (mark === "writeOnly") {
    objects.push((depth) =>
      tagged(depth, (kind, models) => {
        const discriminator = { propertyName: kind };
        const parent = named(objectOf({ [kind]: text }, { discriminator }));
        models.forEach(({ schema }, index) =>
          named({ allOf: [parent, schema] }, `${kind}${index}`),
        );
        return parent;
      }),
    );
  }

  const list = (depth: number): Model => {
    const item = record(depth);
    const [keywords, start] = pick<[object, unknown[]]>(
      [{ items: item.schema }, []],
      [{ prefixItems: [item.schema] }, []],
      [{ prefixItems: [text], items: item.schema }, ["a"]],
      [{ unevaluatedItems: item.schema }, []],
      [{ contains: item.schema }, [1]],
    );
    const sample = () => {
      const { full, shown, spoilt } = item.sample();
      return {
        full: [...start, full],
        shown: [...start, shown],
        spoilt: spoilt.map((one) => [...start, one]),
      };
    };
    return { schema: { type: "array", ...keywords }, sample };
  };

  const container = (depth: number): Model => pick(list, ...objects)(depth);

  function value(depth: number): Model {
    const model = depth > 0 && pick(true, true, false) ? container(depth) : leaf();
    return pick(true, false, false) ? { ...model, schema: named(model.schema) } : model;
  }

  return { schemas, container };
}
