import ts from "typescript";
import { camelCase } from "../../src/core/names.ts";

/** Each source file's declarations, by the path that its `.d.ts` would have beside it. */
export function emitDeclarations(entries: readonly string[]): Map<string, string> {
  const program = ts.createProgram(entries, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2023.d.ts", "lib.esnext.decorators.d.ts", "lib.dom.d.ts"],
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });
  const files = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => files.set(path, text), undefined, true, {
    afterDeclarations: [forScripts(program.getTypeChecker())],
  });
  for (const { file, messageText } of diagnostics)
    throw new Error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  return files;
}

/** Shows classes as scripts meet them: with Godot's accessor methods, and without the engine's symbols. */
function forScripts(checker: ts.TypeChecker): ts.TransformerFactory<ts.SourceFile | ts.Bundle> {
  return (context) => (file) => {
    const visit = (node: ts.Node): ts.Node | undefined => {
      if ((ts.isClassElement(node) || ts.isTypeElement(node)) && isInternal(node)) return undefined;
      const visited = ts.visitEachChild(node, visit, context);
      if (!ts.isClassDeclaration(visited)) return visited;
      const source = ts.getOriginalNode(node, ts.isClassDeclaration);
      const decorator = decoratorOf(source, "engineClass");
      if (!decorator) return visited;
      // Only the editor makes one of these, and its arguments would lead to all of the editor's insides.
      const takesInsides = (member: ts.ClassElement): boolean =>
        ts.isConstructorDeclaration(member) &&
        member.parameters.length > 0 &&
        /abstract: true/.test(decorator.getText());
      const { modifiers, name, typeParameters, heritageClauses, members } = visited;
      // Without a private member, two classes of one shape would be one type, and `instanceof` would narrow to `never`.
      const brand = members.some((member) => member.name && ts.isPrivateIdentifier(member.name))
        ? []
        : [
            ts.factory.createPropertyDeclaration(
              [],
              ts.factory.createPrivateIdentifier("#private"),
              undefined,
              undefined,
              undefined,
            ),
          ];
      return ts.factory.updateClassDeclaration(visited, modifiers, name, typeParameters, heritageClauses, [
        ...brand,
        ...members.map((member) => (takesInsides(member) ? hiddenConstructor() : member)),
        ...accessorMethodsOf(source, checker),
      ]);
    };
    return ts.visitEachChild(file, visit, context);
  };
}

function hiddenConstructor(): ts.ConstructorDeclaration {
  const modifiers = [ts.factory.createModifier(ts.SyntaxKind.ProtectedKeyword)];
  return ts.factory.createConstructorDeclaration(modifiers, [], undefined);
}

function isInternal({ name }: ts.ClassElement | ts.TypeElement): boolean {
  return !!name && ts.isComputedPropertyName(name) && ts.isIdentifier(name.expression);
}

function decoratorOf(node: ts.Node, name: string): ts.CallExpression | undefined {
  return (ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.getText() === name);
}

/** The methods that `@property` defines at run time, in src/core/declare.ts. */
function accessorMethodsOf(source: ts.ClassDeclaration, checker: ts.TypeChecker): ts.MethodDeclaration[] {
  const { factory } = ts;
  const taken = new Set(source.members.map(({ name }) => name?.getText()));
  const methods: ts.MethodDeclaration[] = [];
  for (const member of source.members) {
    const decorator = decoratorOf(member, "property");
    if (!decorator || !(ts.isPropertyDeclaration(member) || ts.isGetAccessor(member))) continue;
    const name = member.name.getText();
    const about =
      ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(member).find(ts.isJSDoc)?.comment) ?? "";
    const add = (
      option: string,
      verb: string,
      parameters: ts.ParameterDeclaration[],
      type: ts.TypeNode,
    ): void => {
      const method = optionOf(decorator, option, checker) ?? camelCase(`${verb}_${name}`);
      if (taken.has(method)) return;
      taken.add(method);
      const doc = `${verb === "set" ? "Sets" : "Gives"} \`${name}\`. ${about.replace(/\s+/g, " ")}`.trim();
      const declaration = factory.createMethodDeclaration(
        [],
        undefined,
        method,
        undefined,
        undefined,
        parameters,
        type,
        undefined,
      );
      methods.push(
        ts.addSyntheticLeadingComment(declaration, ts.SyntaxKind.MultiLineCommentTrivia, `* ${doc} `, true),
      );
    };
    add("getter", member.type!.getText() === "boolean" ? "is" : "get", [], member.type!);
    const setter = source.members.filter(ts.isSetAccessor).find((it) => it.name.getText() === name);
    if (ts.isGetAccessor(member) && !setter) continue;
    const type = setter?.parameters[0].type ?? member.type;
    const value = factory.createParameterDeclaration([], undefined, "value", undefined, type);
    add("setter", "set", [value], factory.createKeywordTypeNode(ts.SyntaxKind.VoidKeyword));
  }
  return methods;
}

/** A string among a decorator's options, which may come from a constant. */
function optionOf(
  { arguments: [options] }: ts.CallExpression,
  name: string,
  checker: ts.TypeChecker,
): string | undefined {
  const declared = options && checker.getTypeAtLocation(options).getProperty(name)?.valueDeclaration;
  const value = declared && ts.isPropertyAssignment(declared) ? declared.initializer : undefined;
  return value && ts.isStringLiteral(value) ? value.text : undefined;
}
