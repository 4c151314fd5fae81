import type { Indexable, IsUnion } from "../../sets/unions.js";
import type { DescribedType, HasDescription } from "../keywords/described.js";
import type { DefiniteKeywords, KeywordsInDraft } from "../keywords/draft.js";
import type { Roles } from "../keywords/roles.js";
import type { Either, GivenSchema, OnlyKinds, Unconstrained } from "../keywords/synthetic.js";
import type { ScopeInside } from "../references/scope.js";
import type { ReferenceTarget } from "../references/target.js";
import type { Part, SameValuePart } from "./part.js";

/**
 * Brings the part `Raw` into the form that the solver expects: an object, not a union, in its own
 * scope, and without the keywords that its draft ignores.
 */
export type OpenPart<Schema, Raw extends Indexable> =
  unknown extends Schema ? SameValuePart<Unconstrained, Raw>
  : IsUnion<Schema> extends true ? SameValuePart<Either<Schema>, Raw>
  : Raw["schema"] extends false ? SameValuePart<OnlyKinds<never>, Raw>
  : Raw["schema"] extends object ?
    "contextual" extends Raw["roles"] ? OpenInContext<Raw["schema"], Raw>
    : undefined extends Schema[keyof Schema] & undefined ? OpenInContext<Raw["schema"], Raw>
    : Raw
  : SameValuePart<Unconstrained, Raw>;

type OpenInContext<Schema extends Indexable, Raw extends Indexable> =
  Schema extends HasDescription ? OpenDescribed<DescribedType<Schema, Raw["scope"]>, Schema, Raw>
  : OpenKeywords<Schema, Raw>;

type OpenDescribed<Described extends Indexable, Schema extends Indexable, Raw extends Indexable> =
  [Described] extends [never] ? OpenKeywords<Schema, Raw>
  : InContext<
      GivenSchema<Described["content"], Schema["type"]>,
      Schema,
      Raw["scope"],
      Raw["exempt"]
    >;

type OpenKeywords<Schema extends Indexable, Raw extends Indexable> =
  undefined extends Schema[keyof Schema] & undefined ?
    InContext<DefiniteKeywords<Schema>, Schema, ScopeInside<Schema, Raw["scope"]>, Raw["exempt"]>
  : keyof Schema | Raw["scope"]["settings"]["converts"] extends "$ref" | "description" | false ?
    TargetIfTerminal<ReferenceTarget<Schema["$ref"], Raw["scope"]>, Raw>
  : InContext<Schema, Schema, ScopeInside<Schema, Raw["scope"]>, Raw["exempt"]>;

type InContext<Definite, Written, Scope extends Indexable, Exempt> =
  true extends Written[keyof Written & Scope["settings"]["nullableKeywords"]] ?
    Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, "null">
  : Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, Exempt>;

/** A bare reference adds nothing to its target, unless that leads on and may close a cycle. */
type TargetIfTerminal<Found extends Indexable, Raw extends Indexable> =
  "expands" extends Roles[keyof Found["schema"]] ? Raw
  : Part<Found["schema"], Found["scope"], Raw["exempt"]>["opened"];
