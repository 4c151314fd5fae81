import { unique } from "../../rewrite/json.js";
import { literalSource } from "../escape.js";
import { formatOf, headerLine, type OutputFile } from "../output-file.js";
import { Problem } from "../problem.js";
import type { ExportedType } from "./exported-types.js";
import { memberSources, objectSource } from "./expression.js";
import { type Group, layOut, type ReadType, type RootSchema } from "./layout.js";

const format = 2;

/** The file that holds `text`. */
export function moduleOf(text: string, remedy: string): OutputFile {
  // Prettier's `semi: false` drops the semicolon even from a statement that it is told to ignore.
  const bare = (source: string): string => source.replaceAll(";\n", "\n");
  return {
    command: "generate",
    format: formatOf(text, "generate") ?? format,
    content: (write) => write(text),
    matches: (stored) => bare(stored) === bare(text),
    remedy,
  };
}

/** The module that holds the schemas of `types`, which it imports from `specifier`. */
export function moduleText(types: readonly (ExportedType & ReadType)[], specifier: string): string {
  const { groups, roots } = layOut(types);
  // Each group holds those that it needs, so a schema has all that it reaches and no more.
  const constantOf = ({ schemas }: Group): string => `definitions$${[...schemas.keys()][0]}`;
  const spreadsOf = (needs: readonly Group[]): string[] =>
    needs.map((group) => `...${constantOf(group)}`);

  const constants = groups.map((group) => {
    const members = [
      ...memberSources(Object.fromEntries(group.schemas)),
      ...spreadsOf(group.needs),
    ];
    return `const ${constantOf(group)} = ${objectSource(members)} as const;`;
  });
  const exports = types.map(({ name, classes }, index) => {
    const { shared, keywords, needs } = roots[index] as RootSchema;
    const members = [
      ...(shared ? [`...${constantOf(shared[0])}[${literalSource(shared[1])}]`] : []),
      ...memberSources(keywords),
      ...(needs.length > 0 ? [`definitions: ${objectSource(spreadsOf(needs), "  ")}`] : []),
    ];
    return exportOf(name, classes, objectSource(members));
  });
  return textOf(format, types, specifier, [...constants, ...exports]);
}

/** The header and the imports of `types`, and then `statements`. */
export function textOf(
  format: number,
  types: readonly ExportedType[],
  specifier: string,
  statements: readonly string[],
): string {
  checkNames(types);
  const imported = unique(types.map((type) => type.imported)).join(", ");
  const body = [
    'import { defineSchemaFor } from "typeof-schema";',
    `import type { ${imported} } from ${literalSource(specifier)};`,
    ...statements,
  ].map((statement) => `\n// prettier-ignore\n${statement}\n`);
  return `${headerLine("generate", format)}/* eslint-disable */\n${body.join("")}`;
}

/** The statement that exports the schema of the type `name`, given as source. */
export function exportOf(name: string, classes: readonly string[], schema: string): string {
  const rules = classes.map((name) => `{ pattern: { $comment: "${name}" }; output: ${name} }`);
  const options = rules.length === 0 ? "" : `, { deserialize: [${rules.join(", ")}] }`;
  return `export const ${constantName(name)} = defineSchemaFor<${name}${options}>()(${schema});`;
}

/** `taskSchema` for `Task`, `httpErrorSchema` for `HTTPError`, `apiTaskSchema` for `Api.Task`. */
function constantName(typeName: string): string {
  const capitals = /^\p{Lu}(\p{Lu}(?!\p{Ll}))*/u;
  return `${typeName.replace(capitals, (start) => start.toLowerCase()).replaceAll(".", "")}Schema`;
}

function checkNames(types: readonly ExportedType[]): void {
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
