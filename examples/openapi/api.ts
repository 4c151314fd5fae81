// The description that the server and the client share.

const json = <const Schema>(description: string, schema: Schema) =>
  ({ description, content: { "application/json": { schema } } }) as const;

const model = <Name extends string>(name: Name) =>
  ({ $ref: `#/components/schemas/${name}` }) as const;

export const api = {
  openapi: "3.0.3",
  info: { title: "Parcels", version: "1.0.0" },
  paths: {
    "/parcels": {
      post: {
        requestBody: { required: true, ...json("The parcel to send", model("Parcel")) },
        responses: {
          201: json("The parcel, with its number", model("Parcel")),
          "4XX": { $ref: "#/components/responses/Problem" },
        },
      },
    },
    "/parcels/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
      get: {
        responses: {
          200: json("The parcel", model("Parcel")),
          404: { $ref: "#/components/responses/Problem" },
        },
      },
    },
  },
  components: {
    responses: {
      Problem: json("What went wrong", {
        properties: { message: { type: "string" } },
        required: ["message"],
      }),
    },
    schemas: {
      Parcel: {
        properties: {
          id: { type: "integer", readOnly: true },
          grams: { type: "number", minimum: 0, exclusiveMinimum: true },
          note: { type: "string", nullable: true },
          to: {
            oneOf: [model("Door"), model("Locker")],
            discriminator: { propertyName: "kind", mapping: { door: "Door", locker: "Locker" } },
          },
        },
        required: ["id", "grams", "to"],
      },
      Door: {
        properties: { kind: { type: "string" }, street: { type: "string" } },
        required: ["kind", "street"],
      },
      Locker: {
        properties: { kind: { type: "string" }, box: { type: "integer" } },
        required: ["kind", "box"],
      },
    },
  },
} as const;
