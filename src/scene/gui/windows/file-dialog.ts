import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { pushWarning } from "../../../core/log";
import { NOTIFIED, PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { type int, Rect2, Vector2, Vector2i } from "../../../variant";
import type { PackedStringArray } from "../../../variant/packed-arrays";
import { FRAMING } from "../layout-state";
import { ACCEPT, ConfirmationDialog, DEFAULT_OK_TEXT, PARTS } from "./accept-dialog";
import { pathIn } from "./browsable-files";
import { FILE_MODES, FileBrowser } from "./file-browser";
import { filterChoicesOf } from "./file-filters";
import { OptionButton } from "./option-button";
import { holders, isFloating, windowChanges } from "./screen";
import { MEASURE_CONTENTS } from "./window";
import { CONTENT_AREA } from "./window-frame";

/** A file dialog's `FileBrowser`. */
export const BROWSER = Symbol("browser");
/** The size of the list of filters, which is in the bottom right corner of the content. */
export const FILTER_SIZE = new Vector2(190, 24);

const TITLES = ["Open a File", "Open File(s)", "Open a Directory", "Open a File or Directory", "Save a File"];
const OK_TEXTS = ["Open", "Open", "Select Folder", "Open", "Save"];
const LEAST_SIZE = new Vector2(440, 280);

/** A dialog for choosing among the project's files and folders. It reads and writes none of them itself. */
@engineClass()
export class FileDialog extends ConfirmationDialog {
  /** Asks for one file that exists. */
  static readonly FILE_MODE_OPEN_FILE = 0;
  /** Asks for one or more files that exist. */
  static readonly FILE_MODE_OPEN_FILES = 1;
  /** Asks for a folder. */
  static readonly FILE_MODE_OPEN_DIR = 2;
  /** Asks for a file or a folder. */
  static readonly FILE_MODE_OPEN_ANY = 3;
  /** Asks for a name to save under. */
  static readonly FILE_MODE_SAVE_FILE = 4;
  /** Shows the project's files. */
  static readonly ACCESS_RESOURCES = 0;
  /** Not available: the dialog shows the project's files, and says so. */
  static readonly ACCESS_USERDATA = 1;
  /** Not available: the dialog shows the project's files, and says so. */
  static readonly ACCESS_FILESYSTEM = 2;

  readonly [BROWSER]: FileBrowser = new FileBrowser(
    () => ({
      mode: FILE_MODES[this.fileMode] ?? "file",
      filter: filterChoicesOf(this.filters).at(this.#filterList.selected) ?? filterChoicesOf([])[0],
    }),
    () => windowChanges.notify(this),
  );
  readonly #filterList = new OptionButton();
  #question: ConfirmationDialog | undefined;

  constructor() {
    super();
    quietly(() => {
      Object.assign(this, { title: TITLES[4], size: new Vector2i(640, 360), dialogHideOnOk: false });
      Object.assign(this.#filterList, { name: "File type", clipText: true });
      this.#filterList.itemSelected.connect(() => this[BROWSER].tell(""));
      this[PARTS].add(this.#filterList, () => {
        const { end } = this[CONTENT_AREA](this[FRAMING].size);
        return new Rect2(end.sub(FILTER_SIZE), FILTER_SIZE);
      });
      this.#listFilters();
      this.getOkButton().text = this[DEFAULT_OK_TEXT]();
    });
  }

  /** Whether changing `fileMode` changes the title too. A title of your own always stays. */
  @property({ getter: "isModeOverridingTitle" })
  accessor modeOverridesTitle: boolean = true;

  /** What it asks for: a `FILE_MODE_*`. */
  @property({ choices: "Open File,Open Files,Open Folder,Open Any,Save" })
  accessor fileMode: int = FileDialog.FILE_MODE_SAVE_FILE;

  /** Which files it shows. Only `ACCESS_RESOURCES` can be had in a browser: any other gives a warning. */
  @property({ choices: "Resources,User Data,File System" })
  accessor access: int = FileDialog.ACCESS_RESOURCES;

  /** The kinds of file to show, each such as `*.png, *.jpg ; Images`. With none, all are shown. */
  @property()
  accessor filters: PackedStringArray = [];

  /** Whether it asks before giving the name of a file that exists, in save mode. */
  @property()
  accessor overwriteWarningEnabled: boolean = true;

  /** The folder that it shows. */
  @property({ alias: true, shown: false })
  get currentDir(): string {
    return this[BROWSER].folder;
  }

  set currentDir(folder: string) {
    if (!this[BROWSER].start(folder))
      pushWarning(`A file dialog cannot show ${folder}: it reaches only the project's files, under res://.`);
  }

  /** The name in its text field. */
  @property({ alias: true, shown: false })
  get currentFile(): string {
    return this[BROWSER].name;
  }

  set currentFile(name: string) {
    this[BROWSER].type(name);
  }

  /** `currentDir` and `currentFile` together. */
  @property({ alias: true, shown: false })
  get currentPath(): string {
    return pathIn(this.currentDir, this.currentFile) ?? this.currentDir;
  }

  set currentPath(path: string) {
    const nameStart = path.lastIndexOf("/") + 1;
    if (nameStart) this.currentDir = path.slice(0, nameStart);
    this.currentFile = path.slice(nameStart);
  }

  /** Emitted with the file to open or to save as, once the dialog has closed. */
  get fileSelected(): Signal<[path: string]> {
    return new Signal(this, "file_selected");
  }

  /** Emitted with the chosen files, in `FILE_MODE_OPEN_FILES`. */
  get filesSelected(): Signal<[paths: string[]]> {
    return new Signal(this, "files_selected");
  }

  /** Emitted with the chosen folder. */
  get dirSelected(): Signal<[dir: string]> {
    return new Signal(this, "dir_selected");
  }

  /** Adds a kind of file to show, such as `addFilter("*.png, *.jpg", "Images")`. */
  addFilter(filter: string, description = ""): void {
    if (filter.startsWith("."))
      throw new Error(`A filter is a pattern: write "*${filter}", not "${filter}".`);
    this.filters = [...this.filters, description ? `${filter} ; ${description}` : filter];
  }

  /** Shows all files again. */
  clearFilters(): void {
    this.filters = [];
  }

  /** Takes the highlight off every row. */
  deselectAll(): void {
    this[BROWSER].select([]);
  }

  /** Lists the folder again. It does that by itself when files change. */
  invalidate(): void {
    windowChanges.notify(this);
  }

  /** Opens it in the middle of the page, at a size that suits a list of files. */
  popupFileDialog(): void {
    this.popupCenteredClamped(new Vector2i(760, 500), 0.8);
  }

  [ACCEPT](): void {
    const browser = this[BROWSER];
    const { outcome } = browser;
    if (outcome.kind === "refused") browser.tell(outcome.reason);
    else if (outcome.kind === "files") this.#finish("files_selected", outcome.paths);
    else if (outcome.kind === "folder") this.#finish("dir_selected", outcome.path);
    else if (outcome.kind === "enter") {
      browser.name = "";
      browser.enter(outcome.path);
    } else if (outcome.kind === "overwrite" && this.overwriteWarningEnabled) this.#askToReplace(outcome.path);
    else this.#finish("file_selected", outcome.path);
  }

  [DEFAULT_OK_TEXT](): string {
    return OK_TEXTS[this.fileMode] ?? "Open";
  }

  [MEASURE_CONTENTS](): Vector2 {
    return super[MEASURE_CONTENTS]().max(LEAST_SIZE);
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    const isToggled = what === FileDialog.NOTIFICATION_VISIBILITY_CHANGED;
    if (isToggled || what === FileDialog.NOTIFICATION_EXIT_TREE) {
      this.#question?.hide();
      this.#filterList.getPopup().hide();
    }
    if (!isToggled || !isFloating(this)) return;
    const notice = this.access
      ? "Only the project's files can be shown: a page cannot reach any others."
      : "";
    this[BROWSER].tell(notice);
    if (notice) pushWarning(`"${this.name}" asks for access outside res://. ${notice}`);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "filters") this.#listFilters();
    if (name !== "file_mode") return;
    if (this.modeOverridesTitle && TITLES.includes(this.title))
      this.title = TITLES[this.fileMode] ?? TITLES[0];
    this.getOkButton().text = this.okButtonText || this[DEFAULT_OK_TEXT]();
    this.#filterList.visible = this.fileMode !== FileDialog.FILE_MODE_OPEN_DIR;
  }

  #listFilters(): void {
    this.#filterList.clear();
    for (const { label } of filterChoicesOf(this.filters)) this.#filterList.addItem(label);
  }

  #askToReplace(path: string): void {
    const question = (this.#question = new ConfirmationDialog());
    holders.set(question, this);
    Object.assign(question, { title: "Replace the file?", okButtonText: "Replace", dialogAutowrap: true });
    question.dialogText = `${path} already exists. Saving replaces what is in it.`;
    question.confirmed.connect(() => this.#finish("file_selected", path));
    question.popupCentered(new Vector2i(400, 0));
    // So that pressing Enter twice loses nothing.
    question.getCancelButton().grabFocus();
  }

  #finish(signal: string, chosen: string | string[]): void {
    this.hide();
    emit(this, signal, chosen);
    emit(this, "confirmed");
  }
}
