import type { Indexable } from "../../sets/unions.js";
import type { Identified, Located, ScopeInside } from "./scope.js";

/** Follows a JSON pointer, given without its first slash, from `Node`. A dead end is `never`. */
export type FollowPointer<Path, Node, Scope extends Indexable> =
  Path extends `${infer Token}/${infer Rest}` ? FollowFrom<Rest, MemberAt<Node, Token>, Scope>
  : LocatedIfSchema<MemberAt<Node, Path>, Scope>;

type FollowFrom<Path, Node, Scope extends Indexable> =
  [Node] extends [never] ? never
  : Node extends Identified ? FollowPointer<Path, Node, ScopeInside<Node, Scope>>
  : FollowPointer<Path, Node, Scope>;

/** A missing member is `never` or `unknown`. One that is a union of schemas stays in one piece. */
export type LocatedIfSchema<Node, Scope, Whole = Node> =
  Node extends object | boolean ? Located<Whole, Scope> : never;

export type EscapedText = `${string}${"%" | "~"}${string}`;

type MemberAt<Node, Token> =
  Token extends EscapedText ? Node[Extract<keyof Node, UnescapeToken<PercentDecode<Token>>>]
  : Token extends keyof Node ? Node[Token]
  : Token extends `${infer Index extends number}` ?
    Index extends keyof Node ?
      Node[Index]
    : never
  : never;

type UnescapeToken<Token, Passed extends string = ""> =
  Token extends `${infer Head}~${infer Code extends 0 | 1}${infer Rest}` ?
    UnescapeToken<Rest, `${Passed}${Head}${["~", "/"][Code]}`>
  : `${Passed}${Extract<Token, string>}`;

/**
 * Undoes percent-encoding. No type can compute a character from its UTF-8 bytes, so a character
 * beyond ASCII becomes a wildcard, and the token finds its key by the text around it.
 */
export type PercentDecode<Text, Passed extends string = ""> =
  Text extends `${infer Head}%${infer High}${infer Low}${infer Rest}` ?
    PercentDecode<Rest, `${Passed}${Head}${DecodedCharacter<Uppercase<High>, Uppercase<Low>>}`>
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

type DecodedCharacter<High, Low> =
  High extends keyof AsciiRows ? CharacterInRow<AsciiRows[High], "0123456789ABCDEF", Low>
  : // These bytes continue a character.
  High extends "8" | "9" | "A" | "B" ? ""
  : string;

type CharacterInRow<Row, Digits, Digit> =
  [Row, Digits] extends [`${infer First}${infer Others}`, `${infer Current}${infer Later}`] ?
    Current extends Digit ?
      First
    : CharacterInRow<Others, Later, Digit>
  : string;
