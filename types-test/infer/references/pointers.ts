import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Num, Text } from "../../support.js";

type Library = {
  definitions: { old: Text };
  $defs: {
    plain: Num;
    "a/b~c": { const: "escapes" };
    "50% off": { const: "percent" };
    größe: { const: "beyond ASCII" };
    "": { const: "empty" };
    pair: { prefixItems: [true, { const: "second" }] };
    never: false;
    ping: { $ref: "#/$defs/pong" };
    pong: { $ref: "#/$defs/ping" };
    loop: { anyOf: [{ $ref: "#/$defs/loop" }, Text] };
  };
};
type To<Reference> = Library & { $ref: Reference };

expectTypeOf<FromSchema<To<"#/definitions/old">>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<To<"#/$defs/plain">>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<To<"#/$defs/a~1b~0c">>>().toEqualTypeOf<"escapes">();
expectTypeOf<FromSchema<To<"#/%24defs/50%25%20off">>>().toEqualTypeOf<"percent">();
expectTypeOf<FromSchema<To<"#/$defs/größe">>>().toEqualTypeOf<"beyond ASCII">();
expectTypeOf<FromSchema<To<"#/$defs/gr%C3%B6%C3%9Fe">>>().toEqualTypeOf<"beyond ASCII">();
// An encoded name has as many characters beyond ASCII as its bytes spell, and in those places.
type Spelt<Name extends string> = FromSchema<{
  $ref: `#/$defs/${Name}`;
  $defs: {
    色: { const: 1 };
    名前: { const: 2 };
    a: { const: 3 };
    "a🙂": { const: 4 };
    aé: { const: 5 };
  };
}>;
expectTypeOf<Spelt<"%E8%89%B2">>().toEqualTypeOf<1>();
expectTypeOf<Spelt<"%e5%90%8d%e5%89%8d">>().toEqualTypeOf<2>();
expectTypeOf<4>().toExtend<Spelt<"a%F0%9F%99%82">>();
expectTypeOf<Spelt<"a%F0%9F%99%82">>().toExtend<4 | 5>();
expectTypeOf<Spelt<"%E8%89%B2%E8%89%B2%E8%89%B2">>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#/$defs/">>>().toEqualTypeOf<"empty">();
expectTypeOf<FromSchema<To<"#/$defs/pair/prefixItems/1">>>().toEqualTypeOf<"second">();
expectTypeOf<FromSchema<To<"#/$defs/never">>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<Closed<{ a: Text; b: { $ref: "#/properties/a" } }>>>().toEqualTypeOf<{
  a?: string;
  b?: string;
}>();

// Dead ends and cycles of bare references.
expectTypeOf<FromSchema<To<"#/$defs/missing">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#/$defs/constructor">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#/$defs/plain/type">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#/$defs/ping">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<"#/$defs/loop">>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<To<string>>>().toEqualTypeOf<unknown>();

// Keywords beside `$ref` apply from 2019-09 on.
type Narrowed = To<"#/$defs/plain"> & { enum: [1, "a"] };
expectTypeOf<FromSchema<Narrowed>>().toEqualTypeOf<1>();
expectTypeOf<
  FromSchema<Narrowed & { $schema: "https://json-schema.org/draft/2019-09/schema" }>
>().toEqualTypeOf<1>();
expectTypeOf<
  FromSchema<Narrowed & { $schema: "http://json-schema.org/draft-07/schema#" }>
>().toEqualTypeOf<number>();
expectTypeOf<
  FromSchema<Narrowed & { $schema: "http://json-schema.org/draft-06/schema#" }>
>().toEqualTypeOf<number>();
expectTypeOf<
  FromSchema<Narrowed & { $schema: "http://json-schema.org/draft-04/schema#" }>
>().toEqualTypeOf<number>();
