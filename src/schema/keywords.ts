// The parts of a public type are aliases, never interfaces. The compiler can write out an alias in
// a user's declaration file, where it cannot name an interface that we do not export. And only an
// alias is assignable to `Record<string, unknown>`.

/** A value of the `type` keyword. `"map"` is this package's shorthand; the rest are standard. */
export type TypeName =
  "string" | "number" | "integer" | "boolean" | "null" | "object" | "array" | "map";

/** The formats that JSON Schema and OpenAPI define. A schema may name any other. */
export type KnownFormat =
  | "date-time"
  | "date"
  | "time"
  | "duration"
  | "email"
  | "idn-email"
  | "hostname"
  | "idn-hostname"
  | "ipv4"
  | "ipv6"
  | "uri"
  | "uri-reference"
  | "iri"
  | "iri-reference"
  | "uri-template"
  | "uuid"
  | "json-pointer"
  | "relative-json-pointer"
  | "regex"
  | "int32"
  | "int64"
  | "float"
  | "double"
  | "byte"
  | "binary"
  | "password";

/** Subschemas, or other values, by name. */
export type ByName<out Value> = { readonly [name: string]: Value };

/** Keywords that say what a schema is called and what it holds for others to refer to. */
export type IdentityKeywords<out Subschema> = {
  // Ajv's own type refuses `undefined` for the first three, and a `JSONSchema` must fit it.

  /** The URI of the draft that this schema is written in. */
  readonly $schema?: string;
  /** The URI of this schema, and the base of the references in it. `"#name"` is an anchor. */
  readonly $id?: string;
  /** Draft 4's spelling of `$id`. */
  readonly id?: string;
  /** A name by which `$ref: "#name"` finds this schema. */
  readonly $anchor?: string;
  /** An anchor that an outer schema may override for `$dynamicRef`. */
  readonly $dynamicAnchor?: string;
  /** Lets an outer schema take this one's place for `$recursiveRef`. */
  readonly $recursiveAnchor?: boolean;
  /** In a meta-schema, the vocabularies in use and whether each is required. */
  readonly $vocabulary?: ByName<boolean>;
  /** Schemas for `$ref: "#/$defs/name"` to refer to. */
  readonly $defs?: ByName<Subschema>;
  /** Schemas for `$ref: "#/definitions/name"` to refer to; `$defs` before 2019-09. */
  readonly definitions?: ByName<Subschema>;
};

/** Keywords that describe a value and never refuse one. */
export type AnnotationKeywords = {
  /** A note for the schema's maintainers. */
  readonly $comment?: string | undefined;
  /** A short name for the value. */
  readonly title?: string | undefined;
  /** What the value means. */
  readonly description?: string | undefined;
  /** The value that a validator may fill in for a missing property. */
  readonly default?: unknown;
  /** Sample values. */
  readonly examples?: readonly unknown[];
  /** The value should no longer be used. */
  readonly deprecated?: boolean | undefined;
  /** The value appears in responses only. */
  readonly readOnly?: boolean | undefined;
  /** The value appears in requests only. */
  readonly writeOnly?: boolean | undefined;
  /** OpenAPI: a sample value. */
  readonly example?: unknown;
  /** OpenAPI: the property that tells the members of `oneOf` or `anyOf` apart. */
  readonly discriminator?:
    string | { readonly propertyName: string; readonly mapping?: ByName<string> };
  /** OpenAPI: where to read more. */
  readonly externalDocs?: { readonly url: string; readonly description?: string };
  /** OpenAPI: how the value is written as XML. */
  readonly xml?: ByName<unknown>;
};

/** Keywords that apply to a value of any kind. */
export type GeneralKeywords<out Subschema> = {
  /** The kind of value, or a list of the kinds allowed. */
  readonly type?: TypeName | readonly TypeName[];
  /** The only value allowed. */
  readonly const?: unknown;
  /** The values allowed. */
  readonly enum?: readonly unknown[];
  /** OpenAPI 3.0: `null` is allowed too. */
  readonly nullable?: boolean;
  /** A named format of a string or a number, such as `"date-time"`. */
  readonly format?: string | undefined;
  /** The URI or JSON pointer of a schema that the value must match. */
  readonly $ref?: string | undefined;
  /** Like `$ref`, but the outermost `$dynamicAnchor` of that name wins. */
  readonly $dynamicRef?: string;
  /** 2019-09: like `$ref: "#"`, but the outermost `$recursiveAnchor` wins. */
  readonly $recursiveRef?: string;
  /** The value must match every one of these. */
  readonly allOf?: readonly Subschema[];
  /** The value must match at least one of these. */
  readonly anyOf?: readonly Subschema[];
  /** The value must match exactly one of these. */
  readonly oneOf?: readonly Subschema[];
  /** Shorthand for `anyOf`, in which a string, a number or `null` stands for itself. */
  readonly union?: readonly (Subschema | string | number | null)[];
  /** The value must not match this. */
  readonly not?: Subschema;
  /** Decides whether `then` or `else` applies. */
  readonly if?: Subschema;
  /** Applies when the value matches `if`. */
  readonly then?: Subschema;
  /** Applies when the value does not match `if`. */
  readonly else?: Subschema;
};

/** Keywords that apply to strings. */
export type StringKeywords<out Subschema> = {
  /** The fewest characters allowed. */
  readonly minLength?: number | undefined;
  /** The most characters allowed. */
  readonly maxLength?: number | undefined;
  /** A regular expression that must match somewhere in the string. */
  readonly pattern?: string | undefined;
  /** How the string encodes binary data, such as `"base64"`. */
  readonly contentEncoding?: string | undefined;
  /** The media type of the string's content. */
  readonly contentMediaType?: string | undefined;
  /** The schema of the string's decoded content. */
  readonly contentSchema?: Subschema;
};

/** Keywords that apply to numbers. */
export type NumberKeywords = {
  /** The lowest value allowed. */
  readonly minimum?: number | undefined;
  /** The highest value allowed. */
  readonly maximum?: number | undefined;
  /** The value must be above this. In draft 4, `true` excludes `minimum` itself. */
  readonly exclusiveMinimum?: number | boolean | undefined;
  /** The value must be below this. In draft 4, `true` excludes `maximum` itself. */
  readonly exclusiveMaximum?: number | boolean | undefined;
  /** The value must divide by this with no remainder. */
  readonly multipleOf?: number | undefined;
};

/** Keywords that apply to arrays. */
export type ArrayKeywords<out Subschema> = {
  /** The schema of every item after `prefixItems`. Before 2020-12, a list gives a tuple. */
  readonly items?: Subschema | readonly Subschema[];
  /** The schemas of the leading items, by position. */
  readonly prefixItems?: readonly Subschema[];
  /** The schema of the items that follow a list in `items`. */
  readonly additionalItems?: Subschema;
  /** The schema of the items that no other keyword or subschema has covered. */
  readonly unevaluatedItems?: Subschema;
  /** At least one item must match this. */
  readonly contains?: Subschema;
  /** The fewest items that must match `contains`. */
  readonly minContains?: number | undefined;
  /** The most items that may match `contains`. */
  readonly maxContains?: number | undefined;
  /** The fewest items allowed. */
  readonly minItems?: number | undefined;
  /** The most items allowed. */
  readonly maxItems?: number | undefined;
  /** No two items may be equal. */
  readonly uniqueItems?: boolean | undefined;
};

/** Keywords that apply to objects. */
export type ObjectKeywords<out Subschema> = {
  /** The schemas of the named properties. */
  readonly properties?: ByName<Subschema>;
  /** The names of the properties that must be present. */
  readonly required?: readonly string[];
  /** The schemas of the properties whose names match a regular expression. */
  readonly patternProperties?: ByName<Subschema>;
  /** The schema of the properties that `properties` and `patternProperties` leave out. */
  readonly additionalProperties?: Subschema;
  /** The schema of the properties that no other keyword or subschema has covered. */
  readonly unevaluatedProperties?: Subschema;
  /** The schema that every property name must match. */
  readonly propertyNames?: Subschema;
  /** The fewest properties allowed. */
  readonly minProperties?: number | undefined;
  /** The most properties allowed. */
  readonly maxProperties?: number | undefined;
  /** For a property, the others that must be present with it. */
  readonly dependentRequired?: ByName<readonly string[]>;
  /** For a property, the schema that the object must match when it is present. */
  readonly dependentSchemas?: ByName<Subschema>;
  /** Before 2019-09, `dependentRequired` and `dependentSchemas` in one. */
  readonly dependencies?: ByName<Subschema | readonly string[]>;
};

/** Keywords of the `type: "map"` shorthand. */
export type MapKeywords<out Subschema> = {
  /** The schema of a map's keys. Keys that it lists are all required. */
  readonly keys?: Subschema;
  /** The schema of a map's values. */
  readonly values?: Subschema;
  /** A map may leave out listed keys. */
  readonly partial?: boolean;
};

/** Every keyword from draft 4 to 2020-12, OpenAPI's, and the two shorthands. */
export type Keywords<Subschema> = IdentityKeywords<Subschema> &
  AnnotationKeywords &
  GeneralKeywords<Subschema> &
  StringKeywords<Subschema> &
  NumberKeywords &
  ArrayKeywords<Subschema> &
  ObjectKeywords<Subschema> &
  MapKeywords<Subschema>;

/** Keywords that start with `x-`, which are free for anyone to define. */
export type VendorKeywords = {
  readonly [vendorKeyword: `x-${string}`]: unknown;
};

/**
 * The forms that a schema object with the keywords `Listed` takes.
 *
 * 1. Without `x-*`, since an interface is never assignable to an index signature.
 * 2. With them.
 * 3. With a known format. This allows nothing more, but has the editor offer the formats. The usual
 *    `string & {}` would not do: a deep mapped type takes it for an object.
 */
export type SchemaForms<Listed> =
  Listed | (Listed & VendorKeywords) | (Listed & VendorKeywords & FormatHints);

/**
 * With literals alone, `format` would tell the forms apart, and the editor would drop this form at
 * the first letter typed. TypeScript 5.0 reduces `string &` a template, but not `Uppercase<string>`.
 */
type FormatHints = { readonly format?: KnownFormat | `x-${string}` | undefined };

/** Ajv's stand-in for a keyword's value: a pointer to the place in the data that holds it. */
export type DataReference = { readonly $data: string };

/** The keywords whose value may be a {@link DataReference}. */
export type DataKeyword =
  | keyof NumberKeywords
  | `${"min" | "max"}${"Length" | "Items" | "Properties"}`
  | "const"
  | "enum"
  | "format"
  | "pattern"
  | "required"
  | "uniqueItems";
