import ts from "typescript";
import type { Plugin } from "vite";
import { describeParameters } from "../src/scripting/compiler/describe-parameters.ts";

/**
 * Turns `@property()` and `@engineClass()`, which no runtime parses yet, into calls in a static block.
 * TypeScript's general lowering would slow every constructor and add a tenth to a game's download.
 * On the way it hands them what only the source knows: the type annotation or class name, and the
 * doc comment. So a property is declared once, and the inspector's tooltip is its comment.
 */
export function engineDecorators({ hasDocs = true } = {}): Plugin {
  const docs = hasDocs ? docOf : () => "";
  return {
    name: "pozzo:engine-decorators",
    enforce: "pre",
    transform(source, id) {
      if (!/\.tsx?$/.test(id) || id.includes("/node_modules/")) return null;
      if (!/^\s*(@(property|engineClass)\(|get \w+\(\): Signal\b)/m.test(source)) return null;
      const { outputText, sourceMapText } = ts.transpileModule(source, {
        fileName: id,
        transformers: { before: [describeDeclarations(docs), describeSignals(docs)] },
        compilerOptions: {
          target: ts.ScriptTarget.ES2022,
          module: ts.ModuleKind.ESNext,
          jsx: ts.JsxEmit.Preserve,
          verbatimModuleSyntax: true,
          sourceMap: true,
        },
      });
      return {
        code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""),
        map: sourceMapText,
      };
    },
  };
}

type Decorated = ts.ClassDeclaration | ts.PropertyDeclaration | ts.GetAccessorDeclaration;
type Describer = (docOf: (node: ts.Node) => string) => ts.TransformerFactory<ts.SourceFile>;

const describeDeclarations: Describer = (docOf) => (context) => (file) => {
  const { factory } = context;
  /** `@decorator(options) target` becomes `decorator(options, …facts)(…args)`. */
  const callsOf = (target: Decorated, args: ts.Expression[]): ts.Statement[] =>
    (ts.getDecorators(target) ?? []).map(({ expression: call }) => {
      const fact = ts.isClassDeclaration(target) ? target.name : target.type;
      if (!ts.isCallExpression(call) || !/^(property|engineClass)$/.test(call.expression.getText(file)))
        throw new Error(`${file.fileName}: @${call.getText(file)} is not a decorator of the engine.`);
      if (!fact) throw new Error(`${file.fileName}: ${target.name?.getText(file)} needs a type annotation.`);
      const facts = [fact.getText(file), docOf(target), virtualsOf(target).join(" ")];
      while (!facts.at(-1)) facts.pop();
      const decorator = factory.createCallExpression(call.expression, undefined, [
        call.arguments[0] ?? factory.createObjectLiteralExpression(),
        ...facts.map((text) => factory.createStringLiteral(text)),
      ]);
      return factory.createExpressionStatement(factory.createCallExpression(decorator, undefined, args));
    });
  const memberCalls = (member: ts.ClassElement): ts.Statement[] => {
    if (!ts.isPropertyDeclaration(member) && !ts.isGetAccessor(member)) return [];
    const name = factory.createPropertyAssignment(
      "name",
      factory.createStringLiteral(member.name.getText(file)),
    );
    return callsOf(member, [factory.createThis(), factory.createObjectLiteralExpression([name])]);
  };
  const visit = (node: ts.Node): ts.Node | undefined => {
    if (ts.isDecorator(node)) return undefined;
    const plain = ts.visitEachChild(node, visit, context);
    if (!ts.isClassDeclaration(node)) return plain;
    const calls = [...node.members.flatMap(memberCalls), ...callsOf(node, [factory.createThis()])];
    if (!calls.length) return plain;
    const { modifiers, name, typeParameters, heritageClauses, members } = plain as ts.ClassDeclaration;
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, [
      factory.createClassStaticBlockDeclaration(factory.createBlock(calls, true)),
      ...members,
    ]);
  };
  return ts.visitEachChild(file, visit, context);
};

/** Leaves on each class what its `Signal` getters say, where `core/signal-info.ts` finds it. */
const describeSignals: Describer = (docOf) => (context) => (file) => {
  const { factory } = context;
  const visit = (node: ts.Node): ts.Node => {
    if (!ts.isClassDeclaration(node)) return node;
    const signals = node.members.filter(ts.isGetAccessor).flatMap((getter) => {
      const { name, type } = getter;
      if (!type || !ts.isTypeReferenceNode(type) || type.typeName.getText(file) !== "Signal") return [];
      const args = describeParameters(type.typeArguments?.[0], file);
      return { member: name.getText(file), description: docOf(getter), args };
    });
    if (!signals.length) return node;
    const call = (object: string, method: string, text: string): ts.Expression =>
      factory.createCallExpression(
        factory.createPropertyAccessExpression(factory.createIdentifier(object), method),
        undefined,
        [factory.createStringLiteral(text)],
      );
    // The class is declared before its static fields are set, and a getter is there by then.
    const getter = factory.createGetAccessorDeclaration(
      [factory.createModifier(ts.SyntaxKind.StaticKeyword)],
      factory.createComputedPropertyName(call("Symbol", "for", "pozzo.signals")),
      [],
      undefined,
      factory.createBlock([factory.createReturnStatement(call("JSON", "parse", JSON.stringify(signals)))]),
    );
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, [
      ...members,
      getter,
    ]);
  };
  return ts.visitEachChild(file, visit, context);
};

/** A class's callbacks: its methods that start with an underscore and have no body. */
function virtualsOf(node: ts.Node): string[] {
  const methods = ts.isClassDeclaration(node) ? node.members.filter(ts.isMethodDeclaration) : [];
  return methods.flatMap(({ name, body }) =>
    !body && ts.isIdentifier(name) && name.text.startsWith("_") ? name.text : [],
  );
}

function docOf(node: ts.Node): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  const [firstParagraph] = (ts.getTextOfJSDocComment(comment) ?? "").split(/\n\s*\n/);
  return firstParagraph.replace(/\s+/g, " ");
}
