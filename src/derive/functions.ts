import { isObject } from "../rewrite/json.js";
import {
  type AdditionTo,
  type AnySchema,
  type Derivable,
  type NameIn,
  type SomeOrAll,
  UNMERGED_KEYWORDS,
} from "./arguments.js";
import { type Derived, deriveNullable, deriveObject } from "./derived.js";

/**
 * The schema of an object with only these of its properties. A list typed like `("a" | "b")[]` may
 * lack either name, so both are optional in the data's type.
 *
 * @example
 * ```ts
 * import { pick } from "typeof-schema/derive";
 *
 * const text = { type: "string" } as const;
 * pick({ type: "object", properties: { id: text, name: text } }, ["id"]);
 * // { type: "object", properties: { id: text } }
 * ```
 */
export const pick = <
  const Schema extends Derivable<Schema>,
  const Names extends readonly NameIn<Schema>[],
>(
  schema: Schema,
  names: Names,
): Derived<Schema, { pick: Names }> =>
  deriveObject("pick", schema, (all, check) => {
    const kept = check(names);
    const removed = all.filter((name) => !kept.includes(name));
    return { removed, loosened: removed };
  });

/**
 * The schema of an object without these properties. If it is open, they then pass unchecked. A name
 * that the list may lack is optional in the data's type.
 */
export const omit = <
  const Schema extends Derivable<Schema>,
  const Names extends readonly NameIn<Schema>[],
>(
  schema: Schema,
  names: Names,
): Derived<Schema, { omit: Names }> =>
  deriveObject("omit", schema, (_, check) => ({ removed: check(names), loosened: [...names] }));

/**
 * The schema of an object in which these properties, or all, are optional and have no default. A
 * union whose tag becomes optional loses its `discriminator`.
 */
export const partial = <
  const Schema extends Derivable<Schema>,
  const Names extends SomeOrAll<Schema> = [],
>(
  schema: Schema,
  ...[names]: Names
): Derived<Schema, { partial: Names[0] }> =>
  deriveObject("partial", schema, (all, check) => ({ loosened: check(names ?? all) }));

/** The schema of an object in which these properties, or all, are required. */
export const required = <
  const Schema extends Derivable<Schema>,
  const Names extends SomeOrAll<Schema> = [],
>(
  schema: Schema,
  ...[names]: Names
): Derived<Schema, { required: Names[0] }> =>
  deriveObject("required", schema, (all, check) => ({ needed: check(names ?? all) }));

/**
 * The schema of an object with more `properties`, and more names in `required`. A property that
 * exists gets the new schema. The object stays as open or as closed as it was. To have the added
 * keywords checked, wrap the call in `defineSchema`.
 */
export const extend = <
  const Schema extends Derivable<Schema>,
  const More extends AdditionTo<Schema, More>,
>(
  schema: Schema,
  more: More,
): Derived<Schema, { extend: More }> =>
  deriveObject("extend", schema, (_, check) => {
    const { properties, required: names } = Object(more);
    const added: unknown = properties ?? (names && {});
    const unmerged = UNMERGED_KEYWORDS.find((keyword) => keyword in Object(more));
    if (unmerged || !isObject(added)) {
      throw new TypeError(
        `adds { properties, required }${unmerged ? `, and not ${unmerged}` : ""}`,
      );
    }
    return { added, needed: check(names ?? [], Object.keys(added)) };
  });

/**
 * The schema of the same values and `null`, in standard keywords. It takes any kind of schema. A
 * lone `{ $ref }` goes into an `anyOf` as it is, where Ajv may not fill the target's defaults.
 */
export const nullable = <const Schema extends AnySchema>(
  schema: Schema,
): Derived<Schema, { nullable: true }> => deriveNullable(schema);
