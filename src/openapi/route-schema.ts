import type { SchemaOf } from "../schema/described.js";
import { checkDescription } from "./description.js";
import { checkOptions, type RunTimeOptions } from "./options.js";
import type { Paths } from "./paths.js";
import type { HttpMethod } from "./routes/operation.js";
import type { MethodsOf, PathItemAt, PathName, ValueAt } from "./routes/operation-parts.js";
import type { RequestParts } from "./routes/request-parts.js";
import { routeParts } from "./routes/route-parts.js";

type MethodName<Document, Path> =
  unknown extends PathItemAt<Document, Path> ? HttpMethod | "query" | Uppercase<string>
  : MethodsOf<PathItemAt<Document, Path>>;

type RouteOf<Document, Path, Method, Options extends RunTimeOptions> = SchemasOf<
  RequestParts<Document, PathItemAt<Document, Path>, Method, Options>
> & {
  response: RouteResponses<ValueAt<OperationAt<Document, Path, Method, Options>, "responses">>;
};

type SchemasOf<Parts> = {
  [Part in keyof Parts as [Parts[Part]] extends [never] ? never : Part]: SchemaOf<Parts[Part]>;
};

// Distributes on purpose.
type AnyContent<Holder> =
  Holder extends { content: infer Content } ? Content[keyof Content] : undefined;

/** Fastify sends bytes and streams as they are, which is how anything but JSON is sent. */
type RawContent<Response> =
  Response extends { content: infer Content } ?
    true extends IsRaw<Content, keyof Content> ?
      Uint8Array | { pipe(...parameters: never): unknown } | { getReader(): unknown }
    : never
  : never;

/** Distributes over the media types. Some tools list every response under the widest range. */
type IsRaw<Content, Media extends keyof Content> =
  Media extends `${string}${"/" | "+"}json${string}` ? false
  : Media extends "*/*" ?
    [Content[Media]] extends [string] ?
      true
    : false
  : true;

type RouteResponses<Responses> = {
  [Status in keyof Responses as Status extends string ? Lowercase<Status> : Status]: SchemaOf<
    AnyContent<Responses[Status]> | RawContent<Responses[Status]>
  >;
} & unknown;

/**
 * The `schema` of a Fastify route for one operation: its `params`, `querystring`, `headers`, `body`
 * and `response`, as far as it has them. `TypeofSchemaProvider` types the handler from it. What the
 * route cannot do as described is named in one warning. A description is read once, so leave it as it is.
 *
 * - Each part has its own direction, whatever `options` say. A body loses its `readOnly`
 *   properties; without Ajv's `removeAdditional` they are refused.
 * - A value such as `"7"`, `1` or `["a"]` is coerced, unless a test or another member of a union
 *   may take it as it is.
 * - A default is filled in only if it fits, and if no `oneOf`, `not` or dependency minds the
 *   property's presence.
 * - A required body with one schema takes any media type, unless it is for both a form and JSON
 *   and has a union or a test. Then each has a schema of its own.
 * - An exploded object is spread over the query. In OpenAPI 3, `Accept` and `Content-Type`
 *   parameters are ignored; `Paths` makes them and `Authorization` optional.
 * - A reply under a union is written as the members that it fits. The serializer cannot follow
 *   seven models that all link to each other, or over 256 combinations of unions, so those are
 *   written whole, less the names that are `writeOnly`.
 *
 * @example
 * ```ts
 * import Fastify from "fastify";
 * import type { TypeofSchemaProvider } from "typeof-schema/fastify";
 * import { routeSchema } from "typeof-schema/openapi";
 *
 * const get = {
 *   parameters: [{ name: "n", in: "path", required: true, type: "integer" }],
 *   responses: { 200: { description: "Twice as much", schema: { type: "integer" } } },
 * } as const;
 * const schema = routeSchema({ swagger: "2.0", paths: { "/double/{n}": { get } } }, "/double/{n}", "get");
 *
 * Fastify()
 *   .withTypeProvider<TypeofSchemaProvider>()
 *   .get("/double/:n", { schema }, async ({ params }) => params.n * 2);
 * ```
 */
export const routeSchema = <
  const Document,
  Path extends PathName<Document>,
  Method extends MethodName<Document, Path>,
  const Options extends RunTimeOptions = Record<never, never>,
>(
  document: Document,
  path: Path,
  method: Method,
  options?: Options,
): RouteSchema<Document, Path, Method, Options> => {
  // Each part has its own direction, and the other options bear on types alone.
  checkOptions(options);
  return routeParts(checkDescription(document), path, method) as never;
};

/** What {@link routeSchema} returns. */
export type RouteSchema<
  Document,
  Path,
  Method,
  Options extends RunTimeOptions = Record<never, never>,
> = {
  [Part in keyof RouteOf<Document, Path, Method, Options>]: RouteOf<
    Document,
    Path,
    Method,
    Options
  >[Part];
};

type OperationAt<Document, Path, Method, Options extends RunTimeOptions> = ValueAt<
  ValueAt<Paths<Document, Options>, Path>,
  // Of an item that the compiler cannot see, every operation has the same type.
  unknown extends PathItemAt<Document, Path> ? "get" : Method
>;
