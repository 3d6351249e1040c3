import { type Dispose, Listeners } from "../../../core/listeners";
import { Owner } from "../../../core/owner";
import type { Editor } from "../../../editor/editor";
import type { OpenDocument } from "../../../editor/scripts/open-document";
import { messageOf } from "../../../format/problem";
import { ROOT } from "../../../project/paths";
import { attempt } from "../../../shell/shared/attempt";
import { keepKeysInside } from "../keep-keys-inside";
import { LanguageClient } from "../language/language-client";
import { defineGrammars } from "./grammars";
import { followKeymap } from "./key-rules";
import { addLanguageFeatures } from "./language-features";
import { markersOf } from "./markers";
import { Models, pathOf } from "./models";
import { editor as monaco, type IPosition, type IRange, MarkerSeverity, Selection, type Uri } from "./monaco";
import { followTheme } from "./theme";

const CHECK_DELAY_MS = 250;

const OPTIONS: monaco.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  // A text area is what the rest of the editor recognises as a place where the user types.
  editContext: false,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  padding: { top: 6 },
  scrollbar: { verticalScrollbarSize: 12, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  gotoLocation: { multipleDefinitions: "goto" },
  readOnlyMessage: { value: "Declarations are read-only." },
  wordBasedSuggestions: "off",
};

/** What checking the shown file has found. */
export type Verdict =
  | { readonly kind: "checking" | "unchecked" }
  | { readonly kind: "failed"; readonly reason: string }
  | { readonly kind: "checked"; readonly problems: readonly monaco.IMarkerData[] };

/** Monaco, showing the current open file. */
export class CodeView {
  /** Notified when `verdict` or `caret` changes. */
  readonly changed = new Listeners();
  readonly element = Object.assign(document.createElement("div"), { className: "pz-script-monaco" });
  verdict: Verdict = { kind: "unchecked" };
  readonly #editor: Editor;
  readonly #owner = new Owner("The Script screen");
  readonly #models: Models;
  readonly #client: LanguageClient;
  readonly #code: monaco.IStandaloneCodeEditor;
  readonly #views = new WeakMap<OpenDocument, monaco.ICodeEditorViewState | null>();
  #shown: { opened: OpenDocument; path: string; stop: Dispose } | undefined;
  #checkTimer: ReturnType<typeof setTimeout> | undefined;
  #checks = 0;
  #wantsReveal = false;

  constructor(editor: Editor) {
    this.#editor = editor;
    this.#models = new Models(editor);
    this.#client = new LanguageClient(editor);
    defineGrammars();
    const stopTheme = followTheme();
    // Docks clip what they hold, so completions and hovers are drawn outside them.
    const popups = Object.assign(document.createElement("div"), {
      className: "monaco-editor pz-script-popups",
    });
    document.body.append(popups);
    keepKeysInside(editor, popups);
    // Monaco listens for keys only in its own element, and the rename box is among the popups.
    popups.addEventListener("keydown", (event) => {
      const { key, target, isComposing } = event;
      if (isComposing || !(target instanceof HTMLInputElement) || (key !== "Enter" && key !== "Escape"))
        return;
      event.preventDefault();
      this.#code.trigger("keyboard", key === "Enter" ? "acceptRenameInput" : "cancelRenameInput", undefined);
    });
    const fontFamily = getComputedStyle(document.body).getPropertyValue("--pz-font-mono");
    const code = (this.#code = monaco.create(this.element, {
      ...OPTIONS,
      fontFamily,
      overflowWidgetsDomNode: popups,
    }));
    const disposables = [
      this.#client,
      code,
      ...addLanguageFeatures(this.#client, this.#models, editor.project.files),
      monaco.registerEditorOpener({
        openCodeEditor: (_source, uri, target) => (this.#open(uri, target), true),
      }),
      monaco.onDidCreateEditor((peek) => peek.onDidChangeModel(() => guardDeclarations(peek))),
      code.onDidChangeModel(() => guardDeclarations(code)),
      code.onDidChangeCursorSelection(() => this.#tellSelection()),
      code.onDidLayoutChange(() => this.#wantsReveal && this.#reveal()),
    ];
    const { documents, project } = editor;
    const stops = [
      ...disposables.map((it) => () => it.dispose()),
      stopTheme,
      followKeymap(editor),
      this.#models.follow(),
      documents.changed.add(() => this.#showCurrent()),
      documents.showRequests.add((_path, place) => place && this.#reveal()),
      documents.edited.add(() => this.#checkSoon()),
      project.files.changed.add(() => this.#checkSoon()),
      () => (popups.remove(), clearTimeout(this.#checkTimer), this.#shown?.stop()),
    ];
    for (const stop of stops) this.#owner.hold(stop);
    this.#showCurrent();
  }

  get caret(): IPosition | null {
    return this.#code.getPosition();
  }

  /** Such as "Spaces: 2". */
  get indentation(): string {
    const options = this.#code.getModel()?.getOptions();
    return options ? `${options.insertSpaces ? "Spaces" : "Tabs"}: ${options.indentSize}` : "";
  }

  focus(): void {
    this.#code.layout();
    this.#code.focus();
  }

  /** Whether one of Monaco's actions, such as `editor.action.rename`, applies to the shown file. */
  supports(action: string): boolean {
    return !!this.#shown && (this.#code.getAction(action)?.isSupported() ?? true);
  }

  run(action: string): void {
    this.focus();
    this.#code.trigger("menu", action, undefined);
  }

  dispose(): void {
    this.#owner.dispose();
  }

  #showCurrent(): void {
    const opened = this.#editor.documents.current;
    const old = this.#shown;
    if (opened === old?.opened && opened?.path === old?.path) return;
    const hadFocus = this.#code.hasWidgetFocus();
    old?.stop();
    if (old) this.#views.set(old.opened, this.#code.saveViewState());
    this.#shown = undefined;
    this.#code.setModel(opened ? this.#models.of(opened.path, opened.text) : null);
    if (opened) {
      this.#code.updateOptions({
        ariaLabel: opened.path,
        wordWrap: opened.isReadOnly || /\.(md|txt)$/.test(opened.path) ? "on" : "off",
      });
      this.#code.restoreViewState(this.#views.get(opened) ?? null);
      this.#shown = {
        opened,
        path: opened.path,
        stop: opened.selected.add(() => this.#takeSelection(opened)),
      };
      this.#takeSelection(opened);
      if (hadFocus) this.#code.focus();
    }
    this.#judge({ kind: opened ? "checking" : "unchecked" });
    void this.#check();
  }

  #offsets(): [anchor: number, head: number] {
    const [model, selection] = [this.#code.getModel()!, this.#code.getSelection()!];
    return [model.getOffsetAt(selection.getSelectionStart()), model.getOffsetAt(selection.getPosition())];
  }

  #tellSelection(): void {
    if (this.#code.getModel()) this.#shown?.opened.select(...this.#offsets());
    this.changed.notify();
  }

  #takeSelection({ selection: { anchor, head } }: OpenDocument): void {
    const model = this.#code.getModel();
    if (!model || String(this.#offsets()) === String([anchor, head])) return;
    this.#code.setSelection(Selection.fromPositions(model.getPositionAt(anchor), model.getPositionAt(head)));
    this.#reveal();
  }

  /** Scrolls to the caret, or will once there is room to. */
  #reveal(): void {
    const { caret } = this;
    this.#wantsReveal = this.#code.getLayoutInfo().height < OPTIONS.lineHeight!;
    if (caret && !this.#wantsReveal)
      this.#code.revealPositionInCenterIfOutsideViewport(caret, monaco.ScrollType.Immediate);
  }

  #open(uri: Uri, target: IRange | IPosition | undefined): void {
    const { documents } = this.#editor;
    const path = pathOf(uri);
    const start =
      target &&
      ("lineNumber" in target ? target : { lineNumber: target.startLineNumber, column: target.startColumn });
    if (!path.startsWith(ROOT)) documents.openReadOnly(path, this.#models.find(path)!.getValue());
    void attempt(() => documents.show(path, start && { line: start.lineNumber, column: start.column }));
  }

  #checkSoon(): void {
    this.#checks++;
    clearTimeout(this.#checkTimer);
    this.#checkTimer = setTimeout(() => void this.#check(), CHECK_DELAY_MS);
  }

  async #check(): Promise<void> {
    const model = this.#code.getModel();
    const check = ++this.#checks;
    if (!model) return;
    try {
      const markers = await markersOf(this.#editor, this.#client, model);
      if (check !== this.#checks || model.isDisposed()) return;
      monaco.setModelMarkers(model, "pozzo", markers ?? []);
      const problems = markers?.filter(({ severity }) => severity >= MarkerSeverity.Warning);
      problems?.sort((a, b) => b.severity - a.severity || a.startLineNumber - b.startLineNumber);
      this.#judge(problems ? { kind: "checked", problems } : { kind: "unchecked" });
    } catch (error) {
      if (check === this.#checks) this.#judge({ kind: "failed", reason: messageOf(error) });
    }
  }

  #judge(verdict: Verdict): void {
    this.verdict = verdict;
    this.changed.notify();
  }
}

function guardDeclarations(code: monaco.ICodeEditor): void {
  const model = code.getModel();
  code.updateOptions({ readOnly: !!model && !pathOf(model.uri).startsWith(ROOT) });
}
