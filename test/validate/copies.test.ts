import { Ajv } from "ajv";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { wrapCompilerAsParser } from "../../src/validate/index.js";

const ajv = new Ajv({ coerceTypes: true, useDefaults: true, strict: false }).addKeyword({
  keyword: "x-date",
  modifying: true,
  validate: (_, text, _schema, { parentData, parentDataProperty }) =>
    typeof text === "string" && !!(parentData[parentDataProperty] = new Date(text)),
});
const compile = (schema) => ajv.compile(schema);
const inPlace = wrapCompilerAsParser(compile);
const copying = wrapCompilerAsParser(compile, { copy: true });

const server = {
  type: "object",
  properties: { TEST_PORT: { type: "integer" }, TEST_TLS: { type: "boolean", default: false } },
  required: ["TEST_PORT", "TEST_TLS"],
};
const servers = { type: "array", items: server };
const sent = () => ({ TEST_PORT: "80" });
const parsed = { TEST_PORT: 80, TEST_TLS: false };

describe("data that cannot be written", () => {
  it("is the environment, which stays as it was", () => {
    vi.stubEnv("TEST_PORT", "80");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(inPlace(server).parse(process.env)).toMatchObject(parsed);
    expect(inPlace(server).is(process.env)).toBe(false);
    for (const makeParser of [inPlace, copying]) {
      const { parse } = makeParser({ properties: { env: server } });
      expect(parse({ env: process.env })).toMatchObject({ env: parsed });
    }
    expect(process.env.TEST_TLS).toBeUndefined();
  });

  it.each([Object.freeze, Object.seal, Object.preventExtensions])(
    "is parsed at any depth, after %o",
    (lock) => {
      expect(inPlace(server).parse(lock(sent()))).toEqual(parsed);
      expect(inPlace(servers).parse(lock([lock(sent())]))).toEqual([parsed]);
      const shared = lock(sent());
      const list = [sent(), shared, shared];
      expect(inPlace(servers).parse(list)).toBe(list);
      expect(list).toEqual([parsed, parsed, parsed]);
      const optional = { items: { ...server, required: [] } };
      expect(inPlace(optional).parse([lock(sent())])).toEqual([parsed]);
    },
  );

  it("comes back itself if nothing in it has to change", () => {
    const data = Object.freeze([Object.freeze({ ...parsed })]);
    expect(inPlace(servers).parse(data)).toBe(data);
  });

  it("has its issues", () => {
    expect(inPlace(servers).safeParse(Object.freeze([Object.freeze({ TEST_PORT: "a" })]))).toEqual({
      success: false,
      issues: [{ message: "must be integer", path: [0, "TEST_PORT"] }],
    });
  });

  it("has each value in it and beside it converted once", () => {
    const cents = new Ajv({ strict: false }).addKeyword({
      keyword: "x-cents",
      modifying: true,
      validate: (_, sum, _schema, { parentData, parentDataProperty }) =>
        !!(parentData[parentDataProperty] = sum * 100),
    });
    const sum = { "x-cents": true };
    const { parse } = wrapCompilerAsParser((schema) => cents.compile(schema))({
      properties: { sum, parts: { items: sum } },
    });
    expect(parse({ sum: 2, parts: Object.freeze([2]) })).toEqual({ sum: 200, parts: [200] });
  });

  it("may read a private field in a getter", () => {
    class Server {
      #port = 80;
      TEST_TLS = false;
      get TEST_PORT() {
        return this.#port;
      }
    }
    const data = Object.freeze(new Server());
    expect(inPlace(server).parse(data)).toBe(data);
  });

  it("does not make a converted value beside it fail", () => {
    const tags = Object.freeze(["a"]);
    expect(inPlace({ properties: { at: { "x-date": true } } }).parse({ at: "2030", tags })).toEqual(
      {
        at: new Date("2030"),
        tags,
      },
    );
  });
});

describe("with `copy`", () => {
  it("the caller's value stays as it was, valid or not", () => {
    const { parse, safeParse, is, "~standard": standard } = copying(servers);
    const data = [sent()];
    expect([parse(data), safeParse(data), standard.validate(data)]).toEqual([
      [parsed],
      { success: true, data: [parsed] },
      { value: [parsed] },
    ]);
    expect(safeParse([...data, 1]).success).toBe(false);
    is(data);
    expect(data).toEqual([sent()]);
  });

  it("`is` passes only what needs no filling or converting", () => {
    const shared = { ...parsed };
    expect([[sent()], [shared, shared], [1]].map(copying(servers).is)).toEqual([
      false,
      true,
      false,
    ]);
    expect(["80", 80].map(copying({ type: "integer" }).is)).toEqual([false, true]);
  });

  it("a reader of issues may stand before it", () => {
    const { safeParse } = wrapCompilerAsParser(compile, () => [{ message: "No" }], { copy: true })(
      servers,
    );
    const data = [sent(), 1];
    expect([safeParse(data), data[0]]).toEqual([
      { success: false, issues: [{ message: "No", path: [] }] },
      sent(),
    ]);
  });

  it("a class keeps its prototype, and a `Date` is not copied", () => {
    class Server {
      TEST_PORT = "80";
      since = new Date();
    }
    const data = new Server();
    const result = copying(server).parse(data) as Server;
    expect([result instanceof Server, result.since === data.since, data.TEST_PORT]).toEqual([
      true,
      true,
      "80",
    ]);
  });
});

describe.each([
  ["in place", inPlace],
  ["with `copy`", copying],
])("%s", (_, makeParser) => {
  it("`__proto__` stays data", () => {
    const data = Object.freeze(JSON.parse('{ "__proto__": { "TEST_PORT": "80" } }'));
    const result = makeParser({ additionalProperties: server }).parse(data) as object;
    expect(Object.entries(result)).toEqual([["__proto__", parsed]]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect("TEST_TLS" in {}).toBe(false);
  });

  it("a frozen object that stands in two places is filled for each", () => {
    const having = (port) => ({ properties: { at: { properties: { port: { default: port } } } } });
    const none = Object.freeze({ at: Object.freeze({}) });
    const { parse } = makeParser({ properties: { db: having(5432), cache: having(6379) } });
    expect(parse({ db: none, cache: none })).toEqual({
      db: { at: { port: 5432 } },
      cache: { at: { port: 6379 } },
    });
  });

  it("data that is too deep for the validator has an issue", () => {
    const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
    expect(makeParser({ type: "array", items: { $ref: "#" } }).safeParse(deep)).toEqual({
      success: false,
      issues: [{ message: "must not be nested so deeply", path: [] }],
    });
    expect(() => makeParser({ not: { not: { $ref: "#" } } }).safeParse([])).toThrow(RangeError);
  });

  it("a part that the schema does not look at may have ways through it without number", () => {
    const tangled = Array.from({ length: 60 }).reduce((inner) => [inner, inner], []);
    expect(makeParser(server).safeParse({ ...sent(), tangled }).success).toBe(true);
  });

  it("a part that the schema does not look at may be cyclic, or deep", () => {
    const cyclic: unknown[] = [];
    cyclic.push(cyclic, cyclic);
    const deep = JSON.parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}`);
    const { parse } = makeParser({ properties: { at: { "x-date": true } } });
    expect((parse({ at: "2030", cyclic, deep }) as { at: Date }).at).toEqual(new Date("2030"));
  });
});
