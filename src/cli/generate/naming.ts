import { targetsOf } from "./contents.js";
import type { Definition } from "./read/definition.js";

/** A schema is repeated rather than named up to about this many characters of JSON. */
const maxRepeatedLength = 200;

/** How many schemas may be written in place, one inside the other. */
const maxInlineHeight = 20;

/**
 * Names the definitions that are referred to: exported types, and any other that is too long to
 * repeat or too deep to nest. Each of `cycles` comes after those that it leads to.
 */
export function namesFor(
  roots: readonly Definition[],
  cycles: readonly (readonly Definition[])[],
): Map<Definition, string> {
  const all = cycles.flat();
  const uses = new Map<Definition, number>();
  for (const target of all.flatMap(targetsOf)) uses.set(target, (uses.get(target) ?? 0) + 1);
  const named = new Set(
    [...roots, ...all.filter(({ isExported }) => isExported)].filter((each) => uses.has(each)),
  );

  const sizes = new Map<Definition, { length: number; height: number }>();
  for (const definition of cycles.flatMap((cycle) => [...cycle].reverse())) {
    const size = { length: JSON.stringify(definition.schema, withoutTarget).length, height: 1 };
    for (const target of targetsOf(definition).filter((each) => !named.has(each))) {
      const inner = sizes.get(target);
      // One that has no size yet closes a cycle.
      if (inner === undefined) named.add(target);
      size.length += inner?.length ?? 0;
      size.height = Math.max(size.height, (inner?.height ?? 0) + 1);
    }
    sizes.set(definition, size);
    const isRepeated = (uses.get(definition) ?? 0) > 1 && size.length > maxRepeatedLength;
    if (uses.has(definition) && (isRepeated || size.height > maxInlineHeight))
      named.add(definition);
  }

  const counts = new Map<string, number>();
  const taken = new Set<string>();
  return new Map(
    Array.from(named, (definition) => {
      const base = definition.label.match(/[A-Za-z0-9]+/g)?.join("_") ?? "Type";
      let name = base;
      while (taken.has(name)) {
        counts.set(base, (counts.get(base) ?? 1) + 1);
        name = `${base}_${counts.get(base)}`;
      }
      taken.add(name);
      return [definition, name];
    }),
  );
}

function withoutTarget(key: string, value: unknown): unknown {
  return key === "$ref" ? "" : value;
}
