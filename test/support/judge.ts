import { compile, gaveUp, literal, type Version } from "./compiler.js";

export interface Trial {
  schema: unknown;
  /** Members of the options type, such as `arrayBounds: true`. */
  options?: string;
  values: unknown[];
  /** Whether a validator has filled the values' defaults. By default they are data as it arrives. */
  filled?: boolean;
  /** How a value is written as source; by default as a literal. */
  write?: (value: unknown) => string;
}

export interface Verdict {
  /** Why the schema has no usable type, if it has none. */
  broken: string | undefined;
  /** For each value, whether it compiles as a literal of the type. */
  accepted: boolean[];
}

const headLines = 4;

/** Asks a compiler which of each trial's values the inferred type accepts. */
export function judge(trials: Trial[], version: Version, library = "typeof-schema"): Verdict[] {
  const sources = trials.map(({ schema, options = "", values, filled = false, write = literal }) =>
    [
      `import type { FromSchema } from "${library}";`,
      `const schema = ${literal(schema)} as const;`,
      `type Data = FromSchema<typeof schema, { keepDefaultedPropertiesOptional: ${!filled}; ${options} }>;`,
      `export const isAny: unknown extends Data ? ([Data] extends [0] ? "any" : false) : false = false;`,
      ...values.map((value, index) => `export const value${index}: Data = ${write(value)};`),
    ].join("\n"),
  );
  const { errors } = compile(
    Object.fromEntries(sources.map((text, index) => [`${index}.ts`, text])),
    version,
  );
  const stray = errors.find(({ file }) => !/^\d+\.ts$/.test(file));
  if (stray) throw new Error(`${stray.file}: TS${stray.code} ${stray.text}`);

  return trials.map(({ values }, index) => {
    const own = errors.filter(({ file }) => file === `${index}.ts`);
    const fatal = own.find(({ line, code }) => line <= headLines || gaveUp.has(code));
    return {
      broken: fatal && `TS${fatal.code} ${fatal.text}`,
      accepted: values.map(
        (_, position) => !own.some(({ line }) => line === headLines + position + 1),
      ),
    };
  });
}
