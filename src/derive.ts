export type { Derived } from "./derive/derived.js";
export { extend, nullable, omit, partial, pick, required } from "./derive/functions.js";
