import { Ajv, type Options } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import type fc from "fast-check";
import Fastify, { type FastifyRequest } from "fastify";
import {
  toJSONSchema,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
} from "../../src/validate/index.js";
import type { Draft } from "./arbitraries.js";
import { authoredSchema, singleMindedSchema } from "./authored.js";

/** Gives what comes out for some data: one value, or none if it is refused. */
export type Run = (data: unknown) => unknown[];

/** A way of validating that the docs show, and the schemas for which they say that types are true. */
export interface SetUp {
  name: string;
  draft: Draft;
  /** Whether the type has defaulted properties as present. */
  filled: boolean;
  schemas: (draft: Draft) => fc.Arbitrary<object>;
  /** Throws for a schema that the validator refuses. */
  compile: (schema: object) => Run | Promise<Run>;
}

type Compile = Parameters<typeof wrapCompilerAsParser>[0];

const parsing = (compile: Compile, schema: object): Run => {
  const { safeParse } = wrapCompilerAsParser(compile, () => [])(schema);
  return (data) => [safeParse(data)].flatMap((result) => (result.success ? [result.data] : []));
};

// Neither changes a verdict: one hides warnings, and the other saves compiling the meta-schema.
const quiet = { logger: false, validateSchema: false } as const;

const parser = (Class: typeof Ajv, options: Options) => (schema: object) =>
  parsing((standard) => new Class({ ...quiet, ...options }).compile(standard), schema);

const guard = (options: Options) => (schema: object) => {
  const ajv = new Ajv({ ...quiet, ...options });
  const is = wrapCompilerAsTypeGuard((given) => ajv.compile(toJSONSchema(given)))(schema);
  return (data: unknown) => [data].filter(is);
};

/** The function that Fastify compiles for a body, called as Fastify calls it. */
const fastify = (customOptions: Options) => async (schema: object) => {
  const app = Fastify({ ajv: { customOptions: { ...quiet, ...customOptions } } });
  const request = await new Promise<FastifyRequest>((resolve) => {
    void app.get("/", async (incoming) => resolve(incoming)).inject("/");
  });
  return parsing((body) => request.compileValidationSchema(body as never, "body"), schema);
};

const filling = { draft: "draft-07", filled: true, schemas: authoredSchema } as const;
const plain = { ...filling, filled: false };
const converting = { ...filling, schemas: singleMindedSchema };

export const setUps: SetUp[] = [
  { ...filling, name: "a parser with useDefaults", compile: parser(Ajv, { useDefaults: true }) },
  {
    ...filling,
    name: "Fastify with no conversions",
    compile: fastify({ coerceTypes: false, removeAdditional: false }),
  },
  { ...converting, name: "Fastify as it comes", compile: fastify({}) },
  {
    ...filling,
    name: "a parser with useDefaults, in 2020-12",
    draft: "2020-12",
    compile: parser(Ajv2020, { useDefaults: true }),
  },
  { ...filling, name: "a guard with useDefaults", compile: guard({ useDefaults: true }) },
  { ...plain, name: "a guard", compile: guard({}) },
  { ...plain, name: "a parser with allErrors", compile: parser(Ajv, { allErrors: true }) },
  { ...plain, name: "a parser in 2020-12", draft: "2020-12", compile: parser(Ajv2020, {}) },
  {
    ...converting,
    name: "a parser with coerceTypes",
    compile: parser(Ajv, { useDefaults: true, coerceTypes: true }),
  },
];
