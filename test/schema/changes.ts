/**
 * The code that docs/migrating.md says needs a change. Each program shows the line that compiles with
 * only one of the two packages, and from "// Instead" on, the remedy.
 */
export const changes = {
  "a table of all types or all keywords": `
    import type { JSONSchema } from "typeof-schema";

    type TypeName = Extract<Exclude<JSONSchema, boolean>["type"], string>;
    const sizes = { string: 1, number: 1, integer: 1, boolean: 1, null: 1, object: 2, array: 2 };

    // @ts-expect-error "map" is missing
    const complete: Record<TypeName, number> = sizes;

    // Instead, leave it out or add it.
    const standard: Record<Exclude<TypeName, "map">, number> = sizes;`,

  "reading an exclusive bound": `
    import type { JSONSchema } from "typeof-schema";

    declare const schema: Exclude<JSONSchema, boolean>;

    // @ts-expect-error it may be a boolean
    const bound: number | undefined = schema.exclusiveMinimum;

    // Instead, tell the two forms apart.
    const { exclusiveMinimum, minimum } = schema;
    const above: number | undefined =
      typeof exclusiveMinimum !== "boolean" ? exclusiveMinimum
      : exclusiveMinimum ? minimum
      : undefined;`,

  "an interface that extends a union": `
    import type { FromSchema, JSONSchema } from "typeof-schema";

    type Order = FromSchema<{ type: "object"; dependencies: { card: ["address"] } }>;

    // @ts-expect-error an interface cannot extend a union
    interface Field extends Exclude<JSONSchema, boolean> {}
    // @ts-expect-error nor this one
    interface StoredOrder extends Order {}

    // Instead, intersect. \`Omit\` also makes one object of a schema's union.
    type Stored = Order & { id: number };
    interface Labelled extends Omit<Exclude<JSONSchema, boolean>, "title"> {
      title: string;
    }`,

  "a library that still uses json-schema-to-ts": `
    import type { JSONSchema as OldSchema } from "json-schema-to-ts";
    import type { JSONSchema } from "typeof-schema";

    declare function register(schema: OldSchema): OldSchema;
    const annotated: JSONSchema = JSON.parse("{}");

    // @ts-expect-error the old type has no "map"
    register(annotated);
    // @ts-expect-error the old type lets \`enum\` be anything
    const returned: JSONSchema = register(true);

    // Instead, keep the literal type with \`satisfies\`, or cast a schema that has none.
    register({ type: "string" } as const satisfies JSONSchema);
    const cast = register(annotated as OldSchema) as JSONSchema;`,

  "a guard under another signature": `
    import type { Validator as OldValidator } from "json-schema-to-ts";
    import { wrapValidatorAsTypeGuard } from "typeof-schema";
    import type { $Validator, FromSchema, JSONSchema, Validator } from "typeof-schema";

    declare const validator: $Validator;
    const matches = wrapValidatorAsTypeGuard(validator);

    type Chosen = <S extends JSONSchema, T = FromSchema<S>>(schema: S, data: unknown) => data is T;

    // @ts-expect-error \`T\` may be any type
    const chosen: Chosen = matches;
    // @ts-expect-error the schemas differ too
    const old: OldValidator = matches;

    // Instead, use this package's \`Validator\` or \`Compiler\`, or leave \`T\` out.
    const named: Validator = matches;
    const own: <S extends JSONSchema>(schema: S, data: unknown) => data is FromSchema<S> = matches;`,

  "an enum that may not be an array": `
    import type { JSONSchema } from "typeof-schema";

    // @ts-expect-error \`Values\` may be anything
    const oneOf = <Values>(values: Values): JSONSchema => ({ enum: values });

    // Instead, constrain it.
    const among = <Values extends readonly unknown[]>(values: Values): JSONSchema => ({ enum: values });`,

  "a keyword of your own with a standard name": `
    import type { ExtendedJSONSchema, JSONSchema } from "typeof-schema";

    // @ts-expect-error \`id\` is draft 4's, and a string
    const mixed: JSONSchema & { id: number } = { type: "string", id: 7 };

    // Instead, declare it as an extension, which replaces the standard keyword.
    const extended: ExtendedJSONSchema<{ id: number }> = { type: "string", id: 7 };`,

  "a deep import": `
    // @ts-expect-error there is no such file
    import type { JSONSchemaType } from "typeof-schema/lib/types/definitions/jsonSchema.js";

    // Instead, derive the type from a public one.
    import type { JSONSchema } from "typeof-schema";
    type TypeName = Extract<Exclude<JSONSchema, boolean>["type"], string>;`,

  "a misspelt keyword is not an error": `
    import type { FromSchema, JSONSchema } from "typeof-schema";

    // json-schema-to-ts refuses this:
    type Name = FromSchema<{ typ: "string" }>;

    // Instead, check the schema where it is written: with \`satisfies\`, or with \`defineSchema\`.
    // @ts-expect-error no such keyword
    const nameSchema = { typ: "string" } as const satisfies JSONSchema;`,
};
