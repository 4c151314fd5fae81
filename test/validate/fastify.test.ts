// What docs/frameworks.md says of Fastify at run time.
import Fastify, { type FastifyServerOptions } from "fastify";
import { describe, expect, test } from "vitest";

const holding = (value: object) => ({ type: "object", properties: { value }, required: ["value"] });

describe("the serializer", () => {
  const send = (schema: object, payload: unknown) =>
    Fastify()
      .get("/", { schema: { response: { 200: holding(schema) } } }, async () => ({
        value: payload,
      }))
      .inject("/");
  const date = new Date("2030-05-01T09:00:00.000Z");
  const model = { toJSON: () => ({ value: 1n }) };
  const whole = { type: "integer" };

  test.each<[string, object, unknown, unknown]>([
    ["a Date as a string", { type: "string" }, date, date.toJSON()],
    ["a Date as a date-time", { type: "string", format: "date-time" }, date, date.toJSON()],
    ["a Date in a list of types", { type: ["string", "null"] }, date, date.toJSON()],
    ["a Date in a union", { anyOf: [whole, { type: "string" }] }, date, date.toJSON()],
    ["a bigint as an integer", whole, 7n, 7],
    ["a bigint as a number", { type: "number" }, 7n, 7],
    ["a bigint beside `nullable`", { ...whole, nullable: true }, 7n, 7],
    ["a frozen array", { type: "array", items: whole }, Object.freeze([1n]), [1]],
    ["the result of toJSON", holding(whole), model, { value: 1 }],
    ["no undefined property", { type: "object", properties: { a: whole } }, { a: undefined }, {}],
  ])("writes %s", async (_name, schema, payload, value) => {
    expect((await send(schema, payload)).json()).toEqual({ value });
  });

  test.each<[string, object, unknown]>([
    ["a bigint in a list of types", { type: ["integer", "null"] }, 7n],
    ["a bigint in a union", { anyOf: [holding(whole), { type: "null" }] }, { value: 7n }],
    ["a bigint in a union of numbers alone", { anyOf: [{ ...whole, minimum: 9 }, whole] }, 7n],
    ["toJSON in a union", { anyOf: [holding(whole), { type: "null" }] }, model],
  ])("fails on %s", async (_name, schema, payload) => {
    expect((await send(schema, payload)).statusCode).toBe(500);
  });

  test("sends no body for a 204 of type `null`", async () => {
    const response = { 204: { description: "Gone", type: "null" } };
    const { statusCode, body } = await Fastify()
      .get("/", { schema: { response } }, (_request, reply) => reply.code(204).send(null))
      .inject("/");
    expect([statusCode, body]).toEqual([204, ""]);
  });
});

describe("a `oneOf` body", () => {
  const echo = async (options: FastifyServerOptions, body: object, payload: object) =>
    (
      await Fastify(options)
        .post("/", { schema: { body } }, async (request) => request.body)
        .inject({ method: "POST", url: "/", payload })
    ).json();
  const unconverted = { ajv: { customOptions: { coerceTypes: false, removeAdditional: false } } };
  const member = (kind: string, properties: object, others = {}) => ({
    type: "object",
    properties: { ...properties, kind: { const: kind } },
    required: ["kind"],
    ...others,
  });
  const closed = { additionalProperties: false };

  test.each([
    [
      "removeAdditional",
      [member("a", { id: { type: "integer" } }, closed), member("b", {}, closed)],
      { kind: "a" },
    ],
    [
      "coerceTypes",
      [member("a", { id: { type: "integer" } }), member("b", { id: { type: "string" } })],
      { kind: "a", id: "1" },
    ],
  ])("is damaged by %s, unless that is off", async (_option, oneOf, damaged) => {
    const payload = { kind: "a", id: 1 };
    expect(await echo({}, { oneOf }, payload)).toEqual(damaged);
    expect(await echo(unconverted, { oneOf }, payload)).toEqual(payload);

    const tagged = { type: "object", discriminator: { propertyName: "kind" }, oneOf };
    const discriminating = { ajv: { customOptions: { discriminator: true } } };
    expect(await echo(discriminating, tagged, payload)).toEqual(payload);
  });
});

describe("a body by content type", () => {
  const body = { content: { "application/json": { schema: holding({ type: "integer" }) } } };
  const plainText = { headers: { "content-type": "text/plain" }, payload: "anything" };
  const serve = () => Fastify().post("/", { schema: { body } }, async () => "reached");

  test("is not validated for an unlisted type, unless that has no parser", async () => {
    const request = { method: "POST", url: "/", ...plainText } as const;
    expect((await serve().inject(request)).body).toBe("reached");
    const strict = serve();
    strict.removeContentTypeParser("text/plain");
    expect((await strict.inject(request)).statusCode).toBe(415);
  });

  test("is not validated when it is missing, unless the header is required", async () => {
    const request = { method: "POST", url: "/" } as const;
    expect((await serve().inject(request)).body).toBe("reached");
    const headers = { type: "object", required: ["content-type"] };
    const strict = Fastify().post("/", { schema: { body, headers } }, async () => "reached");
    expect((await strict.inject(request)).statusCode).toBe(400);
  });
});
