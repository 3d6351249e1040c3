import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import type { Dispose } from "../../core/listeners";
import type { Node } from "../../core/node";
import { callVirtual } from "../../core/user-code";
import type { Editor } from "../editor";

/** Tells every plugin what happens in the editor, by `EditorPlugin`'s signals and callbacks. */
export function sendPluginEvents(editor: Editor): Dispose {
  const { scenes, screens, pluginHolder } = editor;
  const each = (action: (plugin: Node) => void): void =>
    derive(() => pluginHolder.getChildren().forEach(action));
  const signal = (name: string, value: unknown): void => each((plugin) => emit(plugin, name, value));
  let root: Node | null = null;
  const stops = [
    scenes.changed.add(() => {
      if (root !== (root = scenes.current?.root ?? null)) signal("scene_changed", root);
    }),
    scenes.events.add((event, scene) => {
      if (event === "saving") each((plugin) => callVirtual(plugin, "_applyChanges"));
      if (event === "saved") each((plugin) => callVirtual(plugin, "_saveExternalData"));
      if (scene?.path && (event === "saved" || event === "closed")) signal(`scene_${event}`, scene.path);
    }),
    screens.changed.add(() => signal("main_screen_changed", screens.current?.name ?? "")),
  ];
  return () => stops.forEach((stop) => stop());
}
