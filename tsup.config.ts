import { rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

// The builds run side by side, so none of them may clean up for itself.
rmSync("dist", { recursive: true, force: true });

// Each entry is built alone. With a shared chunk of declarations, TypeScript 5.0 could not name
// `FromSchema` in a user's own declarations.
const library: Options = {
  format: ["esm", "cjs"],
  target: "node20",
  external: ["typeof-schema"],
  // tsup sets `baseUrl`, which TypeScript 6 deprecates.
  dts: {
    compilerOptions: { ignoreDeprecations: "6.0", paths: { "typeof-schema": ["./src/index.ts"] } },
  },
};

export default defineConfig([
  { ...library, entry: ["src/index.ts"] },
  { ...library, entry: ["src/fastify.ts"] },
  { ...library, entry: ["src/openapi.ts"] },
  { ...library, entry: ["src/derive.ts"] },
  { entry: ["src/cli/bin.ts"], format: "esm", target: "node20" },
]);
