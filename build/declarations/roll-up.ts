import ts from "typescript";

/** A module that scripts import, and the declaration file that it starts from. */
export interface Entry {
  readonly name: string;
  readonly path: string;
}

/**
 * Makes one file of each entry, with only the declarations that its exports lead to. So nothing else of the
 * engine can be imported or completed. What an earlier entry exports, a later one imports.
 */
export function rollUp(files: ReadonlyMap<string, string>, entries: readonly Entry[]): string[] {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, noLib: true, types: [] };
  const program = ts.createProgram([...files.keys()], options, {
    ...ts.createCompilerHost(options),
    fileExists: (path) => files.has(path),
    getSourceFile: (path, version) => ts.createSourceFile(path, files.get(path)!, version, true),
  });
  const checker = program.getTypeChecker();
  const earlier = new Map<ts.Symbol, Import>();
  return entries.map(({ name, path }) => {
    const module = new RolledModule(checker, earlier);
    const text = module.write(program.getSourceFile(path)!);
    for (const [symbol, exported] of module.exported) earlier.set(symbol, { from: name, name: exported });
    return text;
  });
}

interface Import {
  readonly from: string;
  readonly name: string;
}

/** Names of the standard library that the declarations use, and that a private declaration must not hide. */
const GLOBALS = ["Error", "Map", "Set", "Record", "Partial", "Pick", "Omit", "Promise", "Function", "Event"];

class RolledModule {
  readonly exported = new Map<ts.Symbol, string>();
  readonly #checker: ts.TypeChecker;
  readonly #earlier: ReadonlyMap<ts.Symbol, Import>;
  /** Every symbol that is declared or imported. It grows while it is walked. */
  readonly #names = new Map<ts.Symbol, string>();
  readonly #taken = new Set(GLOBALS);

  constructor(checker: ts.TypeChecker, earlier: ReadonlyMap<ts.Symbol, Import>) {
    this.#checker = checker;
    this.#earlier = earlier;
  }

  write(entry: ts.SourceFile): string {
    const exports = this.#checker.getExportsOfModule(this.#checker.getSymbolAtLocation(entry)!);
    const aliases: string[] = [];
    const isRenamed = (it: ts.Symbol): number => Number(it.name !== this.#resolve(it).name);
    for (const alias of exports.sort((a, b) => isRenamed(a) - isRenamed(b))) {
      const symbol = this.#resolve(alias);
      if (this.#names.has(symbol) || this.#earlier.has(symbol)) {
        const doc = /\/\*\*.*\*\//s.exec(alias.declarations![0].getFullText())?.[0] ?? "";
        aliases.push(`export {\n  ${doc}\n  ${this.#nameOf(symbol)} as ${alias.name},\n};`);
        continue;
      }
      this.#names.set(symbol, alias.name);
      this.#taken.add(alias.name);
      this.exported.set(symbol, alias.name);
    }
    const imports: string[] = [];
    const statements: string[] = [];
    for (const [symbol, name] of this.#names) {
      const imported = this.#earlier.get(symbol) ?? libraryImportOf(symbol);
      if (!imported) statements.push(...symbol.declarations!.map((it) => this.#print(it, symbol)));
      else
        imports.push(
          `import { ${imported.name}${imported.name === name ? "" : ` as ${name}`} } from "${imported.from}";`,
        );
    }
    // The empty export keeps the other declarations private.
    return [imports.join("\n"), ...statements, ...aliases, "export {};\n"].join("\n\n").trimStart();
  }

  #resolve(symbol: ts.Symbol): ts.Symbol {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias && !libraryImportOf(symbol);
    return this.#checker.getExportSymbolOfSymbol(isAlias ? this.#checker.getAliasedSymbol(symbol) : symbol);
  }

  #nameOf(symbol: ts.Symbol): string {
    let name = this.#names.get(symbol);
    if (name) return name;
    name = symbol.name;
    for (let count = 2; this.#taken.has(name); count++) name = `${symbol.name}${count}`;
    this.#taken.add(name);
    this.#names.set(symbol, name);
    return name;
  }

  /** The name here of what a node refers to, if that is declared at the top of some module. */
  #reference(node: ts.Node): string | undefined {
    const found = this.#checker.getSymbolAtLocation(node);
    const symbol = found && this.#resolve(found);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || ts.isSourceFile(declaration)) return undefined;
    const isTop = libraryImportOf(symbol) || ts.isSourceFile(statementOf(declaration).parent);
    return isTop ? this.#nameOf(symbol) : undefined;
  }

  #print(declaration: ts.Declaration, symbol: ts.Symbol): string {
    const statement = statementOf(declaration);
    const { text } = statement.getSourceFile();
    let at = statement.getStart();
    let body = "";
    const replace = (from: number, to: number, name: string | undefined): boolean => {
      if (name === undefined) return false;
      body += text.slice(at, from) + name;
      at = to;
      return true;
    };
    const visit = (node: ts.Node): void => {
      if (ts.isImportTypeNode(node) && node.qualifier) {
        const name = this.#reference(node.qualifier);
        replace(node.getStart(), node.qualifier.end, name && (node.isTypeOf ? `typeof ${name}` : name));
        return node.typeArguments?.forEach(visit);
      }
      const isName = ts.isIdentifier(node) || ts.isQualifiedName(node);
      if (!isName || !replace(node.getStart(), node.end, this.#reference(node))) node.forEachChild(visit);
    };
    visit(statement);
    body = (body + text.slice(at, statement.end)).replace(/^(export )?(declare )?/, "");
    const doc =
      /\/\*\*(?:(?!\/\*\*).)*\*\/\s*$/s.exec(text.slice(statement.pos, statement.getStart()))?.[0] ?? "";
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    return `${doc}${this.exported.has(symbol) ? "export " : ""}${isType ? "" : "declare "}${body}`;
  }
}

function statementOf(declaration: ts.Declaration): ts.Node {
  if (!ts.isVariableDeclaration(declaration)) return declaration;
  if (declaration.parent.getChildren().at(-1)!.getChildCount() > 1)
    throw new Error(
      `${declaration.getSourceFile().fileName}: declare ${declaration.name.getText()} in a statement of its own.`,
    );
  return declaration.parent.parent;
}

function libraryImportOf(symbol: ts.Symbol): Import | undefined {
  const declaration = symbol.declarations?.[0];
  if (!declaration || !ts.isImportSpecifier(declaration)) return undefined;
  const from = (declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text;
  return from.startsWith(".")
    ? undefined
    : { from, name: (declaration.propertyName ?? declaration.name).text };
}
