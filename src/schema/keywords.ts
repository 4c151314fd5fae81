/** A value of the `type` keyword. `"map"` is this package's shorthand; the rest are standard. */
export type TypeName =
  "string" | "number" | "integer" | "boolean" | "null" | "object" | "array" | "map";

/** The formats that JSON Schema and OpenAPI define. A schema may name any other. */
export type Format =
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

/** Subschemas by name. */
export interface Named<Subschema> {
  readonly [name: string]: Subschema;
}

/** Keywords that say what a schema is called and what it holds for others to refer to. */
export interface IdentityKeywords<Subschema> {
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
  readonly $vocabulary?: Named<boolean>;
  /** Schemas for `$ref: "#/$defs/name"` to refer to. */
  readonly $defs?: Named<Subschema>;
  /** Schemas for `$ref: "#/definitions/name"` to refer to; `$defs` before 2019-09. */
  readonly definitions?: Named<Subschema>;
}

/** Keywords that describe a value and never refuse one. */
export interface AnnotationKeywords {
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
    string | { readonly propertyName: string; readonly mapping?: Named<string> };
  /** OpenAPI: where to read more. */
  readonly externalDocs?: { readonly url: string; readonly description?: string };
  /** OpenAPI: how the value is written as XML. */
  readonly xml?: Named<unknown>;
}

/** Keywords that apply to a value of any kind. */
export interface GeneralKeywords<Subschema> {
  /** The kind of value, or a list of the kinds allowed. */
  readonly type?: TypeName | readonly TypeName[];
  /** The only value allowed. */
  readonly const?: unknown;
  /** The values allowed. */
  readonly enum?: readonly unknown[];
  /** OpenAPI 3.0: `null` is allowed too. */
  readonly nullable?: boolean;
  /** A named format of a string or a number, such as `"date-time"`. */
  readonly format?: Format | (string & Record<never, never>) | undefined;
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
}

/** Keywords that apply to strings. */
export interface StringKeywords<Subschema> {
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
}

/** Keywords that apply to numbers. */
export interface NumberKeywords {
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
}

/** Keywords that apply to arrays. */
export interface ArrayKeywords<Subschema> {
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
}

/** Keywords that apply to objects. */
export interface ObjectKeywords<Subschema> {
  /** The schemas of the named properties. */
  readonly properties?: Named<Subschema>;
  /** The names of the properties that must be present. */
  readonly required?: readonly string[];
  /** The schemas of the properties whose names match a regular expression. */
  readonly patternProperties?: Named<Subschema>;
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
  readonly dependentRequired?: Named<readonly string[]>;
  /** For a property, the schema that the object must match when it is present. */
  readonly dependentSchemas?: Named<Subschema>;
  /** Before 2019-09, `dependentRequired` and `dependentSchemas` in one. */
  readonly dependencies?: Named<Subschema | readonly string[]>;
}

/** Keywords of the `type: "map"` shorthand. */
export interface MapKeywords<Subschema> {
  /** The schema of a map's keys. Keys that it lists are all required. */
  readonly keys?: Subschema;
  /** The schema of a map's values. */
  readonly values?: Subschema;
  /** A map may leave out listed keys. */
  readonly partial?: boolean;
}

/** Every keyword from draft 4 to 2020-12, OpenAPI's, and the two shorthands. */
export interface Keywords<Subschema>
  extends
    IdentityKeywords<Subschema>,
    AnnotationKeywords,
    GeneralKeywords<Subschema>,
    StringKeywords<Subschema>,
    NumberKeywords,
    ArrayKeywords<Subschema>,
    ObjectKeywords<Subschema>,
    MapKeywords<Subschema> {}

/** Keywords that start with `x-`, which are free for anyone to define. */
export interface VendorKeywords {
  readonly [vendorKeyword: `x-${string}`]: unknown;
}
