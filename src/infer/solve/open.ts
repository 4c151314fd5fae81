import type { Fields, IsUnion } from "../../sets/unions.js";
import type { DescribedType, HasDescription } from "../keywords/described.js";
import type { DefiniteKeywords, KeywordsInDraft } from "../keywords/draft.js";
import type { Roles } from "../keywords/roles.js";
import type { Either, Given, OnlyKinds, Unconstrained } from "../keywords/synthetic.js";
import type { Enter } from "../references/scope.js";
import type { Target } from "../references/target.js";
import type { Beside, Part } from "./part.js";

/**
 * Brings the part `Raw` into the form that the solver expects: an object, not a union, in its own
 * scope, and without the keywords that its draft ignores.
 */
export type Open<Schema, Raw extends Fields> =
  unknown extends Schema ? Beside<Unconstrained, Raw>
  : IsUnion<Schema> extends true ? Beside<Either<Schema>, Raw>
  : Raw["schema"] extends false ? Beside<OnlyKinds<never>, Raw>
  : Raw["schema"] extends object ?
    "contextual" extends Raw["roles"] ? OpenInContext<Raw["schema"], Raw>
    : undefined extends Schema[keyof Schema] & undefined ? OpenInContext<Raw["schema"], Raw>
    : Raw
  : Beside<Unconstrained, Raw>;

type OpenInContext<Schema extends Fields, Raw extends Fields> =
  Schema extends HasDescription ? OpenDescribed<DescribedType<Schema, Raw["scope"]>, Schema, Raw>
  : OpenKeywords<Schema, Raw>;

type OpenDescribed<Described extends Fields, Schema extends Fields, Raw extends Fields> =
  [Described] extends [never] ? OpenKeywords<Schema, Raw>
  : InContext<Given<Described["content"], Schema["type"]>, Schema, Raw["scope"], Raw["exempt"]>;

type OpenKeywords<Schema extends Fields, Raw extends Fields> =
  undefined extends Schema[keyof Schema] & undefined ?
    InContext<DefiniteKeywords<Schema>, Schema, Enter<Schema, Raw["scope"]>, Raw["exempt"]>
  : keyof Schema | Raw["scope"]["settings"]["converts"] extends "$ref" | "description" | false ?
    TargetIfTerminal<Target<Schema["$ref"], Raw["scope"]>, Raw>
  : InContext<Schema, Schema, Enter<Schema, Raw["scope"]>, Raw["exempt"]>;

type InContext<Definite, Written, Scope extends Fields, Exempt> =
  true extends Written[keyof Written & Scope["settings"]["nullableKeywords"]] ?
    Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, "null">
  : Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, Exempt>;

/** A bare reference adds nothing to its target, unless that leads on and may close a cycle. */
type TargetIfTerminal<Found extends Fields, Raw extends Fields> =
  "expands" extends Roles[keyof Found["schema"]] ? Raw
  : Part<Found["schema"], Found["scope"], Raw["exempt"]>["opened"];
