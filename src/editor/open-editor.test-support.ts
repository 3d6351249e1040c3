import { onTestFinished } from "vitest";
import { MemoryStore } from "../project/memory-store";
import { openProject } from "../project/project";
import { Editor } from "./editor";
import { headlessHost } from "./headless-host";
import { formatEntry } from "./output";

/** A headless editor on a project in memory, closed when the test ends. `files` are by path below `res://`. */
export async function openEditor(files: Record<string, string | Uint8Array>, scene?: string) {
  const store = new MemoryStore({ "project.godot": "config_version=5\n", ...files });
  const project = await openProject(store);
  project.files.watch();
  const editor = new Editor(project, headlessHost());
  onTestFinished(() => editor.close());
  await editor.start();
  if (scene) await editor.scenes.open(`res://${scene}`);
  return {
    editor,
    /** The current scene's root. */
    root: () => editor.scenes.current!.root!,
    /** What saving the current scene would write. */
    text: () => editor.scenes.current!.toText(),
    read: (path: string) => project.files.text(`res://${path}`),
    output: () => editor.output.lines.map(formatEntry).join("\n"),
    /** Changes a file as another program would, and waits for the editor to follow. */
    async write(path: string, content: string) {
      await store.write(`res://${path}`, content);
      await editor.whenIdle();
    },
  };
}
