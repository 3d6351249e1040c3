import ts from "typescript";
import { RUNTIME } from "../compiled";

const { factory } = ts;

/** `name.member`, placed at `at` in the source map, without which its stack frame would map to nothing. */
export function injectedMember(name: string, member: string, at: ts.Node): ts.Expression {
  const mapped = <Kind extends ts.Node>(node: Kind): Kind =>
    ts.setSourceMapRange(node, ts.getSourceMapRange(at));
  return mapped(
    factory.createPropertyAccessExpression(
      mapped(factory.createIdentifier(name)),
      mapped(factory.createIdentifier(member)),
    ),
  );
}

/** A call of a method of the module's runtime. Strings among the arguments become literals. */
export function runtimeCall(
  method: string,
  at: ts.Node,
  ...args: (ts.Expression | string)[]
): ts.CallExpression {
  const values = args.map((arg) => (typeof arg === "string" ? factory.createStringLiteral(arg) : arg));
  return factory.createCallExpression(injectedMember(RUNTIME, method, at), undefined, values);
}
