import { expectTypeOf } from "expect-type";
import type { FromSchema, FromSchemaAt } from "typeof-schema";
import type { Text } from "../../support.js";

type Post = {
  type: "object";
  properties: { tags: { type: "array"; items: Text; minItems: 1 } };
  required: ["tags"];
};
type Filled = [string, ...string[]];

expectTypeOf<FromSchema<Post, { precise: true }>>().toEqualTypeOf<{ tags: Filled }>();
expectTypeOf<FromSchemaAt<{ post: Post }, "#/post", { precise: true }>>().toEqualTypeOf<{
  tags: Filled;
}>();
expectTypeOf<FromSchema<Post, { precise: false }>>().toEqualTypeOf<FromSchema<Post>>();

// An option that is given wins.
expectTypeOf<FromSchema<Post, { precise: true; arrayBounds: false }>>().toEqualTypeOf<{
  tags: string[];
}>();
expectTypeOf<FromSchema<Post, { precise: true; extraProperties: "unknown" }>>().toEqualTypeOf<{
  [x: string]: unknown;
  tags: Filled;
}>();
