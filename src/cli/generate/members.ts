import type {
  Context,
  NodeParser,
  ObjectProperty,
  SubNodeParser,
  ts as Ts,
} from "ts-json-schema-generator";
import type { GeneratorLibrary } from "./library.js";

/**
 * The generator's parser of interfaces and classes, with the members that their types have: it
 * would leave out required methods, and keep `#private` fields.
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
        .concat(methods);
    }
  }

  const withJsDoc = (parser: SubNodeParser): SubNodeParser =>
    new library.AnnotatedNodeParser(parser, new library.ExtendedAnnotationsReader(checker));
  const parser = withJsDoc(new MembersParser(checker, withJsDoc(chain), isOpen));
  return new library.CircularReferenceNodeParser(
    new library.ExposeNodeParser(checker, parser, "export", "extended"),
  );
}
