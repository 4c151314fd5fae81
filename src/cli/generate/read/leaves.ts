import type { ts as Ts } from "ts-json-schema-generator";
import type { JSONObject } from "../../../rewrite/json.js";
import { patternOf } from "../templates.js";
import { faultKeyword, notJson, textClasses } from "./definition.js";
import type { TypeReader } from "./type-reader.js";
import { listing } from "./unions.js";

/** The schema of a type that holds no other, or `undefined` for an object or an array. */
export function leafSchema(reader: TypeReader, type: Ts.Type): JSONObject | undefined {
  const { ts, checker } = reader;
  const { TypeFlags } = ts;
  const is = (flags: Ts.TypeFlags): boolean => (type.flags & flags) !== 0;

  if (type.isIntersection()) {
    // A brand exists only in the types.
    const brandable = type.types.find(
      (part) =>
        !(part.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) || classOf(reader, part),
    );
    return brandable && leafSchema(reader, brandable);
  }
  if (is(TypeFlags.Any) && type !== checker.getAnyType()) {
    const isUnresolved = (type as { intrinsicName?: string }).intrinsicName !== "any";
    if (isUnresolved) return { [faultKeyword]: "has a type that the compiler cannot resolve" };
  }
  if (is(TypeFlags.Any | TypeFlags.Unknown)) return {};
  if (is(TypeFlags.Null)) return { type: "null" };
  if (is(TypeFlags.BigIntLike)) return notJson("is a bigint");
  const literals = literalsOf(reader, type);
  if (literals !== undefined) return listing(literals);
  if (is(TypeFlags.StringLike)) {
    const pattern = patternOf(ts, type);
    return pattern === undefined ? { type: "string" } : { type: "string", pattern };
  }
  if (is(TypeFlags.NumberLike)) return { type: "number" };
  if (is(TypeFlags.NonPrimitive)) return { type: "object" };
  if (is(TypeFlags.ESSymbolLike)) return notJson("is a symbol");
  if (is(TypeFlags.Void)) return notJson("is void");
  if (!is(TypeFlags.Object))
    return { [faultKeyword]: "is generic; export an alias for an instance" };
  if (type.getCallSignatures().length + type.getConstructSignatures().length > 0) {
    return notJson("is a function");
  }
  return classOf(reader, type);
}

/** The values of a type that has only literals. */
export function literalsOf(reader: TypeReader, type: Ts.Type): unknown[] | undefined {
  const values = reader.membersOf(type).map((member) => {
    if (member.isStringLiteral() || member.isNumberLiteral()) return member.value;
    const isBoolean = member.flags & reader.ts.TypeFlags.BooleanLiteral;
    return isBoolean ? reader.checker.typeToString(member) === "true" : undefined;
  });
  return values.includes(undefined) ? undefined : values.sort();
}

/** The schema of a built-in class, if `type` is one. */
function classOf({ ts, checker, spellings }: TypeReader, type: Ts.Type): JSONObject | undefined {
  const symbol = type.getSymbol();
  if (symbol === undefined || checker.isArrayType(type)) return undefined;
  if (!(symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class))) return undefined;
  const { name, declarations = [] } = symbol;
  const hasMethods = type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
  const format = textClasses.get(name);
  if (format && hasMethods && declarations.some((node) => node.getSourceFile().isDeclarationFile)) {
    return { type: "string", format, $comment: name };
  }
  if (!hasMethods || !declarations.some((node) => spellings.isBuiltIn(node))) return undefined;
  return notJson(name === "Function" ? "is a function" : `is an instance of ${name}`);
}
