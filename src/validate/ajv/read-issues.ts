import type { Checker } from "../checker.js";
import { NO_MESSAGE, toIssues, toPath, type ValidationIssue } from "../issues.js";
import { type Subschema, UNKNOWN } from "../walk/subschema.js";
import { declaredKeys } from "./allowed.js";
import type { AjvError } from "./compiled.js";
import { givesError } from "./gives-error.js";
import { isWorded, plainMessageOf } from "./messages.js";
import { type Site, traceErrors, unionKeywordOf } from "./sites.js";

/** One error of Ajv's own, with the error of ajv-errors that words it, if any. */
type Fault = AjvError & { readonly wording?: AjvError };

/** What to say of a fault in place of Ajv's message, and the property that this is about. */
type Report = { readonly message?: string | undefined; readonly tag?: string | undefined };

const AS_IT_IS: readonly Report[] = [{}];
const LEFT_OUT: readonly Report[] = [];

/**
 * Takes each error of ajv-errors apart, since only those inside it say where they come from. The
 * error of `if` goes: it only follows those of its branch, and `nullable` may have become one.
 */
const toFaults = (errors: readonly AjvError[]): Fault[] => {
  const faults: Fault[] = [];
  for (const error of errors) {
    // No one item is at fault for not being what the array should contain.
    const within = error.keyword === "contains" && `${error.schemaPath}/`;
    while (within && faults.at(-1)?.schemaPath?.startsWith(within)) faults.pop();
    const inner = error.keyword === "errorMessage" && error.params?.errors;
    if (inner) for (const one of inner) faults.push({ ...one, wording: error });
    else if (!error.emUsed && error.keyword !== "if") faults.push(error);
  }
  return faults;
};

/** The user's own wording comes first, and stays on the value that it was written for. */
const toIssue = (fault: Fault, report: Report, root: Subschema, data: unknown): ValidationIssue => {
  const { params = {}, wording, instancePath = "" } = fault;
  // Ajv points at the object, and names the property at fault apart.
  const property =
    report.tag ??
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.propertyName ??
    fault.propertyName ??
    (fault.keyword === "discriminator" ? params.tag : undefined);
  const pointer = wording?.instancePath ?? instancePath;
  const path = toPath(pointer, data);
  if (property !== undefined && pointer === instancePath) path.push(property);
  const message =
    wording?.message ??
    (isWorded(fault) ? fault.message : (report.message ?? plainMessageOf(fault, root)));
  return { message: message ?? NO_MESSAGE, path };
};

/** Whether a fault says why a value or its tag fits no member, in words that are not Ajv's. */
const explainsRefusal = (fault: Fault, { choices, parent, key }: Site): boolean => {
  const { keyword, wording } = fault;
  if (keyword !== "type" && keyword !== "const" && keyword !== "enum") return false;
  const refuses = ({ message, failure }: Site["choices"][number]) =>
    message && (wording ? wording !== (failure as Fault).wording : isWorded(fault));
  return (
    choices.some((choice) => !choice.tag && refuses(choice)) ||
    !!parent?.choices.some((choice) => choice.tag === key && refuses(choice))
  );
};

/** Whether a property is unevaluated only because the member that declares it has failed. */
const isOfChosenMember = ({ params }: Fault, { choices }: Site): boolean => {
  const name = params?.unevaluatedProperty;
  return (
    name !== undefined &&
    choices.some(({ chosen }) => chosen.some((member) => declaredKeys(member).has(name)))
  );
};

/** What to report for a fault: nothing if only a member that has been ruled out gives it. */
const reportsOf = (fault: Fault, site: Site): readonly Report[] => {
  const { reach, isInUnion, choices } = site;
  if (!reach || !isInUnion) return AS_IT_IS;
  if (isOfChosenMember(fault, site)) return LEFT_OUT;
  const isSure = !reach.subschemas.includes(UNKNOWN);
  if (unionKeywordOf(fault)) {
    const own = choices.filter(({ failure }) => failure === fault);
    if (own.length === 0) return isSure ? LEFT_OUT : AS_IT_IS;
    const hasOwnWording = fault.wording?.params?.errors?.length === 1;
    return own.filter(({ chosen }) => chosen.length !== 1 || hasOwnWording);
  }
  return !isSure || givesError(reach, fault) || explainsRefusal(fault, site) ? AS_IT_IS : LEFT_OUT;
};

const withoutRepeats = (issues: ValidationIssue[]): ValidationIssue[] => {
  if (issues.length === 1) return issues;
  const byPath = new Map<string, ValidationIssue[]>();
  return issues.filter((issue) => {
    const key = issue.path.join("/");
    const others = byPath.get(key);
    if (!others) return byPath.set(key, [issue]);
    const isNew = !others.some(
      ({ message, path }) =>
        message === issue.message && path.every((step, at) => step === issue.path[at]),
    );
    return isNew && others.push(issue);
  });
};

/**
 * The issues behind the `errors` that Ajv has left on a function. Where two members of a union
 * stand behind `$ref` and have a keyword such as `not` in the same place, their errors cannot be
 * told apart, and both are kept.
 */
export const readAjvIssues = ({ validate, root }: Checker, data: unknown): ValidationIssue[] => {
  const { errors } = validate as { errors?: unknown };
  const faults = toFaults(Array.isArray(errors) ? errors : []);
  const sites = faults.some(unionKeywordOf) ? traceErrors(faults, root(), data) : [];

  const issues: ValidationIssue[] = [];
  faults.forEach((fault, index) => {
    const site = sites[index];
    const reports = site ? reportsOf(fault, site) : AS_IT_IS;
    for (const report of reports) issues.push(toIssue(fault, report, root(), data));
  });
  // Ajv may have changed the data since it judged a member, so that the chosen one has no fault.
  if (issues.length === 0)
    for (const fault of faults) issues.push(toIssue(fault, {}, root(), data));
  return issues.length > 0 ? withoutRepeats(issues) : toIssues([], data);
};
