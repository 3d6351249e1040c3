import ts from "typescript";
import { GUARD } from "../compiled";
import { injectedMember } from "./runtime-call";

const { factory } = ts;

/** Starts each loop and function body with the countdown that lets `LoopGuard` stop endless code, and has it see each `await` end. */
export const guardLoops: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node => {
    const visited = ts.visitEachChild(
      node,
      (child) => (child === bodyOf(node) ? guarded(visit(child), node) : visit(child)),
      context,
    );
    if (!ts.isAwaitExpression(visited)) return visited;
    return factory.createCallExpression(injectedMember(GUARD, "resumed", node), undefined, [visited]);
  };
  return visit(file) as ts.SourceFile;
};

function bodyOf(node: ts.Node): ts.Node | undefined {
  if (ts.isIterationStatement(node, false)) return node.statement;
  const runsCode =
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isMethodDeclaration(node);
  return runsCode ? node.body : undefined;
}

function guarded(body: ts.Node, at: ts.Node): ts.Node {
  const tick = factory.createLogicalAnd(
    factory.createLessThan(
      factory.createPrefixDecrement(injectedMember(GUARD, "left", at)),
      factory.createNumericLiteral(0),
    ),
    factory.createCallExpression(injectedMember(GUARD, "check", at), undefined, []),
  );
  const statement = factory.createExpressionStatement(tick);
  if (ts.isBlock(body)) return factory.updateBlock(body, [statement, ...body.statements]);
  if (ts.isArrowFunction(at))
    return factory.createParenthesizedExpression(factory.createComma(tick, body as ts.Expression));
  return factory.createBlock([statement, body as ts.Statement]);
}
