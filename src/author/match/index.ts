// How `defineSchemaFor` compares a schema with a type. Throughout this folder, `Wanted` comes from
// the user's type and `Given` from the schema's.

export type { SchemaMismatch } from "./readings.js";
