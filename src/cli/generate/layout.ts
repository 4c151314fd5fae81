import { isObject, type JSONObject, unique } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { targetsOf } from "./contents.js";
import { cyclesIn } from "./cycles.js";
import { namesFor } from "./naming.js";
import { Definition } from "./read/definition.js";
import { withKeywords } from "./read/tags.js";
import { inStrictForm } from "./strict.js";
import { withTagsFirst } from "./tags-first.js";

export interface ReadType {
  readonly definition: Definition;
  /** The classes, such as `Date`, that strings in it stand for. */
  readonly classes: readonly string[];
}

/** Definitions that refer to each other, or one that is in no cycle. */
export interface Group {
  readonly schemas: ReadonlyMap<string, JSONObject>;
  /** The other groups that these refer to. */
  readonly needs: readonly Group[];
}

/** The schema of an exported type. */
export interface RootSchema {
  /** Its group and name, if it is a definition too. `keywords` then has only what it adds. */
  readonly shared: readonly [Group, string] | undefined;
  readonly keywords: JSONObject;
  readonly needs: readonly Group[];
}

export interface Layout {
  /** Each comes after those that it needs. */
  readonly groups: readonly Group[];
  readonly roots: readonly RootSchema[];
}

/** Arranges the schemas that `types` reach so that a module has to write each only once. */
export function layOut(types: readonly ReadType[]): Layout {
  const roots = types.map(({ definition }) => definition);
  const cycles = cyclesIn(roots, targetsOf);
  const names = namesFor(roots, cycles);

  const resolve = (
    schema: JSONObject,
    targets: Set<Definition>,
    within: readonly Definition[] = [],
  ): JSONObject => {
    const copy = mapSubschemas(schema, (inner) =>
      isObject(inner) ? resolve(inner, targets, within) : inner,
    );
    delete copy.$id;
    const { $ref: target, ...own } = copy;
    if (!(target instanceof Definition)) return copy;
    // These two tags change the target's own keywords, so they need a copy of it.
    const isChanged = ("items" in own || "type" in own) && !within.includes(target);
    if (isChanged || !names.has(target)) {
      return withKeywords(resolve(target.schema, targets, [...within, target]), own);
    }
    targets.add(target);
    return { ...copy, $ref: `#/definitions/${names.get(target)}` };
  };

  const written = new Map(
    unique([...names.keys(), ...roots]).map((definition) => {
      const targets = new Set<Definition>();
      return [definition, { schema: resolve(definition.schema, targets), targets }];
    }),
  );
  const definitions = Object.fromEntries(
    Array.from(names, ([definition, name]) => [name, written.get(definition)?.schema]),
  );
  const converting = new Set(
    cyclesIn(
      types.filter(({ classes }) => classes.length > 0).map(({ definition }) => definition),
      targetsOf,
    ).flat(),
  );
  const finished = (definition: Definition): JSONObject => {
    const schema = written.get(definition)?.schema ?? {};
    return inStrictForm(converting.has(definition) ? withTagsFirst(schema) : schema, {
      definitions,
    });
  };

  const groupOf = new Map<Definition, Group>();
  const needsOf = (members: readonly Definition[]): Group[] =>
    unique(
      members
        .flatMap((member) => [...(written.get(member)?.targets ?? [])])
        .flatMap((target) => groupOf.get(target) ?? []),
    );
  for (const cycle of cycles) {
    const members = cycle.filter((definition) => names.has(definition));
    const schemas = new Map(members.map((each) => [names.get(each) as string, finished(each)]));
    const group = { schemas, needs: needsOf(members) };
    for (const member of members) groupOf.set(member, group);
  }

  return {
    groups: unique([...groupOf.values()]),
    roots: roots.map((root) => {
      const group = groupOf.get(root);
      // In a definition, `$id` would change what `#` means, and clash with the root that has it.
      const { $id } = root.schema;
      return {
        shared: group && [group, names.get(root) as string],
        keywords: group ? { $id } : { $id, ...finished(root) },
        needs: needsOf([root]),
      };
    }),
  };
}
