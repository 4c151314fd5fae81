import { parseArgs } from "node:util";

export type Command =
  | { readonly kind: "help" | "version" }
  | { readonly kind: "declare"; readonly paths: readonly string[]; readonly check: boolean }
  | { readonly kind: "mistake"; readonly message: string };

export const usage = "Usage: typeof-schema declare [--check] PATH...";

export const help = `${usage}

Writes name.d.json.ts beside each name.json, so that importing the JSON gives
literal types, and likewise for .yaml and .yml. Set "allowArbitraryExtensions":
true in tsconfig.json.

A PATH is a file or a folder. Folders are searched at any depth, without
node_modules, linked folders and names that start with a dot. Where they hold
JSON, a YAML file counts only once it has a declaration: name it the first time.

Options:
  --check        write nothing; name each stale or missing declaration
  -h, --help     show this text
  -v, --version  show the version

Exit status: 0 if all is well, 1 if a file failed, 2 for a usage mistake.
`;

const options = {
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** What the arguments after the program's name ask for. */
export function parseCommandLine(args: string[]): Command {
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) return mistake(`unknown option ${token.rawName}`);
    if (token.value !== undefined) return mistake(`${token.rawName} takes no value`);
  }
  if (values.help) return { kind: "help" };
  if (values.version) return { kind: "version" };

  const [command, ...paths] = positionals;
  if (command === undefined) return mistake("no command given");
  if (command !== "declare") return mistake(`unknown command "${command}"`);
  if (paths.length === 0) return mistake("declare needs at least one file or folder");
  if (paths.includes("")) return mistake("a path is empty");
  return { kind: "declare", paths, check: values.check === true };
}

function mistake(message: string): Command {
  return { kind: "mistake", message };
}
