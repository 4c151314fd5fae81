// One contract types and validates both a server's handlers and its client.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { connect } from "./client.js";
import type { Contract } from "./contract.js";
import { serve } from "./server.js";

const contract = {
  context: { type: "object", properties: { user: { type: "string" } }, required: ["user"] },
  methods: {
    greet: { request: { enum: ["Hello", "Goodbye"] }, response: { type: "string" } },
    mean: {
      request: { type: "array", items: { type: "number" }, minItems: 1 },
      response: { type: "number", minimum: 0 },
    },
  },
} as const satisfies Contract;

const server = serve(contract, (message) => ({ ip: message.socket.remoteAddress }), {
  greet: async ({ user, ip }, greeting) => `${greeting}, ${user} at ${ip}`,
  mean: async (_context, numbers) => numbers.reduce((sum, next) => sum + next) / numbers.length,
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const client = connect(contract, address);
const context = { user: "guest" };
console.log(await client.greet(context, "Hello"));
console.log((await client.mean(context, [1, 2])).toFixed(2));

// A client that was built with another version of the contract.
const outdated = connect(
  { ...contract, methods: { greet: { request: true, response: { type: "null" } } } } as const,
  address,
);

console.log("client refuses request:", await client.mean(context, []).catch(String));
console.log("server refuses request:", await outdated.greet(context, "Hi").catch(String));
console.log("server refuses response:", await client.mean(context, [-1]).catch(String));
console.log("client refuses response:", await outdated.greet(context, "Hello").catch(String));
server.close();
