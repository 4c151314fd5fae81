import { unique } from "../../rewrite/json.js";
import { literalSource } from "../escape.js";
import { headerLine, type OutputFile } from "../output-file.js";
import { Problem } from "../problem.js";
import type { AssembledSchema } from "./assemble.js";
import type { ExportedType } from "./exported-types.js";
import { expressionOf } from "./expression.js";

const format = 1;

export interface TypeWithSchema extends ExportedType, AssembledSchema {}

/** The module that holds the schemas of `types`, which it imports from `specifier`. */
export function moduleOf(
  types: readonly TypeWithSchema[],
  specifier: string,
  remedy: string,
): OutputFile {
  checkNames(types);
  const imported = unique(types.map((type) => type.imported)).join(", ");
  const statements = [
    'import { defineSchemaFor } from "typeof-schema";',
    `import type { ${imported} } from ${literalSource(specifier)};`,
    ...types.map(statementOf),
  ];
  const body = statements.map((statement) => `\n// prettier-ignore\n${statement}\n`).join("");
  const text = `${headerLine("generate", format)}/* eslint-disable */\n${body}`;
  // Prettier's `semi: false` drops the semicolon even from a statement that it is told to ignore.
  const bare = (source: string): string => source.replaceAll(";\n", "\n");
  return {
    command: "generate",
    format,
    content: (write) => write(text),
    matches: (stored) => bare(stored) === bare(text),
    remedy,
  };
}

function statementOf({ name, schema, classes }: TypeWithSchema): string {
  const rules = classes.map((name) => `{ pattern: { $comment: "${name}" }; output: ${name} }`);
  const options = rules.length === 0 ? "" : `, { deserialize: [${rules.join(", ")}] }`;
  return `export const ${constantName(name)} = defineSchemaFor<${name}${options}>()(${expressionOf(schema)});`;
}

/** `taskSchema` for `Task`, `httpErrorSchema` for `HTTPError`, `apiTaskSchema` for `Api.Task`. */
function constantName(typeName: string): string {
  const capitals = /^\p{Lu}(\p{Lu}(?!\p{Ll}))*/u;
  return `${typeName.replace(capitals, (start) => start.toLowerCase()).replaceAll(".", "")}Schema`;
}

function checkNames(types: readonly TypeWithSchema[]): void {
  const owners = new Map(types.map(({ name }) => [name, `the type ${name}`]));
  for (const { name } of types) {
    const constant = constantName(name);
    const owner = owners.get(constant);
    if (owner !== undefined) {
      throw new Problem(`the schema of ${name} would be named ${constant}, as ${owner} is`);
    }
    owners.set(constant, `that of ${name}`);
  }
}
