// The descriptions that the tests of `Paths` and of the schemas share.

import type { Flag, Num, Text } from "../support.js";

type Json<Schema> = { content: { "application/json": { schema: Schema } } };

export type Shop = {
  openapi: "3.1.0";
  paths: {
    "/users/{id}": {
      parameters: [
        { $ref: "#/components/parameters/Id" },
        { name: "page"; in: "query"; required: true; schema: Text },
        { name: "x-site"; in: "header"; schema: Text },
      ];
      put: {
        parameters: [
          { name: "page"; in: "query"; schema: { type: "integer"; default: 1 } },
          { name: "X-Site"; in: "header"; required: true; schema: Num },
          { name: "filter"; in: "cookie"; content: { "application/json": { schema: Flag } } },
        ];
        requestBody: { $ref: "#/components/requestBodies/User" };
        responses: {
          "200": { $ref: "#/components/responses/User" };
          204: { description: "Unchanged" };
          "4XX": { content: { "text/plain": { schema: Text }; "image/png": {} } };
          default: Json<Flag>;
          "x-note": "no response";
        };
      };
      patch: { requestBody: Json<Num>; responses: { "204": { content: {} } } };
      get: { requestBody: Json<Num>; responses: { "200": Json<Text> } };
    };
    "/people/{id}": { $ref: "#/paths/~1users~1%7Bid%7D" };
    "/broken": {
      post: {
        parameters: [{ $ref: "other.json#/Page" }, { name: "n"; in: "query"; schema: Num }];
        requestBody: { $ref: "#/paths/~1broken/post/requestBody" };
        responses: { "200": { $ref: "#/gone" } };
      };
    };
    "x-internal": true;
  };
  components: {
    parameters: { Id: { name: "id"; in: "path"; schema: Num } };
    headers: { Left: { required: true; schema: Num } };
    requestBodies: { User: { required: true } & Json<{ $ref: "#/components/schemas/User" }> };
    responses: {
      User: {
        headers: { "X-Left": { $ref: "#/components/headers/Left" }; ETag: { schema: Text } };
        content: { "application/json": { schema: { $ref: "#/components/schemas/User" } } };
      };
    };
    schemas: {
      User: {
        properties: {
          id: { type: "integer"; readOnly: true };
          name: Text;
          secret: { type: "string"; writeOnly: true };
        };
        required: ["id", "name", "secret"];
      };
    };
  };
};

export const swagger = {
  swagger: "2.0",
  produces: ["text/csv"],
  paths: {
    "/tags": {
      put: {
        parameters: [
          { name: "tags", in: "body", required: true, schema: { $ref: "#/definitions/Tags" } },
          { name: "ids", in: "query", required: true, type: "array", items: { type: "integer" } },
        ],
        responses: { 200: { schema: { type: "string" } } },
      },
      post: {
        consumes: ["multipart/form-data"],
        parameters: [
          { name: "scan", in: "formData", type: "file" },
          { name: "side", in: "formData", required: true, type: "string", enum: ["front", "back"] },
        ],
        responses: { 201: { description: "Stored" } },
      },
    },
  },
  definitions: { Tags: { items: { type: "string" } } },
} as const;
