const refuse = (source: string, result: unknown, expected: string): never => {
  // Nobody else will see this promise, so its rejection would end the process.
  Promise.resolve(result).catch(() => {});
  throw new TypeError(
    `The ${source} must return a ${expected}, not ${(result as Partial<PromiseLike<unknown>> | null)?.then ? "a promise" : typeof result}`,
  );
};

/** Passes on what a validator returned. A promise is truthy, and must never count as a pass. */
export const checkVerdict = (verdict: unknown): boolean =>
  verdict === true || verdict === false ? verdict : refuse("validator", verdict, "boolean");

/** Passes on what a compiler returned, so that a mistake shows at once and not on first use. */
export const checkCompiled = <Validate>(validate: Validate): Validate =>
  typeof validate === "function" ? validate : refuse("compiler", validate, "function");
