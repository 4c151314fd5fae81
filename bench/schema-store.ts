import fs from "node:fs";
import path from "node:path";
import { parse as parseYaml } from "yaml";
import type { Group, Sample } from "./score.js";

const schemaFolder = "src/schemas/json";
const home = "https://json.schemastore.org/";

export const isSchemaStore = (checkout: string): boolean =>
  fs.existsSync(path.join(checkout, schemaFolder));

function read(file: string): unknown {
  try {
    const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
    return file.endsWith(".json") ? JSON.parse(text) : parseYaml(text, { merge: true });
  } catch (cause) {
    throw new Error(`${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

const filesIn = (folder: string, pattern: RegExp): string[] =>
  fs.existsSync(folder) ?
    fs
      .readdirSync(folder)
      .filter((file) => pattern.test(file))
      .sort()
  : [];

const samplesIn = (folder: string, valid: boolean): Sample[] =>
  filesIn(folder, /\.(json|ya?ml)$/).map((file) => ({
    description: file,
    data: read(path.join(folder, file)),
    valid,
  }));

const resolve = (uri: string, base: string): string =>
  (URL.canParse(uri, base) ? new URL(uri, base).href : uri).replace(/#.*/, "");

/** The URIs that a document gives itself and its parts, and those that it refers to. */
function urisIn(node: unknown, base: string, found = { own: [base], used: [] as string[] }) {
  if (typeof node !== "object" || node === null) return found;
  const { $id, $ref } = node as Record<string, unknown>;
  const here = typeof $id === "string" ? resolve($id, base) : base;
  if (here !== base) found.own.push(here);
  if (typeof $ref === "string") found.used.push(resolve($ref, here));
  for (const child of Object.values(node)) urisIn(child, here, found);
  return found;
}

type Schemas = Map<string, { $id?: string }>;

/** What a schema refers to, at any remove, or `undefined` if some of that is not in the checkout. */
function referencesOf(file: string, schemas: Schemas): object[] | undefined {
  const { own, used } = urisIn(schemas.get(file), home + file);
  const references = [];
  // The list grows while it is read.
  for (const uri of used) {
    if (own.includes(uri)) continue;
    const name = uri.match(/^https?:\/\/(?:json|www)\.schemastore\.org\/(.*?)(?:\.json)?$/)?.[1];
    const target =
      schemas.get(`${name}.json`) ??
      [...schemas.values()].find(({ $id }) => $id && resolve($id, home) === uri);
    if (!target) return undefined;
    // SchemaStore serves a file at several addresses, so it is named as it was asked for.
    const reference = { ...target, $id: uri };
    references.push(reference);
    urisIn(reference, uri, { own, used });
    own.push(uri);
  }
  return references;
}

/** The schemas of a checkout of SchemaStore that have a valid sample, and how many refer outside it. */
export function readSchemaStore(checkout: string): { groups: Group[]; unresolved: number } {
  const folder = path.join(checkout, schemaFolder);
  const schemas = new Map(
    filesIn(folder, /\.json$/).map((file) => [file, read(path.join(folder, file))]),
  ) as Schemas;
  const sampled = [...schemas].flatMap(([file, schema]) => {
    const name = path.basename(file, ".json");
    const valid = samplesIn(path.join(checkout, "src/test", name), true);
    const invalid = samplesIn(path.join(checkout, "src/negative_test", name), false);
    return valid.length > 0 ? [{ file, name, schema, tests: [...valid, ...invalid] }] : [];
  });
  if (sampled.length === 0) throw new Error(`No schema in ${folder} has a sample in src/test.`);

  const groups = sampled.flatMap(({ file, ...group }) => {
    const references = referencesOf(file, schemas);
    if (!references) return [];
    // A relative reference needs the address that the file is served at.
    const schema = references.length > 0 ? { $id: home + file, ...group.schema } : group.schema;
    return [{ ...group, schema, references }];
  });
  return { groups, unresolved: sampled.length - groups.length };
}
