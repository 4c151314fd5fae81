import type { ts as Ts } from "ts-json-schema-generator";
import { type JSONObject, unique } from "../../../rewrite/json.js";
import { Problem } from "../../problem.js";
import type { GeneratorLibrary } from "../library.js";
import { arraySchema } from "./arrays.js";
import { Definition, nothing } from "./definition.js";
import { leafSchema, literalsOf } from "./leaves.js";
import { objectSchema } from "./objects.js";
import { inStableOrder } from "./order.js";
import { type SpellingOrigin, type Spelling, Spellings } from "./spelling.js";
import { type DocTags, noTags, tagsOf, withTags } from "./tags.js";
import { switchOn, unionOf } from "./unions.js";

/** A generic type may make new instances of itself without end. */
const maxInstanceDepth = 2000;

/** The members of a union, or the one type that is none, without `undefined`. */
type Members = readonly Ts.Type[];

type TypeDeclaration =
  Ts.InterfaceDeclaration | Ts.ClassDeclaration | Ts.TypeAliasDeclaration | Ts.EnumDeclaration;

/** Turns the types that the checker has resolved into schemas. Each definition is read once. */
export class TypeReader {
  readonly ts: typeof Ts;
  readonly checker: Ts.TypeChecker;
  readonly spellings: Spellings;
  readonly isOpen: boolean;
  private readonly library: GeneratorLibrary;
  private readonly ids = new Map<object, number>();
  private readonly definitions = new Map<string, Definition>();
  /** The definitions still to fill. A list, since a chain of types may be longer than the stack. */
  private readonly pending: (() => void)[] = [];
  /** The origins that the value being read has come through. */
  private readonly entered = new Set<Ts.Declaration>();
  /** The definition that is being filled, and how many generic or nameless ones lead to it. */
  private current = { label: "Type", depth: 0 };

  constructor(library: GeneratorLibrary, program: Ts.Program, isOpen: boolean) {
    this.library = library;
    this.ts = library.ts;
    this.checker = program.getTypeChecker();
    this.spellings = new Spellings(library.ts, program);
    this.isOpen = isOpen;
  }

  /** The definition of the type that `node` mentions, with all that it reaches filled in. */
  definitionOf(name: string, node: Ts.TypeNode): Definition {
    this.current = { label: name, depth: 0 };
    const schema = this.schemaOf(this.checker.getTypeFromTypeNode(node), {
      node,
      bindings: new Map(),
    });
    for (let fill; (fill = this.pending.pop());) fill();
    if (schema.$ref instanceof Definition) return schema.$ref;
    return Object.assign(new Definition(name, true), { schema });
  }

  /** The schema of `type`, less `undefined`. */
  schemaOf(type: Ts.Type, spelling: Spelling | undefined): JSONObject {
    return this.read(this.membersOf(type), spelling);
  }

  membersOf(type: Ts.Type): Members {
    const { Undefined, Never } = this.ts.TypeFlags;
    return (type.isUnion() ? type.types : [type]).filter(
      ({ flags }) => !(flags & (Undefined | Never)),
    );
  }

  tagsOf(declaration: Ts.Declaration | undefined): DocTags {
    if (declaration === undefined || this.spellings.isBuiltIn(declaration)) return noTags;
    return tagsOf(this.library, this.checker, declaration);
  }

  /** The schema of `members` with `tags`, of which two change how they are read. */
  tagged(members: Members, spelling: Spelling | undefined, tags: DocTags): JSONObject {
    const { discriminator, ...keywords } = tags.keywords;
    const schema =
      "$ref" in keywords ? {}
      : typeof discriminator === "string" ? this.discriminated(members, discriminator)
      : this.read(members, spelling);
    return schema === nothing ? nothing : withTags(schema, { ...tags, keywords });
  }

  private read(members: Members, spelling: Spelling | undefined): JSONObject {
    if (spelling === undefined || members.length === 0) return this.unspelt(members);
    const written = this.spellings.typeOf(spelling);
    const all = written && new Set(this.membersOf(written));
    // A mapped type keeps a property's declaration, whatever it does to its type.
    if (all && !members.some((member) => all.has(member))) return this.unspelt(members);
    if (all && !members.every((member) => all.has(member))) return this.union(members, [spelling]);

    const origin = this.spellings.originOf(spelling);
    if (origin !== undefined) return this.through(origin, members, all?.size === members.length);
    const parts = this.spellings.membersOf(spelling);
    if (parts.length > 0) return this.union(members, parts);
    return members.length === 1 ?
        this.single(members[0] as Ts.Type, spelling)
      : this.unspelt(members, this.spellings.listedIn(spelling));
  }

  /** `isWhole` says that `members` are all of the origin's type, so an alias can lend its name. */
  private through(
    { declaration, spelling }: SpellingOrigin,
    members: Members,
    isWhole: boolean,
  ): JSONObject {
    // A recursive conditional type leads back to itself for the same value.
    if (this.entered.has(declaration)) return this.unspelt(members);
    const tags = this.tagsOf(declaration);
    if (tags.isHidden) return nothing;
    const build = (): JSONObject => {
      this.entered.add(declaration);
      const schema = this.tagged(members, spelling, tags);
      this.entered.delete(declaration);
      return schema;
    };
    const isNamed =
      isWhole && this.ts.isTypeAliasDeclaration(declaration) && !declaration.typeParameters;
    return isNamed ? this.define([declaration], declaration, build) : build();
  }

  /** Gives each written part the members that it stands for. In `Mail | Phone`, both get `string`. */
  private union(members: Members, parts: readonly Spelling[]): JSONObject {
    const all = new Set(members);
    const shares = parts.map((part) => {
      const written = this.spellings.typeOf(part);
      return written && this.membersOf(written).filter((member) => all.has(member));
    });
    const shared = new Set(shares.flat());
    const left = members.filter((member) => !shared.has(member));
    const isOneGeneric = shares.filter((share) => share === undefined).length === 1;
    const schemas = parts.map((part, index) =>
      this.read(shares[index] ?? (isOneGeneric ? left : []), part),
    );
    return unionOf(isOneGeneric ? schemas : [...schemas, this.unspelt(left)]);
  }

  /** Finds again the enums and `boolean`, which the checker lists member by member. */
  private unspelt(members: Members, first: Members = []): JSONObject {
    const { ts, checker } = this;
    const left = new Set(members);
    const schemas = unique([...first, ...inStableOrder(ts, checker, members)]).flatMap((member) => {
      if (!left.has(member)) return [];
      const isEnum = member.flags & ts.TypeFlags.EnumLike;
      if (isEnum || member.flags & ts.TypeFlags.BooleanLiteral) {
        const base = checker.getBaseTypeOfLiteralType(member);
        const all = this.membersOf(base);
        if (all.every((each) => left.has(each))) {
          for (const each of all) left.delete(each);
          return [isEnum ? this.enumeration(base, all) : { type: "boolean" }];
        }
      }
      return [this.single(member, undefined)];
    });
    return unionOf(schemas);
  }

  private enumeration(type: Ts.Type, members: Members): JSONObject {
    // The type of an enum with one member is that member.
    const [own] = type.symbol.declarations ?? [];
    const declaration = (own && this.ts.isEnumMember(own) ? own.parent : own) as Ts.EnumDeclaration;
    return this.define([declaration], declaration, () => {
      const shown = members.filter(({ symbol }) => !this.tagsOf(symbol.valueDeclaration).isHidden);
      const schemas = shown.map((member) => this.single(member, undefined));
      return withTags(unionOf(schemas), this.tagsOf(declaration));
    });
  }

  private discriminated(members: Members, key: string): JSONObject {
    const { ts, checker } = this;
    const cases = inStableOrder(ts, checker, members).map((member): [unknown[], JSONObject] => {
      const property = member.getProperty(key);
      const tags = property && literalsOf(this, checker.getTypeOfSymbol(property));
      if (tags) return [tags, this.single(member, undefined)];
      throw new Problem(`@discriminator ${key}: ${checker.typeToString(member)} has no such tag`);
    });
    return switchOn(key, cases);
  }

  private single(type: Ts.Type, spelling: Spelling | undefined): JSONObject {
    const leaf = leafSchema(this, type);
    if (leaf !== undefined) return leaf;

    const { ts, checker, spellings } = this;
    const list = (type.isIntersection() ? type.types : [type]).find((part) =>
      checker.isArrayLikeType(part),
    );
    const declaration = type.symbol?.declarations?.find(
      (each) => ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each),
    );
    const own = declaration && !spellings.isBuiltIn(declaration) ? declaration : undefined;
    if (this.tagsOf(own).isHidden) return nothing;
    const [alias] = type.aliasSymbol?.declarations ?? [];
    const isAliased = alias && ts.isTypeAliasDeclaration(alias) && !alias.typeParameters;
    // An alias that no spelling has led through.
    if (!spelling && isAliased && !this.entered.has(alias)) {
      return this.through(
        { declaration: alias, spelling: spellings.of(alias.type, new Map()) },
        [type],
        true,
      );
    }
    const isPlain = own !== undefined && !own.typeParameters;
    const mentions = spelling && !isPlain ? spellings.mentionsIn(spelling) : [];
    const build = (): JSONObject =>
      withTags(
        list ?
          arraySchema(this, list, spelling)
        : objectSchema(this, type, isPlain ? undefined : spelling, own),
        this.tagsOf(own),
      );
    return this.define([type, ...mentions], own, build);
  }

  /** A reference to the one definition that there is for `identity`. */
  private define(
    identity: readonly object[],
    declaration: TypeDeclaration | undefined,
    build: () => JSONObject,
  ): JSONObject {
    const { ids } = this;
    for (const part of identity) ids.set(part, ids.get(part) ?? ids.size);
    const key = identity.map((part) => ids.get(part)).join();
    const known = this.definitions.get(key);
    if (known !== undefined) return { $ref: known };

    const label = declaration?.name?.text ?? this.current.label;
    const isPlain = declaration && !(declaration as Ts.InterfaceDeclaration).typeParameters;
    const flags = isPlain ? this.ts.getCombinedModifierFlags(declaration) : 0;
    const definition = new Definition(label, (flags & this.ts.ModifierFlags.Export) !== 0);
    this.definitions.set(key, definition);
    const depth = isPlain ? 0 : this.current.depth + 1;
    if (depth > maxInstanceDepth) throw new Problem(`${label} nests in itself without end`);
    this.pending.push(() => {
      this.current = { label, depth };
      definition.schema = build();
    });
    return { $ref: definition };
  }
}
