import fs from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { compile, parseVersion, type Run } from "../test/support/compiler.js";
import { chart } from "./chart.js";
import { latencies } from "./latency.js";
import { median, printTable } from "./measure.js";
import { mapValues } from "./shapes.js";
import { libraries, sourceFor, workloads, type LibraryName } from "./workloads.js";

const { values: flags } = parseArgs({
  options: {
    ts: { type: "string", default: "7.1" },
    runs: { type: "string", default: "5" },
    chart: { type: "string" },
  },
});
const version = parseVersion(flags.ts);
if (!/^[1-9]\d*$/.test(flags.runs))
  throw new Error(`--runs takes a whole number from 1, not "${flags.runs}".`);
const names = Object.keys(libraries) as LibraryName[];

console.log(
  `TypeScript ${version}, Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`,
);

// The libraries take turns, so that a slow moment of the machine hits them alike.
const results = mapValues(workloads, (build) => {
  const runs = mapValues(libraries, (): Run[] => []);
  for (let round = 0; round < Number(flags.runs); round++) {
    for (const name of names.filter((one) => !runs[one][0]?.errors.length)) {
      runs[name].push(compile({ "main.ts": sourceFor(build(), name) }, version));
    }
  }
  return mapValues(runs, (all) => ({
    ...all[0],
    checkSeconds: median(all.map((run) => run.checkSeconds)),
  }));
});

function report(title: string, show: (run: Run) => string): void {
  const cell = (run: Run) =>
    run.errors.length > 0 ? `fails (TS${run.errors[0].code})` : show(run);
  const rows = Object.entries(results).map(([workload, row]) => [
    workload,
    ...names.map((name) => cell(row[name])),
  ]);
  printTable(title, ["Workload", ...names], rows);
}

report("Instantiations", (run) => run.instantiations.toLocaleString("en"));
report(`Check time in ms, the median of ${flags.runs}`, (run) =>
  (run.checkSeconds * 1000).toFixed(0),
);

printTable(
  "Editor, in ms, with the language service of TypeScript 6.0",
  ["Library", "Hover", "Completion"],
  latencies(names, 3 * Number(flags.runs)).map((times, index) => [
    names[index],
    ...times.map((time) => time.toFixed(0)),
  ]),
);

if (flags.chart) {
  const counts = mapValues(results, (row) =>
    mapValues(row, (run) => (run.errors.length > 0 ? undefined : run.instantiations)),
  );
  fs.writeFileSync(
    flags.chart,
    chart(counts, `Type instantiations on TypeScript ${version}; fewer is better`),
  );
}
