import type { AsText } from "../../sets/literals.js";
import type { Indexable } from "../../sets/unions.js";

/**
 * The type that a faulty part of a schema is expected to have, so that the compiler's error shows
 * the sentence. No value has it. The index signature keeps the error off an object's own members.
 */
export interface Mistake<out Sentence extends string> extends Indexable {
  readonly mistake: (sentence: never) => Sentence;
}

/** A value as a sentence shows it. */
export type QuotedValue<Value> =
  Value extends string ?
    string extends Value ?
      "a string"
    : `'${Value}'`
  : Value extends number ?
    number extends Value ?
      "a number"
    : `${Value}`
  : Value extends boolean | null ? AsText<Value>
  : Value extends readonly unknown[] ? "an array"
  : "an object";
