import type { ts as Ts } from "ts-json-schema-generator";
import type { JSONObject } from "../../../rewrite/json.js";
import { patternOf } from "../templates.js";
import { nothing, notJson } from "./definition.js";
import { inDeclaredOrder } from "./order.js";
import { mappedSpelling, notesOn } from "./properties.js";
import type { Bindings, Spelling } from "./spelling.js";
import type { TypeReader } from "./type-reader.js";
import { unionOf } from "./unions.js";

const numericKey = "^-?\\d+(\\.\\d+)?$";

/** The schema of an object type. `declaration` is its interface or class, if it has one. */
export function objectSchema(
  reader: TypeReader,
  type: Ts.Type,
  spelling: Spelling | undefined,
  declaration: Ts.Declaration | undefined,
): JSONObject {
  const { ts, checker, spellings } = reader;
  const bindings =
    spelling ? spellings.inside(spelling)
    : declaration ? spellings.within(declaration)
    : new Map();
  const values = spellings.valuesOf(spelling);
  const properties: [string, JSONObject][] = [];
  const required: string[] = [];

  for (const property of inDeclaredOrder(checker.getPropertiesOfType(type))) {
    const [declared] = property.declarations ?? [];
    if (declared && !isPublic(ts, declared)) continue;
    const propertyType = checker.getTypeOfSymbol(property);
    const members = reader.membersOf(propertyType);
    const isOptional =
      (property.flags & ts.SymbolFlags.Optional) !== 0 ||
      (propertyType.isUnion() ? propertyType.types : [propertyType]).some(
        ({ flags }) => flags & ts.TypeFlags.Undefined,
      );
    const notes = notesOn(reader, property, bindings);
    const isMethod =
      declared && (ts.isMethodSignature(declared) || ts.isMethodDeclaration(declared));
    if (notes.tags.isHidden || (isOptional && isMethod)) continue;
    if (String(property.escapedName).startsWith("__@")) return notJson("has a symbol key");

    const written =
      declared ? notes.spelling : (mappedSpelling(reader, property, bindings) ?? values);
    const schema = reader.tagged(members, written, notes.tags);
    if (schema === nothing && isOptional && !reader.isOpen) continue;
    properties.push([property.name, schema]);
    if (!isOptional) required.push(property.name);
  }

  return {
    type: "object",
    ...(properties.length === 0 ? {} : { properties: Object.fromEntries(properties) }),
    ...(required.length === 0 ? {} : { required }),
    ...(properties.length === 0 && keyRules(reader, spellings.keysOf(spelling))),
    ...otherKeys(reader, type, values, bindings, properties.length > 0),
  };
}

function isPublic(ts: typeof Ts, declaration: Ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(declaration);
  const modifiers = ts.getCombinedModifierFlags(declaration);
  return (
    !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(name && ts.isPrivateIdentifier(name))
  );
}

const textKeywords = ["pattern", "format", "minLength", "maxLength"];

/** What the tags of an alias ask of the keys that have its type. */
function keyRules(reader: TypeReader, alias: Ts.Declaration | undefined): JSONObject {
  const rules = Object.entries(reader.tagsOf(alias).keywords).filter(([keyword]) =>
    textKeywords.includes(keyword),
  );
  return rules.length === 0 ? {} : { propertyNames: Object.fromEntries(rules) };
}

/** The keywords for the keys that are not listed. */
function otherKeys(
  reader: TypeReader,
  type: Ts.Type,
  values: Spelling | undefined,
  bindings: Bindings,
  hasProperties: boolean,
): JSONObject {
  const { ts, checker, spellings } = reader;
  const patterns: [string, JSONObject][] = [];
  const others: JSONObject[] = [];
  for (const { keyType, type: valueType, declaration } of checker.getIndexInfosOfType(type)) {
    if (keyType.flags & ts.TypeFlags.ESSymbolLike) return notJson("has a symbol key");
    const written = spellings.ofMember(declaration, bindings) ?? values;
    const schema = reader.tagged(reader.membersOf(valueType), written, reader.tagsOf(declaration));
    const pattern = keyType.flags & ts.TypeFlags.Number ? numericKey : patternOf(ts, keyType);
    if (pattern === undefined) others.push(schema);
    else patterns.push([pattern, schema]);
  }
  const [only] = patterns;
  if (only && patterns.length === 1 && others.length === 0 && !hasProperties) {
    return { additionalProperties: only[1], propertyNames: { pattern: only[0] } };
  }
  patterns.sort(([first], [second]) => (first < second ? -1 : 1));
  return {
    ...(only ? { patternProperties: Object.fromEntries(patterns) } : {}),
    ...(others.length > 0 ? { additionalProperties: unionOf(others) }
    : reader.isOpen ? {}
    : { additionalProperties: false }),
  };
}
