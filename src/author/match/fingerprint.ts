import type { AsText, Primitive } from "../../sets/literals.js";
import type { Opaque, PositionsOf } from "../../sets/unions.js";
import type { ScalarValue, UnbrandedPrimitive } from "./primitives.js";
import type { PossibleNames, TypeOfProperty } from "./properties.js";

/**
 * What a type holds in its top three levels, as a set of texts such as `".size is number"`. It
 * leaves out what no schema can say, so a type and its schema's type mostly have the same one.
 * It serves only to pick which union members to compare.
 */
export type TypeFingerprint<Value> = Opaque<FingerprintAt<Value, "", [0, 0, 0]>>;

type FingerprintAt<Value, Path extends string, Levels> =
  unknown extends Value ? `${Path} is anything`
  : Value extends undefined ? `${Path} is absent`
  : Value extends ScalarValue ? `${Path} is ${PrimitiveLabel<UnbrandedPrimitive<Value>>}`
  : Levels extends [0, ...infer Deeper] ?
    Value extends readonly unknown[] ?
      `${Path} is an array` | ItemFingerprints<Value, Path, Deeper>
    : `${Path} is an object` | PropertyFingerprints<Value, PossibleNames<Value>, Path, Deeper>
  : `${Path} is deeper`;

type PrimitiveLabel<Value> =
  string extends Value ? "string"
  : number extends Value ? "number"
  : Value extends string ? `'${Value}'`
  : Value extends Primitive ? AsText<Value>
  : "bigint";

/** Only at the top do positions count: further down, the two sides have not been given one spelling. */
type ItemFingerprints<List extends readonly unknown[], Path extends string, Levels> =
  | FingerprintAt<List[number], `${Path}[]`, Levels>
  | (Path extends "" ? PropertyFingerprints<List, PositionsOf<List>, Path, Levels> : never);

type PropertyFingerprints<Value, Names extends string, Path extends string, Levels> =
  Names extends unknown ? FingerprintAt<TypeOfProperty<Value, Names>, `${Path}.${Names}`, Levels>
  : never;
