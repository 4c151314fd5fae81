// The mistakes that `defineSchema` names. This is all that the rest of `author` may use of them.

export type { CheckedSchema } from "./checked.js";

// For `defineSchemaFor`, which words its findings and finds subschemas in the same way.
export type { Mistake, QuotedValue } from "./mistake.js";
export type { IsExemptFromCheck, NonArrayObject, SubschemaHolding } from "./subschemas.js";
