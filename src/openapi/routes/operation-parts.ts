// What `readOperation` finds at run time, in type space.

import type { Locate, OutOfFile, RootScope } from "../../infer/index.js";
import type { HttpMethod } from "./operation.js";

/** What `Holder` has under `Key`, or `Fallback`. */
export type ValueAt<Holder, Key, Fallback = never> =
  Key extends keyof Holder ? Holder[Key] : Fallback;

/** A parameter, body, response or path item, followed through `$ref`. A dead end is `unknown`. */
export type Dereferenced<Document, Written, Seen = never> =
  Written extends { $ref: infer Pointer extends string } ?
    Pointer extends Seen ? unknown
    : Locate<Pointer, RootScope<Document, unknown>>["schema"] extends infer Found ?
      [Found] extends [never] ?
        unknown
      : Dereferenced<Document, OutOfFile<Found, Pointer>, Seen | Pointer>
    : never
  : Written;

/** The keys of `paths` that are paths, and not vendor extensions. */
export type PathName<Document> =
  Document extends { paths: infer Items extends object } ?
    Exclude<keyof Items & string, `x-${string}`>
  : string;

/** The item at a path. Its own keys count beside a `$ref`. */
export type PathItemAt<Document, Path> =
  ValueAt<ValueAt<Document, "paths", unknown>, Path, unknown> extends infer Item ?
    Item extends { $ref: string } ?
      Omit<Item, "$ref"> & Dereferenced<Document, Item>
    : Item
  : never;

/** The methods of a path item's operations. OpenAPI 3.2 adds `query`, and lists any others apart. */
export type MethodsOf<Item> =
  | (keyof Item & (HttpMethod | "query"))
  | (Item extends { additionalOperations: infer Others } ? keyof Others & string : never);

/** OpenAPI has no `$ref` for an operation, but bundlers follow one. */
export type OperationIn<Document, Item, Method> = Dereferenced<
  Document,
  Method extends keyof Item ? Item[Method] : ValueAt<ValueAt<Item, "additionalOperations">, Method>
>;

/** A parameter whose name and location the compiler cannot see. It may be any, or none. */
export type UnreadParameter = { in: "unread" };

type NamedParameter = { name: string; in: string };

type ReadParameter<Parameter> =
  Parameter extends { name: infer Name extends string; in: infer Location extends string } ?
    string extends Name | Location ?
      UnreadParameter
    : Parameter
  : UnreadParameter;

// Distributes over the parameters on purpose.
type EachParameter<Document, Written> =
  Written extends unknown ? ReadParameter<Dereferenced<Document, Written>> : never;

type OwnParameters<Document, Holder> =
  Holder extends { parameters: readonly (infer Written)[] } ? EachParameter<Document, Written>
  : never;

/** Header names are the same in any case. */
type ParameterIdentity<Parameter> =
  Parameter extends { name: infer Name extends string; in: infer Location extends string } ?
    Location extends "header" ?
      `header ${Lowercase<Name>}`
    : `${Location} ${Name}`
  : never;

type NotReplaced<Parameter, Replacements> =
  Parameter extends unknown ?
    [ParameterIdentity<Parameter> & ParameterIdentity<Replacements>] extends [never] ?
      Parameter
    : never
  : never;

/** The union of an operation's parameters, and those of its path that it does not replace. */
export type ParametersOf<Document, Item, Operation> =
  | OwnParameters<Document, Operation>
  | NotReplaced<OwnParameters<Document, Item>, OwnParameters<Document, Operation>>;

/** The parameters that must be present. */
export type RequiredParameter = { required: true } | { in: "path" };

/** A parameter with `content` is text. In Swagger 2.0, a parameter is its own schema. */
export type ParameterSchema<Parameter> =
  Parameter extends { schema: infer Schema } ? Schema
  : Parameter extends { content: unknown } ? { type: "string" }
  : UnlessFile<Omit<Parameter, "name" | "in" | "required">>;

type UnlessFile<Schema> = Schema extends { type: "file" } ? true : Schema;

type FormSchema<Fields extends NamedParameter> = {
  type: "object";
  properties: { [Field in Fields as Field["name"]]: ParameterSchema<Field> };
  required: Extract<Fields, RequiredParameter>["name"][];
};

type SchemasInContent<Document, Content> = {
  -readonly [Media in keyof Content]-?: Content[Media] extends { schema: infer Schema } ? Schema
  : ValueAt<Dereferenced<Document, Content[Media]>, "schema", true>;
};

/** The schema of a parameter that is the whole query. */
export type QuerySchema<Document, Parameter> =
  Parameter extends { content: { "application/x-www-form-urlencoded": infer Media } } ?
    ValueAt<Dereferenced<Document, Media>, "schema", true>
  : true;

/** Swagger 2.0 has one schema, and lists the media types apart from it. */
type SchemasUnder<Document, Operation, List, Fallback extends string, Schema> =
  ValueAt<Operation, List, ValueAt<Document, List, []>> extends (
    readonly (infer Media extends string)[]
  ) ?
    { [Each in [Media] extends [never] ? Fallback : Media]: Schema }
  : { [Each in Fallback]: Schema };

/** An operation's body as `{ schemas, required }`, with the schemas by media type, or `never`. */
export type BodyOf<Document, Item, Operation> =
  Operation extends { requestBody: infer Written } ?
    Dereferenced<Document, Written> extends infer Body ?
      {
        schemas: Body extends { content: infer Content } ? SchemasInContent<Document, Content>
        : AnyMedia;
        required: Body extends { required: true } ? true : false;
      }
    : never
  : SwaggerBody<
      Document,
      Operation,
      Extract<ParametersOf<Document, Item, Operation>, { in: "body" }>,
      Extract<ParametersOf<Document, Item, Operation>, { name: string; in: "formData" }>
    >;

/** Any body, for one that the compiler cannot see. */
type AnyMedia = { "*/*": true };

type SwaggerBody<Document, Operation, Body, Fields extends NamedParameter> =
  [Body | Fields] extends [never] ? never
  : {
      schemas: [Body] extends [never] ?
        SchemasUnder<
          Document,
          Operation,
          "consumes",
          "application/x-www-form-urlencoded",
          FormSchema<Fields>
        >
      : SchemasUnder<
          Document,
          Operation,
          "consumes",
          "application/json",
          ValueAt<Body, "schema", true>
        >;
      required: [Extract<Body | Fields, RequiredParameter>] extends [never] ? false : true;
    };

/** A response's schemas by media type, or `never` if it has no body. */
export type ResponseSchemas<Document, Operation, Response> =
  unknown extends Response ? AnyMedia
  : Response extends { content: infer Content } ?
    [keyof Content] extends [never] ?
      never
    : SchemasInContent<Document, Content>
  : Response extends { schema: infer Schema } ?
    SchemasUnder<Document, Operation, "produces", "application/json", UnlessFile<Schema>>
  : never;

/** A key of `responses` as a status: a number, a range such as `"4XX"`, or `"default"`. */
export type StatusKey<Key> =
  Key extends `x-${string}` ? never
  : Key extends `${infer Code extends number}` ? Code
  : Key extends `${infer Digit}xx` ? `${Digit}XX`
  : Key;
