import { escapeKey, isObject, type JSONObject } from "../../rewrite/json.js";
import { matchesPattern } from "../../rewrite/patterns.js";
import { resolveUri } from "../../rewrite/places.js";
import { isSubschemaKeyword } from "../../rewrite/subschemas.js";
import { remember } from "./remember.js";

/** Finds the target of a reference that stands under `base`. */
export type Resolver = (reference: string, base: string) => Subschema | undefined;

const isInnerKeyword = (keyword: string): boolean =>
  isSubschemaKeyword(keyword) && /items$|properties$|^contains$|^propertyNames$/i.test(keyword);

let count = 0;

/** A subschema as the validator applies it. It leads on to others, and makes each of them once. */
export class Subschema {
  readonly id: number = count++;
  readonly keywords: JSONObject;
  private readonly inner = new Map<string, Subschema[]>();

  constructor(
    schema: unknown,
    /** What Ajv may call it in a `schemaPath`, which starts anew at each reference. */
    readonly paths: string[],
    private readonly base: string,
    private readonly resolve: Resolver,
  ) {
    // To Ajv, `false` fails as if it had this keyword.
    this.keywords = isObject(schema) ? schema : { "false schema": schema === false || undefined };
  }

  /** The subschema under a keyword, or under one key of it: a list of one or none. */
  under(keyword: string, key?: string | number): Subschema[] {
    const held = this.keywords[keyword];
    if (held === undefined || (key !== undefined && !Object.hasOwn(Object(held), key))) return [];
    const step = key === undefined ? "" : `/${encodeURIComponent(escapeKey(`${key}`))}`;
    return remember(this.inner, keyword + step, () => {
      const schema = key === undefined ? held : (held as JSONObject)[key];
      const id = isObject(schema) && typeof schema.$id === "string" ? schema.$id : "";
      const paths = this.paths.map((path) => `${path}/${keyword}${step}`);
      return [new Subschema(schema, paths, resolveUri(id, this.base)[0], this.resolve)];
    });
  }

  /** The keys of a keyword that holds a list or a dictionary. */
  keysOf(keyword: string): string[] {
    return Object.keys(this.keywords[keyword] ?? {});
  }

  /** Every subschema of such a keyword. */
  allUnder(keyword: string): Subschema[] {
    return this.keysOf(keyword).flatMap((key) => this.under(keyword, key));
  }

  /** Where its reference leads. A schema that cannot be found is {@link UNKNOWN}. */
  target(): Subschema[] {
    const { $ref, $dynamicRef, $recursiveRef } = this.keywords;
    // Ajv allows a dynamic reference only to the root of a resource.
    const reference = $ref ?? (($dynamicRef ?? $recursiveRef) && "#");
    if (typeof reference !== "string") return [];
    return remember(this.inner, "$ref", () => [this.resolve(reference, this.base) ?? UNKNOWN]);
  }

  /** The subschemas that a value must match as well as this one. */
  conjuncts(): Subschema[] {
    return [...this.target(), ...this.allUnder("allOf")];
  }

  /** Those that it must match under a condition. */
  consequences(): Subschema[] {
    return [
      ...["then", "else"].flatMap((keyword) => this.under(keyword)),
      ...["dependencies", "dependentSchemas"].flatMap((keyword) => this.allUnder(keyword)),
    ];
  }

  /** The subschemas that `properties` and `patternProperties` have for a key. */
  declaring(key: string): Subschema[] {
    return this.keysOf("patternProperties")
      .filter((pattern) => matchesPattern(pattern, key))
      .flatMap((pattern) => this.under("patternProperties", pattern))
      .concat(this.under("properties", key));
  }

  /** The subschemas that its own keywords surely apply to one property or item. */
  inside(key: string | number): Subschema[] {
    const [tuple, rest] =
      Array.isArray(this.keywords.items) ? ["items", "additionalItems"] : ["prefixItems", "items"];
    const named = typeof key === "string" ? this.declaring(key) : this.under(tuple, key);
    return named.length ? named : (
        this.under(typeof key === "string" ? "additionalProperties" : rest)
      );
  }

  /** Those that they may apply to it. */
  maybeInside(key: string | number): Subschema[] {
    const sure = this.inside(key);
    const rest = typeof key === "string" ? "unevaluatedProperties" : "unevaluatedItems";
    return (sure.length ? sure : this.under(rest)).concat(
      typeof key === "string" ? [] : this.under("contains"),
    );
  }

  /** Those that they may apply to any key, property or item. */
  allInside(): Subschema[] {
    return Object.entries(this.keywords).flatMap(([keyword, held]) =>
      !isInnerKeyword(keyword) ? []
      : Array.isArray(held) || keyword === "properties" || keyword === "patternProperties" ?
        this.allUnder(keyword)
      : this.under(keyword),
    );
  }
}

/** Stands for a schema that may look at any part of a value, at any depth. */
export const UNKNOWN: Subschema = /* @__PURE__ */ new Subschema(
  { additionalProperties: { $ref: "#" }, items: { $ref: "#" } },
  [],
  "",
  () => UNKNOWN,
);
