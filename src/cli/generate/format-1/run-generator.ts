import type { BaseType, ChainNodeParser, ts as Ts } from "ts-json-schema-generator";
import type { JSONObject } from "../../../rewrite/json.js";
import { jsDocReader, nullKeeper } from "./js-doc.js";
import type { GeneratorLibrary } from "../library.js";
import { membersParser } from "./members.js";
import { nonJsonHooks } from "./non-json.js";
import { propertyTypeParser } from "./property-types.js";
import { templateParser } from "./templates.js";

/** One schema as the generator writes it. `id` is the same wherever the same type is meant. */
interface GeneratedPart {
  readonly id: string;
  readonly name: string;
  readonly schema: () => JSONObject;
}

/** A type's schema, and the parts that the `$ref`s in it, and in those parts, stand for. */
export interface GeneratedParts {
  readonly root: GeneratedPart;
  readonly referenced: ReadonlyMap<string, GeneratedPart>;
}

/**
 * The generator's own `definitions` are not used: their names hold hashes of paths, two types with
 * one name are an error, and those that only a tuple's rest refers to are missing.
 */
export function runGenerator(
  library: GeneratorLibrary,
  program: Ts.Program,
  node: Ts.Node,
  isOpen: boolean,
): GeneratedParts {
  const config = { ...library.DEFAULT_CONFIG, additionalProperties: isOpen, topRef: false };
  const hooks = nonJsonHooks(library, program);
  const parser = library.createParser(program, config, (chain) => {
    const checker = program.getTypeChecker();
    const whole = chain as ChainNodeParser;
    const withJsDoc = jsDocReader(library, checker);
    chain.addNodeParser(hooks.parser);
    chain.addNodeParser(membersParser(library, checker, whole, isOpen));
    chain.addNodeParser(withJsDoc(templateParser(library, checker)));
    chain.addNodeParser(withJsDoc(propertyTypeParser(library, checker, withJsDoc(whole))));
  });

  const isReference = (type: BaseType) =>
    type instanceof library.DefinitionType || type instanceof library.ReferenceType;
  const partOf = (type: BaseType): GeneratedPart => {
    let target = type;
    while (isReference(target)) target = target.getType();
    const schema = (): JSONObject => ({ ...formatter.getDefinition(target) });
    return { id: target.getId(), name: type.getName(), schema };
  };

  const referenced = new Map<string, GeneratedPart>();
  const formatter = library.createFormatter(config, (chain, circular) => {
    chain.addTypeFormatter(hooks.formatter);
    chain.addTypeFormatter(nullKeeper(library, circular));
    chain.addTypeFormatter({
      supportsType: isReference,
      getDefinition: (type) => {
        const part = partOf(type);
        referenced.set(part.id, part);
        return { $ref: part.id };
      },
      getChildren: () => [],
    });
  });
  return { root: partOf(parser.createType(node, new library.Context())), referenced };
}
