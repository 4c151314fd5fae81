import { type JSONObject, unescapeKey } from "../rewrite/json.js";

/** One thing that is wrong with the data. */
export interface ValidationIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to it, unescaped, with numbers for array indices. Empty for the root. */
  readonly path: readonly (string | number)[];
}

/** An issue as a validator reports it: its path may still be a JSON pointer. */
export type ReportedIssue = {
  readonly message?: string | undefined;
  readonly path?: ValidationIssue["path"] | string | undefined;
};

/** What a failure says if nothing else does. */
export const NO_MESSAGE = "must match the schema";

/** The keys of a JSON pointer. Only the data can tell an index from a key made of digits. */
export const toPath = (pointer: string, data: unknown): (string | number)[] =>
  pointer
    .split("/")
    .slice(1)
    .map((segment) => {
      const key = Array.isArray(data) ? +segment : unescapeKey(segment);
      data = (data as JSONObject | undefined)?.[key];
      return key;
    });

/** Copies what a validator reported, which it may reuse, into a list that is never empty. */
export const toIssues = (
  reported: readonly ReportedIssue[] | null | undefined,
  data: unknown,
): ValidationIssue[] =>
  (reported?.length ? reported : [{}]).map(
    ({ message = NO_MESSAGE, path = [] }: ReportedIssue) => ({
      message,
      path: typeof path === "string" ? toPath(path, data) : [...path],
    }),
  );
