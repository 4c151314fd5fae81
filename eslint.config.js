import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist"] },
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
  {
    // `{}` and `any` are among the inputs under test.
    files: ["types-test/**"],
    rules: {
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-explicit-any": "off",
    },
  },
);
