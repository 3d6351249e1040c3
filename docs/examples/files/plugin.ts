import { ConfigFile, DirAccess, FileAccess, ProjectSettings, tool } from "pozzo";
import { type EditorFileSystemDirectory, EditorInterface, EditorPlugin } from "pozzo/editor";

const OUTPUT = "file_list/output";
const STATE = "user://file_list.cfg";

function scenesIn(folder: EditorFileSystemDirectory): string[] {
  const paths: string[] = [];
  for (let at = 0; at < folder.getFileCount(); at++)
    if (folder.getFileType(at) === "PackedScene") paths.push(folder.getFilePath(at));
  for (let at = 0; at < folder.getSubdirCount(); at++)
    if (folder.getSubdir(at).getName() !== "addons") paths.push(...scenesIn(folder.getSubdir(at)));
  return paths;
}

@tool
export default class SceneListPlugin extends EditorPlugin {
  _enterTree(): void {
    ProjectSettings.setInitialValue(OUTPUT, "res://lists/scenes.txt");
    ProjectSettings.settingsChanged.connect(this.update);
    EditorInterface.getResourceFilesystem().filesystemChanged.connect(this.update);
    this.update();
  }

  update(): void {
    const path = ProjectSettings.getSetting<string>(OUTPUT);
    const scenes = scenesIn(EditorInterface.getResourceFilesystem().getFilesystem());
    const text = scenes.map((scene) => `${scene}\n`).join("");
    // The write is itself a change to the files, so it must not happen for nothing.
    if (text === FileAccess.getFileAsString(path)) return;
    DirAccess.makeDirRecursiveAbsolute(`${path}/..`);
    FileAccess.open(path, FileAccess.WRITE)?.storeString(text);

    const state = new ConfigFile();
    state.load(STATE);
    state.setValue("list", "writes", state.getValue("list", "writes", 0) + 1);
    state.save(STATE);
  }
}
