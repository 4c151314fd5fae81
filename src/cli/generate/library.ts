import type * as Library from "ts-json-schema-generator";
import { loadPeer } from "../peer.js";

/** ts-json-schema-generator. Its `ts` is a compiler of its own, so the project's can be any. */
export type GeneratorLibrary = typeof Library;

export function loadGenerator(): GeneratorLibrary {
  return loadPeer("ts-json-schema-generator", "generate") as GeneratorLibrary;
}
