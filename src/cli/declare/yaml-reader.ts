import type * as Yaml from "yaml";
import { lineCounter, positionAt, Problem } from "../problem.js";
import {
  type FileObject,
  type FileValue,
  isFileObject,
  maxDepth,
  type ReferenceLines,
  tooDeep,
} from "./value.js";

/** A node's value, with the size and the levels of nesting that it has once aliases are expanded. */
interface ExpandedNode {
  readonly value: FileValue;
  readonly size: number;
  readonly height: number;
}

const collectionTags = [undefined, "!", "tag:yaml.org,2002:map", "tag:yaml.org,2002:seq"];

/**
 * Turns YAML nodes into a JSON value. The library's own conversion names no line, lets through what
 * JSON cannot hold, and counts an anchor's uses rather than what they add up to.
 */
export class YamlReader {
  private readonly yaml: typeof Yaml;
  private readonly text: string;
  private readonly lines: ReferenceLines;
  private readonly lineAt: (offset: number) => number;
  private readonly anchors = new Map<string, { node?: ExpandedNode }>();
  /** How many more characters aliases may repeat. */
  private allowance: number;

  constructor(yaml: typeof Yaml, text: string, lines: ReferenceLines) {
    this.yaml = yaml;
    this.text = text;
    this.lines = lines;
    this.lineAt = lineCounter(text);
    this.allowance = 1_000_000 + 4 * text.length;
  }

  read(node: Yaml.ParsedNode | null, depth: number): ExpandedNode {
    if (node === null) return { value: null, size: 1, height: 0 };
    if (this.yaml.isAlias(node)) return this.alias(node, depth);
    const anchor: { node?: ExpandedNode } = {};
    if (node.anchor !== undefined) this.anchors.set(node.anchor, anchor);
    anchor.node = this.yaml.isScalar(node) ? this.scalar(node) : this.collection(node, depth + 1);
    return anchor.node;
  }

  private alias(alias: Yaml.Alias.Parsed, depth: number): ExpandedNode {
    const anchor = this.anchors.get(alias.source);
    if (!anchor) throw this.problem(`no anchor &${alias.source} comes before this alias`, alias);
    if (!anchor.node) throw this.problem(`*${alias.source} is inside its own anchor`, alias);
    if (depth + anchor.node.height > maxDepth) throw this.problem(tooDeep, alias);
    this.allowance -= anchor.node.size;
    if (this.allowance < 0) {
      throw this.problem("aliases expand to many times the size of the file; use $ref", alias);
    }
    return anchor.node;
  }

  private scalar(node: Yaml.Scalar.Parsed): ExpandedNode {
    // YAML 1.1 takes plain text for a date, but only a tag says that its author meant one.
    const isText = (node.value instanceof Date && !node.tag) || typeof node.value === "symbol";
    const value = isText ? node.source : node.value;
    if ((typeof value === "object" && value !== null) || Number.isNaN(value)) {
      throw this.notJson(node);
    }
    return { value: value as FileValue, size: node.source.length + 1, height: 0 };
  }

  private collection(node: Yaml.YAMLMap.Parsed | Yaml.YAMLSeq.Parsed, depth: number): ExpandedNode {
    if (depth > maxDepth) throw this.problem(tooDeep, node);
    if (!collectionTags.includes(node.tag)) throw this.notJson(node);
    let size = 2;
    let height = 1;
    const readChild = (child: Yaml.ParsedNode | null): FileValue => {
      const expanded = this.read(child, depth);
      size += expanded.size;
      height = Math.max(height, expanded.height + 1);
      return expanded.value;
    };
    const value = this.yaml.isSeq(node) ? node.items.map(readChild) : this.map(node, readChild);
    return { value, size, height };
  }

  private map(
    node: Yaml.YAMLMap.Parsed,
    readChild: (child: Yaml.ParsedNode | null) => FileValue,
  ): FileObject {
    const members = new Map<string, FileValue>();
    const written = new Set<string>();
    let referenceLine: number | undefined;
    for (const { key, value } of node.items) {
      const name = this.keyName(key, readChild(key));
      if (name === "<<" && this.yaml.isScalar(key) && key.type === "PLAIN") {
        for (const merged of [readChild(value)].flat()) {
          if (!isFileObject(merged)) throw this.problem("<< can merge only mappings", key);
          referenceLine ??= this.lines.get(merged);
          for (const entry of Object.entries(merged)) {
            if (!members.has(entry[0])) members.set(...entry);
          }
        }
      } else {
        if (written.has(name)) throw this.problem(`duplicate key ${JSON.stringify(name)}`, key);
        written.add(name);
        if (name === "$ref") referenceLine = this.lineAt(key.range[0]);
        members.set(name, readChild(value));
      }
    }
    const object = Object.fromEntries(members);
    if (referenceLine !== undefined) this.lines.set(object, referenceLine);
    return object;
  }

  /** A key such as `1.10` would be "1.1" once loaded, which is not what its author sees. */
  private keyName(key: Yaml.ParsedNode, value: FileValue): string {
    if (typeof value === "string") return value;
    if (typeof value === "object") throw this.problem("a key must be text; put it in quotes", key);
    if (this.yaml.isScalar(key) && key.source !== String(value)) {
      throw this.problem(`YAML reads the key ${key.source} as ${value}; put it in quotes`, key);
    }
    return String(value);
  }

  private notJson(node: Yaml.ParsedNode): Problem {
    const tag = node.tag?.replace("tag:yaml.org,2002:", "!!");
    return this.problem(`JSON cannot hold this ${tag ? `${tag} ` : ""}value`, node);
  }

  private problem(message: string, node: Yaml.ParsedNode): Problem {
    return new Problem(message, positionAt(this.text, node.range[0]));
  }
}
