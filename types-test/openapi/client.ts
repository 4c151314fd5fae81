import { expectTypeOf } from "expect-type";
import createClient from "openapi-fetch";
import type { Paths } from "../../src/openapi.js";
import type { Shop, swagger } from "./descriptions.js";

const client = createClient<Paths<Shop>>();
const params = { path: { id: 7 }, header: { "X-Site": 1 } };
const body = { name: "Ada", secret: "s" };

const { data } = await client.PUT("/users/{id}", { params, body });
expectTypeOf(data).toEqualTypeOf<{ id: number; name: string } | undefined>();

// @ts-expect-error the body is required
await client.PUT("/users/{id}", { params });
// @ts-expect-error the header is required
await client.PUT("/users/{id}", { params: { path: { id: 7 } }, body });
// @ts-expect-error the path has no such method
await client.POST("/users/{id}", { params, body });

const tags = await createClient<Paths<typeof swagger>>().PUT("/tags", {
  params: { query: { ids: [1] } },
  body: ["new"],
});
expectTypeOf(tags.data).toEqualTypeOf<string | undefined>();

// A description of which nothing is known allows any call.
const loose = await createClient<Paths<object>>().POST("/anything", { body: 1 });
expectTypeOf(loose.data).toEqualTypeOf<unknown>();

// With `deserialize`, a file is a `Blob`.
type Upload = {
  requestBody: {
    required: true;
    content: {
      "multipart/form-data": {
        schema: { properties: { scan: { type: "string"; format: "binary" } } };
      };
    };
  };
  responses: { 204: { description: "Stored" } };
};
type Blobs = { deserialize: [{ pattern: { format: "binary" }; output: Blob }] };
const uploader = createClient<Paths<{ paths: { "/": { post: Upload } } }, Blobs>>();
void uploader.POST("/", { body: { scan: new Blob([]) } });
// @ts-expect-error and no longer text
void uploader.POST("/", { body: { scan: "" } });
