import { defineConfig } from "vitest/config";

export default defineConfig({
  // Many tests run a compiler or npm, so the limits only catch a hang.
  test: { include: ["test/**/*.test.ts"], testTimeout: 600_000, hookTimeout: 600_000 },
});
