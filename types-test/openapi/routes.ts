import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import { modelSchema, type Paths, type RouteSchema, routeSchema } from "../../src/openapi.js";
import type { Num, Text } from "../support.js";
import type { Shop } from "./descriptions.js";

type Api<Item> = {
  openapi: "3.2.0";
  paths: { "/": Item };
  components: { mediaTypes: { Count: { schema: Num } } };
};
type Route<Operation> = RouteSchema<Api<{ post: Operation }>, "/", "post">;
type Call<Operation> = Paths<Api<{ post: Operation }>>["/"]["post"];
type Taking<Content> = { requestBody: { required: true; content: Content } };

// A parameter has the name that Fastify gives it, and the type that is checked.
type Named = {
  parameters: [
    { name: "a-b.c-d"; in: "path"; schema: Num & { readOnly: true } },
    { name: "Authorization"; in: "header"; required: true; schema: Text },
    { name: "Accept"; in: "header"; required: true; schema: { const: "a" } },
  ];
};
expectTypeOf<FromSchema<Route<Named>["params"]>>().toEqualTypeOf<{ a_b_c_d: number }>();
expectTypeOf<FromSchema<Route<Named>["headers"]>>().toEqualTypeOf<{
  authorization: string;
  accept?: string;
}>();
expectTypeOf<Pick<Call<Named>["parameters"], "header" | "path">>().toEqualTypeOf<{
  path: { "a-b.c-d": number };
  header?: { Authorization?: string; Accept?: "a" };
}>();

// An exploded object is spread over the query.
type Page = { properties: { page: Num }; required: ["page"] };
type Paged<Rest> = Route<{ parameters: [{ name: "q"; in: "query"; schema: Page } & Rest] }>;
expectTypeOf<FromSchema<Paged<{ required: true }>["querystring"]>>().toEqualTypeOf<{
  page: number;
  q?: { page: number };
}>();
expectTypeOf<FromSchema<Paged<{ style: "form" }>["querystring"]>>().toEqualTypeOf<{
  page?: number;
  q?: { page: number };
}>();
expectTypeOf<FromSchema<Paged<{ style: "deepObject" }>["querystring"]>>().toEqualTypeOf<{
  q?: { page: number };
}>();

// Bytes are whatever their parser makes of them, except in JSON.
type File = { type: "string"; format: "binary" };
type Upload = {
  schema: { properties: { one: File; many: { type: "array"; items: File }; n: Num } };
};
expectTypeOf<FromSchema<Route<Taking<{ "image/*": { schema: File } }>>["body"]>>().toBeUnknown();
expectTypeOf<FromSchema<Route<Taking<{ "multipart/form-data": Upload }>>["body"]>>().toEqualTypeOf<{
  one?: unknown;
  many?: unknown;
  n?: number;
}>();
expectTypeOf<FromSchema<Route<Taking<{ "application/json": Upload }>>["body"]>>().toEqualTypeOf<{
  one?: string;
  many?: string[];
  n?: number;
}>();

// OpenAPI 3.2.
type Counting = Taking<{ "application/json": { $ref: "#/components/mediaTypes/Count" } }>;
declare const modern: Api<{ query: Counting; additionalOperations: { COPY: Counting } }>;
export const [query, copy] = [routeSchema(modern, "/", "query"), routeSchema(modern, "/", "COPY")];
expectTypeOf<FromSchema<typeof query.body>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<typeof copy.body>>().toEqualTypeOf<number>();

type Searching = {
  parameters: [
    {
      name: "all";
      in: "querystring";
      required: true;
      content: { "application/x-www-form-urlencoded": { schema: Page } };
    },
  ];
};
expectTypeOf<FromSchema<Route<Searching>["querystring"]>>().toEqualTypeOf<{ page: number }>();
expectTypeOf<Call<Searching>["parameters"]["query"]>().toEqualTypeOf<{ page: number }>();

// The types follow the options.
declare const shop: Shop;
export const open = routeSchema(shop, "/users/{id}", "put", { extraProperties: "unknown" });
expectTypeOf<FromSchema<typeof open.body>>().toEqualTypeOf<{
  [name: string]: unknown;
  name: string;
  secret: string;
}>();
export const shown = modelSchema(shop, "User", { direction: "response" });
expectTypeOf<FromSchema<typeof shown>>().toEqualTypeOf<{ id: number; name: string }>();
// @ts-expect-error no schema converts a value
modelSchema(shop, "User", { deserialize: [] });
