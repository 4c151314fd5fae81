import { expectTypeOf } from "expect-type";
import Fastify from "fastify";
import { toJSONSchema } from "typeof-schema";
import type {
  FastifyPluginAsyncTypeofSchema,
  FastifyPluginCallbackTypeofSchema,
  TypeofSchemaProvider,
} from "typeof-schema/fastify";

const app = Fastify().withTypeProvider<TypeofSchemaProvider>();

const pageSchema = {
  type: "object",
  properties: { from: { type: "string" }, size: { type: "integer", default: 20 } },
  required: ["from"],
  additionalProperties: false,
} as const;
type Page = { from: string; size: number };
type PageFields = { from: string | Date; size?: number | bigint | undefined };
type PageReply = PageFields | { toJSON(): PageFields };

// The parts of a request
app.post(
  "/",
  {
    schema: {
      body: toJSONSchema({ type: "map", keys: { const: "a" }, values: { union: ["auto", 0] } }),
      querystring: pageSchema,
      params: { type: "object", properties: { id: { type: "integer" } }, required: ["id"] },
      headers: { type: "object", properties: { "X-Try": { enum: [1, 2] } }, required: ["X-Try"] },
    },
  },
  (request) => {
    expectTypeOf(request.body).toEqualTypeOf<{ a: "auto" | 0 }>();
    expectTypeOf(request.query).toEqualTypeOf<Page>();
    expectTypeOf(request.params).toEqualTypeOf<{ [x: string]: unknown; id: number }>();
    expectTypeOf(request.headers["x-try"]).toEqualTypeOf<1 | 2>();
    expectTypeOf(request.headers["user-agent"]).toEqualTypeOf<string | undefined>();
  },
);

// A header that is a string, under the lower-case name that it has at run time
app.get(
  "/",
  {
    schema: {
      headers: { type: "object", properties: { "X-Key": { type: "string" } }, required: ["X-Key"] },
    },
  },
  (request) => {
    expectTypeOf(request.headers["x-key"]).toEqualTypeOf<string>();
    expectTypeOf(request.headers["X-Key"]).toEqualTypeOf<string | string[] | undefined>();
  },
);

// Parts without a schema
app.post("/", { schema: { querystring: pageSchema } }, (request, reply) => {
  expectTypeOf(request.body).toBeUnknown();
  expectTypeOf(request.params).toBeUnknown();
  expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload?: unknown]>();
});
app.post("/", (request) => {
  expectTypeOf(request.body).toBeUnknown();
});

// Replies by status, with defaulted properties optional
const response = { 200: pageSchema, 404: { type: "string" } } as const;
app.get("/", { schema: { response } }, (_request, reply) => {
  expectTypeOf(reply.code(200).send).parameters.toEqualTypeOf<[payload: PageReply]>();
  expectTypeOf(reply.code(404).send).parameters.toEqualTypeOf<[payload: string | Date]>();
  expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload: PageReply | string | Date]>();
  // @ts-expect-error the reply of another status
  reply.code(404).send({ from: "a" });
  return { from: "a" };
});
// @ts-expect-error the reply of no status
app.get("/", { schema: { response } }, async () => ({ size: 1 }));

// Bodies and replies by content type
const byContent = {
  description: "A page or its name",
  content: {
    "application/json": { schema: pageSchema },
    "text/plain": { schema: { type: "string" } },
  },
} as const;
app.post(
  "/",
  { schema: { body: byContent, response: { 200: byContent, 500: { type: "null" } } } },
  (request, reply) => {
    expectTypeOf(request.body).toEqualTypeOf<Page | string>();
    expectTypeOf(reply.code(200).send).parameters.toEqualTypeOf<
      [payload: PageReply | string | Date]
    >();
    expectTypeOf(reply.send).parameters.toEqualTypeOf<
      [payload: PageReply | string | Date | null]
    >();
  },
);

// Shared and recursive schemas
const nodeSchema = {
  $id: "node",
  type: "object",
  properties: { size: { type: "number" }, next: { $ref: "node" } },
  required: ["size"],
  additionalProperties: false,
} as const;
type Shared = TypeofSchemaProvider<{ references: [typeof nodeSchema] }>;

Fastify()
  .withTypeProvider<Shared>()
  .post(
    "/",
    { schema: { body: { $ref: "node#" }, response: { 200: { $ref: "node#/properties/size" } } } },
    (request, reply) => {
      expectTypeOf(request.body.next?.next?.next?.size).toEqualTypeOf<number | undefined>();
      expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload: number | bigint]>();
    },
  );

// Options for replies alone
type Dates = { deserialize: [{ pattern: { format: "date-time" }; output: Date | string }] };
const dateSchema = { type: "string", format: "date-time" } as const;
Fastify()
  .withTypeProvider<TypeofSchemaProvider<{}, Dates>>()
  .post("/", { schema: { body: dateSchema, response: { 200: dateSchema } } }, (request, reply) => {
    expectTypeOf(request.body).toEqualTypeOf<string>();
    expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload: Date | string]>();
  });

// The `direction` of requests does not reach replies
const rowSchema = {
  type: "object",
  properties: { id: { type: "integer", readOnly: true }, name: { type: "string" } },
  required: ["id", "name"],
  additionalProperties: false,
} as const;
Fastify()
  .withTypeProvider<TypeofSchemaProvider<{ direction: "request" }>>()
  .get("/", { schema: { response: { 200: rowSchema } } }, (_request, reply) => {
    type Row = { id: number | bigint; name: string | Date };
    expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload: Row | { toJSON(): Row }]>();
  });

// Plugins
const asyncPlugin: FastifyPluginAsyncTypeofSchema<{ limit: number }, Shared> = async (
  instance,
  options,
) => {
  expectTypeOf(options).toEqualTypeOf<{ limit: number }>();
  instance.post("/", { schema: { body: { $ref: "node" } } }, (request) => {
    expectTypeOf(request.body.size).toEqualTypeOf<number>();
  });
};
const callbackPlugin: FastifyPluginCallbackTypeofSchema = (instance, _options, done) => {
  instance.post("/", { schema: { body: pageSchema } }, (request) => {
    expectTypeOf(request.body).toEqualTypeOf<Page>();
  });
  done();
};
Fastify().register(asyncPlugin, { limit: 1 }).register(callbackPlugin);
app.register(asyncPlugin, { limit: 1 }).register(callbackPlugin);
// @ts-expect-error the plugin's option is a number
app.register(asyncPlugin, { limit: "1" });
