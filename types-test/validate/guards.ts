import { expectTypeOf } from "expect-type";
import { toJSONSchema, wrapCompilerAsTypeGuard, wrapValidatorAsTypeGuard } from "typeof-schema";
import type {
  $Compiler,
  $Validator,
  Compiler,
  FromSchema,
  FromSchemaDefaultOptions,
  JSONSchema,
  Validator,
} from "typeof-schema";

const pageSchema = {
  type: "object",
  properties: { size: { type: "integer", default: 20 } },
  additionalProperties: false,
} as const;

type Keep = { keepDefaultedPropertiesOptional: true };
declare const data: unknown;

// A validator
{
  const matches = wrapValidatorAsTypeGuard(null as unknown as $Validator);
  expectTypeOf(matches).toEqualTypeOf<Validator>();
  if (matches(pageSchema, data)) expectTypeOf(data).toEqualTypeOf<{ size: number }>();
  if (matches({ enum: ["a", "b"] }, data)) expectTypeOf(data).toEqualTypeOf<"a" | "b">();
  if (matches<typeof pageSchema, Date>(pageSchema, data)) expectTypeOf(data).toEqualTypeOf<Date>();
  // @ts-expect-error not a schema
  matches({ type: "text" }, data);
  // @ts-expect-error a promise is not a verdict
  wrapValidatorAsTypeGuard(async () => true);
}

// A validator with options and extra arguments
{
  const validator = null as unknown as $Validator<[fast: boolean]>;
  expectTypeOf(wrapValidatorAsTypeGuard(validator)).toEqualTypeOf<
    Validator<FromSchemaDefaultOptions, [fast: boolean]>
  >();
  const matches = wrapValidatorAsTypeGuard<Keep, [fast: boolean]>(validator);
  if (matches(pageSchema, data, true)) expectTypeOf(data).toEqualTypeOf<{ size?: number }>();
  // @ts-expect-error the extra argument is required
  matches(pageSchema, data);
}

// A compiler
{
  const makeGuard = wrapCompilerAsTypeGuard(null as unknown as $Compiler);
  expectTypeOf(makeGuard).toEqualTypeOf<Compiler>();
  expectTypeOf(makeGuard(pageSchema)).guards.toEqualTypeOf<{ size: number }>();
  const isName = makeGuard({ type: "string" });
  expectTypeOf([data].filter(isName)).toEqualTypeOf<string[]>();
  expectTypeOf(makeGuard(toJSONSchema({ union: ["auto", 0] }))).guards.toEqualTypeOf<"auto" | 0>();
}

// A compiler with options and extra arguments
{
  const compiler = null as unknown as $Compiler<[name: string], [depth: number]>;
  expectTypeOf(wrapCompilerAsTypeGuard(compiler)).toEqualTypeOf<
    Compiler<FromSchemaDefaultOptions, [name: string], [depth: number]>
  >();
  const makeGuard = wrapCompilerAsTypeGuard<Keep, [name: string], [depth: number]>(compiler);
  const isPage = makeGuard(pageSchema, "page");
  if (isPage(data, 1)) expectTypeOf(data).toEqualTypeOf<{ size?: number }>();
  // @ts-expect-error the extra argument is a string
  makeGuard(pageSchema, 1);
  // @ts-expect-error the extra argument is required
  isPage(data);
}

// Guards written by hand, as json-schema-to-ts has users write them
export const byHand: Validator = <S extends JSONSchema, T = FromSchema<S>>(
  schema: S,
  value: unknown,
): value is T => schema === value;

export const byHandWithOptions: Validator<Keep, [fast: boolean]> = <
  S extends JSONSchema,
  T = FromSchema<S, Keep>,
>(
  schema: S,
  value: unknown,
  fast: boolean,
): value is T => fast && schema === value;
