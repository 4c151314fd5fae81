import type {
  FastifyPluginAsync,
  FastifyPluginCallback,
  FastifyPluginOptions,
  FastifyTypeProvider,
  RawServerBase,
  RawServerDefault,
} from "fastify";
import type { FromSchema, FromSchemaDefaultOptions, FromSchemaOptions } from "typeof-schema";
import type { Inferable } from "./schema/inferable.js";
import type { OverrideOptions } from "./validate/override-options.js";
import type { Serializable } from "./validate/serializable.js";

/** A body or a reply has one schema, or one for each content type. */
type RouteSchemas<Schema> =
  Schema extends { readonly content: infer Content extends Record<string, { schema: unknown }> } ?
    Content[keyof Content]["schema"]
  : Schema;

// These distribute on purpose, over the schemas of several content types. Fastify passes `unknown`
// or `undefined` for a part of the route that has no schema.

type RequestData<Schema, Options extends FromSchemaOptions> =
  Schema extends Inferable ? FromSchema<Schema, Options> : unknown;

type ReplyData<Schema, Options extends FromSchemaOptions> =
  Schema extends Inferable ? Serializable<FromSchema<Schema, Options>> : unknown;

/** Fastify fills the defaults of a reply after the handler has returned it. */
type BeforeDefaults<Options> = OverrideOptions<Options, { keepDefaultedPropertiesOptional: true }>;

/**
 * The type provider for Fastify 5. `Options` are those of `FromSchema`, and apply to replies too
 * (except for `direction`) unless `ReplyOptions` are given. A body or a reply with `content` has
 * the union of its types. `deserialize` in `ReplyOptions` lets a reply take more, such as a `URL`.
 *
 * @example
 * ```ts
 * import Fastify from "fastify";
 * import type { TypeofSchemaProvider } from "typeof-schema/fastify";
 *
 * const app = Fastify().withTypeProvider<TypeofSchemaProvider>();
 *
 * app.post("/shout", { schema: { body: { type: "string" } } }, (request) =>
 *   request.body.toUpperCase(),
 * );
 * ```
 */
export interface TypeofSchemaProvider<
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  ReplyOptions extends FromSchemaOptions = OverrideOptions<Options, unknown, "direction">,
> extends FastifyTypeProvider {
  readonly validator: RequestData<RouteSchemas<this["schema"]>, Options>;
  readonly serializer: ReplyData<RouteSchemas<this["schema"]>, BeforeDefaults<ReplyOptions>>;
}

/** An async plugin whose routes are typed by their schemas. `Provider` carries the options. */
export type FastifyPluginAsyncTypeofSchema<
  PluginOptions extends FastifyPluginOptions = Record<never, never>,
  Provider extends FastifyTypeProvider = TypeofSchemaProvider,
  Server extends RawServerBase = RawServerDefault,
> = FastifyPluginAsync<PluginOptions, Server, Provider>;

/** A callback plugin whose routes are typed by their schemas. `Provider` carries the options. */
export type FastifyPluginCallbackTypeofSchema<
  PluginOptions extends FastifyPluginOptions = Record<never, never>,
  Provider extends FastifyTypeProvider = TypeofSchemaProvider,
  Server extends RawServerBase = RawServerDefault,
> = FastifyPluginCallback<PluginOptions, Server, Provider>;
