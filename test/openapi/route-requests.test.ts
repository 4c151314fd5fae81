import Fastify from "fastify";
import Fastify50 from "fastify-5.0";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { routeSchema } from "../../src/openapi.js";
import { as, describing, json, receiving, serve } from "./routes.js";
import { frozen, integer, object, ref, text } from "./support.js";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

const inQuery = (schema: object, rest: object = {}) => ({
  name: "q",
  in: "query",
  schema,
  ...rest,
});

function querying(...parameters: object[]) {
  const send = serve(describing({ parameters }, { Page: object({ page: integer }) }, "3.2.0"));
  return (query: string) => send({ query }, "query");
}

describe("a default", () => {
  test.each([
    { ...integer, exclusiveMinimum: 0, default: 0 },
    { ...integer, multipleOf: 2, default: 1 },
    { ...text, minLength: 1, default: "" },
    { ...text, pattern: "^a", default: "b" },
    { ...text, format: "date-time", default: "now" },
    { type: "array", items: { enum: ["a"] }, default: ["b"] },
    { anyOf: [{ const: "a" }, integer], default: "b" },
  ])("that breaks %j is not filled in", async (schema) => {
    expect(await querying(inQuery(schema))("")).toEqual({});
  });

  test("that breaks another schema for its property is not filled in", async () => {
    const having = (n: object) => ({ properties: { n: { ...integer, ...n } } });
    expect(
      await receiving({ allOf: [having({ default: 0 }), having({ minimum: 1 })] })({}),
    ).toEqual({});
  });

  test.each([
    { oneOf: [{ required: ["a"] }, { required: ["n"] }] },
    { not: { required: ["a", "n"] } },
    { dependentRequired: { n: ["b"] } },
  ])("whose presence would break %j is not filled in", async (rule) => {
    const properties = { a: text, b: text, n: { ...integer, default: 1 } };
    expect(await receiving({ properties, ...rule }, {}, "3.1.0")({ a: "" })).toEqual({ a: "" });
  });

  test("keeps its type under a union", async () => {
    const schema = { anyOf: [text, integer], default: 5 };
    expect(await querying(inQuery(schema))("")).toEqual({ q: 5 });
    expect(await receiving({ properties: { q: schema } })({})).toEqual({ q: 5 });
  });
});

describe("JSON", () => {
  test("may still have a number as text", async () => {
    expect(await receiving(object({ n: integer }))({ n: "7" })).toEqual({ n: 7 });
  });

  test("is refused for a key that is no number", async () => {
    expect(await receiving({ propertyNames: integer })({ 1: 1 })).toBe(400);
  });

  test.each([
    [object({ n: integer, a: { minLength: 2, ...text } }), object({ a: text })],
    [
      object({ n: integer, a: { minLength: 2, ...text } }),
      { anyOf: [object({ n: false }), object({ a: text })] },
    ],
    [object({ n: integer, a: { const: "b" } }), object({ a: { const: "a" } })],
  ])("is not converted by %j, which it does not fit", async (...anyOf) => {
    expect(await receiving({ anyOf })({ n: "07", a: "a" })).toEqual({ n: "07", a: "a" });
  });
});

test("a form that shares its model with JSON is coerced under a union", async () => {
  const schema = object({ n: { oneOf: [integer, { ...text, enum: ["all"] }] } });
  const form = "application/x-www-form-urlencoded";
  const content = { "application/json": { schema }, [form]: { schema } };
  const send = serve(describing({ requestBody: { required: true, content } }));
  expect(await send(as(form, "n=1"))).toEqual({ n: 1 });
  expect(await send(as("application/json", '{"n":true}'))).toBe(400);
  expect(await send({})).toBe(400);
});

describe("a readOnly property", () => {
  const id = { ...integer, readOnly: true };

  test("that is a union's tag picks the member, if it is sent", async () => {
    const kind = { ...text, readOnly: true };
    const member = (name: string) => object({ kind, [name]: integer }, { required: ["kind"] });
    const send = receiving(
      { oneOf: [ref("Call"), ref("Visit")], discriminator: { propertyName: "kind" } },
      { Call: member("line"), Visit: member("room") },
    );
    expect(await send({ kind: "Call", line: 1 })).toEqual({ line: 1 });
    expect(await send({ kind: "Visit", room: "x" })).toBe(400);
    expect(await send({ line: 1, room: "x" })).toEqual({ line: 1, room: "x" });
    expect(await send({ line: 1, room: 2 })).toEqual({ line: 1, room: 2 });
  });

  test("does not make a body fit two members of a oneOf", async () => {
    const send = receiving({
      oneOf: [object({ id, x: integer }), object({ a: text }), object({ b: text })],
    });
    expect(await send({ a: "", x: 1 })).toEqual({ a: "", x: 1 });
    expect(await send({ x: 1 })).toEqual({ x: 1 });
    expect(await send({ a: "", b: "", x: 1 })).toBe(400);
    expect(await send({})).toBe(400);
  });

  test("that all members require leaves them exclusive", async () => {
    const send = receiving({ oneOf: [object({ id, a: text }), object({ id, b: text })] });
    expect([await send({ a: "" }), await send({ a: "", b: "" })]).toEqual([{ a: "" }, 400]);
  });

  test("stays where the member that fits may write it", async () => {
    const send = receiving({
      anyOf: [
        object({ at: object({ id }), a: text }),
        object({ at: object({ id: integer }), b: text }),
      ],
    });
    expect(await send({ at: { id: 1 }, a: "" })).toEqual({ at: {}, a: "" });
    expect(await send({ at: { id: 1 }, b: "" })).toEqual({ at: { id: 1 }, b: "" });
  });

  test("is not required if each member marks it", async () => {
    const send = receiving({ required: ["id"], anyOf: [object({ id, a: text }), object({ id })] });
    expect(await send({})).toEqual({});
  });

  test("of a child is removed under its parent", async () => {
    const send = receiving(ref("Shape"), {
      Shape: object({ kind: text }, { discriminator: { propertyName: "kind" } }),
      Disc: { allOf: [ref("Shape"), object({ id })] },
    });
    expect(await send({ kind: "Disc", id: 1 })).toEqual({ kind: "Disc" });
    expect(await send({ kind: "Shape", id: 1 })).toEqual({ kind: "Shape", id: 1 });
  });
});

test("a model stands for its heirs, unless they are beside it in a union", async () => {
  const models = {
    Shape: object({ kind: text }, { discriminator: { propertyName: "kind" } }),
    Disc: { allOf: [ref("Shape")] },
    Coin: { allOf: [ref("Disc"), object({ worth: integer })] },
  };
  const [alone, both] = [ref("Disc"), { oneOf: [ref("Disc"), ref("Coin")] }].map((schema) =>
    receiving(schema, models),
  );
  const coin = { kind: "Coin", worth: 1 };
  expect([await alone(coin), await both(coin)]).toEqual([coin, coin]);
  expect([await alone({ kind: "Shape" }), await both({ kind: "Coin" })]).toEqual([400, 400]);
});

describe("a parameter", () => {
  test("that is an exploded object is checked beside the others", async () => {
    const send = querying(inQuery(ref("Page")), { name: "by", in: "query", schema: text });
    expect(await send("by=a")).toEqual({ by: "a" });
    expect(await send("by=a&page=2")).toEqual({ by: "a", page: 2 });
    expect(await send("page=x")).toBe(400);
    expect(await querying(inQuery(ref("Page"), { required: true }))("")).toBe(400);
  });

  test("that is a delimited list is never taken for one item", async () => {
    const send = querying(inQuery({ type: "array", items: text }, { style: "pipeDelimited" }));
    expect(await send("q=a,b")).toEqual({ q: ["a,b"] });
    expect(await send("q=a|b")).toBe(400);
  });

  test("that is a map leaves the keys of another object alone", async () => {
    const other = { name: "other", in: "query", schema: object({ by: text }) };
    expect(await querying(inQuery({ additionalProperties: integer }), other)("by=a&n=1")).toEqual({
      by: "a",
      n: 1,
    });
  });

  test.each(["%20", "0x10", "1e999"])("is no number if it is %s", async (value) => {
    expect(await querying(inQuery(integer))(`q=${value}`)).toBe(400);
  });

  test.each(["007", "1e999", "12345678901234567890"])(
    "stays %s where text is allowed",
    async (q) => {
      expect(
        await querying(inQuery({ anyOf: [{ ...integer, minimum: 10 }, text] }))(`q=${q}`),
      ).toEqual({ q });
    },
  );

  test.each([
    [{ ...integer, minimum: 2 }, { type: "null" }, "0", "", null],
    [{ ...integer, minimum: 2 }, { type: "boolean" }, "1", "true", true],
    [{ const: true }, { type: "number" }, "false", "0.5", 0.5],
  ])("that fails %j is not converted again for %j", async (first, second, bad, good, value) => {
    const send = querying(inQuery({ anyOf: [first, second] }));
    expect([await send(`q=${bad}`), await send(`q=${good}`)]).toEqual([400, { q: value }]);
  });

  test("that lists its numbers one by one compiles without a note", async () => {
    const send = querying(inQuery({ ...integer, oneOf: [{ const: 1 }, { const: 2 }] }));
    expect([await send("q=2"), await send("q=3")]).toEqual([{ q: 2 }, 400]);
    expect(warn).not.toHaveBeenCalled();
  });

  test("may be the whole query", async () => {
    const content = { "application/x-www-form-urlencoded": { schema: ref("Page") } };
    const send = querying({ name: "all", in: "querystring", content });
    expect([await send("page=1"), await send("")]).toEqual([{ page: 1 }, 400]);
  });

  test("has an underscore where the router would end its name", async () => {
    const parameters = [{ name: "a-b.c", in: "path", schema: integer }];
    const send = serve(describing({ parameters }), "/", "/:a_b_c");
    expect(await send({ url: "/1" }, "params")).toEqual({ a_b_c: 1 });
  });

  test("is required if it is Authorization, and ignored if it is Accept", async () => {
    const header = (name: string) => ({
      name,
      in: "header",
      required: true,
      schema: { const: "a" },
    });
    const send = serve(describing({ parameters: [header("Authorization"), header("Accept")] }));
    expect(await send({ headers: { authorization: "a", accept: "b" } })).toBeUndefined();
    expect(await send({ headers: { accept: "a" } })).toBe(400);
  });
});

describe.each([
  ["the latest Fastify", Fastify, 200],
  ["Fastify 5.0", Fastify50, 400],
])("%s", (_, server, status) => {
  const posting = (content: object) => {
    const schema = routeSchema(describing({ requestBody: { content } }), "/", "post");
    const app = server().post("/", { schema }, async () => "");
    app.addContentTypeParser(/^(image|multipart)/, { parseAs: "buffer" }, async (request, bytes) =>
      request.headers["content-type"].startsWith("image") ? bytes : { scan: bytes, pages: [bytes] },
    );
    return async (type: string, payload: string) =>
      (await app.inject({ method: "POST", url: "/", ...as(type, payload) })).statusCode;
  };

  test("takes a loosely spelt media type only if it checks that body", async () => {
    const send = posting(json(object({ a: text })).content);
    expect(await send("application/json ;a=b", "{}")).toBe(400);
    expect(await send("application/json ;a=b", '{"a":""}')).toBe(status);
    expect(await send("application/json;a=b", '{"a":""}')).toBe(200);
  });

  test("passes bytes and files on", async () => {
    const scan = { ...text, format: "binary" };
    const form = object({ scan, pages: { type: "array", items: scan } });
    const send = posting({ "image/*": { schema: scan }, "multipart/form-data": { schema: form } });
    expect(await send("image/png", "a")).toBe(200);
    expect(await send("multipart/form-data", "a")).toBe(200);
    expect(await send("text/plain", "a")).toBe(400);
  });
});

describe("OpenAPI 3.2", () => {
  test("has more methods, and media types by reference", () => {
    const content = {
      "application/json": { $ref: "https://example.com/api#/components/mediaTypes/A" },
    };
    const operation = { requestBody: { required: true, content } };
    const document = frozen({
      openapi: "3.2.0",
      $self: "https://example.com/api",
      paths: { "/": { query: operation, additionalOperations: { COPY: operation } } },
      components: { mediaTypes: { A: { schema: { type: "object", required: ["a"] } } } },
    });
    for (const method of ["query", "COPY"]) {
      expect(routeSchema(document, "/", method).body).toEqual({ type: "object", required: ["a"] });
    }
  });

  test("is the latest version", () => {
    expect(() => routeSchema(describing({}, {}, "3.3.0"), "/", "post")).toThrow("OpenAPI 3.3.0");
  });
});

describe("what a route cannot do", () => {
  const body = (content: object) => ({ requestBody: { content } });

  test.each([
    [{ parameters: [{ name: "s", in: "cookie" }] }, 'the cookie "s" is not checked'],
    [{ parameters: [inQuery({ type: "object" }, { style: "deepObject" })] }, '"q" is an object'],
    [{ parameters: [inQuery({ items: text }, { explode: false })] }, '"q" is a delimited list'],
    [{ parameters: [inQuery(text, { in: "path", style: "label" })] }, '"q" keeps the prefix'],
    [{ parameters: [{ name: "q", in: "query", ...json(integer) }] }, '"q" arrives as text'],
    [{ parameters: [{ name: "q", in: "querystring", ...json(integer) }] }, '"q" is no form'],
    [body({ "text/*": { schema: integer } }), "the range text/*"],
    [body({ "a/b;v=1": { schema: integer }, "a/b;v=2": { schema: text } }), "a body of a/b"],
    [body({ "application/jsonl": { itemSchema: text } }), "the items of application/jsonl"],
    [body({ "multipart/form-data": { encoding: { a: { explode: false } } } }), "the encoding of"],
    [{ requestBody: json({ type: "number", multipleOf: 0.01 }) }, "multipleOf 0.01"],
    [{ responses: { 200: json({ items: { writeOnly: true } }) } }, "writeOnly"],
  ])("is named for %j", (operation, note) => {
    routeSchema(describing(operation), "/", "post");
    expect(warn.mock.calls).toEqual([[expect.stringContaining(note)]]);
  });

  test("is named in one warning", () => {
    const parameters = ["a", "b"].map((name) => ({ name, in: "cookie" }));
    routeSchema(describing({ parameters }), "/", "post");
    expect(warn.mock.calls).toEqual([
      ['typeof-schema: post /: the cookie "a" is not checked; the cookie "b" is not checked'],
    ]);
  });

  test.each(["3.0.3", "3.1.0"])("is an error for a cycle of objects in %s", (openapi) => {
    const Node = { properties: {} };
    Node.properties.next = Node;
    const paths = { "/": { post: { requestBody: json(ref("Node")) } } };
    expect(() =>
      routeSchema({ openapi, paths, components: { schemas: { Node } } }, "/", "post"),
    ).toThrow("bundle the description");
  });

  test("is an error for a reference to an anchor outside the models", () => {
    const requestBody = json({ properties: { a: { $anchor: "a" }, b: { $ref: "#a" } } });
    expect(() => routeSchema(describing({ requestBody }, {}, "3.1.0"), "/", "post")).toThrow(
      "only under components.schemas",
    );
  });

  test.each([
    [{ deserialize: [] }, 'The option "deserialize" cannot apply at run time'],
    [{ direction: "in" }, '"direction" must be one of: request, response'],
    ["request", "The options must be an object"],
  ])("is an error for the options %j", (options, message) => {
    expect(() => routeSchema(describing({}), "/", "post", options)).toThrow(message);
  });
});

test("an optional body and an exploded object compile in Ajv's strict mode", async () => {
  const operation = {
    parameters: [inQuery(object({ page: integer }))],
    requestBody: json(object({ a: text })),
  };
  const schema = routeSchema(describing(operation), "/", "post");
  const app = Fastify({ ajv: { customOptions: { strict: true } } });
  app.post("/", { schema }, async ({ query }) => query);
  expect((await app.inject({ method: "POST", url: "/?page=1" })).json()).toEqual({ page: 1 });
});

test("an operation may be a reference", async () => {
  const operation = { requestBody: { required: true, ...json(object({ a: text })) } };
  const send = serve({ ...describing({ $ref: "#/x-operation" }), "x-operation": operation });
  expect([await send({ payload: { a: "" } }), await send({ payload: {} })]).toEqual([
    { a: "" },
    400,
  ]);
});

test("a change to one route's schema reaches no other", () => {
  const document = describing({ requestBody: json(text), responses: { 200: json(text) } });
  const first = routeSchema(document, "/", "post");
  const before = structuredClone(first);
  first.response[200].type = first.headers.type = "null";
  expect(routeSchema(document, "/", "post")).toEqual(before);
});

test.each([null, true, false])("%j is no integer in a list of one either", async (value) => {
  expect(await receiving(object({ n: integer }))({ n: [value] })).toBe(400);
});
