import type { ReportedIssue } from "../issues.js";
import type { AjvFunction } from "./compiled.js";
import { toFaults, toIssue, toSites } from "./faults.js";
import { placeOf } from "./places.js";
import { traceFaults } from "./trace.js";

/** The issues behind the `errors` that Ajv has left on the function that it compiled from `schema`. */
export const readAjvIssues = (
  validate: object,
  schema: unknown,
  data: unknown,
): ReportedIssue[] => {
  const { errors, schemaEnv } = validate as AjvFunction;
  if (!Array.isArray(errors)) return [];

  const faults = toFaults(errors);
  const root = placeOf(schemaEnv?.schema ?? schema, schemaEnv);
  const reports = traceFaults(root, toSites(faults, data));
  // A fault that could not be traced is reported as it is.
  const traced = faults.flatMap((fault) =>
    (reports.get(fault) ?? [{}]).map((report) => toIssue(fault, report, data)),
  );
  // Ajv may have changed the data since it judged a member, so that the chosen one has no fault.
  const issues = traced.length > 0 ? traced : faults.map((fault) => toIssue(fault, {}, data));
  return [...new Map(issues.map((issue) => [JSON.stringify(issue), issue])).values()];
};
