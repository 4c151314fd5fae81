import type { SchemaOf } from "../schema/described.js";
import { checkDescription } from "./description.js";
import type { Paths } from "./paths.js";
import type { HttpMethod } from "./routes/operation.js";
import type { PathItemAt, PathName, ValueAt } from "./routes/operation-parts.js";
import { routeParts } from "./routes/route-parts.js";

type MethodName<Document, Path> =
  unknown extends PathItemAt<Document, Path> ? HttpMethod
  : keyof PathItemAt<Document, Path> & HttpMethod;

type RouteOf<Operation, Method> = {
  [
    Part in keyof RequestParts<Operation, Method> as [
      RequestParts<Operation, Method>[Part],
    ] extends [never] ?
      never
    : Part
  ]: SchemaOf<RequestParts<Operation, Method>[Part]>;
} & { response: RouteResponses<ValueAt<Operation, "responses">> };

type RequestParts<Operation, Method> = {
  params: ParametersIn<Operation, "path">;
  querystring: ParametersIn<Operation, "query">;
  headers: InLowerCase<ParametersIn<Operation, "header">>;
  body: Method extends "get" | "head" | "trace" ? never
  : RouteBody<ValueAt<Operation, "requestBody">>;
};

type ParametersIn<Operation, Location> = Exclude<
  ValueAt<ValueAt<Operation, "parameters">, Location>,
  undefined
>;

type InLowerCase<Headers> =
  Headers extends unknown ?
    { [Name in keyof Headers as Name extends string ? Lowercase<Name> : Name]: Headers[Name] }
  : never;

/** The union over the media types, and `undefined` if the body is optional. */
type RouteBody<Body> = [Body] extends [undefined] ? never : AnyContent<Body>;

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
 * and `response`, as far as it has them. `TypeofSchemaProvider` types the handler from it.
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
>(
  document: Document,
  path: Path,
  method: Method,
): RouteSchema<Document, Path, Method> =>
  routeParts(checkDescription(document), path, method) as never;

/** What {@link routeSchema} returns. */
export type RouteSchema<Document, Path, Method> = {
  [Part in keyof RouteOf<OperationAt<Document, Path, Method>, Method>]: RouteOf<
    OperationAt<Document, Path, Method>,
    Method
  >[Part];
};

type OperationAt<Document, Path, Method> = ValueAt<ValueAt<Paths<Document>, Path>, Method>;
