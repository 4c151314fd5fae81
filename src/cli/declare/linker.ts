import { existsSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { isGenerated, obstacleTo } from "../output-file.js";
import { Problem } from "../problem.js";
import type { Document, Documents } from "./documents.js";
import { type LinkTarget, linkedPathsIn, type OutwardReferences } from "./format.js";
import { declarationPathOf, languageOf } from "./paths.js";
import { pointerTo, resolveUri, type WrittenReference } from "./references.js";
import type { FileObject } from "./value.js";

interface FoundLinks {
  readonly outward: OutwardReferences;
  /** The references that lead nowhere. */
  readonly problems: readonly Problem[];
}

const absolute = /^([a-z][a-z\d+.-]*:|[/\\])/i;

/** Finds the files that references lead to. It lasts for one pass over the files. */
export class Linker {
  private readonly documents: Documents;
  private readonly named: readonly string[];
  private readonly indexes = new Map<string, Map<string, Document>>();
  private readonly obstacles = new Map<string, string | undefined>();

  /** `named` are the documents that the command was given. */
  constructor(documents: Documents, named: readonly string[]) {
    this.documents = documents;
    this.named = named;
  }

  linksOf(document: Document): FoundLinks {
    const outward = new Map<FileObject, LinkTarget | undefined>();
    const problems = new Map<FileObject, Problem>();
    for (const reference of document.references) {
      const { holder, text } = reference;
      const [uri = "", fragment = ""] = resolveUri(text, reference.base);
      // The types find what has an identifier in the document, but do not know the file's name.
      const isInternal = document.spots.has(uri) && (uri !== document.url || /^(#|$)/.test(text));
      try {
        if (isInternal) {
          fragmentIn(document, uri, fragment);
          continue;
        }
        const link = this.linkOf(document, reference, uri, fragment);
        if (outward.has(holder) && outward.get(holder)?.path !== link.path) {
          throw new Problem("a YAML alias repeats it under another $id");
        }
        outward.set(holder, link);
      } catch (error) {
        if (!(error instanceof Problem)) throw error;
        if (!isInternal) outward.set(holder, undefined);
        const message = `$ref ${JSON.stringify(text)} is not followed: ${error.message}`;
        problems.set(holder, new Problem(message, { line: document.lines.get(holder) ?? 1 }));
      }
    }
    return { outward, problems: [...problems.values()] };
  }

  /** Tries the file where `uri` points, then any with that `$id`, then the first if it has none. */
  private linkOf(
    from: Document,
    { text }: WrittenReference,
    uri: string,
    fragment: string,
  ): LinkTarget {
    if (uri === "") throw new Problem("it does not resolve to a URI");
    const isRelative = !absolute.test(text);
    const path = isRelative || !uri.startsWith("file:") ? pathOf(uri, from) : undefined;
    const there = path === undefined ? undefined : this.readIfPresent(path);
    const known =
      there instanceof Problem || !there?.spots.has(uri) ? this.withIdentifier(uri, from) : there;
    if (known) return this.linkTo(known.path, fragmentIn(known, uri, fragment));

    if (path === undefined || !isRelative) {
      throw new Problem("no file here has that $id, and nothing is fetched");
    }
    if (there === undefined) {
      const cause = existsSync(path) ? "does not end in .json, .yaml or .yml" : "does not exist";
      throw new Problem(`${path} ${cause}`);
    }
    if (there instanceof Problem) {
      // A bad file keeps the declaration that it had, and so the links to that.
      if (isGenerated(declarationPathOf(path), "declare")) return { path, fragment };
      throw new Problem(there.describe(path));
    }
    if (there.base !== there.url) throw new Problem(`it means ${uri}, but ${path} has another $id`);
    return this.linkTo(path, fragmentIn(there, there.url, fragment));
  }

  private readIfPresent(path: string): Document | Problem | undefined {
    this.documents.observe(path);
    return languageOf(path) && existsSync(path) ? this.documents.read(path) : undefined;
  }

  private linkTo(path: string, fragment: string): LinkTarget {
    const declaration = declarationPathOf(path);
    if (!this.obstacles.has(path)) this.obstacles.set(path, obstacleTo(declaration, "declare"));
    const obstacle = this.obstacles.get(path);
    if (obstacle !== undefined) throw new Problem(`${declaration}: ${obstacle}`);
    return { path, fragment };
  }

  /** Looks beside `from`, among the named files, and where the declaration of `from` last led. */
  private withIdentifier(uri: string, from: Document): Document | undefined {
    const folder = dirname(from.path);
    return (
      this.index(`beside ${folder}`, () => this.documents.within(folder)).get(uri) ??
      this.index("named", () => this.named).get(uri) ??
      this.index(`linked from ${from.path}`, () => linkedPathsIn(from.path)).get(uri)
    );
  }

  private index(key: string, paths: () => readonly string[]): Map<string, Document> {
    let index = this.indexes.get(key);
    if (index !== undefined) return index;
    this.indexes.set(key, (index = new Map()));
    for (const path of paths()) {
      const document = this.documents.read(path);
      if (document instanceof Problem) continue;
      for (const uri of document.spots.keys()) {
        // A file of its own wins over a copy that another has embedded.
        const isFirst = !index.has(uri) || (uri === document.base && index.get(uri)?.base !== uri);
        if (uri !== document.url && isFirst) index.set(uri, document);
      }
    }
    return index;
  }
}

function fragmentIn(document: Document, uri: string, fragment: string): string {
  const pointer = pointerTo(document, uri, fragment);
  if (pointer === undefined) throw new Problem(`${document.path} has nothing at #${fragment}`);
  return pointer;
}

/** The file that is to `from` as `uri` is to its `$id`: folders are taken to mirror the URLs. */
function pathOf(uri: string, from: Document): string | undefined {
  const [target, base] = [new URL(uri), new URL(from.base)];
  const isBeside = target.protocol === base.protocol && target.host === base.host;
  if (!isBeside || !target.pathname.startsWith("/")) return undefined;
  const steps = posix.relative(posix.dirname(`${base.pathname}_`), target.pathname);
  try {
    const file = fileURLToPath(new URL(`./${steps}`, from.url));
    return join(dirname(from.path), relative(dirname(fileURLToPath(from.url)), file));
  } catch {
    // It has an escape that no file name can have.
    return undefined;
  }
}
