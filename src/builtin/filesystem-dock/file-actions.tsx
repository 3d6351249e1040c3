import type { Editor } from "../../editor/editor";
import { moveFiles } from "../../editor/move-files";
import { extensionOf, fileNameOf, folderOf, joinPath, ROOT } from "../../project/paths";
import { whyClosed } from "../../shell/shared/file-names";
import { pickFolder } from "../../shell/shared/pickers";
import { alert, Banner, confirm } from "../../ui";
import { deleteFiles, lossesOf } from "./delete-files";
import { listDropped } from "./desktop-drop";
import type { DockState } from "./dock-state";
import { duplicateFiles } from "./duplicate-files";
import { outermost, refuse, whyBadMove, whyBadRename, whyFixed } from "./file-rules";
import { importFiles } from "./import-files";
import type { NewFileAction } from "./new-file-actions";
import { askForNewFile } from "./new-file-dialog";
import { PathList } from "./path-list";

const MAIN_SCENE = "application/run/main_scene";

/** What the dock's menus, keys and drops do, with their questions. Each throws the reason if it cannot. */
export class FileActions {
  constructor(
    readonly editor: Editor,
    readonly state: DockState,
  ) {}

  get mainScene(): string | undefined {
    const { files, settings } = this.editor.project;
    const named = settings.get(MAIN_SCENE);
    return named ? files.resolve(String(named)) : undefined;
  }

  setMainScene(path: string): Promise<void> {
    return this.editor.project.settings.set(MAIN_SCENE, path);
  }

  /** Where new things go when a row is picked: into it, or beside it if it is a file. */
  folderAt(path: string | undefined): string {
    if (!path) return ROOT;
    return this.editor.project.files.entry(path)?.kind === "folder" ? path : folderOf(path);
  }

  async create(action: NewFileAction, folder: string): Promise<void> {
    const path = await action(this.editor, folder);
    if (path) this.state.reveal([path]);
  }

  async duplicate(path: string): Promise<void> {
    const { files } = this.editor.project;
    refuse(whyFixed(files, path));
    const extension = files.entry(path)?.kind === "file" && extensionOf(path);
    const copy = await askForNewFile({
      title: `Duplicate ${fileNameOf(path)}`,
      folder: folderOf(path),
      name: fileNameOf(path),
      extensions: extension ? [extension] : undefined,
      confirmLabel: "Duplicate",
    });
    if (copy) this.state.reveal([await duplicateFiles(this.editor, path, fileNameOf(copy.path))]);
  }

  startRenaming(path: string): void {
    refuse(whyFixed(this.editor.project.files, path));
    this.state.set({ renaming: path });
  }

  async rename(path: string, name: string): Promise<void> {
    this.state.set({ renaming: null });
    refuse(whyBadRename(this.editor.project, path, name));
    await this.#move([[path, joinPath(folderOf(path), name)]]);
  }

  /** Moves files into a folder, which is asked for if none is given. */
  async moveInto(paths: readonly string[], given?: string): Promise<void> {
    const folder = given ?? (await pickFolder("Move To", folderOf(paths[0])));
    if (!folder) return;
    const moving = outermost(paths).filter((path) => folderOf(path) !== folder);
    refuse(whyBadMove(this.editor.project.files, moving, folder));
    if (moving.length) await this.#move(moving.map((path) => [path, joinPath(folder, fileNameOf(path))]));
  }

  async delete(selected: readonly string[]): Promise<void> {
    const { files } = this.editor.project;
    const paths = outermost(selected);
    for (const path of paths) refuse(whyFixed(files, path));
    const { users, unsaved } = lossesOf(this.editor, paths);
    const answer = await confirm({
      title: `Delete ${paths.length === 1 ? fileNameOf(paths[0]) : `${paths.length} items`}?`,
      message: (
        <div className="pz-files-form">
          <span>This deletes from the disk, and cannot be undone.</span>
          <PathList
            lines={paths.map((it) => (this.folderAt(it) === it ? `${it}/ and everything in it` : it))}
          />
          {unsaved.length > 0 && (
            <Banner kind="warning">
              The unsaved edits to {unsaved.map(({ title }) => title).join(", ")} will be lost.
            </Banner>
          )}
          {users.size > 0 && (
            <>
              <Banner kind="warning">Still in use. These files will be left with a missing reference:</Banner>
              <PathList
                lines={[...users].map(([user, used]) => `${user} uses ${used.map(fileNameOf).join(", ")}`)}
              />
            </>
          )}
        </div>
      ),
      choices: [{ id: "delete", label: "Delete", variant: "danger" }],
    });
    if (!answer) return;
    await deleteFiles(this.editor, paths);
    this.state.set({ selected: [folderOf(paths[0])] });
  }

  /** Copies in what was dropped from the desktop. */
  async takeDrop(transfer: DataTransfer, folder: string): Promise<void> {
    const { editor, state } = this;
    const { files } = editor.project;
    refuse(whyClosed(files, folder));
    if (state.store.getState().progress) throw new Error("Wait until the last drop has been copied in.");
    const stop = new AbortController();
    const onProgress = (done: number, total: number): void =>
      state.set({ progress: { done, total, cancel: () => stop.abort() } });
    onProgress(0, 0);
    const { written, faults } = await listDropped(transfer)
      .then((all) => importFiles(files, folder, all, { askToReplace, onProgress, signal: stop.signal }))
      .finally(() => state.set({ progress: null }));
    if (written.length) state.reveal(outermost(written));
    if (faults.length)
      await alert({ title: "Some files were left out", message: <PathList lines={faults} /> });
  }

  #move(moves: [from: string, to: string][]): Promise<void> {
    return this.editor.track(async () => {
      for (const [from, to] of moves) {
        const moving = this.editor.fileSelection.contentsOf([from]);
        await moveFiles(this.editor, from, to);
        this.editor.fileSelection.tellMoved(moving, from, to);
        this.state.moved(from, to);
      }
      this.state.reveal(moves.map(([, to]) => to));
    });
  }
}

async function askToReplace(paths: readonly string[]): Promise<"replace" | "skip" | undefined> {
  return confirm({
    title: paths.length === 1 ? `Replace ${fileNameOf(paths[0])}?` : `Replace ${paths.length} files?`,
    message: (
      <div className="pz-files-form">
        <span>Already in the project. Replacing cannot be undone.</span>
        <PathList lines={paths} />
      </div>
    ),
    choices: [
      { id: "replace", label: "Replace", variant: "danger" },
      { id: "skip", label: "Keep Existing", variant: "primary" },
    ],
  });
}
