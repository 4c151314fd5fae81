// Format 1 had ts-json-schema-generator read the syntax of each type. This folder is only compared
// with, so that `--check` passes on the modules in use. Any change to what it gives would fail them.

import type { ts as Ts } from "ts-json-schema-generator";
import { NotDataProblem } from "../contents.js";
import type { ExportedType } from "../exported-types.js";
import { expressionOf } from "../expression.js";
import { exportOf, textOf } from "../format.js";
import type { GeneratorLibrary } from "../library.js";
import { inStrictForm } from "../strict.js";
import { withTagsFirst } from "../tags-first.js";
import { assemble } from "./assemble.js";
import { runGenerator } from "./run-generator.js";

/** The module that format 1 has for `types`, or `""` if it could not hold them. */
export function formatOneText(
  library: GeneratorLibrary,
  program: Ts.Program,
  types: readonly ExportedType[],
  { open, names }: { open: boolean; names: readonly string[] },
  specifier: string,
): string {
  const statements = new Map<ExportedType, string>();
  for (const type of types.filter(({ isGeneric }) => !isGeneric)) {
    try {
      const { schema, classes } = assemble(
        type.name,
        runGenerator(library, program, type.node, open),
      );
      const strict = inStrictForm(classes.length > 0 ? withTagsFirst(schema) : schema);
      statements.set(type, exportOf(type.name, classes, expressionOf(strict)));
    } catch (error) {
      if (!(error instanceof NotDataProblem)) return "";
    }
  }
  if (names.length > 0 && statements.size < types.length) return "";
  return textOf(1, [...statements.keys()], specifier, [...statements.values()]);
}
