import { spawnSync } from "node:child_process";
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), "typeof-schema-cli-"));
// The tests of permissions run the command as another user.
chmodSync(scratch, 0o755);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The command, bundled from the current source. */
export const bin = join(scratch, "bin.mjs");
buildSync({
  entryPoints: [join(repository, "src/cli/bin.ts")],
  outfile: bin,
  bundle: true,
  platform: "node",
  format: "esm",
});

export interface Result {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** A temporary folder in which to run the command. */
export class Project {
  readonly root: string = mkdtempSync(join(scratch, "project-"));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  list(folder: string = "."): string[] {
    return readdirSync(this.path(folder)).sort();
  }

  run(...args: string[]): Result {
    return this.spawn(process.execPath, [bin, ...args]);
  }

  spawn(command: string, args: string[], user: { uid?: number } = {}): Result {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.root,
      encoding: "utf8",
      // Only to end a hang, since the test runner cannot interrupt a synchronous call.
      timeout: 300_000,
      ...user,
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }
}
