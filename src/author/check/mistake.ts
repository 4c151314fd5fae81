import type { AsText } from "../../sets/literals.js";

/**
 * The type that a faulty part of a schema is expected to have, so that the compiler's error shows
 * the sentence. No value has it, and a call signature gives the editor no member to offer. The index
 * signature keeps the error off an object's own members.
 */
export interface Mistake<out Sentence extends string> extends UncheckedMembers {
  (sentence: never): Sentence;
}

/**
 * A mistake, and the values that the editor is to offer in its place. The compiler cuts a long union
 * short, and under this name it shows the sentence first.
 */
export type WithChoices<Found, Choices> = Found | Choices;

/**
 * Any value. Under `unknown` the editor would offer nothing. Here it finds a type at any depth, and
 * the template keeps a string literal, by which it tells the kind of a schema.
 */
export type Unchecked = NonNullable<unknown> | null | undefined | UncheckedMembers | `x-${string}`;

interface UncheckedMembers {
  readonly [key: string]: Unchecked;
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
