import { expectTypeOf } from "expect-type";

const sizeSchema = /** @satisfies {import("typeof-schema").JSONSchema} */ (
  /** @type {const} */ ({ type: "array", items: { enum: ["S", "L"] } })
);

/** @type {import("typeof-schema").FromSchema<typeof sizeSchema>} */
export const sizes = JSON.parse("[]");

expectTypeOf(sizes).toEqualTypeOf(/** @type {("S" | "L")[]} */ ([]));
