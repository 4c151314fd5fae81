/** What a JSON or YAML file holds. */
export type FileValue = null | boolean | number | string | FileValue[] | FileObject;

export interface FileObject {
  [key: string]: FileValue;
}

/** How deep a file may nest. Compilers overflow their stack not far beyond. */
export const maxDepth = 200;

export const tooDeep = `nested more than ${maxDepth} levels deep`;

export function isFileObject(value: FileValue | undefined): value is FileObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What `keys` lead to from `root`, one after the other. */
export function valueAt(root: FileValue, keys: readonly string[]): FileValue | undefined {
  return keys.reduce<FileValue | undefined>(
    (value, key) =>
      typeof value === "object" && value !== null && Object.hasOwn(value, key) ?
        (value as FileObject)[key]
      : undefined,
    root,
  );
}

/** The line of each `$ref` in a file, by the object that holds it. */
export type ReferenceLines = Map<FileObject, number>;
