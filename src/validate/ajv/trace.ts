import type { JSONObject } from "../../rewrite/json.js";
import { mustBe, ownValues } from "./allowed.js";
import type { AjvFault, FaultReport, FaultSite } from "./faults.js";
import { givesError } from "./gives-error.js";
import {
  conjunctsOf,
  placesOfChild,
  placesUnder,
  placeUnder,
  type AjvPlace,
  UNION_KEYWORDS,
} from "./places.js";
import { chooseMembers } from "./unions.js";

/** A subschema applied to a value. It is not `meant` inside a member that has been ruled out. */
interface SchemaVisit {
  readonly place: AjvPlace;
  readonly site: FaultSite;
  readonly meant: boolean;
}

/** The subschemas, other than the members of unions, that may apply to the value or further in. */
const visitsBelow = ({ place, site, meant }: SchemaVisit): SchemaVisit[] => {
  const at = (inner: FaultSite, places: (AjvPlace | undefined)[]): SchemaVisit[] =>
    places.flatMap((one) => (one ? { place: one, site: inner, meant } : []));
  return [
    ...at(site, [
      ...conjunctsOf(place),
      placeUnder(place, "then"),
      placeUnder(place, "else"),
      ...placesUnder(place, "dependencies"),
      ...placesUnder(place, "dependentSchemas"),
    ]),
    ...[...site.children].flatMap(([key, child]) => at(child, placesOfChild(place, key))),
    ...[...site.names.values()].flatMap((name) => at(name, [placeUnder(place, "propertyNames")])),
  ];
};

/**
 * Ajv lists the errors of every member of a failed union, and does not say which are whose. This
 * follows the schema along the data to find out, and gives what to report for each fault that it
 * meets: nothing for one that only a ruled-out member gives.
 */
export const traceFaults = (root: AjvPlace, rootSite: FaultSite): Map<AjvFault, FaultReport[]> => {
  const reports = new Map<AjvFault, FaultReport[]>();
  const note = (fault: AjvFault, report: FaultReport | false): void => {
    reports.set(fault, (reports.get(fault) ?? []).concat(report || []));
  };

  /** Reports on the union itself, and returns the visits to its members. */
  const traceUnion = (
    { place, site, meant }: SchemaVisit,
    keyword: string,
    failure: AjvFault | undefined,
  ): SchemaVisit[] => {
    const members = placesUnder(place, keyword);
    const statedTag = (place.schema.discriminator as { propertyName?: string } | undefined)
      ?.propertyName;
    // With its `discriminator` option, Ajv reports a member's errors and none for the union.
    if (!failure && statedTag === undefined) return [];

    const { chosen, ...report } =
      !meant || failure?.error.params?.passingSchemas ?
        { chosen: [] }
      : chooseMembers(members, site.data, statedTag);
    const hasOwnWording = failure?.wording?.params?.errors?.length === 1;
    if (failure) note(failure, meant && (chosen.length !== 1 || hasOwnWording) && report);
    return members.map((member) => ({
      place: member,
      site,
      meant: chosen.some((one) => one === member),
    }));
  };

  // A queue, because data may be nested more deeply than a recursive walk could follow.
  const queue: SchemaVisit[] = [{ place: root, site: rootSite, meant: true }];
  const isFirstVisit = visitRecord();
  for (const visit of queue) {
    if (!isFirstVisit(visit)) continue;
    const { place, site, meant } = visit;
    const failures: Record<string, AjvFault | undefined> = {};

    for (const fault of site.faults.filter(({ error }) => givesError(place, error))) {
      const keyword = fault.error.keyword === "discriminator" ? "oneOf" : fault.error.keyword;
      if (keyword === "anyOf" || keyword === "oneOf") {
        // A union's error follows those of the unions inside it, so the last one is its own.
        failures[keyword] = fault;
        note(fault, false);
      } else {
        // The values come from the schema: with `$data`, those in the error are the user's data.
        const values = (keyword === "const" || keyword === "enum") && ownValues(place);
        note(fault, meant && (values ? { message: mustBe(values) } : {}));
      }
    }
    for (const keyword of UNION_KEYWORDS) {
      if (place.schema[keyword]) queue.push(...traceUnion(visit, keyword, failures[keyword]));
    }
    for (const next of visitsBelow(visit)) queue.push(next);
  }
  return reports;
};

/** Remembers visits, since many members may lead to one subschema, and a `$ref` to itself. */
const visitRecord = (): ((visit: SchemaVisit) => boolean) => {
  const seen = new Map<FaultSite, Map<JSONObject, string[]>>();
  return ({ place: { schema, pointer }, site, meant }) => {
    const atSite = seen.get(site) ?? new Map<JSONObject, string[]>();
    const ways = atSite.get(schema) ?? [];
    const way = `${meant}${pointer}`;
    seen.set(site, atSite.set(schema, [...new Set([...ways, way])]));
    return !ways.includes(way);
  };
};
