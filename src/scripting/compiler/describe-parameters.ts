import ts from "typescript";
import type { ParameterFacts } from "../../core/signal-info.ts";

/** A signal's parameters, from the `[damage: int]` of its type. The build reads built-in signals with it too. */
export function describeParameters(list: ts.TypeNode | undefined, file: ts.SourceFile): ParameterFacts[] {
  const describe = (member: string, type: ts.TypeNode, isOptional: boolean, isRest: boolean) => ({
    member,
    annotation: printer.printNode(ts.EmitHint.Unspecified, type, file).replace(/\s*\n\s*/g, " "),
    uses: [...namesIn(type)],
    isOptional,
    isRest,
  });
  if (!list) return [];
  if (!ts.isTupleTypeNode(list)) return [describe("args", list, false, true)];
  return list.elements.map((it, at) => {
    if (ts.isNamedTupleMember(it))
      return describe(it.name.text, it.type, !!it.questionToken, !!it.dotDotDotToken);
    const type = ts.isOptionalTypeNode(it) || ts.isRestTypeNode(it) ? it.type : it;
    return describe(`arg${at}`, type, ts.isOptionalTypeNode(it), ts.isRestTypeNode(it));
  });
}

const printer = ts.createPrinter({ removeComments: true });

function namesIn(node: ts.Node, names = new Set<string>()): Set<string> {
  let name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) && node.exprName;
  while (name && ts.isQualifiedName(name)) name = name.left;
  if (name) names.add(name.text);
  ts.forEachChild(node, (child) => void namesIn(child, names));
  return names;
}
