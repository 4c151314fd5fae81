// One parser is the input of an MCP tool and of an `ai` tool. Each asks for the dialect that it wants.
import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import { generateText, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Ajv } from "ajv";
import { type FromSchema, wrapCompilerAsParser } from "typeof-schema";

const ajv = new Ajv({ useDefaults: true });
const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));

const query = makeParser({
  $schema: "http://json-schema.org/draft-07/schema#",
  type: "object",
  properties: {
    at: {
      type: "array",
      items: [{ type: "number" }, { type: "number" }],
      minItems: 2,
      additionalItems: false,
    },
    label: { type: "string", nullable: true },
    units: { enum: ["metric", "imperial"], default: "metric" },
  },
  required: ["at"],
});

const forecast = ({ at, label, units }: FromSchema<typeof query.schema>): string =>
  `${label ?? at.join(", ")} in ${units} units`;

// MCP asks for 2020-12. The server and its client talk in memory.
const server = new McpServer({ name: "weather", version: "1.0.0" });
server.registerTool("forecast", { inputSchema: query }, (input) => ({
  content: [{ type: "text", text: forecast(input) }],
}));

const client = new Client({ name: "example", version: "1.0.0" });
const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(serverEnd), client.connect(clientEnd)]);

const { tools } = await client.listTools();
console.log("MCP lists:", JSON.stringify(tools[0]?.inputSchema.properties?.at));
for (const at of [[51.5, -0.1], [51.5]]) {
  const { content, isError } = await client.callTool({
    name: "forecast",
    arguments: { at, label: null },
  });
  if (content[0]?.type === "text")
    console.log(isError ? "MCP refuses:" : "MCP answers:", content[0].text);
}
await client.close();

// The `ai` SDK asks for draft 7. A scripted model stands in for a provider.
const model = new MockLanguageModelV3({
  doGenerate: {
    content: [
      {
        type: "tool-call",
        toolCallId: "1",
        toolName: "forecast",
        input: '{"at":[59.9,10.7],"label":"Oslo"}',
      },
    ],
    finishReason: { unified: "tool-calls", raw: undefined },
    usage: {
      inputTokens: { total: 0, noCache: 0, cacheRead: 0, cacheWrite: 0 },
      outputTokens: { total: 0, text: 0, reasoning: 0 },
    },
    warnings: [],
  },
});

const { toolResults } = await generateText({
  model,
  prompt: "What is the weather in Oslo?",
  tools: { forecast: tool({ inputSchema: query, execute: (input) => forecast(input) }) },
});

const sent = model.doGenerateCalls[0]?.tools?.[0];
if (sent?.type === "function")
  console.log("ai sends:", JSON.stringify(sent.inputSchema.properties?.label));
console.log("ai answers:", toolResults[0]?.output);
