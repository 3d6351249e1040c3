import ts from "typescript";
import type { Binding, ClassOutline, ImportOutline, MemberOutline, Outline } from "../outline";

/** Reads where a file's imports and its default class's members are. */
export function describeOutline(file: ts.SourceFile): Outline {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const exported = exportedNames(file);
  const declared = file.statements.flatMap(declarationsIn).map(({ name, node }) => {
    const flags = ts.getCombinedModifierFlags(node);
    const own = flags & ts.ModifierFlags.Default ? "default" : flags & ts.ModifierFlags.Export && name;
    return { name, node, exportedAs: own || exported.get(name) };
  });
  const main = [
    ...declared.filter(({ exportedAs }) => exportedAs === "default").map(({ node }) => node),
    ...declared.filter(({ name }) => exported.get(name) === "default").map(({ node }) => node),
    ...file.statements.filter(ts.isExportAssignment),
  ]
    .map(classIn)
    .find(Boolean);
  return {
    mainClass: main && outlineClass(main, file),
    indent: indentIn(file, file),
    imports: imports.map((it) => outlineImport(it, file)),
    bindings: [
      ...imports.flatMap(importedNames),
      ...declared.filter(({ name }) => name).map(({ name, exportedAs }) => ({ name, exportedAs })),
    ],
  };
}

function declarationsIn(statement: ts.Statement): { name: string; node: ts.Declaration }[] {
  const nodes = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return nodes.flatMap((it) => {
    const node = it as ts.NamedDeclaration;
    if (node.name && ts.isIdentifier(node.name)) return { name: node.name.text, node };
    return ts.isClassDeclaration(node) ? { name: "", node } : [];
  });
}

/** What `export default A` and `export { A as B }` export each local name as. */
function exportedNames(file: ts.SourceFile): Map<string, string> {
  const names = new Map<string, string>();
  for (const it of file.statements) {
    if (ts.isExportAssignment(it) && ts.isIdentifier(it.expression)) names.set(it.expression.text, "default");
    if (!ts.isExportDeclaration(it) || it.moduleSpecifier || !it.exportClause) continue;
    for (const { name, propertyName = name } of (it.exportClause as ts.NamedExports).elements)
      if (names.get(propertyName.text) !== "default") names.set(propertyName.text, name.text);
  }
  return names;
}

function classIn(node: ts.Node | undefined): ts.ClassLikeDeclaration | undefined {
  if (!node || ts.isClassLike(node)) return node;
  if (ts.isVariableDeclaration(node)) return classIn(node.initializer);
  return ts.isExportAssignment(node) || ts.isParenthesizedExpression(node)
    ? classIn(node.expression)
    : undefined;
}

function outlineClass({ members, end }: ts.ClassLikeDeclaration, file: ts.SourceFile): ClassOutline {
  return {
    end: end - 1,
    firstMember: members[0]?.getStart(file),
    members: members.flatMap((member): MemberOutline | [] => {
      const { name } = member;
      if (!name || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return [];
      if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) return [];
      const value = ts.isPropertyDeclaration(member) ? member.initializer : member;
      const isFunction =
        value &&
        (ts.isMethodDeclaration(value) || ts.isArrowFunction(value) || ts.isFunctionExpression(value));
      const parameters = isFunction ? value.parameters.map((it) => it.getText(file)).join(", ") : undefined;
      return { name: name.text, offset: name.getStart(file), parameters };
    }),
  };
}

/** The indentation of the first statement or member that has some. Comments and templates do not count. */
function indentIn(node: ts.Node, file: ts.SourceFile): string | undefined {
  if (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isStatement(node)) {
    const start = node.getStart(file);
    const before = file.text.slice(file.text.lastIndexOf("\n", start) + 1, start);
    if (/^[ \t]+$/.test(before)) return before;
  }
  return ts.forEachChild(node, (child) => indentIn(child, file));
}

function outlineImport(node: ts.ImportDeclaration, file: ts.SourceFile): ImportOutline {
  const named = node.importClause?.namedBindings;
  const last = named && ts.isNamedImports(named) ? named.elements.at(-1) : undefined;
  return {
    from: (node.moduleSpecifier as ts.StringLiteral).text,
    start: node.getStart(file),
    end: node.end,
    isTypeOnly: node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword,
    lastName: last && { start: last.getStart(file), end: last.end },
  };
}

function importedNames({ importClause, moduleSpecifier }: ts.ImportDeclaration): Binding[] {
  const from = (moduleSpecifier as ts.StringLiteral).text;
  const { name, namedBindings: named } = importClause ?? {};
  const bindings: Binding[] = name ? [{ name: name.text, from, exportedAs: "default" }] : [];
  if (named && ts.isNamespaceImport(named)) bindings.push({ name: named.name.text, from, exportedAs: "*" });
  for (const { name, propertyName = name } of named && ts.isNamedImports(named) ? named.elements : [])
    bindings.push({ name: name.text, from, exportedAs: propertyName.text });
  return bindings;
}
