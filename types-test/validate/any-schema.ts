// Guards, parsers and `toJSONSchema` take whatever `FromSchema` takes.
import { expectTypeOf } from "expect-type";
import {
  toJSONSchema,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
  wrapValidatorAsTypeGuard,
} from "typeof-schema";
import type {
  $Compiler,
  $Validator,
  Compiler,
  FromSchemaOptions,
  JSONSchema,
  Parser,
  Validator,
} from "typeof-schema";

declare const data: unknown;
const matches = wrapValidatorAsTypeGuard(null as unknown as $Validator);
const makeGuard = wrapCompilerAsTypeGuard(null as unknown as $Compiler);
const makeParser = wrapCompilerAsParser(null as unknown as $Compiler);

// Keywords of other tools, and Ajv's `$data`
{
  const limitSchema = {
    type: "number",
    minimum: { $data: "1/from" },
    errorMessage: "Too low",
    deprecated: "use `to`",
  } as const;
  if (matches(limitSchema, data)) expectTypeOf(data).toEqualTypeOf<number>();
  expectTypeOf(makeGuard(limitSchema)).guards.toEqualTypeOf<number>();
  expectTypeOf(makeParser(limitSchema)).toEqualTypeOf<Parser<typeof limitSchema>>();
  expectTypeOf(toJSONSchema(limitSchema)).toEqualTypeOf<typeof limitSchema>();
  expectTypeOf(makeParser(limitSchema).parse(data)).toEqualTypeOf<number>();

  const inline = makeParser({ type: "array", items: { enum: [1, 2], transform: ["trim"] } });
  expectTypeOf(inline.parse(data)).toEqualTypeOf<(1 | 2)[]>();

  const parsers: Parser<object | boolean>[] = [makeParser(limitSchema), inline, makeParser(true)];
  expectTypeOf(parsers.map((parser) => parser.parse(data))).toEqualTypeOf<unknown[]>();

  const precise = wrapCompilerAsParser<{ precise: true }>(() => () => true)(limitSchema);
  const mixed: Parser<object | boolean, FromSchemaOptions>[] = [inline, precise];
  expectTypeOf(mixed.map((parser) => parser.parse(data))).toEqualTypeOf<unknown[]>();
}

// Fifty nested objects
{
  const box = <const Inner>(inner: Inner) =>
    ({ type: "object", properties: { in: inner }, required: ["in"] }) as const;
  const five = <const Inner>(inner: Inner) => box(box(box(box(box(inner)))));
  const ten = <const Inner>(inner: Inner) => five(five(inner));
  const deepSchema = ten(ten(ten(ten(ten({ type: "string" })))));

  type Five<Inner> = { in: { in: { in: { in: { in: Inner } } } } };
  const open = <Outer extends Five<Five<unknown>>>(
    outer: Outer,
  ): Outer["in"]["in"]["in"]["in"]["in"]["in"]["in"]["in"]["in"]["in"] =>
    outer.in.in.in.in.in.in.in.in.in.in;

  if (matches(deepSchema, data))
    expectTypeOf(open(open(open(open(open(data)))))).toEqualTypeOf<string>();
  if (makeGuard(toJSONSchema(deepSchema))(data))
    expectTypeOf(open(open(open(open(open(data)))))).toEqualTypeOf<string>();
  expectTypeOf(
    open(open(open(open(open(makeParser(deepSchema).parse(data)))))),
  ).toEqualTypeOf<string>();
}

// Until there is a schema, the parameter is a `JSONSchema`
{
  expectTypeOf<Parameters<Validator>[0]>().toEqualTypeOf<JSONSchema>();
  expectTypeOf<Parameters<Compiler>[0]>().toEqualTypeOf<JSONSchema>();
  expectTypeOf<Parameters<typeof makeParser>[0]>().toEqualTypeOf<JSONSchema>();
  expectTypeOf<ReturnType<typeof toJSONSchema>>().toEqualTypeOf<JSONSchema>();

  const byId = null as unknown as (id: string | undefined, schema: JSONSchema) => never;
  const _own: Compiler = (schema) => byId(typeof schema === "object" ? schema.$id : "", schema);
}

// A schema that holds a type parameter
export const listParser = <Item extends JSONSchema>(items: Item) =>
  makeParser(toJSONSchema({ type: "array", items }));
expectTypeOf(listParser({ type: "string" }).parse(data)).toEqualTypeOf<string[]>();
