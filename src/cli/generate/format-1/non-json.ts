import type {
  BaseType,
  Definition,
  SubNodeParser,
  SubTypeFormatter,
  ts as Ts,
} from "ts-json-schema-generator";
import type { GeneratorLibrary } from "../library.js";
import { textClasses } from "../read/definition.js";

/**
 * The generator reads a `bigint` as a number and a `Map` as `{ size }`. These hooks put this keyword
 * there instead. It is an error only if it reaches the schema, so `Omit` can still remove the place.
 */
export const nonJsonKeyword = "x-not-json";

interface NonJsonHooks {
  readonly parser: SubNodeParser;
  readonly formatter: SubTypeFormatter;
}

export function nonJsonHooks(library: GeneratorLibrary, program: Ts.Program): NonJsonHooks {
  const { ts } = library;
  const checker = program.getTypeChecker();

  class NonJsonType extends library.BaseType {
    readonly what: string;

    constructor(what: string) {
      super();
      this.what = what;
    }

    getId(): string {
      return `not-json-${this.what}`;
    }
  }

  const builtIn = ({ typeName }: Ts.TypeReferenceNode): BaseType | undefined => {
    const symbol = checker.getSymbolAtLocation(typeName) ?? library.symbolAtNode(typeName);
    if (symbol === undefined || !(symbol.flags & ts.SymbolFlags.Interface)) return undefined;
    const { name, declarations = [] } = symbol;
    const files = declarations.map((node) => node.getSourceFile());
    const format = textClasses.get(name);
    if (format !== undefined && files.some((file) => file.isDeclarationFile)) {
      return new library.AnnotatedType(new library.StringType(), { format, $comment: name }, false);
    }
    if (!files.some((file) => program.isSourceFileDefaultLibrary(file))) return undefined;
    if (name === "Array" || name === "ReadonlyArray") return undefined;
    if (name === "Function") return new library.FunctionType();
    const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const hasMethods = members.some(({ flags }) => flags & ts.SymbolFlags.Method);
    return hasMethods ? new NonJsonType(`an instance of ${name}`) : undefined;
  };

  const typeOf = (node: Ts.Node): BaseType | undefined => {
    const parent = node.parent as Ts.Node | undefined;
    // In a type literal, the generator takes a method for a property with its return type.
    if (parent && ts.isMethodSignature(parent) && parent.type === node) {
      return parent.questionToken ? new library.NeverType() : new library.FunctionType();
    }
    if (node.kind === ts.SyntaxKind.BigIntKeyword || ts.isBigIntLiteral(node)) {
      return new NonJsonType("a bigint");
    }
    if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.UniqueKeyword) {
      return new library.SymbolType();
    }
    const isCallable =
      ts.isConstructorTypeNode(node) ||
      ((ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) &&
        node.members.some(
          (member) =>
            ts.isCallSignatureDeclaration(member) || ts.isConstructSignatureDeclaration(member),
        ));
    if (isCallable) return new library.FunctionType();
    // The generator would unwrap an alias of a promise before it came to the reference.
    if (ts.isTypeAliasDeclaration(node)) {
      const aliased = typeOf(node.type);
      return aliased instanceof NonJsonType ? aliased : undefined;
    }
    return ts.isTypeReferenceNode(node) ? builtIn(node) : undefined;
  };

  const describe = (type: BaseType): string | undefined => {
    if (type instanceof library.FunctionType) return "a function";
    if (type instanceof library.SymbolType) return "a symbol";
    const values = type instanceof library.ObjectType && type.getAdditionalProperties();
    if (values instanceof library.SymbolType) return "a record of symbols";
    if (type instanceof library.VoidType) return "void";
    return type instanceof NonJsonType ? type.what : undefined;
  };

  return {
    parser: {
      supportsNode: (node) => typeOf(node) !== undefined,
      createType: (node) => typeOf(node) as BaseType,
    },
    formatter: {
      supportsType: (type) => describe(type) !== undefined,
      getDefinition: (type) => ({ [nonJsonKeyword]: describe(type) }) as Definition,
      getChildren: () => [],
    },
  };
}
