// How `defineSchemaFor` compares a schema with a type. Throughout this folder, `Wanted` comes from
// the user's type and `Given` from the schema's.

export type { SchemaMismatch } from "./readings.js";

// For the hints, which look into the user's type too.
export type { ObjectsWithin } from "./nested-objects.js";
