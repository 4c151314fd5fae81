import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Num, Text } from "../../support.js";

type Site = {
  $id: "https://example.com/shop/v1/root.json";
  $defs: {
    value: { const: "root" };
    anchored: { $anchor: "anchor"; const: "anchor" };
    fragment: { $id: "#fragment"; const: "fragment" };
    sibling: { $id: "sibling.json"; const: "sibling" };
    above: { $id: "/shop/above.json"; const: "above" };
    urn: { $id: "urn:example:thing"; const: "urn" };
    nested: {
      $id: "parts/nested.json";
      $defs: {
        value: { const: "nested" };
        anchored: { $anchor: "anchor"; const: "inner anchor" };
        back: { $ref: "../sibling.json" };
      };
      $ref: "#/$defs/value";
    };
    data: { const: { $id: "data.json" } };
  };
};
type To<Reference> = Site & { $ref: Reference };

expectTypeOf<FromSchema<To<"#anchor">>>().toEqualTypeOf<"anchor">();
expectTypeOf<FromSchema<To<"#fragment">>>().toEqualTypeOf<"fragment">();
expectTypeOf<FromSchema<To<"sibling.json">>>().toEqualTypeOf<"sibling">();
expectTypeOf<FromSchema<To<"./sibling.json#">>>().toEqualTypeOf<"sibling">();
expectTypeOf<FromSchema<To<"../above.json">>>().toEqualTypeOf<"above">();
expectTypeOf<FromSchema<To<"//example.com/shop/above.json">>>().toEqualTypeOf<"above">();
expectTypeOf<
  FromSchema<To<"https://example.com/shop/v1/root.json#/$defs/value">>
>().toEqualTypeOf<"root">();
expectTypeOf<FromSchema<To<"urn:example:thing">>>().toEqualTypeOf<"urn">();
expectTypeOf<FromSchema<To<"data.json">>>().toEqualTypeOf<unknown>();

// An embedded resource has its own `#`, anchors and base, however it is reached.
expectTypeOf<FromSchema<To<"parts/nested.json">>>().toEqualTypeOf<"nested">();
expectTypeOf<FromSchema<To<"#/$defs/nested">>>().toEqualTypeOf<"nested">();
expectTypeOf<FromSchema<To<"parts/nested.json#anchor">>>().toEqualTypeOf<"inner anchor">();
expectTypeOf<FromSchema<To<"#/$defs/nested/$defs/back">>>().toEqualTypeOf<"sibling">();
expectTypeOf<
  FromSchema<{ type: "array"; items: Site["$defs"]["nested"]; $defs: { value: Num } }>
>().toEqualTypeOf<"nested"[]>();

// Draft 4's `id`, which later drafts ignore.
type Old = { definitions: { a: { id: "#a"; type: "string" } }; allOf: [{ $ref: "#a" }] };
expectTypeOf<
  FromSchema<Old & { $schema: "http://json-schema.org/draft-04/schema#" }>
>().toEqualTypeOf<string>();
expectTypeOf<
  FromSchema<Old & { $schema: "http://json-schema.org/draft-07/schema#" }>
>().toEqualTypeOf<unknown>();

// Documents in `references` resolve pointers against themselves, and may refer to each other.
type Author = Closed<
  { name: { $ref: "#/$defs/name" }; books: { type: "array"; items: { $ref: "book.json" } } },
  ["name", "books"]
> & { $id: "https://example.com/author.json"; $defs: { name: Text } };
type Book = Closed<
  { name: { $ref: "#/$defs/name" }; author: { $ref: "author.json" } },
  ["name", "author"]
> & { $id: "https://example.com/book.json"; $defs: { name: Num } };
type Known = { references: [Author, Book] };
expectTypeOf<FromSchema<Book, Known>["author"]["name"]>().toEqualTypeOf<string>();
expectTypeOf<
  FromSchema<Book, { references: [Author] }>["author"]["books"][0]["name"]
>().toEqualTypeOf<number>();
expectTypeOf<
  FromSchema<{ $ref: "https://example.com/book.json#/properties/name" }, Known>
>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ $ref: "https://example.com/book.json" }>>().toEqualTypeOf<unknown>();
expectTypeOf<
  FromSchema<{ $ref: "name#" }, { references: readonly [{ $id: "name"; type: "string" }] }>
>().toEqualTypeOf<string>();

// The outermost dynamic anchor wins.
type List = {
  $id: "list";
  type: "array";
  items: { $dynamicRef: "#item" };
  $defs: { item: { $dynamicAnchor: "item"; type: "number" } };
};
expectTypeOf<FromSchema<List>>().toEqualTypeOf<number[]>();
expectTypeOf<
  FromSchema<
    { $ref: "list"; $defs: { item: { $dynamicAnchor: "item"; type: "string" } } },
    { references: [List] }
  >
>().toEqualTypeOf<string[]>();
// Between other resources that depends on the path, so the item may be anything.
expectTypeOf<
  FromSchema<
    { $ref: "texts" },
    {
      references: [
        List,
        { $id: "texts"; $ref: "list"; $defs: { item: { $dynamicAnchor: "item"; type: "string" } } },
      ];
    }
  >
>().toEqualTypeOf<unknown[]>();

type Chain = {
  $id: "chain";
  $recursiveAnchor: true;
  type: "object";
  properties: { next: { $recursiveRef: "#" } };
  required: ["next"];
};
type Labelled = {
  $recursiveAnchor: true;
  $ref: "chain";
  properties: { label: Text };
  required: ["label"];
};
expectTypeOf<
  FromSchema<Labelled, { references: [Chain] }>["next"]["next"]["label"]
>().toEqualTypeOf<string>();

// Outside draft 4, `id` is a label: a reference may name it, and `#` inside it is still the root.
type Form = {
  type: "array";
  items: { id: "field"; allOf: [{ $ref: "#/definitions/value" }]; definitions: { value: Num } };
  definitions: { value: Text; named: { id: "named.json"; const: 1 } };
};
expectTypeOf<FromSchema<Form>>().toEqualTypeOf<string[]>();
expectTypeOf<
  FromSchema<Form & { $schema: "http://json-schema.org/draft-04/schema#" }>
>().toEqualTypeOf<number[]>();
expectTypeOf<
  FromSchema<{ $ref: "named.json"; definitions: Form["definitions"] }>
>().toEqualTypeOf<1>();

// A host alone is the same address as with `/`, on either side.
type Hosts = {
  references: [{ $id: "https://a.test"; const: 1 }, { $id: "https://b.test/"; const: 2 }];
};
expectTypeOf<FromSchema<{ $ref: "https://a.test/" }, Hosts>>().toEqualTypeOf<1>();
expectTypeOf<FromSchema<{ $ref: "https://b.test#" }, Hosts>>().toEqualTypeOf<2>();

// With no `$schema`, a pointer that the root lacks is followed from the nearest `id`.
type Shelf = FromSchema<{
  type: "object";
  properties: {
    box: {
      id: "box";
      type: "object";
      properties: {
        size: { $ref: "#/definitions/size" };
        depth: { $ref: "#/properties/size" };
        name: { $ref: "#/definitions/name" };
        shelf: { $ref: "#" };
      };
      required: ["size", "depth", "name", "shelf"];
      definitions: { size: Num; name: Num };
    };
  };
  required: ["box"];
  definitions: { name: Text };
}>;
type Box = Shelf["box"]["shelf"]["box"];
expectTypeOf<[Box["size"], Box["depth"], Box["name"]]>().toEqualTypeOf<[number, number, string]>();

// The options hold under such an `id` too.
type Stamped = FromSchema<
  { type: "array"; items: Closed<{ at: Text }, ["at"]> & { id: "entry" } },
  { deserialize: [{ pattern: Text; output: Date }] }
>;
expectTypeOf<Stamped[number]["at"]>().toEqualTypeOf<Date>();
