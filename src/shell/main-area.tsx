import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { ControlHost } from "../backends/dom/control-host";
import { EditorContextMenuPlugin } from "../editor/api";
import { currentEditor } from "../editor/current-editor";
import type { EditedScene } from "../editor/scenes/edited-scene";
import { ContextMenu, IconButton, type MenuItem, Tabs } from "../ui";
import { closeScene } from "./close-scene";
import { MAIN } from "./docks/default-grid";
import { attempt } from "./shared/attempt";
import { ObjectIcon } from "./shared/object-icon";
import { pluginMenuItems } from "./shared/plugin-menus";
import { useListeners } from "./shared/use-changes";
import { useShortcuts } from "./shortcuts";

/** The scene tabs, above the current main screen. */
export function MainArea(): ReactElement {
  const editor = currentEditor();
  const { scenes, screens } = editor;
  useListeners(scenes.changed);
  const keyOf = useShortcuts(editor);
  const withId = (id: string): EditedScene => scenes.all.find((scene) => String(scene.id) === id)!;
  // Two scenes of one name are told apart by their folders.
  const titleOf = ({ title, path }: EditedScene): string =>
    path && scenes.all.filter((other) => other.title === title).length > 1
      ? path.slice("res://".length, -".tscn".length)
      : title;
  const tabs = scenes.all.map((scene) => ({
    id: String(scene.id),
    label: titleOf(scene) + (scene.isUnsaved ? "(*)" : ""),
    tooltip: scene.path,
    icon: scene.root ? <ObjectIcon object={scene.root} /> : undefined,
  }));
  const tabMenu = (target: Element): MenuItem[] => {
    const tab = target.closest('[role="tablist"] > *');
    const scene = tab && scenes.all[[...tab.parentElement!.children].indexOf(tab)];
    const create = { label: "New Scene", shortcut: keyOf("scene.new"), onSelect: () => void scenes.create() };
    if (!scene) return [create];
    const keyIfCurrent = (id: string) => (scene === scenes.current ? keyOf(id) : undefined);
    return [
      create,
      {
        label: "Save Scene",
        shortcut: keyIfCurrent("scene.save"),
        disabled: !scene.root,
        onSelect: () => void attempt(() => scenes.save(scene)),
      },
      {
        label: "Close Tab",
        shortcut: keyIfCurrent("scene.close"),
        onSelect: () => void attempt(() => closeScene(editor, scene)),
      },
      ...pluginMenuItems(EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TABS, scene.path ? [scene.path] : []),
    ];
  };
  return (
    <div className="pz-main-area" data-dock={MAIN}>
      <ContextMenu label="Scene tab" items={tabMenu}>
        <div className="pz-scene-tabs">
          <Tabs
            label="Scenes"
            variant="document"
            tabs={tabs}
            value={String(scenes.current?.id)}
            onChange={(id) => scenes.activate(withId(id))}
            onClose={(id) => void attempt(() => closeScene(editor, withId(id)))}
          />
          <IconButton
            icon={Plus}
            label="New Scene"
            shortcut={keyOf("scene.new")}
            onClick={() => scenes.create()}
          />
        </div>
      </ContextMenu>
      <ControlHost control={screens.container} className="pz-main-screen" />
    </div>
  );
}
