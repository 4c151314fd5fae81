import type * as Yaml from "yaml";
import { loadPeer } from "../peer.js";
import { positionAt, Problem } from "../problem.js";
import { type FileValue, maxDepth, type ReferenceLines, tooDeep } from "./value.js";
import { YamlReader } from "./yaml-reader.js";

/** The library takes hundreds of bytes for each token, however short. */
const maxTokens = 2_000_000;

/** The value that the same document in JSON has. */
export function parseYaml(source: string, lines: ReferenceLines = new Map()): FileValue {
  const yaml = loadPeer("yaml", "reading YAML") as typeof Yaml;
  const text = source.replace(/\r\n?/g, "\n");
  // The library's search for duplicate keys takes quadratic time, so the reader does that.
  const [document] = new yaml.Composer({ uniqueKeys: false }).compose(syntaxOf(text, yaml), true);

  const unknownTags = document?.warnings.filter(({ code }) => code === "TAG_RESOLVE_FAILED") ?? [];
  const error = document?.errors[0] ?? unknownTags[0];
  if (error) throw new Problem(`invalid YAML: ${error.message}`, positionAt(text, error.pos[0]));
  const contents = document?.contents;
  if (!contents || contents.range[0] === contents.range[1]) throw new Problem("the file is empty");
  return new YamlReader(yaml, text, lines).read(contents, 0).value;
}

/** Parses token by token, to stop as soon as a limit is passed or a second document starts. */
function* syntaxOf(text: string, yaml: typeof Yaml): Generator<Yaml.CST.Token> {
  const parser = new yaml.Parser();
  const problem = (message: string, offset: number): Problem =>
    new Problem(message, positionAt(text, offset));
  let first: Yaml.CST.Token | undefined;
  let tokens = 0;
  for (const token of new yaml.Lexer().lex(text)) {
    const { offset } = parser;
    for (const node of parser.next(token)) {
      yield node;
      if (node.type === "error") return;
    }

    // The stack holds the document, the open collections and a scalar.
    const [document] = parser.stack;
    if (document?.type === "document" && document !== (first ??= document)) {
      throw problem("a second document starts here; keep one in each file", offset);
    }
    if (parser.stack.length > maxDepth + 2) throw problem(tooDeep, offset);
    if (++tokens > maxTokens) {
      throw problem(`over the limit of ${maxTokens} YAML tokens; convert the file to JSON`, offset);
    }
  }
  yield* parser.end();
}
