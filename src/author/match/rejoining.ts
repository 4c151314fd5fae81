import type { Alike, Box, Indexable } from "../../sets/unions.js";
import type { HasSeveralMembers, IsIdentical } from "./identity.js";
import type {
  IsOptionalProperty,
  PossibleNames,
  SpeltNames,
  TypeOfProperty,
} from "./properties.js";
import type { AgreeingInTags } from "./tags.js";

/**
 * One side may spell as several objects what the other spells as one. This joins the members of
 * `Own` that stand for a single member of `Others`, where
 *
 * - the union says no more than the joined object, as with `{ kind: "a" } | { kind: "b" }`; or
 * - the schema adds rules on which properties go together, as `dependencies` and a choice of
 *   `required` lists do. A type may leave those out.
 */
export type RejoinedObjects<Own, Others, Side extends "type" | "schema"> =
  HasSeveralMembers<Own> extends true ?
    WithGroupsJoined<Own, JoinableGroups<Others, Others, Own, Side>>
  : Own;

type WithGroupsJoined<Own, Groups extends Indexable> =
  [Groups] extends [never] ? Own : UngroupedObjects<Own, Groups["content"]> | JoinedGroups<Groups>;

/** `Exclude` would also drop a member that is merely assignable to a grouped one. */
type UngroupedObjects<Own, Grouped> =
  Own extends unknown ?
    IsIdentical<Own | Grouped, Grouped> extends true ?
      never
    : Own
  : never;

/** A mapping over the box's content does not distribute. A key is optional if it is so in any member. */
type JoinedGroups<Groups extends Indexable> =
  Groups extends unknown ? { [Key in keyof Groups["content"]]: Groups["content"][Key] } : never;

type JoinableGroups<Models, AllModels, Own, Side> =
  Models extends unknown ?
    BoxIfJoinable<
      ObjectsStandingFor<Models, AgreeingInTags<Models, AllModels>, AgreeingInTags<Models, Own>>,
      Models,
      Side
    >
  : never;

/** The candidates that can stand for `Model` alone. `Rivals` include the model itself. */
type ObjectsStandingFor<Model, Rivals, Candidates> =
  HasSeveralMembers<Rivals> extends false ? Candidates
  : HasSeveralMembers<ObjectsWithinNames<Rivals, SpeltNames<Model>>> extends true ? never
  : ObjectsSpellingNames<Candidates, SpeltNames<Model>>;

type ObjectsWithinNames<Objects, Names> =
  Objects extends unknown ?
    PossibleNames<Objects> extends Names ?
      Objects
    : never
  : never;

type ObjectsSpellingNames<Objects, Names> =
  Objects extends unknown ?
    Alike<SpeltNames<Objects>, Names> extends true ?
      Objects
    : never
  : never;

type BoxIfJoinable<Group, Model, Side> =
  HasSeveralMembers<Group> extends false ? never
  : true extends JoinsFairly<Group, JoinedGroups<Box<Group> & unknown>, Model, Side> ?
    Box<Group> & unknown
  : never;

type JoinsFairly<Group, Joined, Model, Side> =
  [NamesSpeltByAny<Group>] extends [SpeltNames<Joined>] ?
    HasSeveralMembers<NamesThatVary<Group, Joined, SpeltNames<Joined>>> extends false ? true
    : [Side, true] extends ["schema", VariesInPresence<Group, Joined, SpeltNames<Joined>>] ? true
    : Alike<Group, Model>
  : false;

type NamesSpeltByAny<Objects> = Objects extends unknown ? SpeltNames<Objects> : never;

type NamesThatVary<Members, Joined, Names> =
  Members extends unknown ?
    Names extends unknown ?
      Alike<TypeOfProperty<Members, Names>, TypeOfProperty<Joined, Names>> extends true ?
        VariesInPresence<Members, Joined, Names> extends true ?
          Names
        : never
      : Names
    : never
  : never;

type VariesInPresence<Members, Joined, Names> =
  Members extends unknown ?
    Names extends PossibleNames<Members> ?
      IsOptionalProperty<Members, Names> extends IsOptionalProperty<Joined, Names> ?
        false
      : true
    : Names extends PossibleNames<Joined> ? true
    : false
  : never;
