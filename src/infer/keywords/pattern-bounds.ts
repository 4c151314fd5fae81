import type { OrElse } from "../../sets/unions.js";
import type { LiteralText } from "./patterns.js";

// What `precise` reads from a regular expression. This is no engine: when in doubt, it widens.

/** A type that every match of the pattern has. */
export type PatternBound<Pattern> =
  Pattern extends string ?
    string extends Pattern ?
      string
    : OrElse<ListedMatches<Pattern>, AffixTemplate<Pattern>>
  : string;

/** The matches of an anchored list of literals, such as `^(a|b)$` or `^a$|^b$`; otherwise `never`. */
export type ListedMatches<Pattern> =
  Pattern extends `^(?:${infer List})$` ? SplitLiterals<List, "|">
  : Pattern extends `^(${infer List})$` ? SplitLiterals<List, "|">
  : Pattern extends `^${infer List}$` ? SplitLiterals<List, "$|^">
  : never;

/** An escaped separator leaves a member that ends in a backslash, which is no literal. */
type SplitLiterals<List, Separator extends string, Found = never, Steps extends 0[] = []> =
  Steps["length"] extends 256 ? never
  : List extends `${infer First}${Separator}${infer Rest}` ?
    LiteralText<First> extends never ?
      never
    : SplitLiterals<Rest, Separator, Found | LiteralText<First>, [...Steps, 0]>
  : LiteralText<List> extends never ? never
  : Found | LiteralText<List>;

/** The literal text that every match starts and ends with, around a placeholder. */
type AffixTemplate<Pattern extends string> =
  Pattern extends HasInlineFlag ? string
  : Pattern extends MayHaveAffix ?
    ReadToEnd<Pattern, "", [], []> extends infer Suffix extends string ?
      [Suffix] extends [never] ?
        string
      : `${Pattern extends `^${infer Rest}` ? ReadPrefix<Rest, ""> : ""}${string}${Suffix}`
    : string
  : string;

type MayHaveAffix =
  | `^${PlainCharacter | "\\"}${string}`
  | `${string}${PlainCharacter}$`
  | `${string}\\${Punctuation}$`;

/** In the dialects that have them, flags change what the literal text after them matches. */
type HasInlineFlag = `${string}(?${"i" | "m" | "s" | "x" | "-"}${string}`;

/** Takes literal characters, up to one that is not, or that a quantifier follows. */
type ReadPrefix<Text, Prefix extends string> =
  Text extends `\\${infer Escaped extends Punctuation}${infer Rest}` ?
    Rest extends StartsWithQuantifier ?
      Prefix
    : ReadPrefix<Rest, `${Prefix}${Escaped}`>
  : Text extends `${infer First extends PlainCharacter}${infer Rest}` ?
    Rest extends StartsWithQuantifier ?
      Prefix
    : ReadPrefix<Rest, `${Prefix}${First}`>
  : Prefix;

type StartsWithQuantifier = `${"?" | "*" | "+" | "{"}${string}`;

/**
 * Reads the whole pattern, and gives the literal characters before its final `$`. It gives `never`
 * for alternatives outside any group, where no affix is sure, and for a very long pattern.
 *
 * `Run` is the literal text since the last character that was not. It is `null` after an escape
 * such as `\x41`, whose digits are no text. `Groups` has an element for each open group.
 */
type ReadToEnd<Text, Run, Groups extends 0[], Steps extends 0[]> =
  Steps["length"] extends 400 ? never
  : Text extends "$" ?
    Run extends string ?
      Run
    : ""
  : Text extends `\\${infer Escaped}${infer Rest}` ?
    ReadToEnd<Rest, AfterEscape<Run, Escaped>, Groups, [...Steps, 0]>
  : Text extends `${infer First}${infer Rest}` ?
    First extends PlainCharacter ? ReadToEnd<Rest, AppendToRun<Run, First>, Groups, [...Steps, 0]>
    : First extends "[" ? ReadToEnd<AfterClass<Rest>, "", Groups, [...Steps, 0]>
    : First extends "(" ? ReadToEnd<Rest, "", [...Groups, 0], [...Steps, 0]>
    : First extends ")" ? ReadToEnd<Rest, "", OneGroupLess<Groups>, [...Steps, 0]>
    : [First, Groups] extends ["|", []] ? never
    : ReadToEnd<Rest, "", Groups, [...Steps, 0]>
  : "";

type AfterEscape<Run, Escaped extends string> =
  Escaped extends Punctuation ? AppendToRun<Run, Escaped>
  : Escaped extends CharactersOf<"dDwWsSbBnrtfv"> ? ""
  : null;

type AppendToRun<Run, Character extends string> = Run extends string ? `${Run}${Character}` : null;

type OneGroupLess<Groups> = Groups extends [0, ...infer Rest extends 0[]] ? Rest : [];

/** The text after the `]` that closes a class. One with no end gives a bare alternative, and so no affix. */
type AfterClass<Text> =
  Text extends `${infer Inside}]${infer Rest}` ?
    Inside extends `${string}\\${infer Escaped}` ?
      AfterClass<DropFirst<`${Escaped}]${Rest}`>>
    : Rest
  : "|";

type DropFirst<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : "";

type CharactersOf<Text, Found = never> =
  Text extends `${infer First}${infer Rest}` ? CharactersOf<Rest, Found | First> : Found;

/** Characters that stand for themselves. Those beyond ASCII are left out: some take two code units. */
type PlainCharacter =
  LowerCaseLetter | Uppercase<LowerCaseLetter> | CharactersOf<"0123456789 !\"#%&',-/:;<=>@_`~">;

type LowerCaseLetter = CharactersOf<"abcdefghijklmnopqrstuvwxyz">;

/** Characters that stand for themselves after a backslash. */
type Punctuation = CharactersOf<"\\^$.|?*+()[]{}/-">;

/** Whether some string may have both types, going by how they start. */
export type MayOverlap<Left, Right> =
  true extends StartsLike<Left, Right> | StartsLike<Right, Left> ? true : false;

type StartsLike<Texts, Others> =
  Texts extends string ?
    Others extends string ?
      LeadingText<Texts> extends `${LeadingText<Others>}${string}` ?
        true
      : false
    : never
  : never;

/** The literal text before a template's first placeholder. */
type LeadingText<Template, Passed extends string = ""> =
  Template extends `${infer First extends PlainCharacter | Punctuation}${infer Rest}` ?
    LeadingText<Rest, `${Passed}${First}`>
  : Passed;
