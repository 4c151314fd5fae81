export type { Model, ObjectModel } from "./openapi/model.js";
export { modelSchema } from "./openapi/model-schema.js";
export type { Paths } from "./openapi/paths.js";
export { routeSchema, type RouteSchema } from "./openapi/route-schema.js";
