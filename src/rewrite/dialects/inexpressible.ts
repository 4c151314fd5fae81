import { NO_BASE, type SchemaPlace } from "../places.js";

/** Thrown by a rule for a keyword that its dialect has no way to say. */
export class Inexpressible extends Error {
  constructor(keyword: string, { addresses }: SchemaPlace) {
    super(`unsupported ${keyword} at ${addresses[0]?.replace(NO_BASE, "")}`);
  }
}
