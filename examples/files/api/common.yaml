count: { type: integer, minimum: 1 }
