import type { ValidationIssue } from "./issues.js";

const MOST_ISSUES = 5;
const MOST_CHARACTERS = 200;

/** The start and the end of a text. Keys are the data's own, and may be of any length. */
const shortened = (text: string): string =>
  text.length > MOST_CHARACTERS ?
    `${text.slice(0, MOST_CHARACTERS / 2)}…${text.slice(-MOST_CHARACTERS / 2)}`
  : text;

/** The same in the ESM build and in the CommonJS one, since a program may load both. */
const BRAND = /* @__PURE__ */ Symbol.for("typeof-schema.ValidationError");

/** What `parse` throws for invalid data. Its message gives the path and cause of the first issues. */
export class ValidationError extends Error {
  override name = "ValidationError";
  /** What is wrong, and where. */
  declare readonly issues: readonly ValidationIssue[];

  constructor(issues: readonly ValidationIssue[]) {
    const lines = issues
      .slice(0, MOST_ISSUES)
      .map(({ message, path }) => shortened(`${["data", ...path].join(".")}: ${message}`));
    if (issues.length > MOST_ISSUES) lines.push(`and ${issues.length - MOST_ISSUES} more`);
    super(lines.join("; "));
    this.issues = issues;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // A subclass inherits this, and has only its own instances.
    return this === ValidationError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
