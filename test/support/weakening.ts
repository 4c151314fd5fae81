import fc from "fast-check";
import { SUBSCHEMA_KEYWORDS } from "../../src/schema/families.js";
import { literal } from "./compiler.js";

/** A schema's type with one weak place, and the schemas that a value of that type may be. */
export interface Weakened {
  form: string;
  type: string;
  variants: object[];
}

type Path = (string | number)[];

/** A keyword, or a member of its value. */
interface Place {
  path: Path;
  keyword: string;
  isMember: boolean;
  value: unknown;
}

const isObject = (node: unknown): node is object => typeof node === "object" && node !== null;
const isIn = (family: readonly string[], keyword: string) => family.includes(keyword);

/** Identifiers are left alone: without one, a reference is dead, and Ajv refuses the schema. */
const fixed = ["$id", "$anchor", "$defs"];

function placesIn(schema: unknown, path: Path = []): Place[] {
  if (!isObject(schema) || Array.isArray(schema)) return [];
  return Object.entries(schema).flatMap(([keyword, value]: [string, unknown]) => {
    const here = [...path, keyword];
    const isTable = isIn(SUBSCHEMA_KEYWORDS.named, keyword) || keyword === "dependentRequired";
    const members =
      Array.isArray(value) && keyword !== "const" ? [...value.entries()]
      : isTable ? Object.entries(value as object)
      : [];
    const holdsSchemas = isTable || isIn(SUBSCHEMA_KEYWORDS.list, keyword);
    const own = [
      { path: here, keyword, isMember: false, value },
      ...members.map(([key, member]) => ({
        path: [...here, key],
        keyword,
        isMember: true,
        value: member,
      })),
    ];
    return [
      ...(fixed.includes(keyword) ? [] : own),
      ...(holdsSchemas ? members.flatMap(([key, one]) => placesIn(one, [...here, key])) : []),
      ...(isIn(SUBSCHEMA_KEYWORDS.single, keyword) ? placesIn(value, here) : []),
    ];
  });
}

/** A copy with other values at `path`: none, one, or in a list several. */
function replaced(node, [key, ...rest]: Path, values: unknown[]) {
  const inner = rest.length > 0 ? [replaced(node[key], rest, values)] : values;
  if (Array.isArray(node)) return node.toSpliced(key as number, 1, ...inner);
  return Object.fromEntries(
    Object.entries(node).flatMap((entry) =>
      entry[0] === key ? inner.map((value) => [key, value]) : [entry],
    ),
  );
}

/** The schema as a type, in which `write` gives the member at `path` from its label. */
function typeWith(node, [key, ...rest]: Path, write: (label: string) => string): string {
  const isList = Array.isArray(node);
  const members = Object.entries(node).map(([name, value]) => {
    const label = isList ? "" : literal(name);
    if (name === String(key) && rest.length === 0) return write(label);
    const type = name === String(key) ? typeWith(value, rest, write) : literal(value);
    return isList ? type : `${label}: ${type}`;
  });
  return isList ? `readonly [${members.join(", ")}]` : `{ ${members.join("; ")} }`;
}

/** The ways to weaken a place, each with its member as source and with what it may then hold. */
function formsAt({ path, keyword, isMember, value }: Place, other: unknown, isLast: boolean) {
  const [own, another] = [literal(value), literal(other)];
  const inList = typeof path.at(-1) === "number";
  const typed = (type: string) => (label: string) => (inList ? type : `${label}: ${type}`);
  const forms = [{ form: "union", write: typed(`${own} | ${another}`), held: [[value], [other]] }];
  // Of two primitives that disagree, a spread leaves the whole holder `never`.
  if (isObject(value) && !(isMember && keyword === "enum"))
    forms.push({ form: "never", write: typed("never"), held: [[value], [other]] });
  if (!inList) {
    forms.push(
      { form: "optional", write: (label) => `${label}?: ${own}`, held: [[value], []] },
      { form: "absent", write: (label) => `${label}?: undefined`, held: [[]] },
    );
    if (!isMember)
      forms.push({ form: "undefined", write: typed(`${own} | undefined`), held: [[value], []] });
  } else if (isLast) {
    forms.push({ form: "optional member", write: () => `(${own})?`, held: [[value], []] });
    // With no other member this is a plain array, which is taken to hold all that it may.
    if (path.at(-1) !== 0) {
      const write = () => `...(${own} | ${another})[]`;
      forms.push({ form: "rest", write, held: [[], [value], [other], [other, value]] });
    }
  }
  return forms;
}

/** Weakens one place in each schema. The other values come from the same keyword in other schemas. */
export function weaken(schemas: object[], seed: number): Weakened[] {
  const places = schemas.map((schema) => placesIn(schema));
  const all = places.flat();
  const dice = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat())), {
    seed,
    numRuns: schemas.length,
  });
  return schemas.flatMap((schema, index) => {
    const pick = <Item>(items: Item[], die: number) => items[dice[index][die] % items.length];
    const place = pick(places[index], 0);
    if (!place) return [];
    const { path, keyword, isMember } = place;
    const alike = all.filter((one) => one.keyword === keyword && one.isMember === isMember);
    const other = keyword === "nullable" ? false : pick(alike, 1).value;
    const holder = path.slice(0, -1).reduce((node, key) => node[key], schema);
    const isLast = Array.isArray(holder) && path.at(-1) === holder.length - 1;
    const { form, write, held } = pick(formsAt(place, other, isLast), 2);
    const variants = held.map((values): object => replaced(schema, path, values));
    return [{ form, type: typeWith(schema, path, write), variants }];
  });
}
