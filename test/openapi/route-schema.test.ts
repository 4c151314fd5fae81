import Fastify from "fastify";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { routeSchema } from "../../src/openapi.js";
import { as, describing, json, receiving, serve, written } from "./routes.js";
import { frozen, integer, object, ref, text } from "./support.js";

beforeEach(
  () =>
    void vi
      .spyOn(console, "warn")
      .mockImplementation(() => {})
      .mockClear(),
);

describe("parameters", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const send = serve(
    frozen({
      openapi: "3.1.0",
      paths: { "/{id}": { $ref: "#/components/pathItems/One" } },
      components: {
        parameters: { Id: { name: "id", in: "path", schema: integer } },
        pathItems: {
          One: {
            parameters: [
              { $ref: "#/components/parameters/Id" },
              { name: "page", in: "query", required: true, schema: text },
              { name: "x-site", in: "header", schema: text },
            ],
            post: {
              parameters: [
                { name: "page", in: "query", schema: { ...integer, default: 1 } },
                { name: "at", in: "query", schema: { oneOf: [integer, text] } },
                { name: "X-Site", in: "header", required: true, schema: integer },
                { name: "session", in: "cookie", required: true, schema: text },
              ],
            },
          },
        },
      },
    }),
    "/{id}",
    "/:id",
  );
  const headers = { "X-SITE": "3" };

  test("come from the path and the operation, whose own win", async () => {
    expect(await send({ url: "/7", headers }, "params")).toEqual({ id: 7 });
    expect(await send({ url: "/7", headers }, "query")).toEqual({ page: 1 });
    expect(await send({ url: "/7", headers }, "headers")).toMatchObject({ "x-site": 3 });
    expect(await send({ url: "/seven", headers })).toBe(400);
    expect(await send({ url: "/7" })).toBe(400);
  });

  test("are coerced to listed values, and not from a default of null", async () => {
    const parameters = Object.entries({
      size: { enum: [1, 2] },
      on: { const: true },
      limit: { anyOf: [integer, { type: "null" }], default: null },
    }).map(([name, schema]) => ({ name, in: "query", schema }));
    const send = serve(describing({ parameters }, {}, "3.1.0"));
    expect(await send({ url: "/?size=1&on=true" }, "query")).toEqual({ size: 1, on: true });
    expect(await send({ url: "/?size=3" })).toBe(400);
  });

  test("take the first member of a union that fits", async () => {
    expect(await send({ url: "/7?at=5", headers }, "query")).toEqual({ page: 1, at: 5 });
    expect(await send({ url: "/7?at=end", headers }, "query")).toEqual({ page: 1, at: "end" });
  });
});

describe("a body", () => {
  const closed = (properties: object) => object(properties, { additionalProperties: false });

  test("need not have readOnly properties, wherever they are required", async () => {
    const send = receiving(
      { allOf: [ref("Named"), { properties: { id: { ...ref("Id"), readOnly: true } } }] },
      { Named: object({ id: integer, name: text }), Id: integer },
    );
    expect(await send({ name: "a" })).toEqual({ name: "a" });
    expect(await send({})).toBe(400);
  });

  test("loses the extra properties of a lone closed object, as usual in Fastify", async () => {
    expect(await receiving(ref("A"), { A: closed({ a: text }) })({ a: "", b: 1 })).toEqual({
      a: "",
    });
  });

  test("may hold itself, through another model", async () => {
    const models = { A: { properties: { b: ref("B") } }, B: object({ a: ref("A") }) };
    const send = receiving(ref("A"), models);
    expect(await send({ b: { a: {} } })).toEqual({ b: { a: {} } });
    expect(await send({ b: { a: 1 } })).toBe(400);
  });

  test("loses nothing to a closed member of a union", async () => {
    const send = receiving({ oneOf: [closed({ a: text }), ref("B")] }, { B: closed({ b: text }) });
    for (const body of [{ a: "" }, { b: "" }]) expect(await send(body)).toEqual(body);
    expect(await send({ a: "", b: "" })).toBe(400);
  });

  const tagged = (value: object, kind: string) => object({ value, kind: { const: kind } });

  // prettier-ignore
  test.each([
    [{ oneOf: [text, integer, { type: "boolean" }] }, ["5", 5, true, "true", 0, ""]],
    [{ anyOf: [{ type: "array", items: text }, text] }, ["a", ["a"]]],
    [{ oneOf: [{ type: "null" }, integer] }, [null, 0]],
    [{ anyOf: [text, integer], nullable: true }, [null, "", 0]],
    [{ anyOf: [object({ a: { oneOf: [{ type: "null" }, integer] } }), object({ a: text })] }, [{ a: null }, { a: 1 }, { a: "1" }]],
    [{ anyOf: [integer, { enum: ["007"] }] }, ["007", 7]],
    [{ anyOf: [{ ...text, enum: ["1"] }, integer] }, ["1", 1]],
    [{ oneOf: [tagged(integer, "a"), tagged(text, "b")] }, [{ value: "007", kind: "b" }, { value: 7, kind: "a" }]],
  ])("is not coerced from one member of %j to another", async (schema, values) => {
    const send = receiving(object({ value: schema }));
    for (const value of values) expect(await send({ value })).toEqual({ value });
    expect(await send({ value: {} })).toBe(400);
  });

  test("of tagged models compiles without a warning, and gets no default from another", async () => {
    const warn = vi.spyOn(console, "warn");
    const member = (own: object) => ({ allOf: [ref("Base"), { properties: own }] });
    const send = receiving(
      { oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "kind" } },
      { Base: object({ kind: text }), A: member({ a: { default: 1 } }), B: member({ b: text }) },
    );
    expect(await send({ kind: "B" })).toEqual({ kind: "B" });
    expect(await send({ kind: "C" })).toBe(400);
    expect(warn).not.toHaveBeenCalled();
  });

  test("in 2020-12 is translated for Fastify's draft 7", async () => {
    const send = receiving({ prefixItems: [text], items: false }, {}, "3.1.0");
    expect(await send(["a"])).toEqual(["a"]);
    expect(await send(["a", "b"])).toBe(400);
  });

  test.each([true, false])("with required: %s is validated by media type", async (required) => {
    const content = {
      "application/json; charset=utf-8": { schema: object({ a: integer }) },
      "application/x-www-form-urlencoded": { schema: object({ b: integer }) },
    };
    const send = serve(describing({ requestBody: { required, content } }));
    expect(await send({ payload: { a: 1 } })).toEqual({ a: 1 });
    expect(await send({ payload: { b: 1 } })).toBe(400);
    expect(await send(as("application/x-www-form-urlencoded", "b=1"))).toEqual({ b: 1 });
    expect(await send(as("text/plain", "a"))).toBe(400);
    expect(await send({})).toBe(required ? 400 : undefined);
  });

  test("under a range of media types is validated", async () => {
    const send = serve(
      describing({ requestBody: { content: { "*/*": { schema: object({ a: integer }) } } } }),
    );
    expect(await send({ payload: { a: 1 } })).toEqual({ a: 1 });
    expect(await send({ payload: {} })).toBe(400);
  });

  test.each([text, integer, { type: "array", items: text }, object({}, { nullable: true })])(
    "that is required is not made up for %j",
    async (schema) => {
      const send = serve(describing({ requestBody: { required: true, ...json(schema) } }));
      expect(await send({})).toBe(400);
    },
  );

  test("is left out of a GET, where Fastify refuses one", () => {
    const document = { paths: { "/": { get: { requestBody: json(text) } } } };
    expect(routeSchema(document, "/", "get")).toEqual({ response: {} });
  });
});

describe("Swagger 2.0", () => {
  const taking = (...parameters: object[]) =>
    serve(
      frozen({
        swagger: "2.0",
        paths: { "/": { post: { parameters } } },
        definitions: { A: object({ a: text }) },
      }),
    );

  test("has its body and its types in the parameters", async () => {
    const send = taking(
      { name: "it", in: "body", required: true, schema: { $ref: "#/definitions/A" } },
      { name: "ids", in: "query", required: true, type: "array", items: integer },
    );
    expect(await send({ url: "/?ids=1&ids=2", payload: { a: "" } }, "query")).toEqual({
      ids: [1, 2],
    });
    expect(await send({ url: "/?ids=1", payload: {} })).toBe(400);
  });

  test("has a form's fields in the parameters", async () => {
    const send = taking(
      { name: "n", in: "formData", required: true, ...integer },
      { name: "scan", in: "formData", type: "file" },
    );
    expect(await send(as("application/x-www-form-urlencoded", "n=1"))).toEqual({ n: 1 });
    expect(await send(as("application/x-www-form-urlencoded", "scan=1"))).toBe(400);
  });
});

describe("a response", () => {
  test("leaves out writeOnly properties", async () => {
    const User = object({ name: text, secret: { ...text, writeOnly: true } });
    for (const value of [{ name: "a" }, { name: "a", secret: "b" }]) {
      expect(await written({ 200: json(ref("User")) }, { User }, value)).toEqual({ name: "a" });
    }
  });

  const secret = { ...text, writeOnly: true };
  const reply = (Main: object, value: unknown, models: object = {}) =>
    written({ 200: json(ref("Main")) }, { Main, ...models }, value);

  // prettier-ignore
  test.each([
    [{ properties: { secret } }, {}],
    [{ properties: { secret }, additionalProperties: true }, { a: "a" }],
    [{ properties: { secret }, additionalProperties: text }, { a: "a" }],
    [{ properties: { secret }, patternProperties: { "a|t$": text } }, { a: "a" }],
    [{ oneOf: [text, object({ a: text, secret }, { additionalProperties: false })] }, { a: "a" }],
    [{ properties: { secret }, anyOf: [object({ b: text }), object({ a: text, secret: text })] }, { a: "a" }],
    [{ properties: { a: text }, if: { required: ["a"] }, then: { properties: { secret } } }, { a: "a" }],
  ])("leaves out the writeOnly property of %j", async (Main, expected) => {
    expect(await reply(Main, { a: "a", secret: "b" })).toEqual(expected);
  });

  test.each([
    { allOf: [ref("Main")], nullable: true },
    { allOf: [ref("Main")], description: "Its parent" },
    { allOf: [ref("Main"), { properties: { id: integer } }] },
    { oneOf: [ref("Main"), { type: "null" }] },
    { oneOf: [ref("Main"), text] },
  ])("holds itself through %j", async (parent) => {
    const Main = { allOf: [ref("Base"), { properties: { parent } }] };
    const value = { id: 1, parent: { id: 2, parent: { id: 3, extra: 1 } } };
    expect(await reply(Main, value, { Base: object({ id: integer }) })).toEqual({
      id: 1,
      parent: { id: 2, parent: { id: 3 } },
    });
  });

  test("holds itself under a list of types", async () => {
    const inner = ref("Main");
    const Main = {
      type: ["object", "array", "string", "null"],
      items: inner,
      additionalProperties: inner,
    };
    const value = { a: ["b", null, { c: [] }] };
    expect(await reply(Main, value)).toEqual(value);
  });

  test("takes a child's default and format over its parent's", async () => {
    const having = (format: string, value: number) => ({
      properties: { n: { ...integer, format, default: value } },
    });
    const Main = { allOf: [ref("Base"), having("int32", 2)] };
    expect(await reply(Main, {}, { Base: having("int64", 1) })).toEqual({ n: 2 });
  });

  test("is written by the member or the branch that it fits, with the keywords beside them", async () => {
    const member = (kind: string) => object({ kind: { const: kind }, [kind]: integer });
    const Main = {
      properties: { id: integer },
      anyOf: [member("a"), member("b")],
      if: { type: "object", required: ["id"] },
      then: { properties: { c: integer } },
      unevaluatedProperties: false,
    };
    for (const value of [
      { kind: "a", a: 1 },
      { kind: "b", b: 1, id: 1, c: 1 },
    ]) {
      expect(await reply(Main, value)).toEqual(value);
    }
  });

  test("is filtered, and not tested, under a nullable reference", async () => {
    const Main = object({ a: { oneOf: [ref("A"), { type: "null" }] } });
    const A = object({ n: integer }, { additionalProperties: false });
    expect(await reply(Main, { a: { n: 1, extra: 1 } }, { A })).toEqual({ a: { n: 1 } });
    expect(await reply(Main, { a: null }, { A })).toEqual({ a: null });
  });

  test("is written despite keywords that the serializer cannot read", async () => {
    const list = { type: "array", items: text, contains: text, minContains: 2 };
    const Main = object({ list }, { dependentSchemas: { list: { maxProperties: 1 } } });
    expect(await reply(Main, { list: ["a", "b"] })).toEqual({ list: ["a", "b"] });
  });

  // prettier-ignore
  test.each([
    [{ allOf: [{ additionalProperties: object({ id: integer }) }, { properties: { a: object({ n: integer }) } }] }, { a: { id: 1, n: 2 } }],
    [{ properties: { a: object({ n: integer }) }, patternProperties: { "^a": object({ id: integer }) } }, { a: { id: 1, n: 2 } }],
    [{ properties: { a: text }, dependentSchemas: { a: object({ b: text }) } }, { a: "", b: "" }],
    [{ items: [text] }, ["a", 1]],
    [object({ a: { maxLength: 5 }, b: { minimum: 1 } }), { a: {}, b: "" }],
    [object({ a: { example: { $id: "1" }, ...text }, b: { example: { $id: "1", b: 1 }, ...text } }), { a: "", b: "" }],
  ])("writes all that %j allows", async (Main, value) => {
    expect(await reply(Main, value)).toEqual(value);
  });

  test("with too many combinations of unions is written whole, less what is writeOnly", async () => {
    const union = (name: string) => ({
      anyOf: [1, 2, 3, 4].map((n) => object({ [name]: { const: n } })),
    });
    const Main = { properties: { secret }, allOf: ["a", "b", "c", "d", "e"].map(union) };
    const value = { a: 1, b: 2, c: 3, d: 4, e: 1 };
    expect(await reply(Main, { ...value, secret: "" })).toEqual(value);
  });

  test("filters the items of a tuple", async () => {
    const Main = { items: [{ allOf: [ref("A")] }] };
    expect(await reply(Main, [{ n: 1, extra: 1 }], { A: object({ n: integer }) })).toEqual([
      { n: 1 },
    ]);
  });

  test("with no schema keeps the text of Fastify's own error", async () => {
    const post = { requestBody: json(object({ a: text })), responses: { 400: {} } };
    const schema = routeSchema(describing(post), "/", "post");
    const app = Fastify().post("/", { schema }, async () => "");
    expect((await app.inject({ method: "POST", url: "/", payload: {} })).json()).toMatchObject({
      statusCode: 400,
      message: "body must have required property 'a'",
    });
  });

  test("keeps null, free-form objects, and the member of a union that it is", async () => {
    const Main = object({
      owner: { ...ref("Main"), nullable: true },
      labels: ref("Free"),
      shape: { oneOf: [ref("A"), ref("B")], discriminator: { propertyName: "kind" } },
    });
    const models = {
      Main,
      Free: { type: "object" },
      A: object({ a: text }),
      B: { properties: { b: text }, required: ["c"] },
    };
    const inner = { owner: null, labels: {}, shape: { kind: "A", a: "" } };
    const value = { owner: inner, labels: { a: [1] }, shape: { kind: "B", b: "", c: 1 } };
    expect(await written({ 200: json(ref("Main")) }, models, value)).toEqual(value);
  });

  test("is found by status, range or default, and may have no schema", async () => {
    const only = (name: string) => json(object({ [name]: integer }));
    const responses = {
      404: { description: "" },
      "4XX": only("a"),
      default: only("b"),
      "x-note": {},
    };
    const value = { a: 1, b: 2 };
    expect(await written(responses, {}, value, 404)).toEqual(value);
    expect(await written(responses, {}, value, 409)).toEqual({ a: 1 });
    expect(await written(responses, {}, value, 500)).toEqual({ b: 2 });
  });

  test.each(["application/json", "application/hal+json"])("is found as %s", async (media) => {
    const content = { "text/csv": { schema: text }, [media]: { schema: object({ a: integer }) } };
    expect(await written({ 200: { content } }, {}, { a: 1, b: 2 })).toEqual({ a: 1 });
  });

  test("of models that all refer to each other is written whole", async () => {
    const names = Array.from({ length: 14 }, (_, index) => `M${index}`);
    const properties = {
      id: integer,
      ...Object.fromEntries(names.map((name) => [name, ref(name)])),
    };
    const models = Object.fromEntries(names.map((name) => [name, { properties }]));
    const value = { id: 1, M13: { id: 2, M12: { id: 3, M0: { id: 4 } } } };
    expect(await written({ 200: json(ref("M0")) }, models, { ...value, extra: 1 })).toEqual(value);
  });

  test("of such models still leaves out what is writeOnly", async () => {
    const names = Array.from({ length: 14 }, (_, index) => `M${index}`);
    const properties = { secret, ...Object.fromEntries(names.map((name) => [name, ref(name)])) };
    const models = Object.fromEntries(names.map((name) => [name, { properties }]));
    const at = new Date(0);
    const far = (own: object) => ({ M13: { M12: { M11: { ...own, at, list: [own, null, 1] } } } });
    expect(await written({ 200: json(ref("M0")) }, models, far({ secret: "" }))).toEqual(
      JSON.parse(JSON.stringify(far({}))),
    );
  });
});

test.each([
  [{}, "/absent", "post", 'The description has no path "/absent"'],
  [{}, "/", "POST", 'The path "/" has no method "POST". It has: post'],
  [{ parameters: [{ $ref: "#/gone" }] }, "/", "post", '"#/gone" leads to nothing'],
  [{ requestBody: { $ref: "#/paths/~1/post/requestBody" } }, "/", "post", "leads back to itself"],
  [{ responses: { 200: { $ref: "ok.yaml" } } }, "/", "post", /"ok.yaml" .* bundle the description/],
])("names the fault in %j at %s %s", (operation, path, method, message) => {
  expect(() => routeSchema(describing(operation), path, method)).toThrow(message);
});
