import ts from "typescript";
import { ELEMENT_CALLS, HOST_CALLS, NODE_CALLS, OWNED_CALLS } from "../routed-calls";
import { runtimeCall } from "./runtime-call";

const { factory } = ts;
/** A method among the arguments of these stays bound to its object. */
const BINDING = [
  "connect",
  "disconnect",
  "isConnected",
  "callDeferred",
  "tweenCallback",
  "tweenMethod",
  "setCustomInterpolator",
  "addDoMethod",
  "addUndoMethod",
  "addToolMenuItem",
  "addContextMenuItem",
  "addCommand",
  "onExit",
];
const ROUTED = [...OWNED_CALLS, ...NODE_CALLS, ...ELEMENT_CALLS, ...HOST_CALLS];

/**
 * Sends the calls that acquire something through the module's owner: `a.connect(this.f)` becomes
 * `via(a).connect(bound(this, "f"))`. It also tells `preload` which file is asking.
 */
export const routeAcquiring: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isCallExpression(node)) return node;
    const callee = node.expression;
    const name = ts.isPropertyAccessExpression(callee)
      ? callee.name.text
      : ts.isIdentifier(callee) && callee.text;
    if (name === "preload" && node.arguments.length === 1 && ts.isStringLiteralLike(node.arguments[0])) {
      return update(node, callee, [runtimeCall("locate", node, node.arguments[0])]);
    }
    if (!name || !ts.isPropertyAccessExpression(callee)) return node;
    const args = BINDING.includes(name)
      ? node.arguments.map((arg, at) => (mayBeMethod(name, at) ? bind(arg) : arg))
      : node.arguments;
    const waitsForSignal =
      name === "next" && !args.length && !!original.parent && ts.isAwaitExpression(original.parent);
    const isRouted = (ROUTED.includes(name) || waitsForSignal) && !node.questionDotToken;
    if (!isRouted || callee.expression.kind === ts.SyntaxKind.SuperKeyword) return update(node, callee, args);
    const via = runtimeCall("via", callee.name, callee.expression);
    const routed = ts.isOptionalChain(callee)
      ? factory.createPropertyAccessChain(
          via,
          factory.createToken(ts.SyntaxKind.QuestionDotToken),
          callee.name,
        )
      : factory.createPropertyAccessExpression(via, callee.name);
    return update(node, routed, args);
  };
  return visit(file) as ts.SourceFile;
};

function mayBeMethod(call: string, position: number): boolean {
  return position === 0 || !/Method$|Deferred$/.test(call);
}

function update(call: ts.CallExpression, callee: ts.Expression, args: readonly ts.Expression[]): ts.Node {
  return factory.updateCallExpression(call, callee, call.typeArguments, args);
}

function bind(arg: ts.Expression): ts.Expression {
  if (!ts.isPropertyAccessExpression(arg) || ts.isOptionalChain(arg)) return arg;
  const { expression, name } = arg;
  if (expression.kind === ts.SyntaxKind.SuperKeyword) return arg;
  if (!ts.isPrivateIdentifier(name)) return runtimeCall("bound", arg, expression, name.text);
  return expression.kind === ts.SyntaxKind.ThisKeyword
    ? runtimeCall("boundPrivate", arg, factory.createThis(), arg)
    : arg;
}
