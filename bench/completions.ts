import { literal } from "../test/support/compiler.js";
import { createEditor } from "../test/support/editor.js";
import { median, printTable } from "./measure.js";
import { times } from "./shapes.js";

// The time to completions inside a schema of 200 properties. Each request follows an edit, so it
// starts with a new checker, as it does while one types.

const kinds = [
  {
    schema: { type: "string", minLength: 1 },
    type: "string",
    built: "Type.String({ minLength: 1 })",
  },
  {
    schema: { type: "integer", minimum: 0 },
    type: "number",
    built: "Type.Integer({ minimum: 0 })",
  },
  { schema: { enum: ["a", "b"] }, type: `"a" | "b"`, built: `Type.Enum(["a", "b"])` },
  {
    schema: { type: "array", items: { type: "boolean" } },
    type: "boolean[]",
    built: "Type.Array(Type.Boolean())",
  },
];

/** All properties but the last, which is the one being written. */
const members = (write: (kind: (typeof kinds)[number]) => string): string =>
  times(199, (index) => `p${index}: ${write(kinds[index % kinds.length])},`).join("\n");

const schemaEndingIn = (last: string): string =>
  `{ type: "object", properties: {\n${members(({ schema }) => literal(schema))}\n${last} } }`;

const defined = (last: string): string =>
  `import { defineSchema } from "typeof-schema";\ndefineSchema(${schemaEndingIn(last)});`;

const definedFor = (last: string): string =>
  `import { defineSchemaFor } from "typeof-schema";
  interface Row { ${members(({ type }) => type)} last: string }
  defineSchemaFor<Partial<Row>>()(${schemaEndingIn(last)});`;

const built = (last: string): string =>
  `import Type from "typebox";\nType.Object({\n${members((kind) => kind.built)}\n${last} });`;

/** Each has its source, and a name that must be offered. */
const requests: Record<string, [source: string, offered: string]> = {
  "defineSchema, a keyword": [defined(`last: { type: "string", ‸ }`), "maxLength"],
  "defineSchema, a keyword half typed": [defined(`last: { type: "string", max‸ }`), "maxLength"],
  "defineSchemaFor, a keyword": [definedFor(`last: { type: "string", ‸ }`), "maxLength"],
  "defineSchemaFor, a property": [definedFor("‸"), "last"],
  "TypeBox, a keyword": [built("last: Type.String({ ‸ })"), "maxLength"],
  "TypeBox, a keyword half typed": [built("last: Type.String({ max‸ })"), "maxLength"],
};

function timerFor([source, offered]: [string, string]): () => number {
  const editor = createEditor();
  return () => {
    const start = performance.now();
    if (!editor.completions(source).includes(offered))
      throw new Error(`"${offered}" is not offered.`);
    return performance.now() - start;
  };
}

// The requests take turns, and the first ten rounds only warm the engine up.
const timers = Object.values(requests).map(timerFor);
const rounds = times(25, () => timers.map((time) => time())).slice(10);

printTable(
  "Completions in a schema of 200 properties, in ms, with the language service of TypeScript 6.0",
  ["Request", "Median of 15"],
  Object.keys(requests).map((name, index) => [
    name,
    median(rounds.map((round) => round[index])).toFixed(0),
  ]),
);
