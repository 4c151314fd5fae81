import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

function runNode(...nodeArguments: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, nodeArguments, {
    cwd: root,
    encoding: "utf8",
    timeout: 300_000,
  });
  return { status, stdout, stderr };
}

const outputs: Record<string, string[]> = {
  "start/main.ts": [
    "type Comment = {",
    "  id: number;",
    "  text: string;",
    '  state: "visible" | "hidden";',
    "  editedAt?: string | null | undefined;",
    '  attachment?: { kind: "link"; url: string; } | { kind: "poll"; options: string[]; } | undefined;',
    "  replies: Comment[];",
    "};",
    "",
    'good: {"id":1,"text":"Lunch?","state":"visible","replies":[{"id":2,"text":"Yes","state":"visible","replies":[]}]}',
    "  accepted: a thread of 2 comments",
    "",
    'bad: {"id":1,"text":"Lunch?","state":"visible","replies":[{"id":2,"text":"Yes","state":"deleted","replies":[]}]}',
    "  refused",
  ],
  "ajv-draft-07.ts": [
    "validator: Price",
    "guard: 12 false",
    "parse: auto",
    'issues: [{"message":"must be string","path":["title"]}]',
  ],
  "ajv-2020-12.ts": [
    "guard: 51.50 false",
    "parse: -0.1",
    'issues: [{"message":"must NOT have additional properties","path":["colour"]}]',
  ],
  "cfworker.ts": [
    "guard: 3 false",
    "parse: 1",
    'issue: {"message":"Instance type \\"string\\" is invalid. Expected \\"integer\\".","path":[1]}',
  ],
  "schemasafe.ts": [
    "guard: 3 false",
    "parse: 1",
    'issues: [{"message":"must match #/items/type","path":[1]}]',
  ],
  "staff-list.ts": [
    "payroll: 180",
    "0.reports.0.reports.0.title: must have required property 'title'",
    "0.reports.0.reports.1.salary: must be number",
    "0.reports.0.reports.2.desk: must NOT have additional properties",
  ],
  "dates.ts": [
    "starts: 2030-05-01T07:00:00.000Z",
    "reminders: 30",
    'issues: [{"message":"must match format \\"date-time\\"","path":["starts"]}]',
    'issues: [{"message":"must pass \\"x-date\\" keyword validation","path":["starts"]}]',
  ],
  "hono.ts": [
    '200 {"item":"TEA","cents":250}',
    '400 {"data":{"item":7,"count":1},"error":[{"message":"must be string","path":["item"]}],"success":false}',
  ],
  "tools.ts": [
    'MCP lists: {"type":"array","minItems":2,"prefixItems":[{"type":"number"},{"type":"number"}],"items":false}',
    "MCP answers: 51.5, -0.1 in metric units",
    "MCP refuses: Input validation error: Invalid arguments for tool forecast: at: must NOT have fewer than 2 items",
    'ai sends: {"type":["string","null"]}',
    "ai answers: Oslo in metric units",
  ],
  "fastify.ts": [
    '200 {"label":"NORTH-1007","weight":13,"unit":"g"}',
    '422 {"excess":410}',
    '400 {"statusCode":400,"code":"FST_ERR_VALIDATION","error":"Bad Request","message":"body/parts/0/grams must be number"}',
  ],
  "openapi/main.ts": [
    "sent parcel 1 to box 12",
    "server refuses: body/grams must be > 0",
    "found parcel 1 to box 12",
    "No parcel 2",
    'client refuses: {"success":false,"issues":[{"message":"must have required property \'to\'","path":["to"]}]}',
  ],
  "files/main.ts": [
    "parse: 3 of fern",
    'issues: [{"message":"must be >= 1","path":["count"]}]',
    '200 {"plant":"fern","count":6}',
    "400 params/factor must be integer",
  ],
  "contract/main.ts": [
    "Hello, guest at 127.0.0.1",
    "1.50",
    "client refuses request: ValidationError: data.request: must NOT have fewer than 1 items",
    'server refuses request: Error: 400 [{"message":"must be \\"Hello\\" or \\"Goodbye\\"","path":["request"]}]',
    'server refuses response: Error: 500 "Internal error"',
    "client refuses response: ValidationError: data: must be null",
  ],
};

it.each(Object.entries(outputs))("examples/%s runs against the built package", (file, lines) => {
  expect(runNode("--import", "tsx", `examples/${file}`)).toEqual({
    status: 0,
    stdout: `${lines.join("\n")}\n`,
    stderr: "",
  });
});

it("no example is left out", () => {
  const found = readdirSync(`${root}/examples`, { withFileTypes: true })
    .map((entry) => (entry.isDirectory() ? `${entry.name}/main.ts` : entry.name))
    .filter((name) => name.endsWith(".ts"));
  expect(found.sort()).toEqual(Object.keys(outputs).sort());
});

it("the examples type-check against the built declarations", () => {
  expect(runNode("node_modules/typescript/bin/tsc", "-p", "examples")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
});

it("the declarations among the examples are up to date", () => {
  expect(runNode("dist/bin.js", "declare", "--check", "examples/files/api")).toEqual({
    status: 0,
    stdout: "4 up to date\n",
    stderr: "",
  });
});
