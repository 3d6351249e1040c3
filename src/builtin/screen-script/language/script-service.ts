import ts from "typescript";
import { COMPILER_OPTIONS, ROOT_TYPES, TYPES_FOLDER } from "../../../editor/scripts/type-packs";
import { ROOT } from "../../../project/paths";
import { TYPES_ROOT } from "./language-paths";

const PROJECT = "/project/";
const TYPES = `${PROJECT}${TYPES_FOLDER}/`;
/** The options of a project's tsconfig.json that say how strictly to check. The rest must describe how Pozzo runs scripts. */
const STRICTNESS =
  /^(strict|no(Unused|Implicit|Unchecked|Fallthrough|Property)|allowUn|exactOptional|useUnknown|checkJs)/;
const PREFERENCES: ts.UserPreferences = {
  includeCompletionsForModuleExports: true,
  includeCompletionsForImportStatements: true,
  includeCompletionsWithInsertText: true,
  includeCompletionsWithSnippetText: true,
  includeCompletionsWithClassMemberSnippets: true,
  includeAutomaticOptionalChainCompletions: true,
  providePrefixAndSuffixTextForRename: true,
  importModuleSpecifierEnding: "minimal",
  // Pozzo has a Vector3 and a Color of its own, and those are the ones that are meant.
  autoImportFileExcludePatterns: [`${TYPES}three`, `${TYPES}csstype`],
};

/** A stretch of a file, by offsets. */
export interface Span {
  readonly path: string;
  readonly start: number;
  readonly length: number;
}

export interface Replacement extends Span {
  readonly text: string;
}

export interface Finding extends Span {
  readonly message: string;
  readonly code: number;
  readonly level: "error" | "warning" | "unused" | "deprecated";
}

/** A symbol's signature as code, and its doc comment as Markdown. */
export interface Description {
  readonly signature: string;
  readonly doc: string;
}

/** What has changed in the project. A file with no text is gone. */
export interface Update {
  readonly files: readonly [path: string, text: string | undefined][];
  /** The scripts that are part of the program whether or not another imports them. */
  readonly roots: readonly string[];
  readonly indent: { readonly size: number; readonly usesSpaces: boolean };
}

function nameOf(path: string): string {
  return path.startsWith(ROOT) ? PROJECT + path.slice(ROOT.length) : TYPES + path.slice(TYPES_ROOT.length);
}

function pathOf(name: string): string {
  return name.startsWith(TYPES) ? TYPES_ROOT + name.slice(TYPES.length) : ROOT + name.slice(PROJECT.length);
}

function spanOf({ fileName, textSpan }: ts.DocumentSpan): Span {
  return { path: pathOf(fileName), ...textSpan };
}

function replacementsOf(changes: readonly ts.FileTextChanges[]): Replacement[] {
  return changes.flatMap(({ fileName, textChanges }) =>
    textChanges.map(({ span, newText }) => ({ path: pathOf(fileName), ...span, text: newText })),
  );
}

function docOf({
  documentation,
  tags = [],
}: {
  documentation?: ts.SymbolDisplayPart[];
  tags?: ts.JSDocTagInfo[];
}): string {
  const notes = tags.map(({ name, text }) => `*@${name}* ${ts.displayPartsToString(text)}`);
  return [ts.displayPartsToString(documentation), ...notes].filter(Boolean).join("\n\n");
}

/** TypeScript's language service over a project's scripts. All that goes in and out is plain data, for a worker. */
export class ScriptService {
  readonly #files = new Map<string, { text: string; version: number }>();
  readonly #service: ts.LanguageService;
  #roots: readonly string[] = [];
  #version = 0;
  #options = this.#readOptions();
  #format: ts.FormatCodeSettings = ts.getDefaultFormatCodeSettings("\n");

  constructor() {
    const readFile = (name: string): string | undefined => this.#files.get(name)?.text;
    this.#service = ts.createLanguageService({
      readFile,
      fileExists: (name) => this.#files.has(name),
      getCompilationSettings: () => this.#options,
      getCurrentDirectory: () => PROJECT,
      getDefaultLibFileName: () => `${TYPES}typescript/lib/lib.d.ts`,
      getNewLine: () => "\n",
      getProjectVersion: () => String(this.#version),
      getScriptFileNames: () => [...ROOT_TYPES.map((file) => TYPES + file), ...this.#roots],
      getScriptVersion: (name) => String(this.#files.get(name)?.version),
      getScriptSnapshot: (name) =>
        this.#files.has(name) ? ts.ScriptSnapshot.fromString(readFile(name)!) : undefined,
      useCaseSensitiveFileNames: () => true,
    });
  }

  /** Takes a pack of declarations. */
  addTypes(pack: Record<string, string>): void {
    this.#change(Object.entries(pack).map(([file, text]) => [TYPES + file, text]));
  }

  update({ files, roots, indent }: Update): void {
    this.#roots = roots.map(nameOf);
    this.#format = {
      ...this.#format,
      indentSize: indent.size,
      tabSize: indent.size,
      convertTabsToSpaces: indent.usesSpaces,
    };
    this.#change(files.map(([path, text]) => [nameOf(path), text]));
  }

  textOf(path: string): string | undefined {
    return this.#files.get(nameOf(path))?.text;
  }

  check(path: string): Finding[] {
    const name = nameOf(path);
    const levelOf = (it: ts.Diagnostic): Finding["level"] | undefined => {
      if (it.category === ts.DiagnosticCategory.Error) return "error";
      if (it.category === ts.DiagnosticCategory.Warning) return "warning";
      return it.reportsUnnecessary ? "unused" : it.reportsDeprecated ? "deprecated" : undefined;
    };
    return [
      ...this.#service.getSyntacticDiagnostics(name),
      ...this.#service.getSemanticDiagnostics(name),
      ...this.#service.getSuggestionDiagnostics(name),
    ].flatMap((it) => {
      const { start = 0, length = 0, code } = it;
      const [level, message] = [levelOf(it), ts.flattenDiagnosticMessageText(it.messageText, "\n")];
      return level ? { path, start, length, code, level, message } : [];
    });
  }

  complete(path: string, offset: number, trigger?: string): ts.CompletionInfo | undefined {
    const options = { ...PREFERENCES, triggerCharacter: trigger as ts.CompletionsTriggerCharacter };
    return this.#service.getCompletionsAtPosition(nameOf(path), offset, options, this.#format);
  }

  /** What a completion is, and the imports that choosing it adds. */
  explain(
    path: string,
    offset: number,
    { name, source, data }: ts.CompletionEntry,
  ): (Description & { edits: Replacement[] }) | undefined {
    const details = this.#service.getCompletionEntryDetails(
      nameOf(path),
      offset,
      name,
      this.#format,
      source,
      PREFERENCES,
      data,
    );
    if (!details) return undefined;
    const edits = replacementsOf(details.codeActions?.flatMap(({ changes }) => changes) ?? []);
    return { signature: ts.displayPartsToString(details.displayParts), doc: docOf(details), edits };
  }

  hover(path: string, offset: number): (Description & Span) | undefined {
    const info = this.#service.getQuickInfoAtPosition(nameOf(path), offset);
    return (
      info && {
        path,
        ...info.textSpan,
        signature: ts.displayPartsToString(info.displayParts),
        doc: docOf(info),
      }
    );
  }

  signatures(path: string, offset: number) {
    const help = this.#service.getSignatureHelpItems(nameOf(path), offset, undefined);
    const text = ts.displayPartsToString;
    return (
      help && {
        active: help.selectedItemIndex,
        argument: help.argumentIndex,
        items: help.items.map((item) => ({
          before: text(item.prefixDisplayParts),
          parameters: item.parameters.map(({ displayParts }) => text(displayParts)),
          after: text(item.suffixDisplayParts),
          isVariadic: item.isVariadic,
          doc: docOf(item),
        })),
      }
    );
  }

  definitions(path: string, offset: number): Span[] {
    return (this.#service.getDefinitionAtPosition(nameOf(path), offset) ?? [])
      .map(spanOf)
      .filter((it) => this.textOf(it.path) !== undefined);
  }

  references(path: string, offset: number): Span[] {
    return (this.#service.getReferencesAtPosition(nameOf(path), offset) ?? []).map(spanOf);
  }

  /** The edits that give a symbol another name, or why it cannot have one. */
  rename(path: string, offset: number, name: string): Replacement[] | string {
    const info = this.#service.getRenameInfo(nameOf(path), offset, {
      ...PREFERENCES,
      allowRenameOfImportPath: false,
    });
    if (!info.canRename) return info.localizedErrorMessage;
    const edits = (
      this.#service.findRenameLocations(nameOf(path), offset, false, false, PREFERENCES) ?? []
    ).map((it) => ({ ...spanOf(it), text: `${it.prefixText ?? ""}${name}${it.suffixText ?? ""}` }));
    return edits.every((it) => it.path.startsWith(ROOT))
      ? edits
      : "Pozzo or a library declares this name, so it cannot be changed.";
  }

  fixes({ path, start, length }: Span, code: number): { title: string; edits: Replacement[] }[] {
    return this.#service
      .getCodeFixesAtPosition(nameOf(path), start, start + length, [code], this.#format, PREFERENCES)
      .map(({ description, changes }) => ({ title: description, edits: replacementsOf(changes) }))
      .filter(({ edits }) => edits.length && edits.every((edit) => edit.path === path));
  }

  format(path: string): Replacement[] {
    const fileName = nameOf(path);
    return replacementsOf([
      { fileName, textChanges: this.#service.getFormattingEditsForDocument(fileName, this.#format) },
    ]);
  }

  outline(path: string): ts.NavigationTree[] {
    return this.#service.getNavigationTree(nameOf(path)).childItems ?? [];
  }

  #change(files: readonly (readonly [name: string, text: string | undefined])[]): void {
    const version = ++this.#version;
    const changesLayout = files.some(([name, text]) => text === undefined || !this.#files.has(name));
    for (const [name, text] of files) {
      if (text === undefined) this.#files.delete(name);
      else this.#files.set(name, { text, version });
    }
    if (files.some(([name]) => name === `${PROJECT}tsconfig.json`)) this.#options = this.#readOptions();
    // An import that found nothing is otherwise not tried again.
    if (changesLayout) this.#service.cleanupSemanticCache();
  }

  #readOptions(): ts.CompilerOptions {
    const text = this.#files.get(`${PROJECT}tsconfig.json`)?.text ?? "{}";
    const own: object = ts.parseConfigFileTextToJson("tsconfig.json", text).config?.compilerOptions ?? {};
    const strictness = Object.fromEntries(Object.entries(own).filter(([name]) => STRICTNESS.test(name)));
    const base = `${PROJECT}.pozzo`;
    const { options } = ts.convertCompilerOptionsFromJson({ ...COMPILER_OPTIONS, ...strictness }, base);
    return { ...options, pathsBasePath: base };
  }
}
