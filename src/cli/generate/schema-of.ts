import type { ts as Ts } from "ts-json-schema-generator";
import { Problem } from "../problem.js";
import { assemble, type AssembledSchema, NotDataProblem } from "./assemble.js";
import { placeIn } from "./compile-source.js";
import type { ExportedType } from "./exported-types.js";
import type { GeneratorLibrary } from "./library.js";
import { runGenerator } from "./run-generator.js";
import { inStrictForm } from "./strict.js";
import { withTagsFirst } from "./tags-first.js";

/** The schema of one type. Throws a `Problem` that names the type if it has none. */
export function schemaOf(
  library: GeneratorLibrary,
  program: Ts.Program,
  { name, node, isGeneric }: ExportedType,
  isOpen: boolean,
): AssembledSchema {
  if (isGeneric) throw new NotDataProblem(`${name} is generic; export an alias for an instance`);
  try {
    const { schema, classes } = assemble(name, runGenerator(library, program, node, isOpen));
    return { schema: inStrictForm(classes.length > 0 ? withTagsFirst(schema) : schema), classes };
  } catch (error) {
    if (error instanceof Problem) throw error;
    const { message, cause, diagnostic } = error as Error & { diagnostic?: Ts.Diagnostic };
    const place = diagnostic?.file ? `${placeIn(diagnostic.file, diagnostic.start ?? 0)}: ` : "";
    const reason = cause instanceof Error ? cause.message : message;
    throw new Problem(`ts-json-schema-generator cannot read ${name}: ${place}${reason}`);
  }
}
