import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "expect-type";
import { wrapCompilerAsParser } from "typeof-schema";
import type {
  $Compiler,
  FromSchema,
  JSONSchema,
  Parser,
  ParseResult,
  ValidationError,
  ValidationIssue,
} from "typeof-schema";

declare const compiler: $Compiler;
declare const data: unknown;
const makeParser = wrapCompilerAsParser(compiler);

const eventSchema = {
  type: "object",
  properties: {
    at: { type: "string", format: "date-time" },
    seats: { type: "integer", default: 1 },
  },
  required: ["at"],
  additionalProperties: false,
} as const;
type Event = { at: string; seats: number };

// The members
{
  const parser = makeParser(eventSchema);
  expectTypeOf(parser).toEqualTypeOf<Parser<typeof eventSchema>>();
  expectTypeOf(parser.schema).toEqualTypeOf<typeof eventSchema>();
  expectTypeOf(parser.parse(data)).toEqualTypeOf<Event>();
  if (parser.is(data)) expectTypeOf(data).toEqualTypeOf<Event>();

  const result = parser.safeParse(data);
  expectTypeOf(result).toEqualTypeOf<ParseResult<Event>>();
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<Event>();
  else expectTypeOf(result.issues).toEqualTypeOf<readonly ValidationIssue[]>();
  // @ts-expect-error there is no data until `success` has been checked
  void result.data;

  expectTypeOf<ValidationError["issues"][number]>().toEqualTypeOf<{
    readonly message: string;
    readonly path: readonly (string | number)[];
  }>();
  expectTypeOf(makeParser({ union: ["auto", 0] }).parse(data)).toEqualTypeOf<"auto" | 0>();
  // @ts-expect-error not a schema
  makeParser({ type: "text" });
}

// Options, and Standard Schema's input and output
{
  type Dates = { deserialize: [{ pattern: { format: "date-time" }; output: Date }] };
  type Input = { at: string; seats?: number };
  type Output = { at: Date; seats: number };
  const parser = wrapCompilerAsParser<Dates>(compiler)(eventSchema);
  expectTypeOf(parser.parse(data)).toEqualTypeOf<Output>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof parser>>().toEqualTypeOf<Input>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof parser>>().toEqualTypeOf<Output>();
  expectTypeOf(parser).toExtend<StandardSchemaV1<Input, Output>>();
  expectTypeOf(parser).toExtend<StandardJSONSchemaV1<Input, Output>>();
  expectTypeOf(parser).not.toExtend<StandardSchemaV1<Input, Event>>();
}

// The input keeps the other options
{
  type Shared = { references: [{ $id: "name"; type: "string" }] };
  const parser = wrapCompilerAsParser<Shared>(compiler)({ $ref: "name" });
  expectTypeOf(parser.parse(data)).toEqualTypeOf<string>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof parser>>().toEqualTypeOf<string>();
}

// The reader sees the compiler's own function, and extra arguments pass through
{
  type Validate = { (data: unknown): boolean; problems: string[] };
  const named = null as unknown as (schema: JSONSchema, name: string) => Validate;
  const makeNamed = wrapCompilerAsParser(named, (validate, value) => {
    expectTypeOf(validate).toEqualTypeOf<Validate>();
    expectTypeOf(value).toBeUnknown();
    return validate.problems.map((message) => ({ message, path: "/a" }));
  });
  expectTypeOf(makeNamed(eventSchema, "event").parse(data)).toEqualTypeOf<Event>();
  // @ts-expect-error the extra argument is required
  makeNamed(eventSchema);
  // @ts-expect-error a string is not an issue
  wrapCompilerAsParser(named, (validate) => validate.problems);
  // @ts-expect-error a promise is not a verdict
  wrapCompilerAsParser(() => async () => true);
}

// Generic code, and the type of any parser
{
  const read = <Schema extends JSONSchema>(parser: Parser<Schema>): FromSchema<Schema> =>
    parser.parse(data);
  expectTypeOf(read(makeParser(eventSchema))).toEqualTypeOf<Event>();

  const parsers: Parser<JSONSchema>[] = [makeParser(eventSchema), makeParser({ type: "string" })];
  expectTypeOf(parsers.map((parser) => parser.parse(data))).toEqualTypeOf<unknown[]>();
  // @ts-expect-error a parser of another schema
  const _wrong: Parser<typeof eventSchema> = makeParser({ type: "string" });
}
