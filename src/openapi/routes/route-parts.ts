import type { JSONObject } from "../../rewrite/json.js";
import { readOperation } from "./operation.js";
import { requestSchemas } from "./requests.js";
import { responseSchemas } from "./responses.js";
import { withOneWarning } from "./warnings.js";

/** The schemas of one operation, as Fastify takes them. A part that it lacks is left out. */
export const routeParts = (description: JSONObject, path: string, method: string): JSONObject =>
  withOneWarning(`${method} ${path}`, (warn) => {
    const operation = readOperation(description, path, method, warn);
    return {
      ...requestSchemas(description, operation, warn),
      response: responseSchemas(description, operation, warn),
    };
  });
