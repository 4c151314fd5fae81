import type { Version } from "../test/support/compiler.js";
import { judge, type Library, type Verdict } from "../test/support/judge.js";

export interface Sample {
  description: string;
  data: unknown;
  valid: boolean;
  /** Made from a valid sample, and labelled by Ajv. */
  mutated?: boolean;
}

export interface Group {
  name: string;
  schema: unknown;
  references?: object[];
  tests: Sample[];
}

export interface Subject {
  library: Library;
  options: string;
  version: Version;
  /** The time limit of one compiler run. */
  seconds: number;
}

export interface Score {
  group: Group;
  /** Why the type is unsound, if it is. */
  fault: string | undefined;
  /** The invalid samples that the type refuses. A type that is unsound has none. */
  caught: Sample[];
}

const batchSize = 20;

/** Judges the groups in one run, or each alone if one of them stops the compiler. */
function verdicts(groups: Group[], subject: Subject): Verdict[] {
  const { library, options, version, seconds } = subject;
  const trials = groups.map(({ schema, references = [], tests }) => ({
    schema,
    references,
    options,
    values: tests.map(({ data }) => data),
  }));
  try {
    return judge(trials, version, library, seconds);
  } catch (error) {
    if (groups.length > 1) return groups.flatMap((group) => verdicts([group], subject));
    return [{ broken: (error as Error).message.split(/:?\n/)[0], accepted: [] }];
  }
}

export function* score(groups: Group[], subject: Subject): Generator<Score> {
  for (let start = 0; start < groups.length; start += batchSize) {
    const batch = groups.slice(start, start + batchSize);
    yield* verdicts(batch, subject).map(({ broken, accepted }, index) => {
      const group = batch[index];
      const refused = group.tests.filter((_, position) => !accepted[position]);
      const wronged = refused.find(({ valid }) => valid);
      const fault = broken ?? (wronged && `refuses "${wronged.description}"`);
      return { group, fault, caught: fault ? [] : refused };
    });
  }
}
