#!/usr/bin/env node
import { version } from "../../package.json";
import { help, parseCommandLine, usage } from "./command-line.js";
import { declare } from "./declare/declare.js";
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
    printLine(process.stderr, usage);
    process.exitCode = 2;
    break;
  case "declare":
    process.exitCode = await declare(command.paths, command.check);
}
