import { lineCounter, positionAt, Problem } from "../problem.js";
import {
  type FileValue,
  isFileObject,
  maxDepth,
  type ReferenceLines,
  tooDeep,
  valueAt,
} from "./value.js";

/** A comment or a trailing comma: not JSON, but usual in configuration files. */
export class JsoncProblem extends Problem {}

const whitespace = /[ \t\r\n]*/y;
const literal = /(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)(?![\w.+-])/y;
// One character more than a message quotes.
const word = /[\p{L}\p{N}_$.+-]{0,41}/uy;
// eslint-disable-next-line no-control-regex
const plainCharacters = /[^"\\\u0000-\u001f]*/y;
const escapeSequence = /\\(["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/**
 * The value that importing `text` gives at run time. The syntax is checked first because
 * `JSON.parse` has no depth limit, and its errors name neither a cause nor, on Node 20, a line.
 */
export function parseJson(text: string, lines: ReferenceLines = new Map()): FileValue {
  const check = new SyntaxCheck(text);
  check.document();
  const value = JSON.parse(text) as FileValue;
  const lineAt = lineCounter(text);
  for (const { keys, offset } of check.references) {
    const holder = valueAt(value, keys);
    if (isFileObject(holder)) lines.set(holder, lineAt(offset));
  }
  return value;
}

/** Walks the JSON grammar and throws at the first departure from it. */
class SyntaxCheck {
  /** Where each `$ref` stands, with the keys that lead to its object. */
  readonly references: { keys: string[]; offset: number }[] = [];
  private readonly keys: string[] = [];
  private readonly text: string;
  private offset = 0;

  constructor(text: string) {
    this.text = text;
  }

  document(): void {
    if (this.peek() === undefined) throw new Problem("the file is empty");
    this.value(0);
    if (this.peek() !== undefined) throw this.expected("the end of the file");
  }

  private value(depth: number): void {
    const next = this.peek();
    if (next === "{" || next === "[") this.container(next === "{" ? "}" : "]", depth + 1);
    else if (next === '"') this.string();
    else this.literal();
  }

  private container(closer: "}" | "]", depth: number): void {
    if (depth > maxDepth) throw this.problem(tooDeep);
    this.offset += 1;
    if (this.take(closer)) return;
    for (let index = 0; ; index++) {
      this.keys.push(closer === "}" ? this.key() : String(index));
      this.value(depth);
      this.keys.pop();
      if (this.take(closer)) return;
      const comma = this.offset;
      if (!this.take(",")) throw this.expected(`"," or "${closer}"`);
      if (this.peek() === closer) {
        throw new JsoncProblem(
          "JSON does not allow a trailing comma",
          positionAt(this.text, comma),
        );
      }
    }
  }

  private key(): string {
    if (this.peek() !== '"') throw this.expected("a property name in double quotes");
    const { offset } = this;
    this.string();
    const key = JSON.parse(this.text.slice(offset, this.offset)) as string;
    if (key === "$ref") this.references.push({ keys: [...this.keys], offset });
    if (!this.take(":")) throw this.expected('":"');
    return key;
  }

  private string(): void {
    const start = this.offset;
    this.offset += 1;
    do this.skip(plainCharacters);
    while (this.skip(escapeSequence));

    const next = this.text[this.offset];
    if (next === undefined || next === "\n" || next === "\r") {
      throw this.problem("the string is not closed on this line", start);
    }
    if (next === "\\") throw this.problem("invalid escape in a string; write a backslash as \\\\");
    if (next !== '"') {
      throw this.problem(`control character ${this.describeCharacter()} must be escaped`);
    }
    this.offset += 1;
  }

  private literal(): void {
    if (this.skip(literal)) return;
    const found = this.nextWord();
    throw /^[\d.+-]/.test(found) ?
        this.problem(`${quote(found)} is not a JSON number`)
      : this.expected("a value");
  }

  /** The next character that is not whitespace. */
  private peek(): string | undefined {
    this.skip(whitespace);
    const { text, offset } = this;
    if (text.startsWith("//", offset) || text.startsWith("/*", offset) || text[offset] === "#") {
      throw new JsoncProblem("JSON does not allow comments", positionAt(text, offset));
    }
    return text[offset];
  }

  private take(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset += 1;
    return true;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  private nextWord(): string {
    word.lastIndex = this.offset;
    return word.exec(this.text)?.[0] ?? "";
  }

  private describeCharacter(): string {
    const code = this.text.codePointAt(this.offset);
    if (code === undefined) return "the end of the file";
    const character = String.fromCodePoint(code);
    if (character === '"') return "a string";
    if (character === "'") return "a single quote";
    if (/[!-~]/.test(character)) return quote(character);
    const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    return /[\p{P}\p{S}]/u.test(character) ? `${character} (${name})` : name;
  }

  private expected(what: string): Problem {
    const found = this.nextWord();
    return this.problem(
      `expected ${what}, found ${found === "" ? this.describeCharacter() : quote(found)}`,
    );
  }

  private problem(message: string, offset: number = this.offset): Problem {
    return new Problem(message, positionAt(this.text, offset));
  }
}

function quote(text: string): string {
  return text.length > 40 ? `"${text.slice(0, 40)}..."` : `"${text}"`;
}
