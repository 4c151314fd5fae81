import {
  namedNodesIn,
  namesIn,
  nodesIn,
  type SchemaNode,
  schemasOfProperty,
} from "../../rewrite/node.js";
import { fitsAll } from "./fits.js";
import { alwaysFrom, inPlaceFrom, membersOf, reachedFrom, testsOf } from "./reach.js";

/** Keeps only the defaults that are a property's, and that fit all that is asked of it and its object. */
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
      const isUnfit = parts.some((part) => mindsPresence(part, name));
      if (isUnfit || !fitsAll(asked, property.default)) delete property.default;
    }
  }
};

/** Whether a schema may refuse an object only because it has gained the property `name`. */
const mindsPresence = (node: SchemaNode, name: string): boolean => {
  const requires = (one: SchemaNode): boolean =>
    alwaysFrom(one).some(({ required }) => required?.includes(name));
  const members = nodesIn(node.oneOf);
  return (
    (members.some(requires) && !members.every(requires)) ||
    nodesIn(node.not).flatMap(inPlaceFrom).some(requires) ||
    [node.dependencies, node.dependentRequired, node.dependentSchemas]
      .flatMap(namesIn)
      .includes(name)
  );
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
