import type {
  Context,
  NodeParser,
  ObjectProperty,
  SubNodeParser,
  ts as Ts,
} from "ts-json-schema-generator";
import { jsDocReader } from "./js-doc.js";
import type { GeneratorLibrary } from "../library.js";

/**
 * The generator's parser of interfaces and classes, with the members that their types have: it
 * would leave out required methods, keep `#private` fields, and miss the tags on `page = 1`.
 */
export function membersParser(
  library: GeneratorLibrary,
  checker: Ts.TypeChecker,
  chain: NodeParser & SubNodeParser,
  isOpen: boolean,
): SubNodeParser {
  const { ts } = library;
  const isRequiredMethod = (member: Ts.Node): member is Ts.MethodSignature | Ts.MethodDeclaration =>
    (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)) &&
    !member.questionToken &&
    !ts.isPrivateIdentifier(member.name) &&
    library.isPublic(member) &&
    !library.isStatic(member);

  class MembersParser extends library.InterfaceAndClassNodeParser {
    override supportsNode(node: Ts.InterfaceDeclaration | Ts.ClassDeclaration): boolean {
      return super.supportsNode(node) && !library.isNodeHidden(node);
    }

    protected override getProperties(
      node: Ts.InterfaceDeclaration | Ts.ClassDeclaration,
      context: Context,
    ): ObjectProperty[] | undefined {
      const methods = [...node.members]
        .filter(isRequiredMethod)
        .map(
          ({ name }) =>
            new library.ObjectProperty(
              this.getPropertyName(name),
              new library.FunctionType(),
              true,
            ),
        );
      const privateNames = [...node.members].flatMap(({ name }) =>
        name && ts.isPrivateIdentifier(name) ? [name.text] : [],
      );
      return super
        .getProperties(node, context)
        ?.filter((property) => !privateNames.includes(property.getName()))
        .map((property) => this.withFieldTags(property, node))
        .concat(methods);
    }

    /** Tags are read from the node of a type, which a field with only a value lacks. */
    private withFieldTags(
      property: ObjectProperty,
      node: Ts.InterfaceDeclaration | Ts.ClassDeclaration,
    ): ObjectProperty {
      const name = property.getName();
      const field = [...node.members]
        .filter(ts.isPropertyDeclaration)
        .find((member) => !member.type && this.getPropertyName(member.name) === name);
      const tags = field && new library.ExtendedAnnotationsReader(checker).getAnnotations(field);
      if (!tags) return property;
      const type = new library.AnnotatedType(property.getType(), tags, false);
      return new library.ObjectProperty(name, type, property.isRequired());
    }
  }

  const withJsDoc = jsDocReader(library, checker);
  const parser = withJsDoc(new MembersParser(checker, withJsDoc(chain), isOpen));
  return new library.CircularReferenceNodeParser(
    new library.ExposeNodeParser(checker, parser, "export", "extended"),
  );
}
