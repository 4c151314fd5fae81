import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import { routeSchema } from "../../src/openapi.js";
import { as, describing, json, written } from "./routes.js";
import { integer, object, ref, text } from "./support.js";

vi.spyOn(console, "warn").mockImplementation(() => {});

const secret = { ...text, writeOnly: true };
const User = object({ name: text, secret });
const user = { name: "a", secret: "b" };

const reply = (Main: object, value: unknown, models: object = {}) =>
  written({ 200: json(ref("Main")) }, { Main, User, ...models }, value);

describe("a writeOnly value", () => {
  // prettier-ignore
  test.each([
    [{ properties: { name: text }, additionalProperties: secret }, user, { name: "a" }],
    [{ patternProperties: { "": text, "^\\p{Ll}{6}$": secret } }, user, { name: "a" }],
    [{ patternProperties: { "^a": object({ secret: text }), "b$": ref("User") } }, { ab: user }, { ab: { name: "a" } }],
    [{ oneOf: [{ additionalProperties: text }, ref("User")] }, user, { name: "a" }],
    [{ anyOf: [object({ a: { additionalProperties: text } }), object({ a: ref("User") })] }, { a: user }, { a: { name: "a" } }],
    [{ properties: { name: text, secret: text }, if: ref("User"), then: { minProperties: 1 } }, user, { name: "a" }],
    [{ allOf: [{ items: [{ type: "object" }] }, { items: ref("User") }] }, [user, user], [{ name: "a" }, { name: "a" }]],
    [{ properties: { a: { anyOf: [secret, integer] }, b: { anyOf: [secret, integer] } } }, { a: "a", b: 1 }, { b: 1 }],
    [{ items: [ref("User")] }, [{ ...user, extra: 1 }, user], [{ name: "a" }, { name: "a" }]],
    [{ properties: { a: { items: secret } } }, { a: ["a"] }, {}],
  ])("is left out of %j", async (Main, value, expected) => {
    expect(await reply(Main, value)).toEqual(expected);
  });

  test("takes no other member's value along, where the tag is required beside the union", async () => {
    const member = (kind, value) => ({ properties: { kind: { enum: [kind] }, value } });
    const Main = object(
      { kind: text, value: text },
      { required: ["kind"], oneOf: [member("key", secret), member("note", text)] },
    );
    expect(await reply(Main, { kind: "key", value: "a" })).toEqual({ kind: "key" });
    expect(await reply(Main, { kind: "note", value: "a" })).toEqual({ kind: "note", value: "a" });
  });

  test("is left out of a row with toJSON that is written whole", async () => {
    const row = (hidden: object) => ({ toJSON: () => hidden });
    const any = [row(user), row({ owner: user }), new Date(0), new URL("a:b"), [undefined]];
    expect(await reply({ properties: { any: {}, user: ref("User") } }, { any })).toEqual({
      any: [{ name: "a" }, { owner: { name: "a" } }, "1970-01-01T00:00:00.000Z", "a:b", [null]],
    });
  });

  test.each([200, 202, 500])(
    "is left out under the status %i, which has no schema",
    async (status) => {
      expect(await written({ 201: json(User), 202: {} }, {}, user, status)).toEqual({ name: "a" });
    },
  );

  test.each([
    [200, { name: "a" }],
    [201, user],
    [202, { name: "a" }],
    [422, user],
  ])("of the request is left out of a success that has no schema: %i", async (status, sent) => {
    const responses = { 201: json({}), 202: {} };
    const schema = routeSchema(describing({ requestBody: json(User), responses }), "/", "post");
    const app = Fastify().post("/", { schema }, ({ body }, reply) => reply.code(status).send(body));
    expect((await app.inject({ method: "POST", url: "/", body: user })).json()).toEqual(sent);
  });
});

test("a price is written under a union, though its step is inexact", async () => {
  const price = { type: "number", multipleOf: 0.01 };
  const Main = { oneOf: [object({ price }), object({ gift: text })] };
  expect(await reply(Main, { price: 19.99 })).toEqual({ price: 19.99 });
});

test("a bad request is told why, where the error model has no member of Fastify's", async () => {
  const responses = { 400: json({ properties: { title: text, status: integer } }) };
  const schema = routeSchema(describing({ requestBody: json(User), responses }), "/", "post");
  const app = Fastify().post("/", { schema }, (_, reply) =>
    reply.code(400).send({ title: "Own", message: "unlisted" }),
  );
  const replyTo = async (body) => (await app.inject({ method: "POST", url: "/", body })).json();
  expect(await replyTo({ ...user, name: {} })).toMatchObject({
    message: "body/name must be string",
  });
  expect(await replyTo(user)).toEqual({ title: "Own" });
});

test("a body of another media type is told which are taken", async () => {
  const schema = routeSchema(describing({ requestBody: json(User) }), "/", "post");
  const app = Fastify().post("/", { schema }, async () => "");
  const response = await app.inject({ method: "POST", url: "/", ...as("text/plain", "a") });
  expect(response.json().message).toContain('must match pattern "^(application/json)');
});

describe("a reply keeps", () => {
  test.each([{ anyOf: [object({}), text] }, { type: ["object", "string"] }])(
    "a Date under %j",
    async (at) => {
      expect(await reply(object({ at }), { at: new Date(0) })).toEqual({
        at: "1970-01-01T00:00:00.000Z",
      });
    },
  );

  test.each([[1], [null], [["a"]], [{ a: "" }]])(
    "%j where keywords for objects stand with no type",
    async (at) => {
      const Main = {
        ...object({ at: {} }),
        if: object({}),
        then: {
          properties: { at: { if: {}, then: { required: ["a"], properties: { a: text } } } },
        },
      };
      expect(await reply(Main, { at })).toEqual({ at });
    },
  );

  test.each([
    [{ type: ["string", "array"] }, ["a"]],
    [{ contains: integer, unevaluatedItems: object({ a: text }) }, [1, { a: "" }]],
  ])("the items that %j allows", async (at, value) => {
    expect(await reply(object({ at }), { at: value })).toEqual({ at: value });
  });

  test("the properties of one among more children than the serializer has levels", async () => {
    const Main = object({ kind: text }, { discriminator: { propertyName: "kind" } });
    const children = Array.from({ length: 120 }, (_, index) => [
      `C${index}`,
      { allOf: [ref("Main"), object({ [`p${index}`]: integer })] },
    ]);
    const value = { kind: "C119", p119: 1 };
    expect(await reply(Main, { ...value, p0: 1 }, Object.fromEntries(children))).toEqual(value);
  });

  test("the properties of children that hold their parent", async () => {
    const Main = object({ kind: text }, { discriminator: { propertyName: "kind" } });
    const Group = { allOf: [ref("Main"), object({ parts: { items: ref("Main") }, secret })] };
    const Frame = { allOf: [ref("Group"), { properties: { around: ref("Group") } }] };
    const tree = (own: object) => ({
      kind: "Group",
      ...own,
      parts: [{ kind: "Frame", ...own, parts: [], around: { kind: "Frame", parts: [] } }],
    });
    expect(await reply(Main, tree({ secret: "" }), { Group, Frame })).toEqual(tree({}));
  });

  test("a parent's properties, if it lacks those of its child", async () => {
    const Main = object({ kind: text }, { discriminator: { propertyName: "kind" } });
    const Child = { allOf: [ref("Main"), object({ n: integer })] };
    expect(await reply(Main, { kind: "Child" }, { Child })).toEqual({ kind: "Child" });
  });
});

describe("an error model", () => {
  const answering = (model: object, handler) => {
    const parameters = [{ name: "n", in: "query", schema: integer }];
    const schema = routeSchema(
      describing({ parameters, responses: { default: json(model) } }),
      "/",
      "post",
    );
    const app = Fastify().post("/", { schema }, handler);
    return async (query = "") => {
      const { statusCode, body } = await app.inject({ method: "POST", url: "/", query });
      return [statusCode, JSON.parse(body)];
    };
  };
  const Problem = object({ code: integer });

  test("writes Fastify's error if it can", async () => {
    const message = "querystring/n must be integer";
    expect(await answering(object({ message: text }), async () => "")("n=x")).toEqual([
      400,
      { message },
    ]);
    expect(await answering(Problem, async () => "")("n=x")).toEqual([
      400,
      { statusCode: 400, code: "FST_ERR_VALIDATION", error: "Bad Request", message },
    ]);
  });

  test("filters and checks what a handler sends or throws", async () => {
    const sending = (payload: object) =>
      answering(Problem, async (_, reply) => reply.code(400).send(payload))();
    const own = { statusCode: 400, code: 7, message: "" };
    expect(await sending(own)).toEqual([400, { code: 7 }]);
    expect(await sending(Object.assign(new Error(), own))).toEqual([400, { code: 7 }]);
    expect((await sending({ ...own, code: "FST_MINE" }))[0]).toBe(500);
  });
});
