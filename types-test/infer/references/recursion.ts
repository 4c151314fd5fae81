import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";

const folderSchema = {
  type: "object",
  properties: { name: { type: "string" }, entries: { type: "array", items: { $ref: "#" } } },
  required: ["name", "entries"],
  additionalProperties: false,
} as const;
type Folder = { name: string; entries: Folder[] };
expectTypeOf<FromSchema<typeof folderSchema>>().toEqualTypeOf<Folder>();

type Down<Value extends { entries: unknown[] }> = Value["entries"][number];
type Five<Value extends FromSchema<typeof folderSchema>> = Down<Down<Down<Down<Down<Value>>>>>;
expectTypeOf<
  Five<Five<Five<Five<FromSchema<typeof folderSchema>>>>>["name"]
>().toEqualTypeOf<string>();

// Through unions, maps and arrays at once.
const jsonSchema = {
  anyOf: [
    { type: ["string", "number", "boolean", "null"] },
    { type: "array", items: { $ref: "#" } },
    { type: "object", additionalProperties: { $ref: "#" } },
  ],
} as const;
type Json = string | number | boolean | null | Json[] | { [x: string]: Json };
expectTypeOf<FromSchema<typeof jsonSchema>>().toEqualTypeOf<Json>();

// A tuple that holds itself.
const sumSchema = {
  oneOf: [
    { type: "number" },
    {
      type: "array",
      prefixItems: [{ const: "+" }, { $ref: "#" }, { $ref: "#" }],
      minItems: 3,
      items: false,
    },
  ],
} as const;
type Sum = number | ["+", Sum, Sum];
expectTypeOf<FromSchema<typeof sumSchema>>().toEqualTypeOf<Sum>();

// Mutual recursion, with `allOf` on the way.
const quizSchema = {
  $ref: "#/$defs/question",
  $defs: {
    worded: { type: "object", properties: { text: { type: "string" } }, required: ["text"] },
    question: {
      allOf: [
        { $ref: "#/$defs/worded" },
        { properties: { answers: { type: "array", items: { $ref: "#/$defs/answer" } } } },
      ],
    },
    answer: {
      allOf: [{ $ref: "#/$defs/worded" }],
      properties: { next: { $ref: "#/$defs/question" } },
      required: ["next"],
    },
  },
} as const;
type Question = { [x: string]: unknown; text: string; answers?: Answer[] };
type Answer = { [x: string]: unknown; text: string; next: Question };
expectTypeOf<FromSchema<typeof quizSchema>>().toEqualTypeOf<Question>();

// An interface can hold itself with no `$ref`.
interface ChainSchema {
  type: "object";
  properties: { next: ChainSchema; id: { type: "integer" } };
  required: ["next", "id"];
}
expectTypeOf<FromSchema<ChainSchema>["next"]["next"]["next"]["id"]>().toEqualTypeOf<number>();
