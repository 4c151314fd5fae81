// The mistakes that `defineSchema` names. This is all that the rest of `author` may use of them.

export type { MistakeReport } from "./report.js";
export type { MistakeSearch } from "./search.js";

// For the hints and for `defineSchemaFor`, which read schemas and word findings in the same way.
export type { ListedTypeKeywords } from "./listed-types.js";
export type { Mistake, QuotedValue, Unchecked } from "./mistake.js";
export type { IsExemptFromCheck, NonArrayObject, SubschemaHolding } from "./subschemas.js";
