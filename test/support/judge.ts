import { compile, gaveUp, literal, type Version } from "./compiler.js";

export interface Trial {
  schema: unknown;
  /** The schema's type as source, if that is not the type of its literal. */
  type?: string;
  /** Members of the options type, such as `arrayBounds: true`. */
  options?: string;
  /** Other schemas that a `$ref` may name. */
  references?: unknown[];
  /** Leaves out the index signatures and allows any other key, so that only named ones are judged. */
  namedKeysOnly?: boolean;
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

/** Where each library's inference is, and whether it takes options, `references` among them. */
export const inferences = {
  "typeof-schema": { name: "FromSchema", from: "typeof-schema", hasOptions: true },
  "json-schema-to-ts": { name: "FromSchema", from: "json-schema-to-ts", hasOptions: true },
  typebox: { name: "XStatic", from: "typebox/schema", hasOptions: false },
  sury: { name: "FromJSONSchema", from: "sury", hasOptions: false },
};
export type Library = keyof typeof inferences;

/**
 * Values are literals, except where the compiler refuses a literal that fits a hand-written type
 * too. `literals.test.ts` pins both cases.
 */
export const writerFor = (version: Version) => (data: unknown) =>
  version === "5.0" || literal(data).includes('"toString"') ?
    `null! as ${literal(data)}`
  : literal(data);

const headLines = 4;

/** Generated values are at most four levels deep. */
const namedKeysView = `
type Named<T, Depth extends 0[] = []> = Depth["length"] extends 5 ? unknown : unknown extends T ? T
  : T extends unknown[] ? { [K in keyof T]: Named<T[K], [...Depth, 0]> }
  : T extends Function ? T
  : T extends object ? { [K in keyof T as K extends keyof Object ? K : {} extends Record<K, 0> ? never : K]: Named<T[K], [...Depth, 0]> } & { [x: string]: unknown }
  : T;`;

/** Asks a compiler which of each trial's values the inferred type accepts. */
export function judge(
  trials: Trial[],
  version: Version,
  library: Library = "typeof-schema",
  seconds?: number,
): Verdict[] {
  const { name, from, hasOptions } = inferences[library];
  const sources = trials.map(
    ({
      schema,
      type = "typeof schema",
      references = [],
      options = "",
      values,
      filled = false,
      write = literal,
      namedKeysOnly,
    }) => {
      const others =
        references.length > 0 ?
          `references: [${references.map((_, index) => `typeof others[${index}]`).join()}];`
        : "";
      const chosen = `{ keepDefaultedPropertiesOptional: ${!filled}; ${others} ${options} }`;
      return [
        `import type { ${name} } from "${from}";`,
        `const schema = ${literal(schema)} as const, others = ${literal(references)} as const;`,
        `type Data = ${name}<${type}${hasOptions ? `, ${chosen}` : ""}>;`,
        `export const isAny: unknown extends Data ? ([Data] extends [0] ? "any" : false) : false = false;`,
        ...values.map(
          (value, index) =>
            `export const value${index}: ${namedKeysOnly ? "Named<Data>" : "Data"} = ${write(value)};`,
        ),
        namedKeysOnly ? namedKeysView : "",
      ].join("\n");
    },
  );
  const { errors } = compile(
    Object.fromEntries(sources.map((text, index) => [`${index}.ts`, text])),
    version,
    {},
    seconds,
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
