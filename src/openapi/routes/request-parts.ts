// What `requestSchemas` lets through to a handler, in type space.

import type { OpenApiType } from "../model.js";
import type { Joined, ParameterGroup, Toward, Undirected } from "../paths.js";
import type { BodyOf, OperationIn, ParametersOf, UnreadParameter } from "./operation-parts.js";

/** The data of each part of a request, or `never` for a part that the operation lacks. */
export type RequestParts<Document, Item, Method, Options> =
  unknown extends Item ? PartsFrom<Document, UnreadParameter, UnreadBody, Method, Options>
  : PartsFrom<
      Document,
      ParametersOf<Document, Item, OperationIn<Document, Item, Method>>,
      BodyOf<Document, Item, OperationIn<Document, Item, Method>>,
      Method,
      Options
    >;

type UnreadBody = { schemas: { "*/*": true }; required: false };

type PartsFrom<Document, Parameters, Body, Method, Options> = {
  params: ParameterGroup<Document, AsRouted<Document, Parameters>, "path", Options>;
  querystring: RouteQuery<Document, Parameters, ExplodedObjects<Document, Parameters>, Options>;
  headers: ParameterGroup<Document, AsRouted<Document, Parameters>, "header", Options>;
  body: Method extends "get" | "head" | "trace" ? never
  : RouteBody<Document, Body, Toward<Options, "request">>;
};

type Replaced<Text, Old extends string> =
  Text extends `${infer Start}${Old}${infer Rest}` ? `${Start}_${Replaced<Rest, Old>}`
  : Text & string;

type Renamed<Parameter, Name> = Omit<Parameter, "name"> & { name: Name };

/** Distributes. A parameter under the name that Fastify gives it, and as far as it is checked. */
type AsRouted<Document, Parameter> =
  Parameter extends { in: "path"; name: infer Name } ?
    Renamed<Parameter, Replaced<Replaced<Name, "-">, ".">>
  : Parameter extends { in: "header"; name: infer Name extends string } ?
    Lowercase<Name> extends IgnoredHeaders<Document> ?
      { in: "header"; name: Lowercase<Name>; schema: { type: "string" } }
    : Renamed<Parameter, Lowercase<Name>>
  : Parameter;

type IgnoredHeaders<Document> =
  Document extends { swagger: unknown } ? never : "accept" | "content-type";

type Exploded =
  { style?: "form"; explode?: true } | { style: "spaceDelimited" | "pipeDelimited"; explode: true };

/** Distributes. The parameters whose properties are spread over the query. */
type ExplodedObjects<Document, Parameter> =
  Parameter extends { in: "query"; schema: infer Schema } & Exploded ?
    IsObject<NonNullable<OpenApiType<Schema, Document, Record<never, never>>>> extends true ?
      Parameter
    : never
  : never;

/** Distributes, so a union is an object only if each member is. */
type IsObject<Value> = Value extends Record<string, unknown> ? true : false;

type RouteQuery<Document, Parameters, Objects, Options> =
  [Objects] extends [never] ? ParameterGroup<Document, Parameters, "query", Options>
  : SpreadObjects<Document, Objects, Undirected<Options>> extends (spread: infer Spread) => void ?
    Joined<
      Omit<
        ParameterGroup<
          Document,
          Exclude<Parameters, Objects> | Optional<Objects>,
          "query",
          Options
        >,
        KeysIfKnown<Spread>
      > &
        Spread
    >
  : never;

/** The keys of an object, unless it is a map. */
type KeysIfKnown<Value> = string extends keyof Value ? never : keyof Value;

/** Distributes. A `querystringParser` may put an object under its own name. */
type Optional<Parameter> = Parameter extends unknown ? Omit<Parameter, "required"> : never;

/** Distributes, into the parameters of functions, from which the compiler infers an intersection. */
type SpreadObjects<Document, Parameter, Options> =
  Parameter extends { schema: infer Schema } ?
    (
      spread: Parameter extends { required: true } ?
        NonNullable<OpenApiType<Schema, Document, Options>>
      : Partial<NonNullable<OpenApiType<Schema, Document, Options>>>,
    ) => void
  : never;

type Bytes = { format: "binary" } | { contentMediaType: string; contentEncoding?: undefined };

/** What stands for bytes is up to the parser of that media type. */
type WithBytes<Options> = Options & {
  deserialize: [{ pattern: Bytes | { items: Bytes }; output: unknown }];
};

/** The union over the media types, and `undefined` if the body is optional. */
type RouteBody<Document, Body, Options> =
  Body extends { schemas: infer Schemas; required: infer Required } ?
    | {
        [Media in keyof Schemas]: OpenApiType<
          Schemas[Media],
          Document,
          Lowercase<Media & string> extends (
            `${string}${"/" | "+"}json${"" | `;${string}` | ` ${string}`}`
          ) ?
            Options
          : WithBytes<Options>
        >;
      }[keyof Schemas]
    | (Required extends true ? never : undefined)
  : never;
