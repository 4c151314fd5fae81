// What a reply may hold. test/validate/fastify.test.ts shows such values to the serializer.
import { expectTypeOf } from "expect-type";
import Fastify from "fastify";
import { defineSchemaFor, type FromSchema } from "typeof-schema";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";

type Reply<Schema, Provider = TypeofSchemaProvider> =
  Provider & { schema: Schema } extends { serializer: infer Data } ? Data : never;
type Text = { type: "string" };
type Whole = { type: "integer" };
type Holding<Value> = {
  type: "object";
  properties: { value: Value };
  required: ["value"];
  additionalProperties: false;
};

// Primitives
expectTypeOf<Reply<Text>>().toEqualTypeOf<string | Date>();
expectTypeOf<Reply<Whole>>().toEqualTypeOf<number | bigint>();
expectTypeOf<Reply<{ type: "boolean" }>>().toEqualTypeOf<boolean>();
expectTypeOf<Reply<{ enum: ["a", 1] }>>().toEqualTypeOf<"a" | 1>();
expectTypeOf<Reply<{ const: 1 }>>().toEqualTypeOf<1>();

// Arrays and tuples
expectTypeOf<Reply<{ type: "array"; items: Text }>>().toEqualTypeOf<readonly (string | Date)[]>();
expectTypeOf<Reply<{ type: "array" }>>().toEqualTypeOf<readonly unknown[]>();
expectTypeOf<
  Reply<{ type: "array"; items: [Text, Whole]; minItems: 2; additionalItems: false }>
>().toEqualTypeOf<readonly [string | Date, number | bigint]>();
expectTypeOf<
  Reply<{ type: "array"; items: [Text]; minItems: 1; additionalItems: Whole }>
>().toEqualTypeOf<readonly [string | Date] | readonly [string | Date, ...number[]]>();

// In a union, neither `bigint` nor `toJSON` gets past the serializer's test
expectTypeOf<Reply<{ type: ["integer", "null"] }>>().toEqualTypeOf<number | null>();
expectTypeOf<Reply<{ type: ["string", "null"] }>>().toEqualTypeOf<string | Date | null>();
expectTypeOf<Reply<{ anyOf: [Holding<Whole>, Holding<Text>] }>>().toEqualTypeOf<
  { value: number } | { value: string | Date }
>();

// The outputs of `deserialize` stay as they are
type Converting = TypeofSchemaProvider<
  {},
  {
    deserialize: [
      { pattern: { format: "uri" }; output: URL },
      { pattern: { type: "integer"; nullable: true }; output: number | bigint },
    ];
  }
>;
expectTypeOf<Reply<Text & { format: "uri" }, Converting>>().toEqualTypeOf<URL>();
expectTypeOf<Reply<Whole & { nullable: true }, Converting>>().toEqualTypeOf<
  number | bigint | null
>();

const app = Fastify().withTypeProvider<TypeofSchemaProvider>();

// Recursive objects
const threadSchema = {
  type: "object",
  properties: {
    id: { type: "integer" },
    at: { type: "string", format: "date-time" },
    replies: { type: "array", items: { $ref: "#" } },
  },
  required: ["id"],
} as const;
declare const thread: FromSchema<typeof threadSchema>;
declare class Model {
  private row: unknown;
  toJSON(): { id: bigint; at: Date };
}

app.get("/", { schema: { response: { 200: threadSchema } } }, async (_request, reply) => {
  reply.send(thread);
  reply.send(new Model());
  reply.send({ id: 1, at: undefined, extra: true });
  reply.send({ id: 1n, replies: [{ id: 2, replies: [{ id: 3n, at: new Date() }] }] } as const);
  // @ts-expect-error a date is no integer
  reply.send({ id: 1, replies: [{ id: 2, replies: [{ id: new Date() }] }] });
  // @ts-expect-error a required property may not be undefined
  reply.send({ id: undefined });
  // @ts-expect-error `toJSON` must give a thread
  reply.send({ toJSON: () => ({ at: "" }) });
  return { id: 1n, at: new Date(), replies: [new Model()] as readonly Model[] };
});

// An interface that `precise` gives takes the same as an inferred object
interface Visit {
  at: string;
  next?: Visit;
}
const visitSchema = defineSchemaFor<Visit>()({
  type: "object",
  properties: { at: { type: "string" }, next: { $ref: "#" } },
  required: ["at"],
});
Fastify()
  .withTypeProvider<TypeofSchemaProvider<{ precise: true }>>()
  .get("/", { schema: { response: { 200: visitSchema } } }, (_request, reply) => {
    reply.send({ at: new Date(), next: { at: new Date() } });
    // @ts-expect-error a number is no string
    reply.send({ at: "", next: { at: 1 } });
  });

// Arrays and tuples that hold themselves
const listSchema = {
  anyOf: [{ type: "string" }, { type: "array", items: { $ref: "#" } }],
} as const;
const sumSchema = {
  anyOf: [
    { type: "string" },
    { type: "array", items: [{ $ref: "#" }, { $ref: "#" }], minItems: 2, additionalItems: false },
  ],
} as const;
declare const sum: FromSchema<typeof sumSchema>;

app.get("/", { schema: { response: { 200: listSchema, 201: sumSchema } } }, (_request, reply) => {
  reply.code(200).send([[[[[[new Date()]]]]]] as const);
  reply.code(201).send(sum);
  reply.code(201).send(["a", ["b", [new Date(), "c"]]] as const);
  // @ts-expect-error the leaves are strings
  reply.code(200).send([[[[[[1]]]]]]);
  // @ts-expect-error the leaves are strings
  reply.code(201).send(["a", ["a", ["a", ["a", ["a", 1]]]]]);
});

// A response with only a description takes any payload, so any value may be returned
const described = { 200: { type: "boolean" }, 204: { description: "Gone" } } as const;
app.get("/", { schema: { response: described } }, (_request, reply) => {
  expectTypeOf(reply.code(200).send).parameters.toEqualTypeOf<[payload: boolean]>();
  expectTypeOf(reply.send).parameters.toEqualTypeOf<[payload?: unknown]>();
});

// With a type beside the description, returned values are checked
const typed = { 200: { type: "boolean" }, 204: { description: "Gone", type: "null" } } as const;
app.get("/", { schema: { response: typed } }, async (_request, reply) =>
  reply.code(204).send(null),
);
// @ts-expect-error the reply of no status
app.get("/", { schema: { response: typed } }, async () => "yes");
