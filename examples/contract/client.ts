// Calls a contract with `fetch`, and validates what goes out and what comes back.
import type { FromSchema } from "typeof-schema";
import { compileMethods, type Contract, type Options } from "./contract.js";

export type Client<Api extends Contract> = {
  [Name in keyof Api["methods"]]: (
    context: FromSchema<Api["context"], Options>,
    request: FromSchema<Api["methods"][Name]["request"], Options>,
  ) => Promise<FromSchema<Api["methods"][Name]["response"], Options>>;
};

export function connect<Api extends Contract>(contract: Api, address: string): Client<Api> {
  const entries = compileMethods(contract).map(({ name, call, response }) => [
    name,
    async (context: unknown, request: unknown) => {
      const body = JSON.stringify(call.parse({ context, request }));
      const reply = await fetch(`${address}/${name}`, { method: "POST", body });
      if (!reply.ok) throw new Error(`${reply.status} ${await reply.text()}`);
      return response.parse(await reply.json());
    },
  ]);
  return Object.fromEntries(entries);
}
