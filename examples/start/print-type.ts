import ts from "typescript";

/** What the compiler makes of an object type alias in a file, with the alias's name where it recurses. */
export function printType(file: string, name: string): string {
  const program = ts.createProgram([file], {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const alias = program
    .getSourceFile(file)
    ?.statements.filter(ts.isTypeAliasDeclaration)
    .find((statement) => statement.name.text === name);
  if (!alias) throw new Error(`${file} has no type alias ${name}.`);
  const whole = checker.getTypeAtLocation(alias.name);

  const show = (type: ts.Type): string => {
    if (type === whole) return name;
    const item = checker.isArrayType(type) && type.getNumberIndexType();
    return item ?
        `${show(item)}[]`
      : checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  };
  const members = whole.getProperties().map((property) => {
    const mark = property.flags & ts.SymbolFlags.Optional ? "?" : "";
    return `  ${property.name}${mark}: ${show(checker.getTypeOfSymbol(property))};`;
  });
  return [`type ${name} = {`, ...members, "};"].join("\n");
}
