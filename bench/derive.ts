// What derived schemas cost the compiler, beside the builders that derive them too.
import { compile } from "../test/support/compiler.js";
import { dialects, entitiesIn } from "./entities.js";
import { median, printTable } from "./measure.js";
import { times } from "./shapes.js";

const RUNS = 5;

// The libraries take turns, so that a slow moment of the machine hits them alike.
const rounds = times(RUNS, () =>
  Object.values(dialects).map((dialect) => compile({ "main.ts": entitiesIn(dialect) })),
);

printTable(
  `100 entities with a create body, a patch and a page, on TypeScript 7.1, the median of ${RUNS}`,
  ["Library", "Instantiations", "Check time in ms"],
  Object.keys(dialects).map((name, index) => {
    const { errors, instantiations } = rounds[0][index];
    const seconds = median(rounds.map((round) => round[index].checkSeconds));
    return errors.length > 0 ?
        [name, `fails (TS${errors[0].code})`, ""]
      : [name, instantiations.toLocaleString("en"), (seconds * 1000).toFixed(0)];
  }),
);
