import { isObject, type JSONObject } from "../../../rewrite/json.js";
import { mapSubschemas } from "../../../rewrite/subschemas.js";
import { NotDataProblem, stepOf } from "../contents.js";
import { textClasses } from "../read/definition.js";
import { nonJsonKeyword } from "./non-json.js";
import type { GeneratedParts } from "./run-generator.js";

interface AssembledSchema {
  readonly schema: JSONObject;
  /** The classes, such as `Date`, that strings in it stand for. */
  readonly classes: readonly string[];
}

/** One schema with the `definitions` that it reaches. Throws for a place that JSON cannot hold. */
export function assemble(typeName: string, { root, referenced }: GeneratedParts): AssembledSchema {
  const pointers = new Map([[root.id, "#"]]);
  const definitions = new Map<string, JSONObject>();
  const classes = new Set<string>();

  const pointerTo = (reference: string, path: string): string => {
    const part = referenced.get(reference);
    // One that the user wrote with `@ref`.
    if (part === undefined) return reference;
    const known = pointers.get(part.id);
    if (known !== undefined) return known;

    const base = definitionName(part.name);
    let name = base;
    for (let count = 2; definitions.has(name); count++) name = `${base}_${count}`;
    const pointer = `#/definitions/${name}`;
    pointers.set(part.id, pointer);
    // The name is taken before the part's own references get theirs.
    definitions.set(name, {});
    definitions.set(name, visit(part.schema(), path));
    return pointer;
  };

  const visit = (schema: JSONObject, path: string): JSONObject => {
    const { $ref, $comment, format, [nonJsonKeyword]: what } = schema;
    if (typeof what === "string") {
      throw new NotDataProblem(`${path} is ${what}, which JSON cannot hold`);
    }
    // The compiler's inner name for a symbol key, which has a serial number.
    if (Object.keys(schema.properties ?? {}).some((key) => /^__@.+@\d+$/.test(key))) {
      throw new NotDataProblem(`${path} has a symbol key, which JSON cannot hold`);
    }
    if (typeof $comment === "string" && format && textClasses.has($comment)) classes.add($comment);
    const copy = mapSubschemas(schema, (subschema, keyword, pointer) =>
      isObject(subschema) ? visit(subschema, path + stepOf(keyword, pointer)) : subschema,
    );
    return typeof $ref === "string" ? { ...copy, $ref: pointerTo($ref, path) } : copy;
  };

  const schema = visit(root.schema(), typeName);
  if (definitions.size > 0) schema.definitions = Object.fromEntries(definitions);
  return { schema, classes: [...classes].sort() };
}

/** `Page<Task>` is `Page_Task`. Where the generator has made a name up, it has a dash and a hash. */
function definitionName(name: string): string {
  const written = name.includes("-") ? /^([^-<]+)</.exec(name)?.[1] : name;
  return written?.match(/[A-Za-z0-9]+/g)?.join("_") ?? "Type";
}
