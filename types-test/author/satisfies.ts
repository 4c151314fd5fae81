import { expectTypeOf } from "expect-type";
import type { FromSchema, JSONSchema } from "typeof-schema";

// `satisfies` alone keeps the literal of `type`, and not those in a list.
const looseSchema = { type: "string", enum: ["a", "b"] } satisfies JSONSchema;
expectTypeOf<FromSchema<typeof looseSchema>>().toEqualTypeOf<string>();

const exactSchema = { type: "string", enum: ["a", "b"] } as const satisfies JSONSchema;
expectTypeOf<FromSchema<typeof exactSchema>>().toEqualTypeOf<"a" | "b">();
