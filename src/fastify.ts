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

// Distributes on purpose, over the schemas of several content types. Fastify passes `unknown` or
// `undefined` for a part of the route that has no schema.
type FromPlainSchema<Schema, Options extends FromSchemaOptions> =
  Schema extends Inferable ? FromSchema<Schema, Options> : unknown;

/** A body or a reply has one schema, or one for each content type. */
type FromRouteSchema<Schema, Options extends FromSchemaOptions> =
  Schema extends { readonly content: infer Content extends Record<string, { schema: unknown }> } ?
    FromPlainSchema<Content[keyof Content]["schema"], Options>
  : FromPlainSchema<Schema, Options>;

/** Fastify fills the defaults of a reply after the handler has returned it. */
type BeforeDefaults<Options> = OverrideOptions<Options, { keepDefaultedPropertiesOptional: true }>;

/**
 * The type provider for Fastify 5. `Options` are those of `FromSchema`, and apply to replies too
 * (except for `direction`) unless `ReplyOptions` are given.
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
  readonly validator: FromRouteSchema<this["schema"], Options>;
  readonly serializer: FromRouteSchema<this["schema"], BeforeDefaults<ReplyOptions>>;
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
