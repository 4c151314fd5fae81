import path from "node:path";
import { parseArgs } from "node:util";
import { parseVersion } from "../test/support/compiler.js";
import { inferences, judge, type Library } from "../test/support/judge.js";
import { mutations } from "./mutations.js";
import { isSchemaStore, readSchemaStore } from "./schema-store.js";
import { score, type Group, type Sample, type Subject } from "./score.js";
import { readDraft } from "./test-suite.js";

const usage =
  "Usage: npm run conformance -- DIR [--drafts draft7,draft2020-12] [--ts 7.1] [--library typeof-schema] [--options TEXT] [--seconds 60] [--missed]";

function parseSubject(flags: Record<"library" | "options" | "ts" | "seconds", string>): Subject {
  const { options } = flags;
  if (!Object.hasOwn(inferences, flags.library))
    throw new Error(
      `No library "${flags.library}". Choose one of ${Object.keys(inferences).join(", ")}.`,
    );
  if (!/^[1-9]\d*$/.test(flags.seconds))
    throw new Error(`--seconds takes a whole number from 1, not "${flags.seconds}".`);
  const [library, version] = [flags.library as Library, parseVersion(flags.ts)];
  if (options) {
    if (!inferences[library].hasOptions) throw new Error(`${library} takes no options.`);
    const [{ broken }] = judge([{ schema: {}, options, values: [] }], version, library);
    if (broken) throw new Error(`--options "${options}" does not compile: ${broken}`);
  }
  return { library, options, version, seconds: Number(flags.seconds) };
}

/** The schemas of SchemaStore that the library can be given, with their mutated samples. */
function storeGroups(checkout: string, library: Library): Group[] {
  const { groups, unresolved } = readSchemaStore(checkout);
  const usable = groups.filter(
    ({ references }) => inferences[library].hasOptions || !references?.length,
  );
  const mutated = usable.map(mutations);
  const notes = {
    "skipped, for a reference that leaves the checkout": unresolved,
    [`skipped, since ${library} has no references option`]: groups.length - usable.length,
    "not mutated, since Ajv cannot compile them": mutated.filter((samples) => !samples).length,
  };
  for (const [note, count] of Object.entries(notes))
    if (count > 0) console.log(`Schemas ${note}: ${count}`);
  return usable.map((group, index) => ({
    ...group,
    tests: [...group.tests, ...(mutated[index] ?? [])],
  }));
}

function main(): number {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      drafts: { type: "string", default: "draft7,draft2020-12" },
      ts: { type: "string", default: "7.1" },
      library: { type: "string", default: "typeof-schema" },
      options: { type: "string", default: "" },
      seconds: { type: "string", default: "60" },
      missed: { type: "boolean" },
    },
  });
  if (positionals.length !== 1) throw new Error(usage);
  // npm runs scripts from the package's root, and keeps the folder that it was called in here.
  const checkout = path.resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  const subject = parseSubject(flags);
  const isStore = isSchemaStore(checkout);
  const groups =
    isStore ?
      storeGroups(checkout, subject.library)
    : flags.drafts.split(",").flatMap((draft) => readDraft(checkout, draft));

  const allCaught = new Set<Sample>();
  let sound = 0;
  for (const { group, fault, caught } of score(groups, subject)) {
    if (fault) {
      console.log(`unsound ${group.name}: ${fault}`);
      continue;
    }
    sound++;
    for (const sample of caught) allCaught.add(sample);
    const missed = group.tests.filter((sample) => !sample.valid && !allCaught.has(sample));
    if (flags.missed)
      for (const { description } of missed) console.log(`missed  ${group.name}: ${description}`);
  }

  const invalid = groups.flatMap(({ tests }) => tests.filter(({ valid }) => !valid));
  const tally = (kind: "invalid" | "mutated") => {
    const samples = invalid.filter(({ mutated = false }) => mutated === (kind === "mutated"));
    const count = samples.filter((sample) => allCaught.has(sample)).length;
    return `${count} of ${samples.length} ${kind} values (${((100 * count) / (samples.length || 1)).toFixed(1)}%)`;
  };
  console.log(
    `${subject.library}: sound on ${sound} of ${groups.length} schemas, catches ${tally("invalid")}${isStore ? ` and ${tally("mutated")}` : ""}`,
  );
  return sound === groups.length ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
