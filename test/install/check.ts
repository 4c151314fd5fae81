// Installs the package as users do, outside the checkout, and uses every entry and command there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root, runCompiler } from "../support/compiler.js";
import { expectedOutput, projectFiles } from "./project.js";

const { devDependencies } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
const companions = ["@types/node", "ajv", "fastify", "ts-json-schema-generator", "yaml"].map(
  (name) => `${name}@${devDependencies[name]}`,
);

const runIn = (cwd: string, command: string, ...rest: string[]) =>
  execFileSync(command, rest, { cwd, encoding: "utf8", stdio: "pipe" });

function checkInstall(folder: string, source: string) {
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "package.json"), "{}");
  runIn(
    folder,
    "npm",
    "install",
    "--prefer-offline",
    "--no-audit",
    "--no-fund",
    source,
    ...companions,
  );

  for (const type of ["module", "commonjs"]) {
    const project = path.join(folder, type);
    fs.mkdirSync(project);
    for (const [name, text] of Object.entries(projectFiles(type)))
      fs.writeFileSync(path.join(project, name), text);

    const command = path.join(folder, "node_modules/.bin/typeof-schema");
    for (const flags of [[], ["--check"]]) {
      runIn(project, command, "declare", ...flags, "api.yaml");
      runIn(project, command, "generate", ...flags, "models.ts");
    }
    assert.deepEqual(runCompiler(project, "7.1").errors, []);
    assert.equal(runIn(project, process.execPath, "out/main.js"), expectedOutput);
    console.log(`${path.basename(folder)}, as ${type}: ok`);
  }
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "typeof-schema-install-"));
try {
  runIn(root, "npm", "pack", "--pack-destination", scratch);
  const [tarball] = fs.readdirSync(scratch);
  checkInstall(path.join(scratch, "tarball"), path.join(scratch, tarball));
  checkInstall(path.join(scratch, "git"), `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
