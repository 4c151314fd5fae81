import { cached } from "../rewrite/cached.js";
import type { JSONObject } from "../rewrite/json.js";
import type { ValidationIssue } from "./issues.js";
import { keysIn, type Reach } from "./walk/reach.js";
import { once } from "./walk/remember.js";

/** Holds the data, since Ajv converts a value by assigning to its parent. */
export type Holder = { value: unknown };

/** What a parser makes of some data: a value, or the issues. */
export type Outcome = Partial<Holder> & { issues?: ValidationIssue[] };

export const environment = /* @__PURE__ */ once(
  () => (globalThis as { process?: { env: unknown } }).process?.env,
);

/** An array or an ordinary object. A `Date`, a `Map` and their like hold more than their keys. */
const isContainer = (value: unknown): value is JSONObject =>
  Array.isArray(value) || Object.prototype.toString.call(value) === "[object Object]";

/** Such a getter may read `#private` fields, which no copy has. */
const inheritsGetter = (value: object): boolean => {
  const parent = Object.getPrototypeOf(value);
  if (!parent || !Object.getPrototypeOf(parent) || Array.isArray(value)) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(parent));
  return members.some(({ get }) => get) || inheritsGetter(parent);
};

/** Whether a value ignores what a validator writes into it, or turns it back into strings. */
const isLocked = (value: unknown): boolean =>
  typeof value === "object" &&
  !!value &&
  (value === environment() || (!Object.isExtensible(value) && !inheritsGetter(value)));

/** A spread defines its keys, so that `__proto__` stays one of them. */
const copyOf = (value: JSONObject): JSONObject =>
  Array.isArray(value) ?
    (value.slice() as never)
  : Object.setPrototypeOf(
      { ...value },
      value === environment() ? Object.prototype : Object.getPrototypeOf(value),
    );

const hasSameEntries = (left: JSONObject, right: JSONObject): boolean =>
  Object.keys(left).length === Object.keys(right).length &&
  Object.keys(left).every((key) => Object.is(left[key], right[key]));

/** A container in the data, where a copy now stands. */
type Swap = { parent: JSONObject; key: string | number; original: JSONObject; copy: JSONObject };

/**
 * Puts a copy in the place of each container that `isWanted`, with no stack to overflow. One that
 * stands in several places gets a copy for each reach, since each may fill it in its own way.
 */
export const swapInCopies = (
  holder: Holder,
  root: Reach,
  isWanted: typeof isLocked = () => true,
): Swap[] => {
  const swaps: Swap[] = [];
  const standIns = new Map<Reach, Map<JSONObject, JSONObject>>();
  // An array's iterator also visits what is added on the way.
  const parents: [JSONObject, Reach?][] = [[holder]];
  for (const [parent, outer] of parents) {
    for (const key of keysIn(parent)) {
      const original = parent[key];
      if (!isContainer(original)) continue;
      const reach = outer?.inside(key) ?? root;
      const known = cached(standIns, reach, () => new Map());
      const copy = cached(known, original, () => {
        const standIn = isWanted(original) ? copyOf(original) : original;
        parents.push([standIn, reach]);
        return standIn;
      });
      if (copy !== original && Reflect.set(parent, key, copy)) {
        swaps.push({ parent, key, original, copy });
      }
    }
  }
  return swaps;
};

/** Puts back each original whose copy is unchanged, inner ones first. Says whether that was all. */
const swapBack = (swaps: Swap[]): boolean => {
  const left = swaps.reverse().filter(({ parent, key, original, copy }) => {
    const isUnchanged = parent[key] === copy && hasSameEntries(original, copy);
    return !(isUnchanged && Reflect.set(parent, key, original));
  });
  // A part that stands in two places may have come back too late for what holds it.
  return left.length === 0 || (left.length < swaps.length && swapBack(left.reverse()));
};

/** Whether a value passes `check` and would not be changed by it. Only then has it its type already. */
export const passesAsItIs = (
  value: unknown,
  reach: Reach,
  check: (holder: Holder) => boolean,
): boolean => {
  const holder = { value };
  const swaps = swapInCopies(holder, reach);
  return check(holder) && swapBack(swaps) && Object.is(holder.value, value);
};

/**
 * A quick search, where the schema looks, and among the first `items` of each array. Data that is
 * very deep, or cyclic, is taken to hold one.
 */
const mayHoldLocked = (value: object, reach: Reach, items: number, depth = 0): boolean => {
  if (reach.subschemas.length === 0 || ArrayBuffer.isView(value)) return false;
  if (depth > 100 || isLocked(value)) return true;
  const holds = (inner: unknown, key: string | number): boolean =>
    typeof inner === "object" &&
    !!inner &&
    mayHoldLocked(inner, reach.inside(key), items, depth + 1);
  if (Array.isArray(value))
    return (value.length > items ? value.slice(0, items) : value).some(holds);
  for (const key in value) if (holds((value as JSONObject)[key], key)) return true;
  return false;
};

const isUnderLocked = (value: unknown, { path }: ValidationIssue): boolean =>
  path.some((key) => isLocked((value = (value as JSONObject | undefined)?.[key])));

/**
 * Has `judge` fill and convert the data in place, and copies of the parts that cannot be written.
 * Later items are searched for those only afterwards, so that a long list fails as early as it can.
 * If one is found then, the data is judged a second time.
 */
export const judgeInPlace = (
  value: unknown,
  reach: Reach,
  judge: (holder: Holder) => Outcome,
): Outcome => {
  const holder = { value };
  if (typeof value !== "object" || !value) return judge(holder);
  const first = mayHoldLocked(value, reach, 1) ? undefined : judge(holder);
  const issue = first?.issues?.[0];
  if (first && !(issue ? isUnderLocked(value, issue) : mayHoldLocked(value, reach, Infinity)))
    return first;

  const swaps = swapInCopies(holder, reach, isLocked);
  if (first && swaps.length === 0) return first;
  const outcome = judge(holder);
  return swapBack(swaps) && first ? first : outcome;
};
