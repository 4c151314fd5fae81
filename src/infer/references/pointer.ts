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
  Token extends EscapedText ? Node[KeysSpelt<keyof Node, Token>]
  : Token extends keyof Node ? Node[Token]
  : Token extends `${infer Index extends number}` ?
    Index extends keyof Node ?
      Node[Index]
    : never
  : never;

type KeysSpelt<Keys, Token> =
  Token extends EncodedBeyondAscii ?
    KeysFitting<Extract<Keys, DecodedToken<Token, string>>, DecodedToken<Token, AnyBeyondAscii>>
  : Extract<Keys, DecodedToken<Token, string>>;

type EncodedBeyondAscii = `${string}%${"C" | "D" | "E" | "F" | "c" | "d" | "e" | "f"}${string}`;

type DecodedToken<Token, Wildcard extends string> = UnescapeToken<PercentDecode<Token, Wildcard>>;

/** Stands for one character beyond ASCII. It is a noncharacter, so no name has it. */
type AnyBeyondAscii = "\uffff";

type KeysFitting<Keys, Outline> =
  Keys extends unknown ?
    Fits<Keys, Outline> extends true ?
      Keys
    : never
  : never;

/** Whether a key has the outline's characters, and one beyond ASCII for each wildcard. */
type Fits<Key, Outline> =
  Outline extends `${infer Wanted}${infer Later}` ?
    Key extends `${infer First}${infer Rest}` ?
      Wanted extends First ? Fits<Rest, Later>
      : Wanted extends AnyBeyondAscii ?
        Ascii extends `${string}${First}${string}` ?
          false
        : Fits<Rest, Later>
      : false
    : false
  : Key extends "" ? true
  : false;

type Ascii =
  `${AsciiRows["2"]}${AsciiRows["3"]}${AsciiRows["4"]}${AsciiRows["5"]}${AsciiRows["6"]}${AsciiRows["7"]}`;

type UnescapeToken<Token, Passed extends string = ""> =
  Token extends `${infer Head}~${infer Code extends 0 | 1}${infer Rest}` ?
    UnescapeToken<Rest, `${Passed}${Head}${["~", "/"][Code]}`>
  : `${Passed}${Extract<Token, string>}`;

/**
 * Undoes percent-encoding. No type can compute a character from its UTF-8 bytes, so a character
 * beyond ASCII becomes `Wildcard`, and the token finds its key by the text around it.
 */
export type PercentDecode<Text, Wildcard extends string = string, Passed extends string = ""> =
  Text extends `${infer Head}%${infer High}${infer Low}${infer Rest}` ?
    PercentDecode<
      Rest,
      Wildcard,
      `${Passed}${Head}${DecodedCharacter<Uppercase<High>, Uppercase<Low>, Wildcard>}`
    >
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

type DecodedCharacter<High, Low, Wildcard extends string> =
  High extends keyof AsciiRows ? CharacterInRow<AsciiRows[High], "0123456789ABCDEF", Low>
  : // These bytes continue a character.
  High extends "8" | "9" | "A" | "B" ? ""
  : High extends "F" ? Astral<Wildcard>
  : Wildcard;

/** Compilers differ on whether a surrogate pair is one character or two. */
type Astral<Wildcard extends string> =
  "\u{10000}" extends `${infer _First}${infer Rest}` ?
    Rest extends "" ?
      Wildcard
    : `${Wildcard}${Wildcard}`
  : never;

type CharacterInRow<Row, Digits, Digit> =
  [Row, Digits] extends [`${infer First}${infer Others}`, `${infer Current}${infer Later}`] ?
    Current extends Digit ?
      First
    : CharacterInRow<Others, Later, Digit>
  : string;
