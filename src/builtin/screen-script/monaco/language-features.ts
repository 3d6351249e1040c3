import type ts from "typescript";
import type { FileIndex } from "../../../project/file-index";
import { toast } from "../../../ui";
import type { LanguageClient } from "../language/language-client";
import type { Replacement, Span } from "../language/script-service";
import { nameCompletion, pathCompletion } from "./completion";
import { type Model, type Models, pathOf, rangeOf } from "./models";
import { type IDisposable, languages, type Position } from "./monaco";

const LANGUAGE = "typescript";
const { SymbolKind } = languages;
const SYMBOL_KINDS: Record<string, languages.SymbolKind | undefined> = {
  class: SymbolKind.Class,
  interface: SymbolKind.Interface,
  method: SymbolKind.Method,
  function: SymbolKind.Function,
  constructor: SymbolKind.Constructor,
  property: SymbolKind.Field,
};

function placeOf(model: Model, position: Position): [path: string, offset: number] {
  return [pathOf(model.uri), model.getOffsetAt(position)];
}

function symbolsOf(model: Model, items: readonly ts.NavigationTree[]): languages.DocumentSymbol[] {
  return items
    .filter(({ kind }) => kind !== "alias")
    .map(({ text, kind, spans: [span], nameSpan = span, childItems = [] }) => ({
      name: text,
      detail: "",
      tags: [],
      kind: SYMBOL_KINDS[kind] ?? SymbolKind.Variable,
      range: rangeOf(model, span),
      selectionRange: rangeOf(model, nameSpan),
      children: symbolsOf(model, childItems),
    }));
}

/** Gives Monaco the language service's answers about scripts. */
export function addLanguageFeatures(client: LanguageClient, models: Models, files: FileIndex): IDisposable[] {
  const locate = async (span: Span): Promise<languages.Location> => {
    const model =
      models.find(span.path) ?? models.of(span.path, (await client.ask("textOf", span.path)) ?? "");
    return { uri: model.uri, range: rangeOf(model, span) };
  };
  const toEdit = async (replacements: Replacement[]): Promise<languages.WorkspaceEdit> => ({
    edits: (await Promise.all(replacements.map(locate))).map(({ uri, range }, at) => ({
      resource: uri,
      versionId: undefined,
      textEdit: { range, text: replacements[at].text },
    })),
  });
  return [
    languages.registerCompletionItemProvider(LANGUAGE, nameCompletion(client)),
    languages.registerCompletionItemProvider(LANGUAGE, pathCompletion(files)),
    languages.registerHoverProvider(LANGUAGE, {
      async provideHover(model, position) {
        const info = await client.ask("hover", ...placeOf(model, position));
        if (!info || model.isDisposed()) return undefined;
        const contents = [{ value: `\`\`\`\`${LANGUAGE}\n${info.signature}\n\`\`\`\`` }, { value: info.doc }];
        return { range: rangeOf(model, info), contents };
      },
    }),
    languages.registerSignatureHelpProvider(LANGUAGE, {
      signatureHelpTriggerCharacters: ["(", ","],
      signatureHelpRetriggerCharacters: [")"],
      async provideSignatureHelp(model, position) {
        const help = await client.ask("signatures", ...placeOf(model, position));
        if (!help) return undefined;
        const signatures = help.items.map(({ before, parameters, after, isVariadic, doc }) => ({
          label: before + parameters.join(", ") + after,
          documentation: { value: doc },
          parameters: parameters.map((label) => ({ label })),
          activeParameter: isVariadic ? Math.min(help.argument, parameters.length - 1) : help.argument,
        }));
        return {
          value: { signatures, activeSignature: help.active, activeParameter: help.argument },
          dispose() {},
        };
      },
    }),
    languages.registerDefinitionProvider(LANGUAGE, {
      provideDefinition: async (model, position) =>
        Promise.all((await client.ask("definitions", ...placeOf(model, position))).map(locate)),
    }),
    languages.registerReferenceProvider(LANGUAGE, {
      provideReferences: async (model, position) =>
        Promise.all((await client.ask("references", ...placeOf(model, position))).map(locate)),
    }),
    languages.registerRenameProvider(LANGUAGE, {
      async provideRenameEdits(model, position, name) {
        const edits = await client.ask("rename", ...placeOf(model, position), name);
        if (typeof edits !== "string") return toEdit(edits);
        toast(edits, "warning");
        return { edits: [] };
      },
    }),
    languages.registerCodeActionProvider(LANGUAGE, {
      async provideCodeActions(model, _range, { markers }) {
        const actions: languages.CodeAction[] = [];
        for (const marker of markers) {
          const start = model.getOffsetAt({ lineNumber: marker.startLineNumber, column: marker.startColumn });
          const span = { path: pathOf(model.uri), start, length: model.getValueLengthInRange(marker) };
          for (const { title, edits } of await client.ask("fixes", span, Number(marker.code)))
            actions.push({ title, kind: "quickfix", diagnostics: [marker], edit: await toEdit(edits) });
        }
        return { actions, dispose() {} };
      },
    }),
    languages.registerDocumentFormattingEditProvider(LANGUAGE, {
      provideDocumentFormattingEdits: async (model) =>
        (await client.ask("format", pathOf(model.uri))).map((it) => ({
          range: rangeOf(model, it),
          text: it.text,
        })),
    }),
    languages.registerDocumentSymbolProvider(LANGUAGE, {
      async provideDocumentSymbols(model) {
        const items = await client.ask("outline", pathOf(model.uri));
        return model.isDisposed() ? [] : symbolsOf(model, items);
      },
    }),
  ];
}
