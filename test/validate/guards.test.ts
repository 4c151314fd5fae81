import { Ajv, type ValidateFunction } from "ajv";
import { describe, expect, it, vi } from "vitest";
import {
  type $Compiler,
  wrapCompilerAsTypeGuard,
  wrapValidatorAsTypeGuard,
} from "../../src/validate/index.js";

const portSchema = { type: "integer", maximum: 65535 } as const;

describe("wrapValidatorAsTypeGuard", () => {
  it("gives the validator's verdict", () => {
    const ajv = new Ajv();
    const matches = wrapValidatorAsTypeGuard((schema, data) => ajv.validate(schema, data));
    expect([80, 70000, "80"].map((data) => matches(portSchema, data))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("passes on the schema itself and the extra arguments", () => {
    const validator = vi.fn<(schema: unknown, data: unknown, mode: string) => boolean>(() => true);
    const schema = { union: ["auto"] } as const;
    wrapValidatorAsTypeGuard(validator)(schema, 1, "fast");
    expect(validator.mock.calls).toEqual([[schema, 1, "fast"]]);
    expect(validator.mock.calls[0]?.[0]).toBe(schema);
  });
});

describe("wrapCompilerAsTypeGuard", () => {
  it("compiles once, and gives the compiled function's verdict", () => {
    const ajv = new Ajv();
    const compiler = vi.fn<$Compiler>((schema) => ajv.compile(schema));
    const isPort = wrapCompilerAsTypeGuard(compiler)(portSchema);
    expect([80, 70000, "80", 443].filter(isPort)).toEqual([80, 443]);
    expect(compiler).toHaveBeenCalledTimes(1);
  });

  it("passes on the extra arguments of both steps", () => {
    const makeGuard = wrapCompilerAsTypeGuard(
      (_schema, low: number) => (data, high: number) => Number(data) > low && Number(data) < high,
    );
    const isBetween = makeGuard(portSchema, 10);
    expect([isBetween(5, 20), isBetween(15, 20), isBetween(15, 12)]).toEqual([false, true, false]);
  });

  it("is an array's predicate, and keeps the index from Ajv", () => {
    const validate = new Ajv().compile(portSchema);
    const spy = Object.assign(vi.fn(validate), { schemaEnv: validate.schemaEnv });
    const isPort = wrapCompilerAsTypeGuard(() => spy as typeof validate)(portSchema);
    const mixed = ["80", 443];
    expect([mixed.filter(isPort), mixed.find(isPort), mixed.every(isPort)]).toEqual([
      [443],
      443,
      false,
    ]);
    expect(spy.mock.calls.flatMap((call) => call.slice(1))).toEqual(Array(5).fill(undefined));
  });

  it("passes Ajv's own context on", () => {
    const ajv = new Ajv({ coerceTypes: true });
    const isPort = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema))(portSchema);
    const parentData = { port: "80" };
    isPort("80", { parentData, parentDataProperty: "port" } as never);
    expect(parentData).toEqual({ port: 80 });
  });

  it("leaves Ajv's errors readable on the guard", () => {
    const ajv = new Ajv();
    const isPort = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema))(portSchema);
    isPort("80");
    expect((isPort as unknown as ValidateFunction).errors?.[0]?.message).toBe("must be integer");
    isPort(80);
    expect((isPort as unknown as ValidateFunction).errors).toBeNull();
  });
});
