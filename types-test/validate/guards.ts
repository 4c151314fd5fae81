import type { Ajv } from "ajv";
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

export const compiledByHand: Compiler =
  <S extends JSONSchema, T = FromSchema<S>>(schema: S) =>
  (value: unknown): value is T =>
    schema === value;

declare const ajv: Ajv;
const makeGuard = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));
const matches = wrapValidatorAsTypeGuard((schema, value) => ajv.validate(schema, value));
const textSchema = { type: "string" } as const;

// A guard keeps its schema's type, whatever its context expects
{
  type Guard<Data> = (value: unknown) => value is Data;
  type Matcher<Data> = (schema: typeof textSchema, value: unknown) => value is Data;
  const _text: Guard<string> = makeGuard(textSchema);
  const _wider: Guard<string | number> = makeGuard(textSchema);
  const _matcher: Matcher<string> = matches;
  // @ts-expect-error the schema describes strings
  const _number: Guard<number> = makeGuard(textSchema);
  // @ts-expect-error the schema describes every string
  const _narrower: Guard<"a"> = makeGuard({ type: "string" });
  // @ts-expect-error the schema describes strings
  const _maker: (schema: typeof textSchema) => Guard<number> = makeGuard;
  // @ts-expect-error the schema describes strings
  const _wrongMatcher: Matcher<number> = matches;
  // @ts-expect-error the schema describes strings
  const _numbers: number[] = [data].filter(makeGuard(textSchema));
  expectTypeOf(makeGuard<typeof textSchema, "a">(textSchema)).guards.toEqualTypeOf<"a">();
}

// A guard over Ajv is an array's predicate, and still takes Ajv's context
{
  const isText = makeGuard(textSchema);
  const mixed = [data];
  expectTypeOf(mixed.filter(isText)).toEqualTypeOf<string[]>();
  expectTypeOf(mixed.filter(makeGuard({ enum: [1, 2] }))).toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf(mixed.find(isText)).toEqualTypeOf<string | undefined>();
  if (mixed.every(isText)) expectTypeOf(mixed).toEqualTypeOf<string[]>();

  const context = null as unknown as Parameters<ReturnType<Ajv["compile"]>>[1];
  if (isText(data, context)) expectTypeOf(data).toEqualTypeOf<string>();
  const _annotated: Compiler = makeGuard;

  const lenient = null as unknown as $Compiler<[], [strict?: boolean]>;
  // @ts-expect-error this function would be given the index for `strict`
  mixed.filter(wrapCompilerAsTypeGuard(lenient)(textSchema));
}

// Generic code
export const guardFor = <S extends JSONSchema>(
  schema: S,
): ((value: unknown) => value is FromSchema<S>) => makeGuard(schema);

export const orNull = <S extends JSONSchema>(schema: S, value: unknown): FromSchema<S> | null =>
  matches(schema, value) ? value : null;

export const wrapAny = <Extra extends unknown[]>(
  compiler: $Compiler<[], Extra>,
): Compiler<FromSchemaDefaultOptions, [], Extra> => wrapCompilerAsTypeGuard(compiler);

// A failed guard takes its type away from a value that already had it
{
  const name = "" as string;
  const isLong = makeGuard({ type: "string", minLength: 3 });
  if (!isLong(name)) expectTypeOf(name).toBeNever();
  const passes: (value: unknown) => boolean = isLong;
  if (!passes(name)) expectTypeOf(name).toEqualTypeOf<string>();
}

// Where the schema's type says nothing, a guard takes the type that its context expects
{
  type Guard<Data> = (value: unknown) => value is Data;
  const loaded = {} as JSONSchema;
  const _named: Guard<{ name: string }> = makeGuard(loaded);
  const _maker: (schema: JSONSchema) => Guard<Date> = makeGuard;
  const _matcher: (schema: JSONSchema, value: unknown) => value is Date = matches;
  const _generic = <Data>(schema: JSONSchema): Guard<Data> => makeGuard(schema);
  const _stated = <Data>(schema: JSONSchema): Guard<Data> => makeGuard<JSONSchema, Data>(schema);
  const _both = <S extends JSONSchema, Data>(schema: S): Guard<Data> => makeGuard<S, Data>(schema);
  // @ts-expect-error this schema may say something
  const _unknown = <S extends JSONSchema>(schema: S): Guard<Date> => makeGuard(schema);
  expectTypeOf(makeGuard(loaded)).guards.toBeUnknown();
  expectTypeOf(makeGuard<typeof textSchema>(textSchema)).guards.toEqualTypeOf<string>();
  expectTypeOf({ makeGuard }.makeGuard(textSchema)).guards.toEqualTypeOf<string>();
}

// A guard's parameters are those of the compiled function, and can be passed on to either
{
  const isText = makeGuard(textSchema);
  const _wrapped = (...all: Parameters<typeof isText>) =>
    isText(...all) && ajv.compile(textSchema)(...all);
  const _predicate = (value: unknown, index: number, all: unknown[]) => isText(value, index, all);

  const deep = wrapCompilerAsTypeGuard(null as unknown as $Compiler<[], [depth: number]>);
  // @ts-expect-error it needs its depth
  const _bare: (value: unknown) => boolean = deep(textSchema);
}

// A guard is made in a class's field, and a plain function may stand in for it
export class Names {
  private readonly makeGuard = makeGuard;
  private readonly isName = this.makeGuard(textSchema);
  read(value: unknown): string {
    const _stub: typeof this.isName = (one: unknown): one is string => one === "";
    return this.isName(value) ? value : "";
  }
}
