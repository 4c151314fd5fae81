// What the rest of the package may use of the engine. The linter keeps it from reaching further in.

export type {
  Creatable,
  FromExtendedSchema,
  FromSchema,
  FromSchemaAt,
  RootScope,
  SchemaInstanceType,
  UncheckedFromSchema,
} from "./from-schema.js";

// For `defineSchema`, which reads schemas as the engine does.
export type { DeclaredNames, Inherited, PatternsOf, RequiredEntries } from "./keywords/names.js";
export type { ExactTemplate } from "./keywords/patterns.js";
export type { Exactly } from "./keywords/synthetic.js";
export type { KindOf, KindsOfType, TypeNames } from "./keywords/type.js";
export type { FindSubschemas } from "./references/resources.js";
export type { ScopeInside } from "./references/scope.js";
export type { Locate } from "./references/target.js";
export type { SchemaType } from "./render/fast/schema.js";
export type { Settings } from "./settings.js";
export type { Alternatives } from "./solve/alternatives.js";
export type { ChildPart, Part } from "./solve/part.js";
export type { Evaluators } from "./solve/unevaluated.js";
export type { ListedValues } from "./solve/values.js";

// For the OpenAPI entry, which reads many schemas of one document.
export type { OutOfFile } from "./references/files.js";
export type { Reachable } from "./references/reach.js";
export type { TypeWithPart } from "./render/fast/union.js";
export type { InheritedTagParts } from "./solve/tags.js";

// For `derive`, which moves references and keeps descriptions.
export type { IsSpreadCopy } from "./keywords/described.js";
export type { FileLink } from "./references/files.js";
export type { ResolveUri } from "./references/uri.js";
