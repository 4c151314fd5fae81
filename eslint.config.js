import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Each folder of `src` may import only from those before it. */
const layers = [
  "sets",
  "schema",
  "infer/references",
  "infer/keywords",
  "infer/solve",
  "infer/render",
  "author/check",
  "author/match",
  "author/hints",
  "rewrite",
  "validate",
  "derive",
  "openapi",
  "cli",
];

/** Holds the direction of imports for the layer at `position`, and keeps others to the engine's surface. */
function restrictImports(layer, position) {
  const above = layers.slice(position + 1).map((folder) => folder.split("/").at(-1));
  const refuse = (regex, message) => ({ regex, message });
  const patterns = [
    refuse(`^[./]*/(\\w+/)?(${above.join("|") || "-"})/`, `src/${layer} lies below that layer.`),
    position < layers.indexOf("author/check") ?
      refuse("/(from-schema|settings|index)\\.js$", "The engine's entries lie above this layer.")
    : refuse("/infer/(?!index\\.js$)", "Import the engine through infer/index.js."),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  { ignores: ["dist", "examples/**/*.d.yaml.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      // A schema is often declared only so that `typeof` can read it.
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_|[sS]chema$" }],
    },
  },
  {
    files: ["src/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  layers.map(restrictImports),
  {
    // `{}` and `any` are among the inputs under test.
    files: ["types-test/**"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
);
