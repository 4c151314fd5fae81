import type { Keywords, KnownFormat, TypeName } from "../../schema/keywords.js";
import type { OrElse } from "../../sets/unions.js";
import type { Mistake, Unchecked, WithChoices } from "./mistake.js";

// Values that have not the form which their keyword takes. Most are a habit from elsewhere.

/** What such a value has to be instead. The compiler's own words do for a string or a number. */
export type ExpectedForm<Keyword extends keyof Keywords<unknown>, Value> =
  Keyword extends "type" ?
    string[] extends Value ? WidenedType
    : Value extends readonly unknown[] ?
      { [Position in keyof Value]: OrElse<ExpectedTypeName<Value[Position]>, Unchecked> }
    : ExpectedTypeName<Value>
  : [Keyword, Value] extends ["required", boolean] ?
    Mistake<"'required' is a list of names: put it in the enclosing object, beside 'properties'">
  : [Keyword, Value] extends ["pattern", { source: string }] ?
    Mistake<"'pattern' is a string: write the expression's .source">
  : Value extends readonly unknown[] ? Exclude<Keywords<unknown>[Keyword], undefined>
  : never[] extends Keywords<unknown>[Keyword] ?
    Mistake<`'${Keyword}' is a list: write it in brackets`>
  : Exclude<Keywords<unknown>[Keyword], undefined>;

/** Where no remedy is known, the names stand beside the sentence, and the compiler suggests one. */
type ExpectedTypeName<Value> =
  Value extends TypeName ? never
  : string extends Value ? WidenedType
  : Value extends string ?
    [TypeRemedy<Lowercase<Value>>] extends [never] ?
      | TypeName
      | Mistake<`'${Value}' is no type: write string, number, integer, boolean, null, object or array`>
    : Mistake<`'${Value}' is no type: ${TypeRemedy<Lowercase<Value>>}`>
  : Mistake<`a type is a name in quotes, such as '${Value extends null ? "null" : "string"}'`>;

/** The names in a conditional's branch are widened too. Held against the choices, they stay literal. */
type WidenedType = WithChoices<
  Mistake<"'type' is any string here: is `as const` missing?">,
  TypeName | readonly TypeName[]
> &
  unknown;

type TypeRemedy<Name extends string> =
  Name extends TypeName ? `write '${Name}'`
  : Name extends keyof TypeByOtherName ? `write '${TypeByOtherName[Name]}'`
  : Name extends keyof FormatByOtherName ?
    `write 'string', with the format '${FormatByOtherName[Name]}'`
  : Name extends KnownFormat ? `write 'string', with the format '${Name}'`
  : Name extends `${string}[]` ? "write 'array', with 'items'"
  : Name extends `${string}|${string}` ? "write several as a list"
  : Name extends "enum" ? "list the values under 'enum'"
  : Name extends "any" | "unknown" | "mixed" ? "leave 'type' out to allow any value"
  : never;

type TypeByOtherName = Record<
  `${"" | "u"}int${"" | 8 | 16 | 32 | 64}` | "long" | "bigint",
  "integer"
> &
  Record<`float${"" | 32 | 64}` | "double" | "decimal" | "numeric", "number"> &
  Record<"str" | "text" | "char" | "varchar", "string"> &
  Record<"bool", "boolean"> &
  Record<"list" | "tuple" | "set", "array"> &
  Record<"dict" | "record" | "struct", "object"> &
  Record<"nil" | "none", "null">;

interface FormatByOtherName {
  datetime: "date-time";
  timestamp: "date-time";
  url: "uri";
  guid: "uuid";
}
