import type { Opaque } from "../../sets/unions.js";
import type { IsIdentical } from "./identity.js";

/** The objects and arrays at any depth of a type. It is `unknown` for one that may grow without end. */
export type ObjectsWithin<Type> = Opaque<GatherObjects<Extract<Type, object>, never, []>>;

type GatherObjects<Level, Found, Depth extends unknown[]> =
  IsIdentical<Found | Level, Found> extends true ? Found
  : Depth["length"] extends 10 ? unknown
  : GatherObjects<ObjectsInside<Level>, Found | Level, [...Depth, 0]>;

type ObjectsInside<Values> =
  Values extends readonly unknown[] ? ObjectsAt<Values, number>
  : unknown extends Values[keyof Values] ? ObjectsAt<Values, keyof Values>
  : Extract<Values[keyof Values], object>;

/** Key by key, since one that is `unknown` would swallow the others. */
type ObjectsAt<Value, Keys extends keyof Value> =
  Keys extends unknown ?
    unknown extends Value[Keys] ?
      never
    : Extract<Value[Keys], object>
  : never;
