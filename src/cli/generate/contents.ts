import { isObject, type JSONObject, unescapeKey } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { Problem } from "../problem.js";
import { Definition, faultKeyword, textClasses } from "./read/definition.js";

/** A type that is not data, as opposed to one that could not be read. */
export class NotDataProblem extends Problem {}

/** What a definition itself holds, each with its path from there, such as `.retry[].onFail`. */
interface Contents {
  readonly references: [path: string, target: Definition][];
  readonly faults: string[];
  readonly classes: string[];
}

const known = new WeakMap<Definition, Contents>();

function contentsOf(definition: Definition): Contents {
  const contents = known.get(definition) ?? { references: [], faults: [], classes: [] };
  const visit = (schema: JSONObject, path: string): void => {
    const { $ref, $comment, format, [faultKeyword]: fault } = schema;
    if (typeof fault === "string") contents.faults.push(`${path} ${fault}`);
    if ($ref instanceof Definition) contents.references.push([path, $ref]);
    if (typeof $comment === "string" && format && textClasses.has($comment)) {
      contents.classes.push($comment);
    }
    mapSubschemas(schema, (inner, keyword, pointer) => {
      if (isObject(inner)) visit(inner, path + stepOf(keyword, pointer));
    });
  };
  if (!known.has(definition)) visit(definition.schema, "");
  known.set(definition, contents);
  return contents;
}

export function targetsOf(definition: Definition): Definition[] {
  return contentsOf(definition).references.map(([, target]) => target);
}

/** The classes, such as `Date`, that a type reaches. Throws for a place that has no schema. */
export function classesIn(typeName: string, root: Definition): string[] {
  const paths = new Map([[root, typeName]]);
  const classes = new Set<string>();
  for (const [definition, path] of paths) {
    const contents = contentsOf(definition);
    const [fault] = contents.faults;
    if (fault !== undefined) throw new NotDataProblem(path + fault);
    for (const name of contents.classes) classes.add(name);
    for (const [step, target] of contents.references) {
      if (!paths.has(target)) paths.set(target, path + step);
    }
  }
  return [...classes].sort();
}

/** How a path shows the step into a subschema. */
export function stepOf(keyword: string, pointer: string): string {
  const key = unescapeKey(pointer.split("/")[2] ?? "");
  if (keyword === "properties") return `.${key}`;
  if (keyword === "additionalProperties" || keyword === "patternProperties") return "[string]";
  return keyword === "items" || keyword === "additionalItems" ? `[${key}]` : "";
}
