import type { Indexable, IsUnion, NotNullish } from "../../sets/unions.js";
import type { ConstantsShape } from "../keywords/constants.js";
import type { DescribedType, HasDescription } from "../keywords/described.js";
import type { DefiniteSchema } from "../keywords/definite.js";
import type { KeywordsInDraft } from "../keywords/draft.js";
import type { Roles } from "../keywords/roles.js";
import type {
  Either,
  GivenSchema,
  OneVariant,
  OnlyKinds,
  Unconstrained,
} from "../keywords/synthetic.js";
import type { SplitKeywords, VariantsOf } from "../keywords/variants.js";
import type { Weakness } from "../keywords/weak.js";
import type { ScopeInside } from "../references/scope.js";
import type { ReferenceTarget, Unresolved } from "../references/target.js";
import type { Part, SameValuePart } from "./part.js";

/**
 * Brings the part `Raw` into the form that the solver expects: an object, not a union, in its own
 * scope, with no weak keywords, and without those that its draft ignores.
 */
export type OpenPart<Raw extends Indexable, Schema extends Indexable = Raw["schema"]> =
  // Only `any` and `never` have every key. A generic spread leaves `never` where it overrides.
  PropertyKey extends keyof Schema ? SameValuePart<Unresolved, Raw>
  : Raw["schema"] extends object ?
    Weakness<Schema, Raw["scope"]["oneValueKeywords"]> extends never ?
      "contextual" extends Raw["roles"] ?
        OpenInContext<Schema, Raw, false>
      : Raw
    : IsUnion<Schema> extends true ? SameValuePart<Either<Schema>, Raw>
    : OpenInContext<Schema, Raw, true>
  : Raw["schema"] extends false ? SameValuePart<OnlyKinds<never>, Raw>
  : true extends Schema ? SameValuePart<Unconstrained, Raw>
  : IsUnion<Schema> extends true ? SameValuePart<Either<Schema>, Raw>
  : SameValuePart<Unconstrained, Raw>;

type OpenInContext<Schema extends Indexable, Raw extends Indexable, Weak> =
  Schema extends HasDescription ?
    OpenDescribed<DescribedType<Schema, Raw["scope"]>, Schema, Raw, Weak>
  : OpenKeywords<Schema, Raw, Weak>;

type OpenDescribed<
  Described extends Indexable,
  Schema extends Indexable,
  Raw extends Indexable,
  Weak,
> =
  [Described] extends [never] ? OpenKeywords<Schema, Raw, Weak>
  : Part<GivenSchema<Described["content"], Schema["type"]>, Raw["scope"], ExemptIn<Schema, Raw>>;

type OpenKeywords<Schema extends Indexable, Raw extends Indexable, Weak> =
  Weak extends true ? OpenWeak<Schema, ScopeInside<Schema, Raw["scope"]>, ExemptIn<Schema, Raw>>
  : keyof Schema | Raw["scope"]["converts"] extends "$ref" | "description" | false ?
    TargetIfTerminal<ReferenceTarget<Schema["$ref"], Raw["scope"]>, Raw>
  : InDraft<Schema, ScopeInside<Schema, Raw["scope"]>, ExemptIn<Schema, Raw>>;

type ExemptIn<Schema, Raw extends Indexable> =
  true extends Schema[keyof Schema & Raw["scope"]["settings"]["nullableKeywords"]] ? "null"
  : Raw["exempt"];

type InDraft<Schema, Scope extends Indexable, Exempt> = Part<
  KeywordsInDraft<Schema, Scope["draft"]>,
  Scope,
  Exempt
> &
  unknown;

type OpenWeak<Schema, Scope extends Indexable, Exempt> =
  KeywordsInDraft<Schema, Scope["draft"]> extends infer Read extends Indexable ?
    Part<Restated<Read, SplitKeywords<Read, Scope>>, Scope, Exempt>
  : never;

/** The variants stand inside the schema's scope, and must not enter it again. */
type Restated<Schema extends Indexable, Split extends PropertyKey> =
  [Split] extends [never] ? DefiniteSchema<Schema>
  : OneVariant<VariantsOf<Omit<Schema, "$id" | "id">, Split>>;

/** A bare reference adds nothing to its target, unless that leads on and may close a cycle. */
type TargetIfTerminal<Found extends Indexable, Raw extends Indexable> =
  LeadsOn<Found["schema"]> extends true ? Raw
  : Part<Found["schema"], Found["scope"], Raw["exempt"]>["opened"];

type LeadsOn<Schema> =
  "expands" extends Roles[keyof Schema] ?
    Schema & NotNullish extends ConstantsShape ?
      false
    : true
  : false;
