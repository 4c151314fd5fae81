// Prints the type that the compiler infers for a recursive schema, then guards two documents.
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import { defineSchema, wrapCompilerAsTypeGuard, type FromSchema } from "typeof-schema";
import { printType } from "./print-type.js";

const commentSchema = defineSchema({
  type: "object",
  properties: {
    id: { type: "integer" },
    text: { type: "string", maxLength: 2000 },
    state: { enum: ["visible", "hidden"] },
    editedAt: { type: ["string", "null"] },
    attachment: {
      oneOf: [
        {
          type: "object",
          properties: { kind: { const: "link" }, url: { type: "string" } },
          required: ["kind", "url"],
          additionalProperties: false,
        },
        {
          type: "object",
          properties: {
            kind: { const: "poll" },
            options: { type: "array", items: { type: "string" } },
          },
          required: ["kind", "options"],
          additionalProperties: false,
        },
      ],
    },
    replies: { type: "array", items: { $ref: "#" } },
  },
  required: ["id", "text", "state", "replies"],
  additionalProperties: false,
});

type Comment = FromSchema<typeof commentSchema>;

console.log(printType(fileURLToPath(import.meta.url), "Comment"));

const ajv = new Ajv();
const isComment = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema))(commentSchema);

const count = (comment: Comment): number =>
  comment.replies.reduce((sum, reply) => sum + count(reply), 1);

const documents = {
  good: `{"id":1,"text":"Lunch?","state":"visible","replies":[{"id":2,"text":"Yes","state":"visible","replies":[]}]}`,
  bad: `{"id":1,"text":"Lunch?","state":"visible","replies":[{"id":2,"text":"Yes","state":"deleted","replies":[]}]}`,
};

for (const [name, text] of Object.entries(documents)) {
  const data: unknown = JSON.parse(text);
  console.log(`\n${name}: ${text}`);
  console.log(isComment(data) ? `  accepted: a thread of ${count(data)} comments` : "  refused");
}
