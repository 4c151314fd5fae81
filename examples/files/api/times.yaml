post:
  parameters:
    - { name: factor, in: path, required: true, schema: { $ref: "common.yaml#/count" } }
  requestBody:
    required: true
    content: { application/json: { schema: { $ref: order.yaml } } }
  responses:
    200:
      description: The larger order
      content: { application/json: { schema: { $ref: order.yaml } } }
