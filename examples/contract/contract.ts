// What the server and the client share: the shape of a contract, and its parsers.
import { Ajv } from "ajv";
import { type JSONSchema, wrapCompilerAsParser } from "typeof-schema";

export interface Contract {
  /** What the client sends with every call, such as a token. */
  readonly context: JSONSchema;
  readonly methods: Record<string, { readonly request: JSONSchema; readonly response: JSONSchema }>;
}

/** Ajv does not fill defaults here, so the types must not promise them. */
export type Options = { keepDefaultedPropertiesOptional: true };

const ajv = new Ajv();
const makeParser = wrapCompilerAsParser<Options>((schema) => ajv.compile(schema));

/** Parsers for both messages of a method. A call travels as `{ context, request }`. */
export function compileMethods({ context, methods }: Contract) {
  return Object.entries(methods).map(([name, { request, response }]) => ({
    name,
    call: makeParser({
      type: "object",
      properties: { context, request },
      required: ["context", "request"],
    }),
    response: makeParser(response),
  }));
}
