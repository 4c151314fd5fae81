import { isDeepStrictEqual } from "node:util";
import { Ajv, type Options } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, inject, it, vi } from "vitest";
import { toJSONSchema, wrapCompilerAsParser } from "../../src/validate/index.js";
import { value } from "../support/arbitraries.js";
import { authoredSchema, mapNodes, withoutInheritedNames } from "../support/authored.js";

const parserOf = (schema: object, options?: Options) => {
  const ajv = new Ajv({ useDefaults: true, strict: false, ...options });
  return wrapCompilerAsParser((given) => ajv.compile(given))(schema);
};

/** The filled data, or `undefined` if it is refused. */
function fill(schema: object, data: unknown, options?: Options): unknown {
  const result = parserOf(schema, options).safeParse(data);
  return result.success ? result.data : undefined;
}

const mail = { properties: { via: { enum: ["mail", "sms"], default: "mail" } } };
const rule = { if: { properties: { via: { const: "sms" } } }, else: { required: ["address"] } };
/** Accepts the same data, where Ajv ignores its default. */
const ruleWithDefault = {
  anyOf: [{ required: ["address"] }, { properties: { via: { const: "sms", default: "sms" } } }],
};
const schemas = { mail, rule, both: { $id: "both", ...mail, allOf: [{ $ref: "rule" }] } };
const under = (to: object) => ({ properties: { to } });
const draft7 = "http://json-schema.org/draft-07/schema#";

describe("a parser fills a default before it is tested", () => {
  it.each<[string, object, ((data: object) => unknown)?]>([
    ["by `if`", { ...mail, ...rule }],
    ["under an `$id`", { $id: "alert", ...mail, ...rule }],
    ["by `anyOf`", { ...mail, anyOf: [rule] }],
    ["by a member of `anyOf` with a default of its own", { ...mail, anyOf: [ruleWithDefault] }],
    ["by an `if` with one", { ...mail, if: ruleWithDefault, else: false }],
    [
      "by such a member of the parent's union",
      { ...under(mail), oneOf: [under(ruleWithDefault)] },
      (to) => ({ to }),
    ],
    ["by an earlier member of `allOf`", { allOf: [rule, mail] }],
    ["by `enum`", { ...mail, enum: [{}, { via: "sms" }, { via: "mail", address: "a" }] }],
    ["beside `$ref` in draft 7", { $schema: draft7, ...mail, $ref: "rule" }],
    ["when it is in another document", { allOf: [rule, { $ref: "mail" }] }],
    ["when both are in other documents", { $ref: "both" }],
    ["beside a `nullable` with no `type`", { nullable: true, allOf: [rule, mail] }],
    ["in a property", { allOf: [under(rule), under(mail)] }, (to) => ({ to })],
    ["in a tuple", { allOf: [{ items: [rule] }, { items: [mail] }] }, (item) => [item]],
    ["in a map", { type: "map", values: mail, not: { not: under(rule) } }, (to) => ({ to })],
    [
      "by a pattern beside its name",
      { ...under(mail), allOf: [{ patternProperties: { "^t": rule } }] },
      (to) => ({ to }),
    ],
    [
      "three turns into a recursive schema",
      {
        allOf: [under(under(under(rule))), { $ref: "#/$defs/chain" }],
        $defs: { chain: { properties: { ...mail.properties, to: { $ref: "#/$defs/chain" } } } },
      },
      (to) => ({ via: "sms", to: { via: "sms", to: { via: "sms", to } } }),
    ],
  ])("%s", (_, schema, wrap = (data) => data) => {
    const filled = (data: object) => fill(schema, wrap(data), { schemas });
    expect(filled({})).toBeUndefined();
    expect(filled({ address: "a" })).toEqual(wrap({ address: "a", via: "mail" }));
    expect(filled({ via: "sms" })).toEqual(wrap({ via: "sms" }));
  });

  it("inside a default, of which each value gets its own", () => {
    const { parse } = parserOf({ allOf: [under(mail), under({ default: {} })] });
    const [first, second] = [parse({}), parse({})] as { to: object }[];
    expect(first).toEqual({ to: { via: "mail" } });
    expect(first.to).not.toBe(second.to);
  });

  it("in `is` too, and for a compiler that wraps Ajv's function", () => {
    const ajv = new Ajv({ useDefaults: true, strict: false });
    const { is } = wrapCompilerAsParser((given) => (data) => ajv.validate(given, data))({
      ...rule,
      allOf: [{ required: ["via"] }, { $ref: "#/x-parts/mail" }],
      "x-parts": { mail },
    });
    expect([{}, { address: "a" }].map(is)).toEqual([false, true]);
  });
});

describe("a default that only the validator knows to apply is tested once it is filled", () => {
  const alert = { $ref: "#/$defs/alert" };
  // With a reference of its own, Ajv compiles it apart, and fills its defaults under a union too.
  const $defs = {
    text: { type: "string" },
    alert: {
      properties: { ...mail.properties, kind: { const: "a" }, address: { $ref: "#/$defs/text" } },
      ...rule,
    },
  };

  it.each<[string, object]>([
    ["in a member of a union", under({ anyOf: [alert, { type: "null" }] })],
    [
      "under a discriminator",
      under({ discriminator: { propertyName: "kind" }, required: ["kind"], oneOf: [alert] }),
    ],
    ["under a condition", { if: { required: ["to"] }, then: under(alert) }],
  ])("%s", (_, schema) => {
    const filled = (to: object) => fill({ ...schema, $defs }, { to }, { discriminator: true });
    expect(filled({ kind: "a" })).toBeUndefined();
    expect(filled({ kind: "a", address: "" })).toEqual({
      to: { kind: "a", address: "", via: "mail" },
    });
  });
});

describe("a parser fills what its validator would", () => {
  const schema = { ...mail, ...rule };

  it("nothing without `useDefaults`", () => {
    expect(fill(schema, {}, { useDefaults: false })).toEqual({});
  });

  it('`null` and `""` only with `useDefaults: "empty"`', () => {
    const sent = (via: unknown) => ({ via, address: "a" });
    expect([null, ""].map((via) => fill(schema, sent(via)))).toEqual([undefined, undefined]);
    const tested = { ...mail, anyOf: [{ properties: { via: { const: "mail" } } }] };
    expect(fill(tested, sent(""), { useDefaults: "empty" })).toEqual(sent("mail"));
  });

  it("the default of a branch, where that comes first", () => {
    const port = (number: number) => ({ properties: { port: { default: number } } });
    const server = { ...port(80), if: { required: ["tls"] }, then: port(443) };
    expect([fill(server, {}), fill(server, { tls: 1 })]).toEqual([
      { port: 80 },
      { tls: 1, port: 443 },
    ]);
  });

  it("and asks it once, only for a default that is tested early and missing", () => {
    const ajv = new Ajv({ useDefaults: true, strict: false });
    const compile = vi.fn((given) => ajv.compile(given));
    const makeParser = wrapCompilerAsParser(compile);
    makeParser({ ...mail, anyOf: [{ required: ["address"] }] }).parse({ address: "a" });
    const { is } = makeParser(schema);
    is({ via: "sms" });
    expect(compile).toHaveBeenCalledTimes(2);
    [{}, {}].forEach(is);
    expect(compile).toHaveBeenCalledTimes(4);
  });
});

const { firstSeed, rounds } = inject("soundness");

/** Leaves what Ajv reads as it stands: no shorthand, and `nullable` nowhere. */
const standard = (schema: object) =>
  mapNodes(schema, (node) =>
    Object.fromEntries(
      Object.entries(node)
        .filter(([key]) => key !== "nullable")
        .map(([key, held]) => [key === "union" ? "anyOf" : key, held]),
    ),
  ) as object;

const seeds = Array.from({ length: Math.ceil(rounds / 2) }, (_, round) => firstSeed + round);
const counts = { same: 0, filled: 0, corrected: 0 };

it.each(seeds)(
  "verdicts and filled data are Ajv's on the untouched schema, or what it does too late: seed %i",
  (seed) => {
    const [draft, Class] =
      seed % 2 ? (["draft-07", Ajv] as const) : (["2020-12", Ajv2020] as const);
    // Ajv throws when it compares an object that has a `toString` of its own.
    const texts = fc
      .sample(value(3), { seed, numRuns: 60 })
      .map((data) => JSON.stringify(withoutInheritedNames(data)));

    for (const schema of fc.sample(authoredSchema(draft).map(standard), { seed, numRuns: 300 })) {
      const compilerWith = (useDefaults: boolean) => (given) =>
        new Class({ useDefaults, strict: false, validateSchema: false, meta: false }).compile(
          given,
        );
      const run = (check: (data: unknown) => boolean) =>
        texts.map((text) => JSON.parse(text)).map((data) => (check(data) ? { data } : undefined));
      let filling, byAjv, unfilled;
      try {
        filling = compilerWith(true)(schema);
        [byAjv, unfilled] = [run(filling), run(compilerWith(false)(schema))];
      } catch {
        // Ajv overflows the stack on a schema that leads straight back to itself.
        continue;
      }
      const trial = JSON.stringify(schema);
      expect(run(wrapCompilerAsParser(compilerWith(false))(schema).is), trial).toEqual(unfilled);

      let byParser;
      try {
        byParser = run(wrapCompilerAsParser(compilerWith(true))(schema).is);
      } catch (error) {
        // Filled data may get as far as such a loop, or to a default that holds itself.
        if (error instanceof RangeError && trial.includes('"$ref":"#"')) continue;
        throw error;
      }
      // The rewrite finds each default that is tested early, except in a tuple or in a recursion.
      const isInTime = toJSONSchema(schema) === schema && !/"\$ref"|tems":\[/.test(trial);
      if (isInTime) expect(byParser, trial).toEqual(byAjv);
      byParser.forEach((result, index) => {
        const isSame = isDeepStrictEqual(result, byAjv[index]);
        counts[isSame ? "same" : "corrected"]++;
        if (result && JSON.stringify(result.data) !== texts[index]) counts.filled++;
        // What a parser corrects, Ajv accepts as it stands.
        if (result && !isSame) expect(filling(structuredClone(result.data)), trial).toBe(true);
      });
    }
  },
);

it("and those seeds had defaults to fill, a few of them too late for Ajv", () => {
  expect(counts.filled).toBeGreaterThan(100 * seeds.length);
  expect(counts.corrected).toBeGreaterThanOrEqual(seeds.length);
  expect(counts.corrected).toBeLessThan(counts.same / 50);
});
