import type ts from "typescript";
import { isSidecar } from "../../../editor/files/file-types";
import type { FileIndex } from "../../../project/file-index";
import { folderOf, joinPath, fileNameOf, isScriptPath } from "../../../project/paths";
import type { LanguageClient } from "../language/language-client";
import { type Model, pathOf, rangeOf } from "./models";
import { languages, type Position, Range } from "./monaco";

const { CompletionItemKind: Kind } = languages;
const KINDS: Record<string, languages.CompletionItemKind | undefined> = {
  keyword: Kind.Keyword,
  class: Kind.Class,
  interface: Kind.Interface,
  type: Kind.Interface,
  enum: Kind.Enum,
  "enum member": Kind.EnumMember,
  function: Kind.Function,
  "local function": Kind.Function,
  method: Kind.Method,
  property: Kind.Field,
  getter: Kind.Field,
  setter: Kind.Field,
  accessor: Kind.Field,
  const: Kind.Constant,
  string: Kind.Constant,
  module: Kind.Module,
};

interface Item extends languages.CompletionItem {
  readonly origin: { model: Model; offset: number; entry: ts.CompletionEntry };
}

/** Completes names. Choosing one that the script has not imported adds the import. */
export function nameCompletion(client: LanguageClient): languages.CompletionItemProvider {
  return {
    triggerCharacters: [".", '"', "'", "@"],
    async provideCompletionItems(model, position, { triggerCharacter }) {
      const offset = model.getOffsetAt(position);
      const { startColumn } = model.getWordUntilPosition(position);
      const word = Range.fromPositions({ lineNumber: position.lineNumber, column: startColumn }, position);
      // TypeScript takes a typed @ for the start of a doc tag, never of a decorator.
      const trigger = triggerCharacter === "@" ? undefined : triggerCharacter;
      const info = await client.ask("complete", pathOf(model.uri), offset, trigger);
      if (!info || model.isDisposed()) return undefined;
      const suggestions = info.entries.map((entry): Item => {
        const { name, kind, kindModifiers, sortText, insertText = name, replacementSpan } = entry;
        const from = entry.sourceDisplay?.map(({ text }) => text).join("");
        const start = replacementSpan && model.getPositionAt(replacementSpan.start);
        return {
          origin: { model, offset, entry },
          label: { label: name, description: from },
          kind: KINDS[kind] ?? Kind.Variable,
          tags: kindModifiers?.includes("deprecated") ? [languages.CompletionItemTag.Deprecated] : [],
          range: start?.lineNumber === position.lineNumber ? Range.fromPositions(start, position) : word,
          sortText: sortText + name,
          filterText: entry.filterText ?? (replacementSpan && kind !== "string" ? insertText : name),
          insertText,
          insertTextRules: entry.isSnippet
            ? languages.CompletionItemInsertTextRule.InsertAsSnippet
            : undefined,
        };
      });
      return { suggestions, incomplete: info.isIncomplete };
    },
    async resolveCompletionItem(item) {
      const { model, offset, entry } = (item as Item).origin;
      const details = await client.ask("explain", pathOf(model.uri), offset, entry);
      if (!details || model.isDisposed()) return item;
      const additionalTextEdits = details.edits.map((edit) => ({
        range: rangeOf(model, edit),
        text: edit.text,
      }));
      return {
        ...item,
        detail: details.signature,
        documentation: { value: details.doc },
        additionalTextEdits,
      };
    },
  };
}

/** Completes the project's files in a string that starts with `res://`, `./` or `../`. */
export function pathCompletion(files: FileIndex): languages.CompletionItemProvider {
  return {
    triggerCharacters: ["/"],
    provideCompletionItems(model: Model, position: Position) {
      const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
      const match = /(from\s*|import\s*)?["'`]((?:res:\/|\.\.?)\/(?:[^"'`]*\/)?)([^"'`/]*)$/.exec(before);
      if (!match) return undefined;
      const [, isImport, typedFolder, typedName] = match;
      const folder = joinPath(folderOf(pathOf(model.uri)), typedFolder);
      const range = Range.fromPositions(position.delta(0, -typedName.length), position);
      const suggestions = files.entries
        .filter(({ path }) => folderOf(path) === folder && !isSidecar(path))
        .filter(
          ({ path, kind }) =>
            !isImport || kind === "folder" || isScriptPath(path) || /\.(json|css)$/.test(path),
        )
        .map(({ path, kind }) => {
          const label = fileNameOf(path);
          const insertText = isImport ? label.replace(/\.tsx?$/, "") : label;
          return { label, range, insertText, kind: kind === "folder" ? Kind.Folder : Kind.File };
        });
      return { suggestions };
    },
  };
}
