#!/usr/bin/env node
import { version } from "../../package.json";
import { parseCommandLine } from "./command-line.js";
import { declare } from "./declare/declare.js";
import { watch } from "./declare/watch.js";
import { generate } from "./generate/generate.js";
import { help } from "./help.js";
import { printLine } from "./report.js";

// A reader that leaves early, such as `head`, is no reason to leave files undone.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

const command = parseCommandLine(process.argv.slice(2));
switch (command.kind) {
  case "help":
    process.stdout.write(help);
    break;
  case "version":
    printLine(process.stdout, version);
    break;
  case "mistake":
    printLine(process.stderr, `typeof-schema: ${command.message}`);
    for (const line of command.usage) printLine(process.stderr, line);
    process.exitCode = 2;
    break;
  case "declare":
    process.exitCode = await declare(command.paths, command.check);
    break;
  case "watch":
    await watch(command.paths);
    break;
  case "generate":
    process.exitCode = await generate(command.paths, command.settings);
}
