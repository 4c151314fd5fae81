import { isDeepStrictEqual } from "node:util";
import type { ts as Ts } from "ts-json-schema-generator";
import type { Bindings, Spelling } from "./spelling.js";
import { type DocTags, noTags } from "./tags.js";
import type { TypeReader } from "./type-reader.js";

/** What a property's declarations say, as far as that still holds for the property as computed. */
interface PropertyNotes {
  readonly tags: DocTags;
  readonly spelling: Spelling | undefined;
}

/** Where the checker got a computed property from. It has no public way to tell. */
interface Provenance {
  readonly mappedType?: Ts.Type;
  readonly keyType?: Ts.Type;
  readonly containingType?: Ts.Type;
  readonly syntheticOrigin?: Ts.Symbol;
}

export function notesOn(
  reader: TypeReader,
  property: Ts.Symbol,
  bindings: Bindings,
): PropertyNotes {
  const { ts, spellings } = reader;
  const steps = provenanceOf(property);
  const notes = (property.declarations ?? []).map((declaration) => ({
    tags: reader.tagsOf(declaration),
    spelling: spellings.ofMember(declaration, bindings),
  }));
  const [first = { tags: noTags, spelling: undefined }] = notes;
  const isHidden = notes.some(({ tags }) => tags.isHidden);

  // `{ [Key in keyof Form]: string }` has the declarations of `Form`, but none of its values.
  const readsValue = (node: Ts.Node): boolean =>
    ts.isIndexedAccessTypeNode(node) || (ts.forEachChild(node, readsValue) ?? false);
  const replacement = steps
    .map(({ mappedType }) => mappedType?.symbol.declarations?.find(ts.isMappedTypeNode)?.type)
    .find((template) => template && !readsValue(template));
  if (replacement || !keepsKind(reader, property, first.spelling)) {
    const { description } = first.tags.keywords;
    return {
      tags: { ...noTags, keywords: description === undefined ? {} : { description }, isHidden },
      spelling: spellings.of(replacement, bindings) ?? mappedSpelling(reader, property, bindings),
    };
  }

  // A value has to satisfy each side of an intersection, but only one member of a union.
  const isOfUnion = steps.some(({ containingType }) => containingType?.isUnion());
  const holds = ([keyword, value]: [string, unknown]): boolean =>
    !isOfUnion || notes.every(({ tags }) => isDeepStrictEqual(tags.keywords[keyword], value));
  const isSpeltAlike = notes.every(
    ({ spelling }) => spelling?.node.getText() === first.spelling?.node.getText(),
  );
  return {
    tags: {
      keywords: Object.fromEntries(
        notes.flatMap(({ tags }) => Object.entries(tags.keywords)).filter(holds),
      ),
      isNullable: notes.some(({ tags }) => tags.isNullable),
      isHidden,
    },
    spelling: isOfUnion && !isSpeltAlike ? undefined : first.spelling,
  };
}

/** How a mapped type of the user's writes the value of a property that it renames or wraps. */
export function mappedSpelling(
  { ts, spellings }: TypeReader,
  property: Ts.Symbol,
  bindings: Bindings,
): Spelling | undefined {
  const [last] = provenanceOf(property);
  const mapped = last?.mappedType?.symbol.declarations?.find(ts.isMappedTypeNode);
  if (!mapped || !last?.keyType || spellings.isBuiltIn(mapped)) return undefined;
  return spellings.valueFor(mapped, last.keyType, bindings);
}

function provenanceOf(property: Ts.Symbol | undefined): Provenance[] {
  const links = (property as { links?: Provenance } | undefined)?.links;
  return links ? [links, ...provenanceOf(links.syntheticOrigin)] : [];
}

/** Whether a property can still hold the kind of value that it was declared with. */
function keepsKind(
  reader: TypeReader,
  property: Ts.Symbol,
  spelling: Spelling | undefined,
): boolean {
  const { ts, checker, spellings } = reader;
  const kindsOf = (type: Ts.Type): unknown[] =>
    reader.membersOf(type).map((member) => {
      if (checker.isArrayLikeType(member)) return "array";
      const isObject = member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
      return isObject ? "object" : checker.getBaseTypeOfLiteralType(member);
    });
  const declared = spelling && spellings.typeOf(spelling);
  const kinds = new Set(kindsOf(checker.getTypeOfSymbol(property)));
  return !declared || kindsOf(declared).some((kind) => kinds.has(kind));
}
