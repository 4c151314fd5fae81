// Fastify writes its own errors through a route's schemas, and answers 500 if that fails.

import { isObject, type JSONObject, listOf } from "../../rewrite/json.js";
import { hasAny } from "../../rewrite/node.js";
import { ownValue } from "../description.js";

/** The members of Fastify's errors, with the types that the serializer can write each as. */
const MEMBERS: Record<string, string[]> = {
  statusCode: ["integer", "number", "string"],
  code: ["string"],
  error: ["string"],
  message: ["string"],
};

/** Takes any payload. The members of Fastify's own errors are written only if a schema names them. */
export const ANY_ERROR = {
  if: { type: "object" },
  then: {
    type: "object",
    properties: { statusCode: {}, code: {}, error: {}, message: {} },
    additionalProperties: true,
  },
};

/** Whether a flattened model is sure to write something of each of Fastify's errors. Not all have a `code`. */
const takesFastifyErrors = ({ type, properties, required }: JSONObject): boolean => {
  const fits = ([name, types]: [string, string[]]): boolean => {
    const property = ownValue(properties, name);
    if (!isObject(property)) return true;
    return (
      !hasAny(property, ["$ref", "anyOf", "if"]) && types.includes(`${property.type ?? "string"}`)
    );
  };
  return (
    type === "object" &&
    Object.entries(MEMBERS).every(fits) &&
    Object.keys(MEMBERS).some((name) => ownValue(properties, name)) &&
    listOf(required).every((name) => Object.hasOwn(MEMBERS, `${name}`) && name !== "code")
  );
};

/** `model`, except for the errors that Fastify raises at a bad request, if it cannot write those. */
export const withFastifyErrors = (model: JSONObject): JSONObject => {
  if (takesFastifyErrors(model)) return model;
  const { definitions, ...own } = model;
  const raisedByFastify = [
    { required: ["code"], properties: { code: { type: "string", pattern: "^FST_" } } },
    // Early versions pass on what `JSON.parse` threw.
    { required: ["name"], properties: { name: { const: "SyntaxError" } } },
  ];
  return {
    // An error reaches the serializer behind an object that has no key of its own to list.
    if: { type: "object", maxProperties: 0, required: ["statusCode"], anyOf: raisedByFastify },
    then: { type: "object", properties: { statusCode: {}, code: {}, error: {}, message: {} } },
    else: own,
    ...(isObject(definitions) && { definitions }),
  };
};
