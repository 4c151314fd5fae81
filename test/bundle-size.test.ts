import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, it } from "vitest";

/** What a user's bundler makes of `source`, which imports the built package. */
async function bundle(source: string): Promise<{ code: string; gzipped: number }> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const code = outputFiles.map((file) => file.text).join("");
  const gzipped = gzipSync(code).length;
  console.log(`${gzipped} bytes: ${source}`);
  return { code, gzipped };
}

it.each([
  ["asConst", 100],
  ["defineSchema", 150],
  ["wrapValidatorAsTypeGuard", 600],
  ["wrapCompilerAsTypeGuard", 600],
  ["wrapCompilerAsParser", 15_100],
])("`%s` alone is under %i bytes", async (name, budget) => {
  const { code, gzipped } = await bundle(`export { ${name} } from "typeof-schema";`);
  expect(code).toContain(name);
  expect(gzipped).toBeLessThan(budget);
});

it("a guard brings no part of the parser with it", async () => {
  const { code } = await bundle('export { wrapCompilerAsTypeGuard } from "typeof-schema";');
  expect(code).toContain("must return a");
  expect(code).not.toMatch(/ValidationError|WeakMap|prefixItems/);
});

it("a derivation brings only what it uses, and the main entry none of them", async () => {
  const all = await bundle('export * from "typeof-schema/derive";');
  const one = await bundle('export { nullable } from "typeof-schema/derive";');
  expect(all.gzipped).toBeLessThan(4200);
  expect(all.code).toContain("has no property");
  expect(one.code).not.toContain("has no property");
  expect((await bundle('export * from "typeof-schema";')).code).not.toContain("cannot follow");
});
