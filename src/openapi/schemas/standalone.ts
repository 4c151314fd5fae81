import { type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { isDraft2020, lastKeyIn, ownValue, targetOf } from "../description.js";
import { hide, readOnlyNames } from "./hidden.js";
import { withPointersOnly } from "./identifiers.js";
import { implyType, type Typing, typingOfMember } from "./implied-types.js";
import { ownKeywords } from "./own-keywords.js";
import { possibleSchemas } from "./same-value.js";
import { taggingAncestors, tagNameOf, tagSchema } from "./tags.js";

/** What the other schemas for the same value have settled. */
interface Surroundings {
  typing: Typing;
  /** The properties that a request leaves out. */
  hidden: string[];
  /** The tags that have their value. A parent does not impose its own name on its child. */
  tagged: string[];
  /** The references that have led here. To follow one of them again would never end. */
  entered: string[];
  /** Under `if` and `not`, where to imply or hide anything would change the question. */
  isTest: boolean;
}

const ALONE: Surroundings = { typing: [], hidden: [], tagged: [], entered: [], isTest: false };
const IN_TEST: Surroundings = { ...ALONE, typing: "stated", isTest: true };

const isOnlyReference = (schema: JSONObject): boolean => Object.keys(schema).join() === "$ref";

/**
 * A schema of a description as one that needs no other document, read as `Model` reads it. It may
 * still hold `nullable` and the keywords of any draft. For a request it has no `readOnly` properties.
 *
 * What a reference leads to becomes a definition. If it reads differently in other surroundings,
 * such as a model that is another's parent, it becomes one more.
 */
export const standalone = (
  description: JSONObject,
  start: unknown,
  { isRequest }: { isRequest: boolean } = { isRequest: false },
): JSONObject => {
  const [document, root] = withPointersOnly(description, start);
  const section = isDraft2020(document) ? "$defs" : "definitions";
  const pointers = new Map<string, string>();
  const definitions = new Map<string, () => JSONObject>();

  /** Applies the implied type and the direction to `schema`, and adds what it settles. */
  const settle = (schema: JSONObject, around: Surroundings): Surroundings => {
    if (around.isTest) return around;
    const hidden = unique([
      ...around.hidden,
      ...(isRequest ? readOnlyNames(document, schema) : []),
    ]);
    const typing = implyType(document, schema, around.typing);
    hide(schema, hidden);
    return { ...around, typing, hidden };
  };

  const read = (written: unknown, around: Surroundings): JSONObject => {
    const schema = ownKeywords(document, written);
    return readInside(schema, isOnlyReference(schema) ? around : settle(schema, around));
  };

  /** A member of a union of `holder`, with its tag. */
  const readBranch = (member: unknown, holder: JSONObject, around: Surroundings): JSONObject => {
    const tag = tagSchema(document, holder, ownValue(member, "$ref"));
    if (!tag) return read(member, around);
    const tagged = unique([...around.tagged, ...listOf(tagNameOf(holder))]);
    return read({ allOf: [tag, member] }, { ...around, tagged });
  };

  const readInside = (schema: JSONObject, around: Surroundings): JSONObject => {
    const joining = (member: unknown): Surroundings => ({
      ...around,
      typing: typingOfMember(document, member, around.typing),
    });
    const { $ref, ...result } = mapSubschemas(schema, (child, keyword) => {
      if (typeof child === "boolean") return child;
      switch (keyword) {
        case "allOf":
          return read(child, joining(child));
        case "anyOf":
        case "oneOf":
          return readBranch(child, schema, around);
        case "then":
        case "else":
        case "dependencies":
        case "dependentSchemas":
          return read(child, { ...around, typing: "stated" });
        case "if":
        case "not":
          return read(child, IN_TEST);
        default:
          return read(child, around.isTest ? IN_TEST : ALONE);
      }
    });
    delete result.discriminator;
    if (typeof $ref !== "string" || around.entered.includes($ref)) return result;
    const surroundings = Object.keys(result).length ? joining({ $ref }) : around;
    return { $ref: define($ref, surroundings), ...result };
  };

  /** The pointer to the definition of what `reference` leads to. */
  const define = (reference: string, around: Surroundings): string => {
    const schema = ownKeywords(document, targetOf(document, reference));
    const ancestors = taggingAncestors(document, schema);
    const tags = ancestors
      .filter((ancestor) => !around.tagged.includes(`${tagNameOf(ancestor)}`))
      .flatMap((ancestor) => tagSchema(document, ancestor, reference) ?? []);
    if (tags.length) schema.allOf = [...listOf(schema.allOf), ...tags];

    // Only what bears on the target is kept, so that it is not defined again for nothing.
    const possible = possibleSchemas(document, schema);
    const inside = settle(schema, {
      ...around,
      tagged: unique([
        ...around.tagged,
        ...ancestors.flatMap((each) => tagNameOf(each) ?? []),
      ]).filter((tagged) => possible.some((each) => tagNameOf(each) === tagged)),
      entered: [...around.entered, reference].filter((entered) =>
        possible.some(({ $ref }) => $ref === entered),
      ),
    });
    const key = JSON.stringify([reference, schema.type, tags, inside]);
    if (!pointers.has(key)) {
      let free = lastKeyIn(reference).replace(/[^\w.-]/g, "_");
      while (definitions.has(free)) free += "_";
      pointers.set(key, `#/${section}/${free}`);
      definitions.set(free, () => readInside(schema, inside));
    }
    return pointers.get(key) as string;
  };

  let result = read(root, ALONE);
  const [readTarget] = definitions.values();
  if (readTarget && isOnlyReference(result)) {
    // The target takes the root's place. Fastify cannot follow `#`, so a model that holds itself is
    // defined as well.
    pointers.clear();
    definitions.clear();
    result = readTarget();
  }
  // A map visits what is added to it during the loop, so long chains of models need no deep stack.
  const entries = Array.from(definitions, ([name, readDefinition]) => [name, readDefinition()]);
  return entries.length ? { ...result, [section]: Object.fromEntries(entries) } : result;
};
