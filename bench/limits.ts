import { parseArgs } from "node:util";
import { compile, parseVersion } from "../test/support/compiler.js";
import { printTable } from "./measure.js";
import type { Document } from "./shapes.js";
import { events, inheritance, mixins, nested, rules, sourceFor, table } from "./workloads.js";

const { values: flags } = parseArgs({ options: { ts: { type: "string", default: "7.1" } } });
const version = parseVersion(flags.ts);

/** What grows, and the size at which the search stops. */
const dimensions: [string, (id: string, size: number) => Document, number][] = [
  ["Objects in objects", nested, 256],
  ["Properties of an object", table, 16_384],
  ["Members of `oneOf`", events, 2048],
  ["Members of `allOf`", mixins, 2000],
  ["Chain of `allOf` and `$ref`", inheritance, 400],
  ["`if`s on one property", rules, 256],
];

const rows = dimensions.map(([label, build, ceiling]) => {
  const failure = (size: number, library: "typeof-schema" | "hand-written" = "typeof-schema") =>
    compile({ "main.ts": sourceFor([build("a", size)], library) }, version).errors[0];
  if (!failure(ceiling)) return [label, `${ceiling.toLocaleString("en")} or more`, ""];

  let [compiles, fails] = [1, ceiling];
  while (fails - compiles > 1) {
    const middle = (compiles + fails) >> 1;
    if (failure(middle)) fails = middle;
    else compiles = middle;
  }
  return [
    label,
    compiles.toLocaleString("en"),
    `TS${failure(fails).code}${failure(fails, "hand-written") ? "; a hand-written type fails there too" : ""}`,
  ];
});

printTable(
  `The largest that compile on TypeScript ${version}, with a value that reaches everything`,
  ["What grows", "Largest", "Past it"],
  rows,
);
