// The models that extend a model through `allOf`.

import { type JSONObject, listOf } from "../../rewrite/json.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import { lookUp, modelNameIn, modelReference, modelsIn, ownValue } from "../description.js";

const childrenIn = oncePer((document: JSONObject) => {
  const children = new Map<unknown, string[]>();
  for (const [name, model] of Object.entries(modelsIn(document))) {
    for (const member of listOf(ownValue(model, "allOf"))) {
      const parent = lookUp(document, `${ownValue(member, "$ref")}`);
      if (parent) cached(children, parent, () => []).push(name);
    }
  }
  return children;
});

/** The references to the models that extend the one at `reference`, directly or not. */
export const descendantsOf = (document: JSONObject, reference: string): string[] => {
  const name = modelNameIn(document, reference);
  const family = new Set(name === undefined ? [] : [modelReference(document, name)]);
  for (const parent of family) {
    for (const child of childrenIn(document).get(lookUp(document, parent)) ?? []) {
      family.add(modelReference(document, child));
    }
  }
  return [...family].slice(1);
};
