import type { JSONObject } from "../../rewrite/json.js";
import { toPath, type ValidationIssue } from "../issues.js";
import type { AjvError } from "./compiled.js";

/** One error of Ajv's own. */
export interface AjvFault {
  readonly error: AjvError;
  /** The error of ajv-errors that words it for the user, if any. */
  readonly wording?: AjvError;
}

/** A value that has faults, in itself or further in. */
export interface FaultSite {
  readonly data: unknown;
  readonly faults: AjvFault[];
  readonly children: Map<string | number, FaultSite>;
  /** The keys that `propertyNames` has refused, as values in their own right. */
  readonly names: Map<string, FaultSite>;
}

/**
 * Takes each error of ajv-errors apart, since only those inside it say where they come from. The
 * error of `if` goes: it only follows those of its branch, and `nullable` may have become one.
 */
export const toFaults = (errors: readonly AjvError[]): AjvFault[] =>
  errors.flatMap((error): AjvFault[] =>
    error.emUsed || error.keyword === "if" ? []
    : error.keyword === "errorMessage" && error.params?.errors ?
      error.params.errors.map((inner) => ({ error: inner, wording: error }))
    : [{ error }],
  );

const emptySite = (data: unknown): FaultSite => ({
  data,
  faults: [],
  children: new Map(),
  names: new Map(),
});

const siteIn = <Key>(sites: Map<Key, FaultSite>, key: Key, data: unknown): FaultSite => {
  const site = sites.get(key) ?? emptySite(data);
  sites.set(key, site);
  return site;
};

/** Arranges faults in a tree that follows the data. */
export const toSites = (faults: readonly AjvFault[], data: unknown): FaultSite => {
  const root = emptySite(data);
  for (const fault of faults) {
    const { instancePath = "", propertyName } = fault.error;
    let site = root;
    for (const key of toPath(instancePath, data)) {
      site = siteIn(site.children, key, (site.data as JSONObject | undefined)?.[key]);
    }
    if (propertyName !== undefined) site = siteIn(site.names, propertyName, propertyName);
    site.faults.push(fault);
  }
  return root;
};

/** What to report for a fault in place of Ajv's message, and the property that this is about. */
export interface FaultReport {
  readonly message?: string | undefined;
  readonly tag?: string | undefined;
}

/** The user's own wording comes first, and stays on the value that it was written for. */
export const toIssue = (
  { error, wording = error }: AjvFault,
  { message, tag }: FaultReport,
  data: unknown,
): { message: string | undefined; path: ValidationIssue["path"] } => {
  const { params = {} } = error;
  // Ajv points at the object, and names the property at fault apart.
  const property =
    tag ??
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.propertyName ??
    error.propertyName ??
    (error.keyword === "discriminator" ? params.tag : undefined);
  const path = toPath(wording.instancePath ?? "", data);
  if (property !== undefined && wording.instancePath === error.instancePath) path.push(property);
  return { message: wording === error ? (message ?? error.message) : wording.message, path };
};
