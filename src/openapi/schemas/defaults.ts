import { namedNodesIn, type SchemaNode, schemasOfProperty } from "../../rewrite/node.js";
import { fitsAll } from "./fits.js";
import { alwaysFrom, membersOf, reachedFrom, testsOf } from "./reach.js";

/** Keeps only the defaults that are a property's, and that fit all that is asked of it. */
export const dropUnfitDefaults = (nodes: SchemaNode[]): void => {
  const properties = new Set(nodes.flatMap((node) => namedNodesIn(node.properties)));
  for (const node of nodes) {
    if (!properties.has(node) && "default" in node) delete node.default;
    const parts = alwaysFrom(node);
    for (const [name, property] of parts.flatMap((part) => Object.entries(part.properties ?? {}))) {
      if (!("default" in property)) continue;
      const applying = parts.flatMap((part) => schemasOfProperty(part, name));
      // That another part is closed does not make this default a wrong one.
      const asked = applying.filter((one) => !parts.some((part) => isClosedBy(part, one)));
      if (!fitsAll(asked, property.default)) delete property.default;
    }
  }
};

const isClosedBy = ({ additionalProperties }: SchemaNode, schema: unknown): boolean =>
  schema === additionalProperties && !!additionalProperties?.not;

/** Drops the defaults under a union or a test, on which Ajv throws in strict mode. */
export const dropTentativeDefaults = (root: SchemaNode): void => {
  const starts = [...reachedFrom([root])].flatMap((node) => [...membersOf(node), ...testsOf(node)]);
  for (const node of reachedFrom(starts)) if ("default" in node) delete node.default;
};

/** Keeps only the defaults that Ajv's `useDefaults` can fill, and then accepts. */
export const dropUnusableDefaults = (root: SchemaNode): void => {
  const nodes = [...reachedFrom([root])];
  if (!nodes.some((node) => "default" in node)) return;
  dropTentativeDefaults(root);
  dropUnfitDefaults(nodes);
};
