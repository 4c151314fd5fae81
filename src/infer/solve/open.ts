import type { Fields, IsUnion } from "../../sets/unions.js";
import type { DefiniteKeywords, KeywordsInDraft } from "../keywords/draft.js";
import type { Roles } from "../keywords/roles.js";
import type { Either, OnlyKinds, Unconstrained } from "../keywords/synthetic.js";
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
    undefined extends Schema[keyof Schema] & undefined ?
      InContext<DefiniteKeywords<Schema>, Schema, Enter<Schema, Raw["scope"]>, Raw["exempt"]>
    : "contextual" extends Raw["roles"] ?
      Raw["keywords"] | Raw["scope"]["settings"]["converts"] extends (
        "$ref" | "description" | false
      ) ?
        TargetIfTerminal<Target<Raw["schema"]["$ref"], Raw["scope"]>, Raw>
      : InContext<Schema, Schema, Enter<Schema, Raw["scope"]>, Raw["exempt"]>
    : Raw
  : Beside<Unconstrained, Raw>;

type InContext<Definite, Written, Scope extends Fields, Exempt> =
  true extends Written["nullable" & keyof Written] ?
    Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, "null">
  : Part<KeywordsInDraft<Definite, Scope["draft"]>, Scope, Exempt>;

/** A bare reference adds nothing to its target, unless that leads on and may close a cycle. */
type TargetIfTerminal<Found extends Fields, Raw extends Fields> =
  "expands" extends Roles[keyof Found["schema"]] ? Raw
  : Part<Found["schema"], Found["scope"], Raw["exempt"]>["opened"];
