type: object
properties:
  plant: { type: string }
  count: { $ref: "common.yaml#/count" }
required: [plant, count]
