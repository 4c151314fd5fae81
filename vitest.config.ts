import { defineConfig } from "vitest/config";

declare module "vitest" {
  interface ProvidedContext {
    soundness: { firstSeed: number; rounds: number };
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    include: ["test/**/*.test.ts"],
    // Many tests run a compiler or npm, so the limits only catch a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    provide: {
      soundness: { firstSeed: Number(process.env.SEED ?? 1), rounds: mode === "long" ? 120 : 4 },
    },
  },
}));
