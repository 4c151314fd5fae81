import { expectTypeOf } from "expect-type";
import type { Paths } from "../../src/openapi.js";
import type { AnyObject } from "../support.js";
import type { Shop, swagger } from "./descriptions.js";

type Users = Paths<Shop>["/users/{id}"];
type Put = Users["put"];

// Paths and methods.
expectTypeOf<keyof Paths<Shop>>().toEqualTypeOf<"/users/{id}" | "/people/{id}" | "/broken">();
expectTypeOf<Users["post"]>().toEqualTypeOf<undefined>();
expectTypeOf<Paths<Shop>["/people/{id}"]["put"]["parameters"]["path"]>().toEqualTypeOf<{
  id: number;
}>();

// An operation's parameters replace its path's.
expectTypeOf<Users["parameters"]>().toEqualTypeOf<{
  path: { id: number };
  query: { page: string };
  header?: { "x-site"?: string };
  cookie?: never;
}>();
expectTypeOf<Put["parameters"]>().toEqualTypeOf<{
  path: { id: number };
  query?: { page?: number };
  header: { "X-Site": number };
  cookie?: { filter?: string };
}>();

// Each side has its direction.
expectTypeOf<Pick<Put, "requestBody">>().toEqualTypeOf<{
  requestBody: { content: { "application/json": { name: string; secret: string } } };
}>();
expectTypeOf<Pick<Users["patch"], "requestBody">>().toEqualTypeOf<{
  requestBody?: { content: { "application/json": number } };
}>();
expectTypeOf<Put["responses"]>().toEqualTypeOf<{
  200: {
    headers: { [name: string]: unknown; "X-Left": number; ETag?: string };
    content: { "application/json": { id: number; name: string } };
  };
  204: { headers: AnyObject; content?: never };
  "4XX": { headers: AnyObject; content: { "text/plain": string; "image/png": unknown } };
  default: { headers: AnyObject; content: { "application/json": boolean } };
}>();
expectTypeOf<Users["patch"]["responses"][204]["content"]>().toEqualTypeOf<undefined>();

// The options reach the schemas.
type Open = Paths<Shop, { extraProperties: "unknown" }>["/users/{id}"]["put"];
expectTypeOf<Open["responses"][200]["content"]["application/json"]>().toEqualTypeOf<{
  [name: string]: unknown;
  id: number;
  name: string;
}>();

// What a reference hides may be anything.
type Broken = Paths<Shop>["/broken"]["post"];
expectTypeOf<Pick<Broken["parameters"], "query" | "path">>().toEqualTypeOf<{
  query?: { [name: string]: unknown; n?: number };
  path?: AnyObject;
}>();
expectTypeOf<Broken["requestBody"]>().toEqualTypeOf<{ content: { "*/*": unknown } } | undefined>();
expectTypeOf<Broken["responses"][200]["content"]>().toEqualTypeOf<{ "*/*": unknown }>();

// Swagger 2.0.
type Tags = Paths<typeof swagger>["/tags"];
expectTypeOf<Tags["put"]["parameters"]["query"]>().toEqualTypeOf<{ ids: number[] }>();
expectTypeOf<Tags["put"]["requestBody"]["content"]>().toEqualTypeOf<{
  "application/json": string[];
}>();
expectTypeOf<Tags["put"]["responses"][200]["content"]>().toEqualTypeOf<{ "text/csv": string }>();
expectTypeOf<Tags["post"]["requestBody"]["content"]>().toEqualTypeOf<{
  "multipart/form-data": { scan?: unknown; side: "front" | "back" };
}>();
