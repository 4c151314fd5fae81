import { createRequire } from "node:module";
import { resolve } from "node:path";
import { peerDependencies } from "../../package.json";
import { Problem } from "./problem.js";

/** Loads an optional peer. A command that `npx` fetched has none, so the project is searched too. */
export function loadPeer(name: keyof typeof peerDependencies, purpose: string): unknown {
  const [major = 0, minor = 0] = numbersIn(peerDependencies[name]);
  let found = "";
  for (const origin of [import.meta.url, resolve("package.json")]) {
    const version = installedVersion(name, origin);
    if (version === undefined) continue;
    const [foundMajor, foundMinor = 0] = numbersIn(version);
    if (foundMajor === major && foundMinor >= minor) return createRequire(origin)(name);
    found = ` at ${peerDependencies[name]}, not ${version}`;
  }
  throw new Problem(
    `${purpose} needs the package ${name}${found}; run npm install --save-dev ${name}@${major}`,
  );
}

/** The version of a package that the file `origin` can import, if any. */
export function installedVersion(name: string, origin: string): string | undefined {
  try {
    return (createRequire(origin)(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

function numbersIn(version: string): number[] {
  return Array.from(version.matchAll(/\d+/g), Number);
}
