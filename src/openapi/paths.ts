import type { FromSchemaOptions } from "../schema/options.js";
import type { OverrideOptions } from "../validate/override-options.js";
import type { OpenApiType } from "./model.js";
import type { HttpMethod } from "./routes/operation.js";
import type {
  BodyOf,
  Dereferenced,
  ParameterSchema,
  ParametersOf,
  PathItemAt,
  PathName,
  RequiredParameter,
  ResponseSchemas,
  StatusKey,
  UnreadParameter,
  ValueAt,
} from "./routes/operation-parts.js";

/**
 * The operations of a description by path and method, in the shape that openapi-typescript
 * generates. Requests leave out `readOnly` properties, and responses `writeOnly` ones.
 *
 * @example
 * ```ts
 * import createClient from "openapi-fetch";
 * import type { Paths } from "typeof-schema/openapi";
 *
 * const count = { content: { "application/json": { schema: { type: "integer" } } } } as const;
 * const api = { openapi: "3.1.0", paths: { "/count": { get: { responses: { 200: count } } } } } as const;
 *
 * const { data } = await createClient<Paths<typeof api>>().GET("/count"); // number | undefined
 * ```
 */
export type Paths<Document, Options extends FromSchemaOptions = Record<never, never>> = {
  [Path in PathName<Document>]: PathOperations<Document, PathItemAt<Document, Path>, Options>;
};

// A client looks at every path to find those that have a method. So all that is costly stands in the
// members of object types, which the compiler works out only when they are read.

type PathOperations<Document, Item, Options> =
  unknown extends Item ? { [Method in HttpMethod]: UnreadOperation }
  : {
      parameters: ParameterGroups<Document, ParametersOf<Document, unknown, Item>, Options>;
    } & {
      [Method in keyof Item & HttpMethod]: OperationTypes<Document, Item, Item[Method], Options>;
    } & { [Method in Exclude<HttpMethod, keyof Item>]?: never };

/** An operation of which the compiler sees nothing. */
type UnreadOperation = {
  parameters: { [Location in ParameterLocation]?: { [name: string]: unknown } };
  requestBody?: { content: { "*/*": unknown } };
  responses: {
    [Status in "2XX" | "default"]: {
      headers: { [name: string]: unknown };
      content: { "*/*": unknown };
    };
  };
};

type OperationTypes<Document, Item, Operation, Options> = {
  parameters: ParameterGroups<Document, ParametersOf<Document, Item, Operation>, Options>;
  responses: ResponsesByStatus<
    Document,
    Operation,
    ValueAt<Operation, "responses", unknown>,
    Options
  >;
} & BodyMember<Document, Item, Operation, Options>;

/** One object type in place of an intersection. */
type Joined<Members> = { [Key in keyof Members]: Members[Key] } & unknown;

type Toward<Options, Direction> = OverrideOptions<Options, { direction: Direction }>;

type ParameterLocation = "query" | "header" | "path" | "cookie";

type ParameterGroups<Document, Parameters, Options> = Joined<
  {
    [Location in ParameterLocation as Location & RequiredLocations<Parameters>]: ParameterGroup<
      Document,
      Parameters,
      Location,
      Options
    >;
  } & {
    [Location in Exclude<ParameterLocation, RequiredLocations<Parameters>>]?: ParameterGroup<
      Document,
      Parameters,
      Location,
      Options
    >;
  }
>;

type RequiredLocations<Parameters> = ValueAt<Extract<Parameters, RequiredParameter>, "in">;

type ParameterGroup<Document, Parameters, Location, Options> =
  [Extract<Parameters, { in: Location } | UnreadParameter>] extends [never] ? never
  : ParameterValues<Document, Parameters, Location, Toward<Options, "request">>;

/** The values of the parameters in one location, by name. */
type ParameterValues<Document, Parameters, Location, Options> = Joined<
  {
    [
      Each in Extract<Parameters, { in: Location } & RequiredParameter> as ValueAt<Each, "name"> &
        string
    ]: OpenApiType<ParameterSchema<Each>, Document, Options>;
  } & {
    [
      Each in Exclude<Extract<Parameters, { in: Location }>, RequiredParameter> as ValueAt<
        Each,
        "name"
      > &
        string
    ]?: OpenApiType<ParameterSchema<Each>, Document, Options>;
  } & (UnreadParameter extends Parameters ? { [name: string]: unknown } : unknown)
>;

type ContentTypes<Document, Schemas, Options> = {
  [Media in keyof Schemas]: OpenApiType<Schemas[Media], Document, Options>;
} & unknown;

type BodyMember<Document, Item, Operation, Options> = {
  [
    Key in "requestBody" as IsBodyRequired<Document, Item, Operation> extends true ? Key : never
  ]: BodyContent<Document, BodyOf<Document, Item, Operation>, Options>;
} & {
  [
    Key in "requestBody" as IsBodyRequired<Document, Item, Operation> extends true ? never : Key
  ]?: BodyContent<Document, BodyOf<Document, Item, Operation>, Options>;
};

type IsBodyRequired<Document, Item, Operation> =
  true extends BodyOf<Document, Item, Operation>["required"] ? true : false;

type BodyContent<Document, Body, Options> =
  Body extends { schemas: infer Schemas } ?
    { content: ContentTypes<Document, Schemas, Toward<Options, "request">> }
  : never;

type ResponsesByStatus<Document, Operation, Responses, Options> = {
  -readonly [Key in keyof Responses as StatusKey<Key>]-?: ResponseTypes<
    Document,
    Dereferenced<Document, Responses[Key]>,
    ResponseSchemas<Document, Operation, Dereferenced<Document, Responses[Key]>>,
    Toward<Options, "response">
  >;
} & unknown;

type ResponseTypes<Document, Response, Schemas, Options> =
  [Schemas] extends [never] ?
    { headers: ResponseHeaders<Document, Response, Options>; content?: never }
  : {
      headers: ResponseHeaders<Document, Response, Options>;
      content: ContentTypes<Document, Schemas, Options>;
    };

/** A response may have any header beside those that it lists. */
type ResponseHeaders<Document, Response, Options> = ParameterValues<
  Document,
  UnreadParameter | HeadersAsParameters<Document, ValueAt<Response, "headers", unknown>>,
  "header",
  Options
>;

type HeadersAsParameters<Document, Headers> = {
  [Name in keyof Headers]: Dereferenced<Document, Headers[Name]> & { name: Name; in: "header" };
}[keyof Headers];
