import type { Editor } from "../editor/editor";
import { WorkspaceFile } from "../project/workspace-file";

/** Opens the scenes that were open last time, or else the main scene, and remembers them from then on. */
export async function restoreTabs(editor: Editor): Promise<void> {
  const { scenes, project } = editor;
  const file = new WorkspaceFile<{ scenes: string[]; current: string }>(project.files.store, "tabs", 1);
  const saved = await file.read();
  const paths = Array.isArray(saved.scenes)
    ? saved.scenes
    : [project.settings.get("application/run/main_scene")];
  for (const path of [...paths, saved.current]) {
    if (typeof path !== "string" || !path || !project.files.has(project.files.resolve(path))) continue;
    await scenes.open(path).catch((error: unknown) => editor.report(error));
  }
  if (!scenes.current) scenes.create();
  scenes.changed.add(() =>
    file.writeSoon(() => ({
      scenes: scenes.all.flatMap(({ path }) => path || []),
      current: scenes.current?.path ?? "",
    })),
  );
}
