import type {
  AnnotatedType,
  SubNodeParser,
  SubTypeFormatter,
  ts as Ts,
  TypeFormatter,
} from "ts-json-schema-generator";
import type { GeneratorLibrary } from "../library.js";

/** Wraps a parser of ours as the generator wraps its own, so that the tags on a node apply. */
export function jsDocReader(
  library: GeneratorLibrary,
  checker: Ts.TypeChecker,
): (parser: SubNodeParser) => SubNodeParser {
  return (parser) =>
    new library.AnnotatedNodeParser(parser, new library.ExtendedAnnotationsReader(checker));
}

/** Keeps the `null` of `number | null` under `@asType integer`, which replaces the whole `type`. */
export function nullKeeper(library: GeneratorLibrary, formatter: TypeFormatter): SubTypeFormatter {
  return {
    supportsType: (type) => {
      if (!(type instanceof library.AnnotatedType) || type.isNullable()) return false;
      const inner = library.derefType(type.getType());
      return (
        type.getAnnotations().type === "integer" &&
        inner instanceof library.UnionType &&
        inner.getTypes().some((member) => member instanceof library.NullType)
      );
    },
    getDefinition: (type: AnnotatedType) =>
      formatter.getDefinition(
        new library.AnnotatedType(type.getType(), type.getAnnotations(), true),
      ),
    getChildren: () => [],
  };
}
