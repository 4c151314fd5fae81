import type { ts as Ts } from "ts-json-schema-generator";

/**
 * How a type is written. The checker says what a type is, but forgets the aliases on the way to it,
 * with their doc tags, and the order of a union. Only those are taken from its spelling.
 */
export interface Spelling {
  readonly node: Ts.TypeNode;
  readonly bindings: Bindings;
  /** For the parameter of a mapped type, the key that it stands for. */
  readonly key?: Ts.Type;
}

/** How the arguments of the type parameters around a node are written. */
export type Bindings = ReadonlyMap<Ts.Symbol, Spelling>;

/** An alias, or the property that `User["id"]` stands for. */
export interface SpellingOrigin {
  readonly declaration: Ts.Declaration;
  readonly spelling: Spelling | undefined;
}

export class Spellings {
  private readonly ts: typeof Ts;
  private readonly program: Ts.Program;
  private readonly checker: Ts.TypeChecker;

  constructor(ts: typeof Ts, program: Ts.Program) {
    this.ts = ts;
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  /** The spelling of `node`, seen through parentheses, `readonly`, labels and type parameters. */
  of(node: Ts.TypeNode | undefined, bindings: Bindings): Spelling | undefined {
    if (node === undefined) return undefined;
    const { ts } = this;
    const isWrapper =
      ts.isParenthesizedTypeNode(node) ||
      ts.isNamedTupleMember(node) ||
      ts.isOptionalTypeNode(node) ||
      ts.isRestTypeNode(node) ||
      (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword);
    if (isWrapper) return this.of(node.type, bindings);
    const symbol = this.symbolOf(node);
    const element = ts.isIndexedAccessTypeNode(node) ? this.elementOf(node, bindings) : undefined;
    return element ?? (symbol && bindings.get(symbol)) ?? { node, bindings };
  }

  /** The spelling of what `List[number]`, `Pair[0]` or `Table[string]` picks. */
  private elementOf(node: Ts.IndexedAccessTypeNode, bindings: Bindings): Spelling | undefined {
    const { ts } = this;
    const index = this.typeOf(this.of(node.indexType, bindings) as Spelling);
    if (index === undefined || index.isStringLiteral() || index.isUnion()) return undefined;
    let holder = this.of(node.objectType, bindings);
    for (let origin; holder && (origin = this.originOf(holder));) holder = origin.spelling;
    if (!holder || !ts.isTupleTypeNode(holder.node))
      return this.itemOf(holder) ?? this.valuesOf(holder);
    const isAligned = index.isNumberLiteral() && !holder.node.elements.some(ts.isRestTypeNode);
    return isAligned ? this.itemOf(holder, index.value) : undefined;
  }

  /** The spelling of a mapped type's value for one of the keys that it was given. */
  valueFor(mapped: Ts.MappedTypeNode, key: Ts.Type, bindings: Bindings): Spelling | undefined {
    const { name, constraint } = mapped.typeParameter;
    const symbol = this.checker.getSymbolAtLocation(name) as Ts.Symbol;
    const bound = { node: constraint as Ts.TypeNode, bindings, key };
    return this.of(mapped.type, new Map(bindings).set(symbol, bound));
  }

  /** The spelling of a property's or an index signature's type. */
  ofMember(declaration: Ts.Declaration | undefined, bindings: Bindings): Spelling | undefined {
    return this.of((declaration as Ts.PropertySignature | undefined)?.type, bindings);
  }

  /** The type as it is written, or `undefined` if it has a type parameter in it. */
  typeOf({ node, key }: Spelling): Ts.Type | undefined {
    if (key) return key;
    const isGeneric = (inner: Ts.Node): boolean =>
      Boolean((this.symbolOf(inner)?.flags ?? 0) & this.ts.SymbolFlags.TypeParameter) ||
      (this.ts.forEachChild(inner, isGeneric) ?? false);
    return isGeneric(node) ? undefined : this.checker.getTypeFromTypeNode(node);
  }

  /** Where the user declared what a spelling names, if it names an alias or a property. */
  originOf(spelling: Spelling): SpellingOrigin | undefined {
    const { ts, checker } = this;
    const { node, bindings, key } = spelling;
    if (key) return undefined;
    if (ts.isIndexedAccessTypeNode(node)) {
      const object = this.of(node.objectType, bindings) as Spelling;
      const index = this.typeOf(this.of(node.indexType, bindings) as Spelling);
      if (!index?.isStringLiteral()) return undefined;
      const holder = checker.getTypeFromTypeNode(object.node);
      const [declaration, ...others] = holder.getProperty(index.value)?.declarations ?? [];
      // What one member of a union says of its property need not hold for the others.
      const isOwn = (other: Ts.Node) =>
        other.getFullText().trim() !== declaration?.getFullText().trim();
      if (declaration === undefined || (holder.isUnion() && others.some(isOwn))) return undefined;
      return { declaration, spelling: this.ofMember(declaration, this.inside(object)) };
    }
    const declaration = this.symbolOf(node)?.declarations?.find(ts.isTypeAliasDeclaration);
    if (declaration === undefined || this.isBuiltIn(declaration)) return undefined;
    return { declaration, spelling: this.of(declaration.type, this.inside(spelling)) };
  }

  /** The members of a union, a conditional's only result, or what `Exclude` and its like pick from. */
  membersOf({ node, bindings }: Spelling): Spelling[] {
    const { ts } = this;
    const isFilter =
      ts.isConditionalTypeNode(node) && node.falseType.kind === ts.SyntaxKind.NeverKeyword;
    const nodes =
      ts.isUnionTypeNode(node) ? node.types
      : isFilter ? [node.trueType]
      : this.argumentsOf(node, ["NonNullable", "Exclude", "Extract"]).slice(0, 1);
    return nodes.flatMap((member) => this.of(member, bindings) ?? []);
  }

  /** The elements of the tuple in `(typeof sizes)[number]`, whose order the union should keep. */
  listedIn({ node }: Spelling): readonly Ts.Type[] {
    const list =
      this.ts.isIndexedAccessTypeNode(node) && this.checker.getTypeFromTypeNode(node.objectType);
    return list && this.checker.isTupleType(list) ?
        this.checker.getTypeArguments(list as Ts.TypeReference)
      : [];
  }

  /** The spelling of an array's items, or of a tuple's element at `index`. */
  itemOf(spelling: Spelling | undefined, index: number = 0): Spelling | undefined {
    if (spelling === undefined) return undefined;
    const { ts } = this;
    const { node, bindings } = spelling;
    const item =
      ts.isArrayTypeNode(node) ? node.elementType
      : ts.isTupleTypeNode(node) ? node.elements[index]
      : this.argumentsOf(node, ["Array", "ReadonlyArray"])[0];
    return this.of(item, bindings);
  }

  /** The spelling of the values of a `Record` or a mapped type. */
  valuesOf(spelling: Spelling | undefined): Spelling | undefined {
    if (spelling === undefined) return undefined;
    const { node, bindings } = spelling;
    if (this.ts.isMappedTypeNode(node)) return this.of(node.type, bindings);
    const [wrapped] = this.argumentsOf(node, ["Partial", "Required", "Readonly"]);
    if (wrapped !== undefined) return this.valuesOf(this.of(wrapped, bindings));
    return this.of(this.argumentsOf(node, ["Record"])[1], bindings);
  }

  /** The alias that a `Record` has for its keys. */
  keysOf(spelling: Spelling | undefined): Ts.Declaration | undefined {
    const keys =
      spelling && this.of(this.argumentsOf(spelling.node, ["Record"])[0], spelling.bindings);
    return keys && this.originOf(keys)?.declaration;
  }

  /** The bindings for the members of what a spelling names, extends, or is computed from. */
  inside({ node, bindings }: Spelling, passed: Set<Ts.Node> = new Set()): Bindings {
    if (passed.has(node)) return bindings;
    passed.add(node);
    const given = (node as Ts.NodeWithTypeArguments).typeArguments ?? [];
    const parts = this.ts.isIntersectionTypeNode(node) ? node.types : given;
    return (this.symbolOf(node)?.declarations ?? []).reduce(
      (outer, declaration) =>
        this.within(
          declaration,
          given.map((each) => this.of(each, bindings)),
          outer,
          passed,
        ),
      this.insideEach(parts, bindings, passed),
    );
  }

  /** The bindings within a declaration. A parameter that is not `given` has its default. */
  within(
    declaration: Ts.Node,
    given: readonly (Spelling | undefined)[] = [],
    outer: Bindings = new Map(),
    passed: Set<Ts.Node> = new Set(),
  ): Bindings {
    const { typeParameters = [], heritageClauses = [] } = declaration as Ts.InterfaceDeclaration;
    let bindings = outer;
    typeParameters.forEach((parameter, index) => {
      const argument = given[index] ?? this.of(parameter.default, bindings);
      const symbol = this.checker.getSymbolAtLocation(parameter.name);
      if (symbol && argument) bindings = new Map(bindings).set(symbol, argument);
    });
    const bases =
      this.ts.isTypeAliasDeclaration(declaration) ?
        [declaration.type]
      : heritageClauses.flatMap(({ types }) => types);
    return this.insideEach(bases, bindings, passed);
  }

  private insideEach(
    nodes: readonly Ts.TypeNode[],
    bindings: Bindings,
    passed: Set<Ts.Node>,
  ): Bindings {
    const inner = nodes.flatMap((node) => [
      ...this.inside(this.of(node, bindings) as Spelling, passed),
    ]);
    return new Map([...inner, ...bindings]);
  }

  /** The nodes in a spelling that have an origin. They tell `Page<Email>` from `Page<string>`. */
  mentionsIn(spelling: Spelling): Set<Ts.Node> {
    const mentions = new Set<Ts.Node>();
    const visited = new Set([spelling]);
    for (const { node, bindings } of visited) {
      const visit = (inner: Ts.Node): void => {
        const symbol = this.symbolOf(inner);
        const bound = symbol && bindings.get(symbol);
        const origin =
          !bound && this.ts.isTypeNode(inner) && this.originOf({ node: inner, bindings });
        if (bound) visited.add(bound);
        if (origin) mentions.add(inner).add(origin.declaration);
        this.ts.forEachChild(inner, visit);
      };
      visit(node);
    }
    return mentions;
  }

  isBuiltIn(declaration: Ts.Node): boolean {
    return this.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  }

  private argumentsOf(node: Ts.TypeNode, builtIns: readonly string[]): readonly Ts.TypeNode[] {
    const symbol = this.symbolOf(node);
    const isOne =
      symbol &&
      builtIns.includes(symbol.name) &&
      symbol.declarations?.some((each) => this.isBuiltIn(each));
    return (isOne && (node as Ts.NodeWithTypeArguments).typeArguments) || [];
  }

  private symbolOf(node: Ts.Node): Ts.Symbol | undefined {
    const { ts, checker } = this;
    const name =
      ts.isTypeReferenceNode(node) ? node.typeName
      : ts.isImportTypeNode(node) ? node.qualifier
      : ts.isExpressionWithTypeArguments(node) ? node.expression
      : undefined;
    const symbol = name && checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & ts.SymbolFlags.Alias ?
        checker.getAliasedSymbol(symbol)
      : symbol;
  }
}
