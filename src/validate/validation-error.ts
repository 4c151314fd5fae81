import type { ValidationIssue } from "./issues.js";

/** What `parse` throws for invalid data. Its message gives the path and cause of each issue. */
export class ValidationError extends Error {
  override name = "ValidationError";
  /** What is wrong, and where. */
  declare readonly issues: readonly ValidationIssue[];

  constructor(issues: readonly ValidationIssue[]) {
    super(
      issues.map(({ message, path }) => `${["data", ...path].join(".")}: ${message}`).join("; "),
    );
    this.issues = issues;
  }
}
