// What the rest of the package may use of the engine. The linter keeps it from reaching further in.

export type {
  Creatable,
  FromExtendedSchema,
  FromSchema,
  FromSchemaAt,
  SchemaInstanceType,
  Unchecked,
} from "./from-schema.js";

// For `defineSchema`, which reads schemas as the engine does.
export type { Alternatives } from "./core/alternatives.js";
export type { Child, Part } from "./core/part.js";
export type { Exactly, ListedValues } from "./keywords/enum.js";
export type { DeclaredNames, Inherited, Needed, PatternsOf } from "./keywords/names.js";
export type { Template } from "./keywords/patterns.js";
export type { DeclaredKinds, TypeNames } from "./keywords/type.js";
export type { Evaluators } from "./keywords/unevaluated.js";
export type { Escaped } from "./plain.js";
export type { Collect } from "./references/resources.js";
export type { Enter, Outside, Scope } from "./references/scope.js";
export type { Locate } from "./references/target.js";
