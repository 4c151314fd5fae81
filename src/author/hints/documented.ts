import type { Keywords, VendorKeywords } from "../../schema/keywords.js";

/** The editor offers no member of a type that can be called, and still follows them to the cursor. */
export interface Unoffered {
  (): never;
}

/**
 * Lets any schema in, and gives each keyword its documentation on hover. It has to know every
 * keyword of a right schema, or the compiler would infer and check that schema a second time.
 */
export type DocumentedSchema<Extension> =
  object | boolean | (DocumentedKeywords<Extension> & Partial<Extension>);

interface DocumentedKeywords<in out Extension>
  extends Keywords<DocumentedSchema<Extension>>, VendorKeywords, Unoffered {}
