import { expectTypeOf } from "expect-type";
import { type FromSchema, wrapCompilerAsParser } from "typeof-schema";
import { modelSchema, type RouteSchema, routeSchema } from "../../src/openapi.js";
import { type Shop, swagger } from "./descriptions.js";

declare const shop: Shop;
const makeParser = wrapCompilerAsParser(() => () => true);

// A model's schema has the model's type.
expectTypeOf(makeParser(modelSchema(swagger, "Tags")).parse(0)).toEqualTypeOf<string[]>();
expectTypeOf(makeParser(modelSchema(shop, "User")).parse(0)).toEqualTypeOf<{
  id: number;
  name: string;
  secret: string;
}>();
// @ts-expect-error there is no such model
modelSchema(shop, "Usr");

// A route has the parts that its operation has.
export const put = routeSchema(shop, "/users/{id}", "put");
expectTypeOf<FromSchema<typeof put.params>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<FromSchema<typeof put.querystring>>().toEqualTypeOf<{ page?: number }>();
expectTypeOf<FromSchema<typeof put.headers>>().toEqualTypeOf<{ "x-site": number }>();
expectTypeOf<FromSchema<typeof put.body>>().toEqualTypeOf<{ name: string; secret: string }>();
expectTypeOf<keyof typeof put.response>().toEqualTypeOf<200 | 204 | "4xx" | "default">();
expectTypeOf<FromSchema<(typeof put.response)[200]>>().toEqualTypeOf<{
  id: number;
  name: string;
}>();
expectTypeOf<FromSchema<(typeof put.response)[204]>>().toEqualTypeOf<undefined>();

export const patch = routeSchema(shop, "/users/{id}", "patch");
expectTypeOf<FromSchema<typeof patch.body>>().toEqualTypeOf<number | undefined>();
expectTypeOf(routeSchema(shop, "/users/{id}", "get")).not.toHaveProperty("body");
expectTypeOf(routeSchema(swagger, "/tags", "post")).not.toHaveProperty("params");
// @ts-expect-error there is no such path
routeSchema(shop, "/users", "put");
// @ts-expect-error the path has no such method
routeSchema(shop, "/users/{id}", "post");

// A reply that is not JSON may be bytes or a stream.
const scan = {
  content: { "image/png": { schema: { type: "string", format: "binary" } } },
} as const;
export const download = routeSchema(
  { paths: { "/": { get: { responses: { 200: scan } } } } },
  "/",
  "get",
);
expectTypeOf<Uint8Array | string>().toExtend<FromSchema<(typeof download.response)[200]>>();
expectTypeOf<number>().not.toExtend<FromSchema<(typeof download.response)[200]>>();

type ReplyOf<Media extends string, Schema> = FromSchema<
  RouteSchema<
    {
      paths: {
        "/": { get: { responses: { 200: { content: Record<Media, { schema: Schema }> } } } };
      };
    },
    "/",
    "get"
  >["response"][200]
>;
expectTypeOf<Uint8Array>().toExtend<ReplyOf<"application/x-ndjson", { type: "object" }>>();
expectTypeOf<Uint8Array>().toExtend<ReplyOf<"*/*", { type: "string" }>>();
expectTypeOf<ReplyOf<"*/*", { type: "boolean" }>>().toEqualTypeOf<boolean>();
expectTypeOf<ReplyOf<"application/hal+json", { type: "string" }>>().toEqualTypeOf<string>();

// A description that is typed loosely takes any name, and claims nothing.
declare const loose: object | Record<string, unknown>;
declare const untyped: any;
declare const unknown: unknown;
expectTypeOf(makeParser(modelSchema(loose, "User")).parse(0)).toEqualTypeOf<unknown>();
expectTypeOf(makeParser(modelSchema(untyped, "User")).parse(0)).toEqualTypeOf<unknown>();
expectTypeOf(makeParser(modelSchema(unknown, "User")).parse(0)).toEqualTypeOf<unknown>();

export const looseRoutes = [
  routeSchema(loose, "/any", "put"),
  routeSchema(untyped, "/any", "put"),
  routeSchema(unknown, "/any", "put"),
] as const;
expectTypeOf<FromSchema<(typeof looseRoutes)[0]["body"]>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<(typeof looseRoutes)[1]["body"]>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<(typeof looseRoutes)[2]["body"]>>().toEqualTypeOf<unknown>();
