/** A URI without its fragment. */
export type WithoutFragment<Uri> = Uri extends `${infer Address}#${string}` ? Address : Uri;

/** Resolves a URI reference that has no fragment against a base, as RFC 3986 section 5.2 does. */
export type ResolveUri<Base, Reference> =
  Reference extends "" ? Base
  : Reference extends WebAddress ? Reference
  : HasScheme<Reference> extends true ? WithPath<Reference>
  : Base extends `${infer Scheme}://${infer Rest}` ?
    Reference extends `//${string}` ? WithPath<`${Scheme}:${Reference}`>
    : Rest extends `${infer Host}/${infer Path}` ?
      `${Scheme}://${Host}${ResolvePath<`/${Path}`, Reference>}`
    : `${Scheme}://${Rest}${ResolvePath<"/", Reference>}`
  : ResolvePath<Base, Reference>;

/** The usual absolute URI, which takes no further look. */
type WebAddress = `${"http" | "https"}://${string}/${string}`;

/** An empty path after a host is the same as `/`. */
type WithPath<Uri> =
  Uri extends `${string}://${string}/${string}` ? Uri
  : Uri extends `${infer Head}://${infer Host}?${infer Query}` ? `${Head}://${Host}/?${Query}`
  : Uri extends `${string}://${string}` ? `${Uri}/`
  : Uri;

type HasScheme<Uri> =
  Uri extends `${infer Head}:${string}` ?
    Head extends `${string}${"/" | "?"}${string}` ?
      false
    : true
  : false;

type ResolvePath<Path, Reference> =
  Reference extends `/${infer Relative}` ? AppendPath<"/", Relative>
  : Reference extends `?${string}` ? `${WithoutQuery<Path>}${Reference}`
  : AppendPath<FolderOf<WithoutQuery<Path>>, Reference>;

type WithoutQuery<Path> = Path extends `${infer Head}?${string}` ? Head : Path & string;

/** A path up to and with its last slash. */
type FolderOf<Path, Passed extends string = ""> =
  Path extends `${infer Segment}/${infer Rest}` ? FolderOf<Rest, `${Passed}${Segment}/`> : Passed;

type ParentFolder<Path> =
  Path extends "/" ? Path
  : Path extends `${infer Inner}/` ? FolderOf<Inner>
  : "";

type AppendPath<Current extends string, Relative> =
  Relative extends `./${infer Rest}` ? AppendPath<Current, Rest>
  : Relative extends `../${infer Rest}` ? AppendPath<ParentFolder<Current>, Rest>
  : Relative extends `${infer Segment}/${infer Rest}` ? AppendPath<`${Current}${Segment}/`, Rest>
  : Relative extends "." ? Current
  : Relative extends ".." ? ParentFolder<Current>
  : `${Current}${Extract<Relative, string>}`;
