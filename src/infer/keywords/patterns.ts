/**
 * The strings that a regular expression matches, as a template literal type. That exists for
 * literal text with optional anchors; for any other pattern this is `never`.
 */
export type ExactTemplate<Pattern> =
  Pattern extends `^.*` | `.*$` | `^[\\s\\S]*$` ? string
  : Pattern extends `^${infer Rest}` ? TemplateEnding<"", Rest>
  : Pattern extends `.*${infer Rest}` ? TemplateEnding<string, Rest>
  : string extends Pattern ? never
  : TemplateEnding<string, Pattern>;

type TemplateEnding<Start extends string, Rest> =
  Rest extends `${infer Text}$` ? `${Start}${LiteralText<Text>}`
  : Rest extends `${infer Text}.*` ? `${Start}${LiteralText<Text>}${string}`
  : `${Start}${LiteralText<Rest>}${string}`;

type SpecialCharacter =
  "\\" | "^" | "$" | "." | "|" | "?" | "*" | "+" | "(" | ")" | "[" | "]" | "{" | "}";

type HasSpecialCharacter = `${string}${SpecialCharacter}${string}`;

/** The text that a pattern matches, if it has no special character but escaped ones. */
export type LiteralText<Text, Passed extends string = ""> =
  Text extends `${infer Head}\\${infer Escaped}${infer Rest}` ?
    Escaped extends SpecialCharacter | "-" | "/" ?
      LiteralText<Rest, `${Passed}${LiteralText<Head>}${Escaped}`>
    : never
  : Text extends HasSpecialCharacter ? never
  : `${Passed}${Extract<Text, string>}`;

/** The keys of an index signature for each pattern that is a plain prefix or suffix. */
export type SignatureTemplates<Patterns> =
  Patterns extends `^${string}$` ? never
  : Patterns extends `^${string}` | `${string}$` ?
    string extends ExactTemplate<Patterns> ?
      never
    : ExactTemplate<Patterns>
  : never;
