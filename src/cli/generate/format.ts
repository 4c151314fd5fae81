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
  const aliases = new Set<string>();
  const aliasOfOptions = (classes: readonly string[]): string => {
    const alias = `Options$${classes.join("$")}`;
    aliases.add(`type ${alias} = ${optionsSource(classes)};`);
    return alias;
  };
  const exports = types.map(({ name, classes }, index) => {
    const { shared, keywords, needs } = roots[index] as RootSchema;
    // Calls that name the same definitions and options have the compiler compare those only once.
    const whole = largeGroupHolding(needs);
    const definitions = whole ? constantOf(whole) : objectSource(spreadsOf(needs), "  ");
    const members = [
      ...(shared ? [`...${constantOf(shared[0])}[${literalSource(shared[1])}]`] : []),
      ...memberSources(keywords),
      ...(needs.length > 0 ? [`definitions: ${definitions}`] : []),
    ];
    return exportOf(name, classes, objectSource(members), whole && aliasOfOptions);
  });
  return textOf(format, types, specifier, [...constants, ...aliases, ...exports]);
}

/** The one of `groups` that holds the others, if `defineSchemaFor` takes it for large. */
function largeGroupHolding(groups: readonly Group[]): Group | undefined {
  return groups.find((group) => {
    const held = new Set([group]);
    for (const { needs } of held) for (const need of needs) held.add(need);
    const size = Array.from(held).reduce((sum, { schemas }) => sum + schemas.size, 0);
    return size > 16 && groups.every((other) => held.has(other));
  });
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
export function exportOf(
  name: string,
  classes: readonly string[],
  schema: string,
  optionsOf = optionsSource,
): string {
  const options = classes.length === 0 ? "" : `, ${optionsOf(classes)}`;
  return `export const ${constantName(name)} = defineSchemaFor<${name}${options}>()(${schema});`;
}

function optionsSource(classes: readonly string[]): string {
  const rules = classes.map((name) => `{ pattern: { $comment: "${name}" }; output: ${name} }`);
  return `{ deserialize: [${rules.join(", ")}] }`;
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
