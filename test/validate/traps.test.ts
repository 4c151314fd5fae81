// Each trap that docs/validation.md names, and the setting that avoids it.
import { Ajv, type Options } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import { expect, test } from "vitest";
import { defineSchemaFor } from "../../src/index.js";
import {
  toJSONSchema,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
} from "../../src/validate/index.js";

const parserOf = (schema: object, options: Options, Class = Ajv) =>
  wrapCompilerAsParser((given) => new Class({ logger: false, ...options }).compile(given))(schema);

const paged = { type: "object", properties: { page: { type: "integer", default: 1 } } };

test("a default is filled only with `useDefaults`", () => {
  expect(parserOf(paged, {}).parse({})).toEqual({});
  expect(parserOf(paged, { useDefaults: true }).parse({})).toEqual({ page: 1 });
});

test.each(["anyOf", "oneOf"])(
  "strict mode refuses a default under %s, which is not filled",
  (key) => {
    const schema = { [key]: [paged, { type: "null" }] };
    expect(parserOf(schema, { useDefaults: true, strict: false }).parse({})).toEqual({});
    expect(() => parserOf(schema, { useDefaults: true })).toThrow("default is ignored");
  },
);

test("a default under a condition comes after the tests, unless its schema stands first", () => {
  const fill = { if: { type: "object" }, then: paged };
  const tested = { not: { required: ["page"] } };
  expect(parserOf({ ...fill, ...tested }, { useDefaults: true }).parse({})).toEqual({ page: 1 });
  expect(parserOf({ allOf: [fill, tested] }, { useDefaults: true }).is({})).toBe(false);
});

test("a guard needs `toJSONSchema` for shorthands, and for defaults that are tested early", () => {
  const ajv = new Ajv({ useDefaults: true, strict: false });
  const bare = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));
  const rewriting = wrapCompilerAsTypeGuard((schema) => ajv.compile(toJSONSchema(schema)));
  const width = { union: ["auto", 0] };
  const tested = { ...paged, if: { required: ["page"] }, then: { required: ["size"] } };
  expect([bare(width)("wide"), bare(tested)({})]).toEqual([true, true]);
  expect([rewriting(width)("wide"), rewriting(tested)({})]).toEqual([false, false]);
});

test("draft 7 skips newer keywords unless it is strict, and Ajv2020 applies them", () => {
  const schema = { type: "array", prefixItems: [{ type: "string" }] };
  expect(parserOf(schema, { strict: false }).is([1])).toBe(true);
  expect(() => parserOf(schema, {})).toThrow('unknown keyword: "prefixItems"');
  expect(parserOf(schema, { strict: false }, Ajv2020).is([1])).toBe(false);
});

test("standalone code converts the root only under a property", () => {
  const parseAlone = (schema: object, data: unknown) => {
    const ajv = new Ajv({ coerceTypes: true, code: { source: true } });
    const module = { exports: () => false };
    new Function("module", standaloneCode(ajv, ajv.compile(schema)))(module);
    return wrapCompilerAsParser(() => module.exports)(schema).parse(data);
  };
  const port = { type: "integer" };
  expect(parseAlone(port, "80")).toBe("80");
  expect(parseAlone({ type: "object", properties: { port } }, { port: "80" })).toEqual({
    port: 80,
  });
});

test("`coerceTypes` lets a later subschema undo what an earlier one has passed", () => {
  const idOf = (type: string) => ({ type: "object", properties: { id: { type } } });
  const schema = { oneOf: [idOf("integer"), { allOf: [idOf("string"), { required: ["name"] }] }] };
  expect(parserOf(schema, { coerceTypes: true }).parse({ id: 1 })).toEqual({ id: "1" });
  expect(parserOf(schema, {}).parse({ id: 1 })).toEqual({ id: 1 });
});

test("a modifying keyword converts for a member that then fails, unless the tag comes first", () => {
  const ajv = new Ajv().addKeyword({
    keyword: "x-date",
    modifying: true,
    validate: (_, text, _schema, { parentData, parentDataProperty }) =>
      !!(parentData[parentDataProperty] = new Date(text)),
  });
  const at = { type: "string", "x-date": true };
  const accepts = (propertiesOf) =>
    ajv.validate(
      {
        anyOf: ["on", "off"].map((tag) => ({
          type: "object",
          properties: propertiesOf({ const: tag }),
        })),
      },
      { at: "2030-05-01", kind: "off" },
    );
  expect(accepts((kind) => ({ at, kind }))).toBe(false);
  expect(accepts((kind) => ({ kind, at }))).toBe(true);
});

test("`defineSchemaFor` takes a template string on trust, and a pattern checks it", () => {
  const isUserId = (schema) => parserOf(defineSchemaFor<`usr_${string}`>()(schema), {}).is("org_1");
  expect(isUserId({ type: "string" })).toBe(true);
  expect(isUserId({ type: "string", pattern: "^usr_" })).toBe(false);
});

test("`removeAdditional` removes a required property, unless `properties` declares it", () => {
  const schema = { type: "object", required: ["id"], additionalProperties: false };
  const options = { removeAdditional: true };
  expect(parserOf(schema, options).parse({ id: 1 })).toEqual({});
  expect(parserOf({ ...schema, properties: { id: true } }, options).parse({ id: 1 })).toEqual({
    id: 1,
  });
});

test("a default under an inherited name is filled only in an object with no prototype", () => {
  const schema = { type: "object", properties: { valueOf: { default: 1 } } };
  const { parse } = parserOf(schema, { useDefaults: true, ownProperties: true });
  expect(Object.keys(parse({}))).toEqual([]);
  expect(Object.keys(parse(Object.create(null)))).toEqual(["valueOf"]);
});

test("`discriminator` tests only objects, so it needs a `type` beside it", () => {
  const member = { type: "object", properties: { kind: { const: "a" } }, required: ["kind"] };
  const schema = { discriminator: { propertyName: "kind" }, oneOf: [member] };
  expect(parserOf(schema, { discriminator: true }).is(1)).toBe(true);
  expect(parserOf({ ...schema, type: "object" }, { discriminator: true }).is(1)).toBe(false);
});

test("an inherited member passes for a property, unless `ownProperties` is set", () => {
  const schema = { type: "object", required: ["constructor"] };
  expect(parserOf(schema, {}).is({})).toBe(true);
  expect(parserOf(schema, { ownProperties: true }).is({})).toBe(false);
});
