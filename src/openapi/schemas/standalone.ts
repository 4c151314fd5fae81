import { type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { cached } from "../../rewrite/cached.js";
import { checkAcyclic, isDraft2020, lastKeyIn, ownValue, targetOf } from "../description.js";
import { childrenByTag } from "./children.js";
import { descendantsOf } from "./family.js";
import { blurredMembers, hide, loosenOneOf, type Mark, markedNames } from "./hidden.js";
import { schemaWithPointersOnly, withPointersOnly } from "./identifiers.js";
import { implyType, type Typing, typingOfMember } from "./implied-types.js";
import { ownKeywords } from "./own-keywords.js";
import { possibleSchemas } from "./same-value.js";
import {
  ifSent,
  isTagging,
  taggingAncestors,
  tagNameOf,
  tagSchema,
  withoutRivalTags,
} from "./tags.js";

/** What the other schemas for the same value have settled. */
interface Surroundings {
  typing: Typing;
  /** The properties that the direction leaves out. */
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

/** A schema of a description, and the definitions that it reaches by their pointers. */
export interface ReadSchema {
  root: JSONObject;
  definitions: Map<string, JSONObject>;
}

/** Reads schemas of one description. Their definitions are shared, and must not be changed. */
type SchemaReader = (schema: unknown) => ReadSchema;

/** What has been read, with the pointers in it. */
interface Reading {
  schema: JSONObject;
  pointers: Set<string>;
}

/**
 * Reads a description's schemas as `Model` does. They may still hold `nullable` and the keywords of
 * any draft. Nothing is asked of a property that has `mark`. With `followsTags`, a parent knows of
 * its children.
 *
 * What a reference leads to becomes a definition, and is read once. If it reads differently in other
 * surroundings, such as a model that is another's parent, it becomes one more.
 */
export const schemaReader = (
  description: JSONObject,
  mark?: Mark,
  followsTags = false,
): SchemaReader => {
  const document = withPointersOnly(description);
  const section = isDraft2020(document) ? "$defs" : "definitions";
  const pointersByUse = new Map<string, string>();
  const pointersByMeaning = new Map<string, string>();
  const definitions = new Map<string, () => JSONObject>();
  const readings = new Map<string, Reading>();
  let pointersMet = new Set<string>();

  /** Applies the implied type and the direction to `schema`, and adds what it settles. */
  const settle = (schema: JSONObject, around: Surroundings): Surroundings => {
    if (around.isTest) return around;
    const hidden = unique([...around.hidden, ...(mark ? markedNames(document, schema, mark) : [])]);
    const typing = implyType(document, schema, around.typing);
    if (mark) hide(document, schema, hidden, mark);
    return { ...around, typing, hidden };
  };

  const read = (written: unknown, around: Surroundings): JSONObject => {
    const schema = ownKeywords(document, written);
    return readInside(schema, isOnlyReference(schema) ? around : settle(schema, around));
  };

  const isHiddenTag = (holder: JSONObject, member: unknown, around: Surroundings): boolean =>
    [...around.hidden, ...markedNames(document, member as JSONObject, "readOnly")].includes(
      `${tagNameOf(holder)}`,
    );

  /** A member of a union of `holder`, with its tag. One that is `readOnly` counts if it is sent. */
  const readBranch = (member: unknown, holder: JSONObject, around: Surroundings): JSONObject => {
    const reference = ownValue(member, "$ref");
    const tag = tagSchema(document, holder, reference);
    if (!tag) {
      const apart = withoutRivalTags(document, holder, reference);
      return read(apart ? { allOf: [apart, member] } : member, around);
    }
    const tagged = unique([...around.tagged, ...listOf(tagNameOf(holder))]);
    const isIgnored = followsTags && mark === "readOnly" && isHiddenTag(holder, member, around);
    return read({ allOf: [isIgnored ? ifSent(tag) : tag, member] }, { ...around, tagged });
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
    // A route's serializer never refuses a reply for fitting several members.
    if (schema.oneOf && mark && !around.isTest && !(followsTags && mark === "writeOnly")) {
      loosenOneOf(result, blurredMembers(document, schema, around.hidden, mark));
    }
    if (typeof $ref !== "string" || around.entered.includes($ref)) return result;
    const surroundings = Object.keys(result).length ? joining({ $ref }) : around;
    const use = JSON.stringify([$ref, surroundings]);
    const pointer = cached(pointersByUse, use, () => define($ref, surroundings));
    pointersMet.add(pointer);
    return { $ref: pointer, ...result };
  };

  /** The pointer to the definition of what `reference` leads to. */
  const define = (reference: string, around: Surroundings): string => {
    const target = targetOf(document, reference);
    checkAcyclic(target);
    const schema = ownKeywords(document, target);
    const isOpen = (holder: JSONObject): boolean => !around.tagged.includes(`${tagNameOf(holder)}`);
    const ancestors = taggingAncestors(document, schema);
    // In a request or a response, a model stands for its heirs too.
    const heirs = mark && ancestors.length ? descendantsOf(document, reference) : [];
    const tags = ancestors
      .filter(isOpen)
      .flatMap((holder) => tagSchema(document, holder, reference, heirs) ?? []);
    const [parent] =
      followsTags && !around.isTest ? [schema, ...ancestors].filter(isTagging).filter(isOpen) : [];
    if (parent && mark) tags.push(...childrenByTag(document, parent, reference, mark));
    if (tags.length) schema.allOf = [...listOf(schema.allOf), ...tags];

    // Only what bears on the target is kept, so that it is not defined again for nothing.
    const possible = possibleSchemas(document, schema);
    const inside = settle(schema, {
      ...around,
      tagged: unique([
        ...around.tagged,
        ...[...ancestors, ...(parent ? [parent] : [])].flatMap((each) => tagNameOf(each) ?? []),
      ]).filter((tagged) => possible.some((each) => tagNameOf(each) === tagged)),
      entered: [...around.entered, reference].filter((entered) =>
        possible.some(({ $ref }) => $ref === entered),
      ),
    });
    return cached(pointersByMeaning, JSON.stringify([reference, schema.type, tags, inside]), () => {
      let free = `#/${section}/${lastKeyIn(reference).replace(/[^\w.-]/g, "_")}`;
      while (definitions.has(free)) free += "_";
      definitions.set(free, () => readInside(schema, inside));
      return free;
    });
  };

  const withPointers = (readSchema: () => JSONObject): Reading => {
    pointersMet = new Set();
    return { schema: readSchema(), pointers: pointersMet };
  };

  const readingAt = (pointer: string): Reading =>
    cached(readings, pointer, () => withPointers(definitions.get(pointer) as () => JSONObject));

  return (start) => {
    let root = withPointers(() => read(schemaWithPointersOnly(description, start), ALONE));
    // The target takes the root's place. Fastify cannot follow `#`, so a model that holds itself is
    // defined as well.
    if (isOnlyReference(root.schema)) root = readingAt(`${root.schema.$ref}`);
    // A set visits what is added to it during the loop, so long chains of models need no deep stack.
    const reached = new Set(root.pointers);
    for (const pointer of reached)
      for (const next of readingAt(pointer).pointers) reached.add(next);
    const entries = [...reached].map((pointer) => [pointer, readingAt(pointer).schema] as const);
    return { root: root.schema, definitions: new Map(entries) };
  };
};

/** A schema that needs no other document. */
export const standalone = ({ root, definitions }: ReadSchema): JSONObject => {
  const [first] = definitions.keys();
  const entries = [...definitions].map(([pointer, schema]) => [lastKeyIn(pointer), schema]);
  return first ? { ...root, [`${first.split("/")[1]}`]: Object.fromEntries(entries) } : root;
};
