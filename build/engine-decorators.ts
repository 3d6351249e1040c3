import ts from "typescript";
import type { Plugin } from "vite";
import { describeParameters } from "../src/scripting/compiler/describe-parameters.ts";

/** No decorator of the engine reads `context.access`, and it is a tenth of a game's download. */
const UNUSED_ACCESS = / access: \{ has: obj => .*? \},(?= metadata:)/g;

/**
 * Lowers standard decorators, which Vite leaves in and no runtime parses yet. On the way it hands
 * `@property()` and `@engineClass()` what only the source knows: the type annotation or class name,
 * and the doc comment. So a property is declared once, and the inspector's tooltip is its comment.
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
          importHelpers: true,
        },
      });
      return {
        code: outputText.replace(/\/\/# sourceMappingURL=.*$/, "").replace(UNUSED_ACCESS, ""),
        map: sourceMapText,
      };
    },
  };
}

type Describer = (docOf: (node: ts.Node) => string) => ts.TransformerFactory<ts.SourceFile>;

const describeDeclarations: Describer = (docOf) => (context) => (file) => {
  const { factory } = context;
  const visit = (node: ts.Node): ts.Node => {
    if (!ts.isDecorator(node) || !ts.isCallExpression(node.expression)) {
      return ts.visitEachChild(node, visit, context);
    }
    const call = node.expression;
    const callee = call.expression.getText(file);
    if (callee !== "property" && callee !== "engineClass") return node;
    const target = node.parent as ts.ClassDeclaration | ts.PropertyDeclaration | ts.GetAccessorDeclaration;
    const fact = ts.isClassDeclaration(target) ? target.name : target.type;
    if (!fact) throw new Error(`${file.fileName}: ${target.name?.getText(file)} needs a type annotation.`);
    return factory.updateDecorator(
      node,
      factory.updateCallExpression(call, call.expression, undefined, [
        call.arguments[0] ?? factory.createObjectLiteralExpression(),
        factory.createStringLiteral(fact.getText(file)),
        factory.createStringLiteral(docOf(target)),
        factory.createStringLiteral(virtualsOf(target).join(" ")),
      ]),
    );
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
    // Decorators run before static fields are set, and a getter is there by then.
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
