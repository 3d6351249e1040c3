import ts from "typescript";
import type { ApiMember, ApiPage, ApiReference, MemberKind } from "../../src/editor/scripts/api-reference.ts";

const MODULE_DOCS: Record<string, string> = {
  pozzo: "The functions, decorators and constants that any script can import, in the editor and in a game.",
  "pozzo/editor":
    "The editor's API, for plugins and tool scripts. In a game, importing it is harmless and using it throws.",
  "pozzo/test": "What a plugin's tests import. `pozzo test` runs them.",
};

const pathOf = (module: string): string => `/declarations/${module}.d.ts`;

/** Describes every export, given each module's declarations by its name. */
export function referenceOf(modules: Readonly<Record<string, string>>): ApiReference {
  const texts = new Map(Object.entries(modules).map(([name, text]) => [pathOf(name), text]));
  const options: ts.CompilerOptions = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts"],
    types: [],
    strict: true,
    paths: { "*": [pathOf("*")] },
  };
  const host = ts.createCompilerHost(options, true);
  host.fileExists = (path) => texts.has(path);
  host.directoryExists = undefined;
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  const reader = new Reader(program.getTypeChecker());
  return Object.keys(modules).flatMap((name) => reader.pagesOf(name, program.getSourceFile(pathOf(name))!));
}

/** What the reference would show with no description, as `Page` or `Page.member`. A named colour needs none. */
export function undocumented(reference: ApiReference): string[] {
  return reference.flatMap(({ name, doc, members }) => [
    ...(doc ? [] : [name]),
    ...members
      .filter((it) => !it.doc && it.kind !== "constructor" && !(name === "Color" && it.kind === "constant"))
      .map((it) => `${name}.${it.name}`),
  ]);
}

const hasFlag = (node: ts.Declaration, flag: ts.ModifierFlags): boolean =>
  !!(ts.getCombinedModifierFlags(node) & flag);
const isOurs = (node: ts.Node): boolean => node.getSourceFile().fileName.startsWith("/declarations/");
const isHidden = (node: ts.Declaration): boolean =>
  hasFlag(node, ts.ModifierFlags.NonPublicAccessibilityModifier);
const isExported = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((it) => hasFlag(it, ts.ModifierFlags.Export));
const oneLine = (text: string): string =>
  text
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/\s+/g, " ")
    .replace(/; }/g, " }");

class Reader {
  readonly #checker: ts.TypeChecker;

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  pagesOf(module: string, file: ts.SourceFile): ApiPage[] {
    const exports = this.#checker.getExportsOfModule(this.#checker.getSymbolAtLocation(file)!);
    const renamed = exports.filter(({ flags }) => flags & ts.SymbolFlags.Alias);
    const pages: ApiPage[] = [];
    const members: ApiMember[] = [];
    for (const symbol of exports.filter((it) => !renamed.includes(it))) {
      const aliases = renamed
        .filter((it) => this.#checker.getAliasedSymbol(it) === symbol)
        .map((it) => it.name);
      const more = aliases.length ? { aliases } : {};
      const page = this.#pageOf(symbol);
      if (page) pages.push({ name: symbol.name, module, doc: this.#docOf(symbol), ...page, ...more });
      else members.push({ ...this.#memberOf(symbol), ...more });
    }
    return [{ name: module, kind: "module", module, doc: MODULE_DOCS[module], members }, ...pages];
  }

  #pageOf(symbol: ts.Symbol): Omit<ApiPage, "name" | "module" | "doc"> | undefined {
    const checker = this.#checker;
    const [declaration] = symbol.declarations!;
    if (ts.isTypeAliasDeclaration(declaration))
      return { kind: "type", definition: oneLine(declaration.type.getText()), members: [] };
    if (ts.isVariableDeclaration(declaration) && /^[A-Z].*[a-z]|^[A-Z]{2}$/.test(symbol.name)) {
      const type = checker.getTypeOfSymbol(symbol);
      if (type.flags & ts.TypeFlags.StructuredType) return { kind: "singleton", ...this.#contentsOf(type) };
    }
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return undefined;
    const contents = this.#contentsOf(checker.getDeclaredTypeOfSymbol(symbol));
    if (!ts.isClassDeclaration(declaration)) return { kind: "type", ...contents };
    const constructors = declaration.members
      .filter(ts.isConstructorDeclaration)
      .filter((it) => !isHidden(it));
    const made: ApiMember[] = constructors.map((it) => ({
      name: `new ${symbol.name}`,
      kind: "constructor",
      doc: ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(it).find(ts.isJSDoc)?.comment) ?? "",
      forms: [formOf(it)],
    }));
    return { kind: "class", ...contents, members: [...made, ...contents.members] };
  }

  /** An object's members, without those that its nearest exported ancestor shows. */
  #contentsOf(type: ts.Type): Pick<ApiPage, "parent" | "members"> {
    const checker = this.#checker;
    const given = new Map<string, string>();
    let base: ts.Type | undefined = type;
    do {
      const target: ts.Type = (base as ts.TypeReference).target ?? base;
      base = target.isClassOrInterface() ? checker.getBaseTypes(target)[0] : undefined;
      // A hidden ancestor's `V` is shown as what it is here, such as `Vector3`.
      const generic = base as ts.TypeReference | undefined;
      const values = generic?.target
        ? checker.getTypeArguments(generic).map((it) => checker.typeToString(it))
        : [];
      const names = generic?.target?.typeParameters?.map(({ symbol }) => symbol.name) ?? [];
      for (const [at, name] of names.entries())
        if (!given.has(name)) given.set(name, given.get(values[at]) ?? values[at]);
    } while (base && !(base.symbol && isExported(base.symbol)));
    const ownOf = (all: ts.Type, inherited: ts.Type | undefined): ts.Symbol[] =>
      checker.getPropertiesOfType(all).filter(({ name, declarations }) => {
        const [first] = declarations ?? [];
        if (!first || !isOurs(first) || isHidden(first) || /^(#|__)/.test(name)) return false;
        return first !== inherited?.getProperty(name)?.declarations?.[0];
      });
    const isClass = !!type.symbol && isExported(type.symbol) && !!(type.symbol.flags & ts.SymbolFlags.Class);
    const statics = isClass
      ? ownOf(checker.getTypeOfSymbol(type.symbol), base && checker.getTypeOfSymbol(base.symbol))
      : [];
    const members = [
      ...ownOf(type, base).map((it) => this.#memberOf(it)),
      ...statics.map((it) => ({ ...this.#memberOf(it), isStatic: true })),
    ].map((it) => ({
      ...it,
      forms: it.forms.map((form) => form.replace(/\w+/g, (word) => given.get(word) ?? word)),
    }));
    return { parent: base?.symbol.name, members: withAccessorsFolded(members) };
  }

  #memberOf(symbol: ts.Symbol): ApiMember {
    const { name } = symbol;
    const declarations = symbol.declarations!.filter((it) => !ts.isSetAccessor(it));
    const [first = symbol.declarations![0]] = declarations;
    const type = this.#checker.getTypeOfSymbol(symbol);
    const { type: written, initializer } = first as Partial<ts.PropertyDeclaration>;
    // A mapped type's member, such as a named colour, leads to the declaration of its key, which has another type.
    const isMapped = !symbol.valueDeclaration;
    const calls = declarations.flatMap((it): ts.SignatureDeclaration[] => {
      if (ts.isFunctionLike(it) && !ts.isGetAccessor(it)) return [it];
      return written && ts.isFunctionTypeNode(written) ? [written] : [];
    });
    const typeText = written && !isMapped ? oneLine(written.getText()) : this.#checker.typeToString(type);
    const isOptional = !!(symbol.flags & ts.SymbolFlags.Optional);
    let kind: MemberKind = "property";
    if (calls.length) kind = name.startsWith("_") ? "virtual" : "method";
    else if (/^Signal\b/.test(typeText)) kind = "signal";
    else if (/^[A-Z][A-Z\d_]*$/.test(name)) kind = "constant";
    else if (ts.isVariableDeclaration(first)) kind = "method";
    const value = initializer?.getText() ?? (type.isLiteral() ? JSON.stringify(type.value) : undefined);
    const plain = kind === "constant" && value ? ` = ${value}` : `${isOptional ? "?" : ""}: ${typeText}`;
    const isReadOnly =
      kind === "property" &&
      (hasFlag(first, ts.ModifierFlags.Readonly) ||
        (ts.isGetAccessor(first) && symbol.declarations!.length === 1));
    return {
      name,
      kind,
      doc: this.#docOf(symbol),
      forms: calls.length
        ? calls.map(formOf)
        : [kind === "signal" ? `(${/^Signal<\[(.*)]>$/.exec(typeText)?.[1].trim() ?? ""})` : plain],
      ...(isReadOnly && { isReadOnly }),
    };
  }

  #docOf(symbol: ts.Symbol): string {
    const tag = symbol.getJsDocTags(this.#checker).find(({ name }) => name === "deprecated");
    const text = ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
    return [text, tag && `Deprecated. ${ts.displayPartsToString(tag.text)}`].filter(Boolean).join("\n\n");
  }
}

function formOf({ typeParameters, parameters, type }: ts.SignatureDeclaration): string {
  const list = (nodes: readonly ts.Node[]): string => nodes.map((it) => it.getText()).join(", ");
  return oneLine(
    `${typeParameters ? `<${list(typeParameters)}>` : ""}(${list(parameters)})${type ? `: ${type.getText()}` : ""}`,
  );
}

/** Lists the methods that emit.ts made for a property with that property, and not by themselves. */
function withAccessorsFolded(members: readonly ApiMember[]): ApiMember[] {
  const propertyOf = ({ kind, doc }: ApiMember): ApiMember | undefined => {
    const [, name, rest] = (kind === "method" && /^(?:Gives|Sets) `(\w+)`\. ?(.*)/s.exec(doc)) || [];
    return members.find((it) => it.name === name && oneLine(it.doc) === rest);
  };
  const owners = new Map(members.map((it) => [it, propertyOf(it)]));
  return members
    .filter((it) => !owners.get(it))
    .map((member) => {
      const aliases = members.filter((it) => owners.get(it) === member).map(({ name }) => name);
      return aliases.length ? { ...member, aliases } : member;
    });
}
