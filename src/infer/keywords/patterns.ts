/**
 * The strings that a regular expression matches, as a template literal type. That exists for
 * literal text with optional anchors; for any other pattern this is `never`.
 */
export type Template<Pattern> =
  Pattern extends `^.*` | `.*$` | `^[\\s\\S]*$` ? string
  : Pattern extends `^${infer Rest}` ? Ending<"", Rest>
  : Pattern extends `.*${infer Rest}` ? Ending<string, Rest>
  : string extends Pattern ? never
  : Ending<string, Pattern>;

type Ending<Start extends string, Rest> =
  Rest extends `${infer Text}$` ? `${Start}${Literal<Text>}`
  : Rest extends `${infer Text}.*` ? `${Start}${Literal<Text>}${string}`
  : `${Start}${Literal<Rest>}${string}`;

type Special = "\\" | "^" | "$" | "." | "|" | "?" | "*" | "+" | "(" | ")" | "[" | "]" | "{" | "}";

/** The text that a pattern matches, if it has no special character but escaped ones. */
type Literal<Text, Passed extends string = ""> =
  Text extends `${infer Head}\\${infer Escaped}${infer Rest}` ?
    Escaped extends Special | "-" | "/" ?
      Literal<Rest, `${Passed}${Literal<Head>}${Escaped}`>
    : never
  : Text extends `${string}${Special}${string}` ? never
  : `${Passed}${Extract<Text, string>}`;

/** Whether a pattern matches a name: `boolean` where no type can tell. */
export type Matches<Pattern, Name> =
  [Template<Pattern>] extends [never] ? boolean
  : Name extends Template<Pattern> ? true
  : false;

/** The keys of an index signature for each pattern that is a plain prefix or suffix. */
export type TemplateKeys<Patterns> =
  Patterns extends `^${string}$` ? never
  : Patterns extends `^${string}` | `${string}$` ?
    string extends Template<Patterns> ?
      never
    : Template<Patterns>
  : never;
