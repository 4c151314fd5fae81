import type { ts as Ts } from "ts-json-schema-generator";
import type { JSONObject } from "../../../rewrite/json.js";
import { faultKeyword } from "./definition.js";
import type { Spelling } from "./spelling.js";
import type { TypeReader } from "./type-reader.js";

/** The schema of an array or a tuple. */
export function arraySchema(
  reader: TypeReader,
  type: Ts.Type,
  spelling: Spelling | undefined,
): JSONObject {
  const { ts, checker, spellings } = reader;
  if (!checker.isTupleType(type)) {
    const item = type.getNumberIndexType() ?? checker.getAnyType();
    return { type: "array", items: reader.schemaOf(item, spellings.itemOf(spelling)) };
  }

  const tuple = type as Ts.TupleTypeReference;
  const { elementFlags, minLength, fixedLength } = tuple.target;
  const types = checker.getTypeArguments(tuple).slice(0, elementFlags.length);
  // Behind a spread tuple, the elements are no longer where they are written.
  const isAligned =
    spelling && ts.isTupleTypeNode(spelling.node) && spelling.node.elements.length === types.length;
  const items = types.map((item, index) => {
    const written = isAligned ? spellings.itemOf(spelling, index) : undefined;
    const isRest = (elementFlags[index] ?? 0) & ts.ElementFlags.Rest;
    return reader.schemaOf(item, isRest ? spellings.itemOf(written) : written);
  });
  const bounded = { type: "array", minItems: minLength };
  if (fixedLength === items.length) {
    return { ...bounded, ...(fixedLength === 0 ? {} : { items }), maxItems: fixedLength };
  }
  const rest = items[fixedLength];
  const isLikeRest = (each: Ts.Type): boolean => each === types[fixedLength];
  if (!types.slice(fixedLength).every(isLikeRest)) {
    return { [faultKeyword]: "has an element after its rest, which no schema can say" };
  }
  const isUniform = types.every(isLikeRest) && items.every((item) => item.$ref === rest?.$ref);
  return isUniform ?
      { ...bounded, items: rest }
    : { ...bounded, items: items.slice(0, fixedLength), additionalItems: rest };
}
