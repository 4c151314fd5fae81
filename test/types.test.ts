import path from "node:path";
import { describe, expect, test } from "vitest";
import { root, runCompiler, versions } from "./support/compiler.js";

// The second project adds `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess`.
describe.each(["tsconfig.json", "tsconfig.exact.json"])("types-test/%s", (project) => {
  test.each(versions)("compiles on TypeScript %s", (version) => {
    expect(runCompiler(path.join(root, "types-test", project), version).errors).toEqual([]);
  });
});
