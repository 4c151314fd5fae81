import { parseArgs } from "node:util";
import type { GenerateSettings } from "./generate/generate.js";
import { usages } from "./help.js";
import type { CommandName } from "./output-file.js";

type Command =
  | { readonly kind: "help" | "version" }
  | { readonly kind: "watch"; readonly paths: readonly string[] }
  | { readonly kind: "declare"; readonly paths: readonly string[]; readonly check: boolean }
  | {
      readonly kind: "generate";
      readonly paths: readonly string[];
      readonly settings: GenerateSettings;
    }
  | { readonly kind: "mistake"; readonly message: string; readonly usage: readonly string[] };

const commonOptions = {
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const declareOptions = { ...commonOptions, watch: { type: "boolean" } } as const;

const generateOptions = {
  ...commonOptions,
  type: { type: "string", multiple: true },
  out: { type: "string" },
  tsconfig: { type: "string" },
  open: { type: "boolean" },
} as const;

const options = { ...declareOptions, ...generateOptions };

const optionsOf = { declare: declareOptions, generate: generateOptions };

/** What the arguments after the program's name ask for. */
export function parseCommandLine(args: string[]): Command {
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const [word, ...paths] = positionals;
  const name: CommandName | undefined =
    word === "declare" || word === "generate" ? word : undefined;
  const mistake = (message: string): Command => ({
    kind: "mistake",
    message,
    usage: name === undefined ? Object.values(usages) : [usages[name]],
  });

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value, inlineValue } = token;
    if (!Object.hasOwn(name === undefined ? options : optionsOf[name], token.name)) {
      return mistake(`unknown option ${rawName}`);
    }
    if (options[token.name as keyof typeof options].type === "boolean") {
      if (value !== undefined) return mistake(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith("-"))) {
      return mistake(`${rawName} needs a value`);
    }
  }
  if (values.help) return { kind: "help" };
  if (values.version) return { kind: "version" };

  if (word === undefined) return mistake("no command given");
  if (name === undefined) return mistake(`unknown command "${word}"`);
  if (paths.length === 0) {
    return mistake(`${name} needs at least one file${name === "declare" ? " or folder" : ""}`);
  }
  if (paths.includes("")) return mistake("a path is empty");

  // Every option is now known to be well formed.
  const {
    check = false,
    watch = false,
    open = false,
    type = [],
    out,
    tsconfig,
  } = parseArgs({ args, options, allowPositionals: true }).values;
  if (watch) return check ? mistake("--watch does not go with --check") : { kind: "watch", paths };
  if (name === "declare") return { kind: name, paths, check };
  if (paths.length > 1 && (type.length > 0 || out !== undefined)) {
    return mistake("--type and --out go with a single file");
  }
  if (out !== undefined && !/(?<!\.d)\.[cm]?ts$/.test(out)) {
    return mistake("--out must name a .ts, .mts or .cts file that is not a declaration");
  }
  return { kind: name, paths, settings: { check, open, names: type, out, tsconfig } };
}
