import type { FromSchemaOptions } from "../schema/options.js";
import type { OverrideOptions } from "../validate/override-options.js";
import type { OpenApiType } from "./model.js";
import type { HttpMethod } from "./routes/operation.js";
import type {
  BodyOf,
  Dereferenced,
  MethodsOf,
  OperationIn,
  ParameterSchema,
  ParametersOf,
  PathItemAt,
  PathName,
  QuerySchema,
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
      parameters: ParameterGroups<
        Document,
        ForClient<ParametersOf<Document, unknown, Item>>,
        Options
      >;
    } & {
      [Method in MethodsOf<Item>]: OperationTypes<
        Document,
        Item,
        OperationIn<Document, Item, Method>,
        Options
      >;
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
  parameters: ParameterGroups<
    Document,
    ForClient<ParametersOf<Document, Item, Operation>>,
    Options
  >;
  responses: ResponsesByStatus<
    Document,
    Operation,
    ValueAt<Operation, "responses", unknown>,
    Options
  >;
} & BodyMember<Document, Item, Operation, Options>;

/** One object type in place of an intersection. */
export type Joined<Members> = { [Key in keyof Members]: Members[Key] } & unknown;

export type Toward<Options, Direction> = OverrideOptions<Options, { direction: Direction }>;

type ParameterLocation = "query" | "header" | "path" | "cookie";

/** Distributes. A call may leave these headers to its middleware, or to the client itself. */
type ForClient<Parameter> =
  Parameter extends RequiredHeader ?
    Lowercase<Parameter["name"]> extends "authorization" | "accept" | "content-type" ?
      Omit<Parameter, "required">
    : Parameter
  : Parameter;

interface RequiredHeader {
  name: string;
  in: "header";
  required: true;
}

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

type RequiredLocations<Parameters> = AsLocation<
  ValueAt<Extract<Parameters, RequiredParameter>, "in">
>;

type AsLocation<Written> = Written extends "querystring" ? "query" : Written;

/** The parameters in one location. `direction` is asked of bodies, never of these. */
export type ParameterGroup<Document, Parameters, Location, Options> =
  [Extract<Parameters, { in: Location } | UnreadParameter>] extends [never] ?
    Location extends "query" ?
      WholeQuery<Document, Extract<Parameters, { in: "querystring" }>, Undirected<Options>>
    : never
  : ParameterValues<Document, Parameters, Location, Undirected<Options>>;

export type Undirected<Options> = OverrideOptions<Options, unknown, "direction">;

type WholeQuery<Document, Parameter, Options> =
  Parameter extends unknown ? OpenApiType<QuerySchema<Document, Parameter>, Document, Options>
  : never;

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
  Undirected<Options>
>;

type HeadersAsParameters<Document, Headers> = {
  [Name in keyof Headers]: Dereferenced<Document, Headers[Name]> & { name: Name; in: "header" };
}[keyof Headers];
