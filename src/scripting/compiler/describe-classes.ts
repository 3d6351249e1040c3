import ts from "typescript";
import type { SignalFacts } from "../../core/signal-info";
import type { MemberFacts } from "../script-class";
import { describeParameters } from "./describe-parameters";
import { runtimeCall } from "./runtime-call";

const { factory } = ts;

/**
 * Hands each class that extends another to the runtime, with what only the source knows of its decorated
 * members: their order, type annotation and doc comment. It also tells `signal()` its object and name.
 */
export const describeClasses: ts.TransformerFactory<ts.SourceFile> = (context) => (file) => {
  const visit = (original: ts.Node): ts.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isPropertyDeclaration(node)) return nameSignal(node);
    if (
      !ts.isClassLike(node) ||
      !node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    )
      return node;
    const members = (original as ts.ClassLikeDeclaration).members
      .filter((member) => ts.canHaveDecorators(member) && ts.getDecorators(member)?.length)
      .map((member) => factsOf(member, file));
    const signals = (original as ts.ClassLikeDeclaration).members
      .filter((member) => ts.isPropertyDeclaration(member) && nameSignal(member) !== member)
      .map((member) => signalFactsOf(member as ts.PropertyDeclaration, file));
    const facts = JSON.stringify({
      name: node.name?.text ?? "",
      description: docOf(original),
      members,
      signals,
    });
    const modifiers = [
      factory.createDecorator(runtimeCall("define", node, facts)),
      ...(node.modifiers ?? []),
    ];
    return factory.replaceDecoratorsAndModifiers(node, modifiers);
  };
  return visit(file) as ts.SourceFile;
};

function nameSignal(field: ts.PropertyDeclaration): ts.PropertyDeclaration {
  const call = field.initializer;
  if (!call || !ts.isCallExpression(call) || call.arguments.length || !ts.isIdentifier(field.name))
    return field;
  const callee = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  if (!ts.isIdentifier(callee) || callee.text !== "signal") return field;
  const args = [factory.createThis(), factory.createStringLiteral(field.name.text)];
  const named = factory.updateCallExpression(call, call.expression, call.typeArguments, args);
  return factory.updatePropertyDeclaration(
    field,
    field.modifiers,
    field.name,
    field.questionToken ?? field.exclamationToken,
    field.type,
    named,
  );
}

function signalFactsOf(field: ts.PropertyDeclaration, file: ts.SourceFile): SignalFacts {
  const { name, type, initializer } = field;
  const [list] =
    (initializer as ts.CallExpression).typeArguments ??
    (type as ts.TypeReferenceNode | undefined)?.typeArguments ??
    [];
  return { member: name.getText(file), description: docOf(field), args: describeParameters(list, file) };
}

function factsOf(member: ts.ClassElement, file: ts.SourceFile): MemberFacts {
  const type = ts.isSetAccessor(member)
    ? member.parameters[0]?.type
    : (member as ts.PropertyDeclaration).type;
  const facts = {
    member: member.name?.getText(file) ?? "",
    annotation: type?.getText(file) ?? "",
    description: docOf(member),
  };
  if (!type) return facts;
  const choices = choicesOf(ts.isArrayTypeNode(type) ? type.elementType : type, file);
  return choices
    ? { ...facts, ...choices, annotation: choices.annotation + (ts.isArrayTypeNode(type) ? "[]" : "") }
    : facts;
}

/** The values of a union of strings, or of an enum or such a union that the same file declares. */
function choicesOf(
  type: ts.TypeNode,
  file: ts.SourceFile,
): Pick<MemberFacts, "annotation" | "choices"> | undefined {
  if (ts.isParenthesizedTypeNode(type)) return choicesOf(type.type, file);
  const named = type.getText(file);
  const alias =
    file.statements.filter(ts.isTypeAliasDeclaration).find(({ name }) => name.text === named)?.type ?? type;
  const words = ts.isUnionTypeNode(alias)
    ? alias.types.map((it) => ts.isLiteralTypeNode(it) && ts.isStringLiteral(it.literal) && it.literal.text)
    : [false];
  if (words.every(Boolean)) return { annotation: "string", choices: words.join(",") };
  const enumeration = file.statements.filter(ts.isEnumDeclaration).find(({ name }) => name.text === named);
  const choices = enumeration?.members.map(
    ({ name, initializer }) => name.getText(file) + (initializer ? `:${initializer.getText(file)}` : ""),
  );
  return choices?.every((choice) => /^\w+(:-?\d+)?$/.test(choice))
    ? { annotation: "int", choices: choices.join(",") }
    : undefined;
}

/** A declaration's doc comment, as one line. */
export function docOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s+/g, " ");
}
