import ts from "typescript";
import { runtimeCall } from "./runtime-call";

/** Shows the runtime what is thrown or given to `reject`, so that a value with no stack is still reported at its line. */
export const placeThrows: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node => {
    const thrown = thrownBy(node);
    const wrap = (child: ts.Node): ts.Node => runtimeCall("thrown", child, visit(child) as ts.Expression);
    return ts.visitEachChild(node, (child) => (child === thrown ? wrap(child) : visit(child)), context);
  };
  return visit(file) as ts.SourceFile;
};

function thrownBy(node: ts.Node): ts.Expression | undefined {
  if (ts.isThrowStatement(node)) return node.expression;
  if (!ts.isCallExpression(node) || node.arguments.length !== 1 || ts.isSpreadElement(node.arguments[0]))
    return undefined;
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return ts.isIdentifier(callee) && callee.text === "reject" ? node.arguments[0] : undefined;
}
