import type { Primitive } from "../../sets/literals.js";
import type {
  NoCombinators,
  NoDirection,
  NoImplication,
  Unadorned,
  WrapperShape,
} from "./absence.js";

export interface ConstShape extends NoCombinators, NoImplication {
  const: Primitive;
  enum?: never;
}

export interface BareConstShape extends ConstShape, Unadorned, NoDirection {
  type?: never;
}

/** A union of constants, which is an `enum` with a comment on each value. */
export type ConstantsShape = WrapperShape & { $ref?: never; allOf?: never } & (
    | { anyOf: readonly BareConstShape[]; oneOf?: never }
    | { anyOf?: never; oneOf: readonly BareConstShape[] }
  );
