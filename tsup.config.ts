import { defineConfig } from "tsup";

export default defineConfig([
  {
    entry: ["src/index.ts", "src/fastify.ts"],
    format: ["esm", "cjs"],
    target: "node20",
    // The two builds run side by side, so this one must leave the other's file alone.
    clean: ["!bin.js"],
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
  },
  { entry: ["src/cli/bin.ts"], format: "esm", target: "node20" },
]);
