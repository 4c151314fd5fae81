// What the editor offers inside the argument of `defineSchema` and `defineSchemaFor`.
//
// It resolves the call twice, and offers what either parameter type has at the cursor.
//
// 1. With no inference from the objects around the cursor. Only then are the hints built, so they
//    cost the compiler nothing.
// 2. As the compiler does. This type must reach down to the cursor, or the editor gives up. It adds
//    only the names and values that stand beside a mistake.

export type { DocumentedSchema } from "./documented.js";
export type { SchemaHints } from "./schema.js";
export type { TypeListHints } from "./type-lists.js";
