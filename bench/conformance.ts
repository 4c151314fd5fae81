import path from "node:path";
import { parseArgs } from "node:util";
import { parseVersion } from "../test/support/compiler.js";
import { judge } from "../test/support/judge.js";
import { readDraft } from "./test-suite.js";

const usage =
  "Usage: npm run conformance -- DIR [--drafts draft7,draft2020-12] [--ts 7.1] [--library typeof-schema] [--missed]";

function main(): number {
  const { values: flags, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      drafts: { type: "string", default: "draft7,draft2020-12" },
      ts: { type: "string", default: "7.1" },
      library: { type: "string", default: "typeof-schema" },
      missed: { type: "boolean" },
    },
  });
  if (positionals.length !== 1) throw new Error(usage);
  // npm runs scripts from the package's root, and keeps the folder that it was called in here.
  const checkout = path.resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  const version = parseVersion(flags.ts);
  const total = { schemas: 0, sound: 0, invalid: 0, caught: 0 };

  for (const groups of flags.drafts.split(",").flatMap((draft) => readDraft(checkout, draft))) {
    const trials = groups.map(({ schema, tests }) => ({
      schema,
      values: tests.map(({ data }) => data),
    }));
    judge(trials, version, flags.library).forEach(({ broken, accepted }, index) => {
      const { name, tests } = groups[index];
      const refused = tests.filter(({ valid }, position) => valid && !accepted[position]);
      const missed = tests.filter(({ valid }, position) => !valid && accepted[position]);
      const invalid = tests.filter(({ valid }) => !valid).length;
      const fault = broken ?? (refused.length > 0 && `refuses "${refused[0].description}"`);

      total.schemas++;
      total.invalid += invalid;
      if (fault) return console.log(`unsound ${name}: ${fault}`);
      total.sound++;
      total.caught += invalid - missed.length;
      if (flags.missed)
        for (const { description } of missed) console.log(`missed  ${name}: ${description}`);
    });
  }

  const share = total.invalid > 0 ? ((100 * total.caught) / total.invalid).toFixed(1) : "0.0";
  console.log(
    `${flags.library}: sound on ${total.sound} of ${total.schemas} schemas, catches ${total.caught} of ${total.invalid} invalid values (${share}%)`,
  );
  return total.sound === total.schemas ? 0 : 1;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
