import { expect, test } from "vitest";
import { dialects, entitiesIn } from "../../bench/entities.js";
import { compile } from "../support/compiler.js";

function costIn(name: keyof typeof dialects): number {
  const { errors, instantiations } = compile({ "main.ts": entitiesIn(dialects[name]) });
  expect(errors).toEqual([]);
  return instantiations;
}

test("derived schemas take fewer instantiations than those of TypeBox and of Zod", () => {
  expect(costIn("typeof-schema")).toBeLessThan(Math.min(costIn("TypeBox"), costIn("Zod")));
});
