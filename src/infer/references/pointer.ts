import type { Part } from "../core/part.js";
import type { Fields } from "../../sets/unions.js";
import type { Enter } from "./scope.js";

/** Follows a JSON pointer, given without its first slash, from `Node`. A dead end is `never`. */
export type Follow<Path, Node, Scope extends Fields> =
  Path extends `${infer Token}/${infer Rest}` ? Through<Rest, Step<Node, Token>, Scope>
  : Arrive<Step<Node, Path>, Scope>;

type Through<Path, Node, Scope extends Fields> =
  [Node] extends [never] ? never
  : Node extends Identified ? Follow<Path, Node, Enter<Node, Scope>>
  : Follow<Path, Node, Scope>;

type Identified = { $id: string } | { id: string };

type Arrive<Node, Scope> =
  [Node] extends [never] ? never
  : [Node] extends [object | boolean] ? Part<Node, Scope, never>
  : never;

type Step<Node, Token> =
  Token extends `${string}${"%" | "~"}${string}` ? Matching<Node, Unescape<Decode<Token>>>
  : Token extends keyof Node ? Node[Token]
  : Token extends `${infer Index extends number}` ?
    Index extends keyof Node ?
      Node[Index]
    : never
  : never;

type Matching<Node, Name> = Node[Extract<keyof Node, Name>];

type Unescape<Token, Passed extends string = ""> =
  Token extends `${infer Head}~${infer Code extends 0 | 1}${infer Rest}` ?
    Unescape<Rest, `${Passed}${Head}${["~", "/"][Code]}`>
  : `${Passed}${Extract<Token, string>}`;

/**
 * Undoes percent-encoding. No type can compute a character from its UTF-8 bytes, so a character
 * beyond ASCII becomes a wildcard, and the token finds its key by the text around it.
 */
export type Decode<Text, Passed extends string = ""> =
  Text extends `${infer Head}%${infer High}${infer Low}${infer Rest}` ?
    Decode<Rest, `${Passed}${Head}${Character<Uppercase<High>, Uppercase<Low>>}`>
  : `${Passed}${Extract<Text, string>}`;

/** Printable ASCII, by the first hexadecimal digit of the code. */
interface AsciiRows {
  "2": " !\"#$%&'()*+,-./";
  "3": "0123456789:;<=>?";
  "4": "@ABCDEFGHIJKLMNO";
  "5": "PQRSTUVWXYZ[\\]^_";
  "6": "`abcdefghijklmno";
  "7": "pqrstuvwxyz{|}~";
}

type Character<High, Low> =
  High extends keyof AsciiRows ? Column<AsciiRows[High], "0123456789ABCDEF", Low>
  : // These bytes continue a character.
  High extends "8" | "9" | "A" | "B" ? ""
  : string;

type Column<Row, Digits, Digit> =
  [Row, Digits] extends [`${infer First}${infer Others}`, `${infer Current}${infer Later}`] ?
    Current extends Digit ?
      First
    : Column<Others, Later, Digit>
  : string;
