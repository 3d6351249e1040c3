import ts from "typescript";

const { factory } = ts;

/**
 * A module's declarations with only what a script can depend on: no comments and no private members. All is sorted
 * by name, so moving code about changes nothing. Overloads keep their order, which matters.
 */
export function apiReport(declarations: string): string {
  const file = ts.createSourceFile("api.d.ts", declarations, ts.ScriptTarget.Latest, true);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const imports = sorted(file.statements.filter(ts.isImportDeclaration));
  const rest = sorted(file.statements.filter((it) => !ts.isImportDeclaration(it))).map(withSortedMembers);
  return [...imports, ...rest]
    .map((it) => `${printer.printNode(ts.EmitHint.Unspecified, it, file)}\n`)
    .join("");
}

function withSortedMembers(statement: ts.Statement): ts.Statement {
  if (ts.isClassDeclaration(statement)) {
    const { modifiers, name, typeParameters, heritageClauses } = statement;
    const members = sorted(statement.members.filter((member) => !isPrivate(member)));
    return factory.createClassDeclaration(modifiers, name, typeParameters, heritageClauses, members);
  }
  if (!ts.isInterfaceDeclaration(statement)) return statement;
  const { modifiers, name, typeParameters, heritageClauses, members } = statement;
  return factory.createInterfaceDeclaration(
    modifiers,
    name,
    typeParameters,
    heritageClauses,
    sorted(members),
  );
}

function isPrivate(member: ts.ClassElement): boolean {
  // A private constructor, which has no name, does bind scripts.
  if (!member.name) return false;
  return (
    ts.isPrivateIdentifier(member.name) || !!(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private)
  );
}

function sorted<Item extends ts.Node>(items: readonly Item[]): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  // By code unit, which no locale changes.
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}

function keyOf(node: ts.Node): string {
  if (ts.isImportDeclaration(node)) return node.getText();
  if (ts.isExportDeclaration(node))
    return `~${(node.exportClause as ts.NamedExports).elements.map(({ name }) => name.text)}`;
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return (declaration as ts.NamedDeclaration).name?.getText() ?? "";
}
