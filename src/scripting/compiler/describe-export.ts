import ts from "typescript";
import type { ExportedClass } from "../compiled";
import { docOf } from "./describe-classes";

/** What a file says of the class that it exports by default, so that the editor can list it without running it. */
export function describeExport(file: ts.SourceFile): ExportedClass | undefined {
  const assigned = file.statements.find(ts.isExportAssignment)?.expression.getText(file);
  const classes = file.statements.filter(ts.isClassDeclaration);
  const node = classes.find(
    (it) =>
      ts.getCombinedModifierFlags(it) & ts.ModifierFlags.Default || (it.name && it.name.text === assigned),
  );
  if (!node) return undefined;
  const decorators = (ts.getDecorators(node) ?? []).map(({ expression }) => expression);
  const [icon] =
    decorators.filter(ts.isCallExpression).find((call) => lastName(call.expression) === "icon")?.arguments ??
    [];
  return {
    name: node.name?.text ?? "",
    description: docOf(node),
    isGlobal: decorators.some((it) => lastName(it) === "globalClass"),
    isAbstract: !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract),
    icon: icon && ts.isStringLiteralLike(icon) ? icon.text : undefined,
    base: baseOf(node, classes, file),
  };
}

function lastName(node: ts.Node): string {
  return ts.isPropertyAccessExpression(node) ? node.name.text : ts.isIdentifier(node) ? node.text : "";
}

/** The first class above `node` that the file does not declare itself. */
function baseOf(
  node: ts.ClassDeclaration,
  classes: readonly ts.ClassDeclaration[],
  file: ts.SourceFile,
): ExportedClass["base"] {
  const extended = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    ?.types[0];
  const name = extended ? lastName(extended.expression) : "";
  const local = classes.find((it) => it !== node && it.name?.text === name);
  if (local)
    return baseOf(
      local,
      classes.filter((it) => it !== node),
      file,
    );
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const from = (moduleSpecifier as ts.StringLiteral).text;
    const bindings = importClause?.namedBindings;
    const named =
      bindings && ts.isNamedImports(bindings) && bindings.elements.find((it) => it.name.text === name);
    if (named) return { name: (named.propertyName ?? named.name).text, from };
    if (importClause?.name?.text === name) return { name: "default", from };
  }
  return { name };
}
