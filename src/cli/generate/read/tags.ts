import type { ts as Ts } from "ts-json-schema-generator";
import { isObject, type JSONObject, listOf } from "../../../rewrite/json.js";
import type { GeneratorLibrary } from "../library.js";

/** What a doc comment says of a type or a property. */
export interface DocTags {
  readonly keywords: JSONObject;
  readonly isNullable: boolean;
  readonly isHidden: boolean;
}

export const noTags: DocTags = { keywords: {}, isNullable: false, isHidden: false };

/** The keywords that typescript-json-schema reads without its prefix, and the generator does not. */
const foreignKeywords = /^(items|additionalProperties|enum|\$id|\$ref|\$comment)$/;

const textKeywords = /^(title|description|format|pattern|\$id|\$ref|\$comment)$/;

/** Code after `@default`, which would otherwise pass for the text of a string or of a `Date`. */
const expression = /^`?(undefined|(new [A-Z]|Date\.)\w*\(.*\))`?$/;

/** Reads the tags of ts-json-schema-generator, and those of typescript-json-schema. */
export function tagsOf(
  library: GeneratorLibrary,
  checker: Ts.TypeChecker,
  declaration: Ts.Declaration,
): DocTags {
  const { ts } = library;
  const keywords: JSONObject = {
    ...new library.ExtendedAnnotationsReader(checker).getAnnotations(declaration),
  };
  // The comment on a library's generic alias, such as `z.input`, is about the operator.
  const isOperator = ts.isTypeAliasDeclaration(declaration) && declaration.typeParameters;
  if (isOperator && declaration.getSourceFile().fileName.includes("/node_modules/")) {
    delete keywords.description;
  }
  const names = new Set<string>();
  for (const tag of library.symbolAtNode(declaration)?.getJsDocTags() ?? []) {
    const text = ts.displayPartsToString(tag.text).trim();
    const name = tag.name.replace(/^TJS-/, "");
    names.add(name);
    if (name === "default" && expression.test(text)) {
      delete keywords.default;
      keywords.description = [...listOf(keywords.description), `Default: ${text}`].join("\n\n");
      continue;
    }
    if (name === "nullable" || name === "ignore") continue;
    if (name === tag.name && !foreignKeywords.test(name)) continue;
    // The compiler ends a tag's name at a dot, so `@items.minimum 1` has the text `.minimum 1`.
    const [, path = "", rest = ""] = /^((?:\.[\w$]+)*)\s*([^]*)$/.exec(text) ?? [];
    setKeyword(keywords, [name === "id" ? "$id" : name, ...path.split(".").slice(1)], rest);
  }
  // Documentation tools have an `@ignore` too, which must not take a required property away.
  const isIgnored = names.has("ignore") && (declaration as Ts.PropertySignature).questionToken;
  return {
    keywords,
    isNullable: names.has("nullable"),
    isHidden: names.has("hidden") || Boolean(isIgnored),
  };
}

function setKeyword(schema: JSONObject, [keyword = "", ...rest]: string[], text: string): void {
  if (keyword === "__proto__") return;
  if (rest.length > 0) {
    const inner = Object.hasOwn(schema, keyword) && schema[keyword];
    return setKeyword((schema[keyword] = isObject(inner) ? inner : {}), rest, text);
  }
  const value = valueOf(text);
  if (textKeywords.test(keyword)) schema[keyword] = typeof value === "string" ? value : text;
  // JSDoc has an `@enum {string}` of its own, and `@items` may start a sentence.
  else if (
    keyword === "enum" ?
      Array.isArray(value)
    : typeof value !== "string" || !foreignKeywords.test(keyword)
  ) {
    schema[keyword] = value;
  }
}

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text || "true");
  } catch {
    return text;
  }
}

/** `schema` with what a doc comment says. */
export function withTags(schema: JSONObject, { keywords, isNullable }: DocTags): JSONObject {
  const tagged = withKeywords(schema, keywords);
  return isNullable ? orNull(tagged) : tagged;
}

/** `integer` narrows the numbers of a schema, and `items` adds to its items. The rest replace. */
export function withKeywords(schema: JSONObject, keywords: JSONObject): JSONObject {
  const { type, items, ...others } = keywords;
  if (Array.isArray(schema.anyOf) && (type === "integer" || isObject(items))) {
    const anyOf = schema.anyOf.map((member: JSONObject) =>
      listOf(member.type ?? "array").includes(items ? "array" : "number") || member.$ref ?
        withKeywords(member, items ? { items } : { type })
      : member,
    );
    return { ...schema, ...others, anyOf };
  }
  const result = { ...schema, ...keywords };
  if (type === "integer" && Array.isArray(schema.type)) {
    result.type = schema.type.map((each) => (each === "number" ? type : each));
  }
  if (isObject(items) && typeof schema.items === "object") {
    const withItems = (item: unknown): JSONObject => withKeywords(item as JSONObject, items);
    result.items =
      Array.isArray(schema.items) ? schema.items.map(withItems) : withItems(schema.items);
  }
  return result;
}

function orNull(schema: JSONObject): JSONObject {
  const members = [schema, ...listOf(schema.anyOf as JSONObject[] | undefined)];
  if (members.some(({ type }) => listOf(type).includes("null"))) return schema;
  const { description, title, default: value, ...rest } = schema;
  return { anyOf: [rest, { type: "null" }], description, title, default: value };
}
