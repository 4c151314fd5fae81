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
