/** A URI without its fragment. */
export type WithoutFragment<Uri> = Uri extends `${infer Address}#${string}` ? Address : Uri;

/** Resolves a URI reference that has no fragment against a base, as RFC 3986 section 5.2 does. */
export type ResolveUri<Base, Reference> =
  Reference extends "" ? Base
  : HasScheme<Reference> extends true ? Reference
  : Base extends `${infer Scheme}://${infer Rest}` ?
    Reference extends `//${string}` ? `${Scheme}:${Reference}`
    : Rest extends `${infer Host}/${infer Path}` ?
      `${Scheme}://${Host}${ResolvePath<`/${Path}`, Reference>}`
    : `${Scheme}://${Rest}${ResolvePath<"/", Reference>}`
  : ResolvePath<Base, Reference>;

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
