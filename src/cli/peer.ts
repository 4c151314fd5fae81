import { createRequire } from "node:module";
import { resolve } from "node:path";
import { peerDependencies } from "../../package.json";
import { Problem } from "./problem.js";

/**
 * The `require` of an optional peer, from which to load it and its own dependencies. A command that
 * `npx` fetched has no peers beside it, so the current project is searched too.
 */
export function requireOfPeer(
  name: keyof typeof peerDependencies,
  purpose: string,
): NodeJS.Require {
  const [major = 0, minor = 0] = numbersIn(peerDependencies[name]);
  let found = "";
  for (const origin of [import.meta.url, resolve("package.json")]) {
    const manifest = manifestOf(name, origin);
    if (manifest === undefined) continue;
    const require = createRequire(manifest);
    const { version } = require(manifest) as { version: string };
    const [foundMajor, foundMinor = 0] = numbersIn(version);
    if (foundMajor === major && foundMinor >= minor) return require;
    found = ` at ${peerDependencies[name]}, not ${version}`;
  }
  throw new Problem(
    `${purpose} needs the package ${name}${found}; run npm install --save-dev ${name}@${major}`,
  );
}

function manifestOf(name: string, origin: string): string | undefined {
  try {
    return createRequire(origin).resolve(`${name}/package.json`);
  } catch {
    return undefined;
  }
}

function numbersIn(version: string): number[] {
  return Array.from(version.matchAll(/\d+/g), Number);
}
