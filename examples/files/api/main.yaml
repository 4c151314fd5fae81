openapi: 3.0.3
info: { title: Nursery, version: "1" }
paths:
  /orders/times/{factor}: { $ref: times.yaml }
