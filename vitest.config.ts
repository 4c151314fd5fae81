import { defineConfig } from "vitest/config";

declare module "vitest" {
  interface ProvidedContext {
    soundness: { firstSeed: number; rounds: number };
  }
}

const quick = {
  include: ["test/types.test.ts", "test/infer/{fast-path,budgets,soundness}.test.ts"],
  env: { QUICK_TYPES: "node_modules/.cache/quick-types" },
};
const rounds: Record<string, number> = { quick: 1, long: 120 };

export default defineConfig(({ mode }) => ({
  test: {
    include: ["test/**/*.test.ts"],
    // A worker mostly waits for a compiler, so none needs to leave a core free.
    maxWorkers: "100%",
    ...(mode === "quick" && quick),
    // Many tests run a compiler or npm, so the limits only catch a hang.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    provide: {
      soundness: { firstSeed: Number(process.env.SEED ?? 1), rounds: rounds[mode] ?? 4 },
    },
  },
}));
