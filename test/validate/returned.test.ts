import { setImmediate } from "node:timers/promises";
import { Ajv } from "ajv";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import {
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
  wrapValidatorAsTypeGuard,
} from "../../src/validate/index.js";

type Validate = (data: unknown) => boolean;

const parserOf = (validate: Validate) => wrapCompilerAsParser(() => validate)(true);

const entryPoints: Record<string, (validate: Validate, data: unknown) => unknown> = {
  "a validator's guard": (validate, data) =>
    wrapValidatorAsTypeGuard((_schema, value) => validate(value))(true, data),
  "a compiler's guard": (validate, data) => wrapCompilerAsTypeGuard(() => validate)(true)(data),
  is: (validate, data) => parserOf(validate).is(data),
  parse: (validate, data) => parserOf(validate).parse(data),
  safeParse: (validate, data) => parserOf(validate).safeParse(data),
  "~standard": (validate, data) => parserOf(validate)["~standard"].validate(data),
};

function watchRejections() {
  const listener = vi.fn();
  process.on("unhandledRejection", listener);
  onTestFinished(() => void process.off("unhandledRejection", listener));
  return listener;
}

describe.each(Object.entries(entryPoints))("%s", (_name, run) => {
  it.each([
    [undefined, "undefined"],
    [null, "object"],
    [1, "number"],
    [0, "number"],
    ["true", "string"],
    [{ valid: false }, "object"],
    [{ then: () => {} }, "a promise"],
    [Promise.resolve(true), "a promise"],
  ])("refuses the verdict %o", (verdict, found) => {
    expect(() => run(() => verdict as never, 1)).toThrow(
      new TypeError(`The validator must return a boolean, not ${found}`),
    );
  });

  it("refuses Ajv's $async, and leaves no rejection unhandled", async () => {
    const unhandled = watchRejections();
    const validate = new Ajv().compile({ $async: true, type: "string" });
    for (const data of ["valid", 1]) {
      expect(() => run(validate as never, data)).toThrow(
        new TypeError("The validator must return a boolean, not a promise"),
      );
    }
    await setImmediate();
    expect(unhandled).not.toHaveBeenCalled();
  });

  it("lets the validator's own exception through", () => {
    const failure = new RangeError("out of memory");
    let caught: unknown;
    try {
      run(() => {
        throw failure;
      }, 1);
    } catch (error) {
      caught = error;
    }
    expect(caught).toBe(failure);
  });
});

describe.each([
  ["guard", (compiler: () => Validate) => wrapCompilerAsTypeGuard(compiler)(true)],
  ["parser", (compiler: () => Validate) => wrapCompilerAsParser(compiler)(true)],
])("making a %s", (_name, make) => {
  it("refuses a compiler that returns no function", () => {
    expect(() => make(() => ({ validate: () => true }) as never)).toThrow(
      new TypeError("The compiler must return a function, not object"),
    );
  });

  it("refuses an async compiler, and leaves no rejection unhandled", async () => {
    const unhandled = watchRejections();
    expect(() => make(() => Promise.reject(new Error("no such schema")) as never)).toThrow(
      new TypeError("The compiler must return a function, not a promise"),
    );
    await setImmediate();
    expect(unhandled).not.toHaveBeenCalled();
  });
});
