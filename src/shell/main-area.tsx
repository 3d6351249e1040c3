import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { ControlHost } from "../backends/dom/control-host";
import { currentEditor } from "../editor/current-editor";
import type { EditedScene } from "../editor/scenes/edited-scene";
import { IconButton, Tabs } from "../ui";
import { closeScene } from "./close-scene";
import { attempt } from "./shared/attempt";
import { ObjectIcon } from "./shared/object-icon";
import { useListeners } from "./shared/use-changes";

/** The scene tabs, above the current main screen. */
export function MainArea(): ReactElement {
  const editor = currentEditor();
  const { scenes, screens } = editor;
  useListeners(scenes.changed);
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
  return (
    <div className="pz-main-area">
      <div className="pz-scene-tabs">
        <Tabs
          label="Scenes"
          variant="document"
          tabs={tabs}
          value={String(scenes.current?.id)}
          onChange={(id) => scenes.activate(withId(id))}
          onClose={(id) => void attempt(() => closeScene(editor, withId(id)))}
        />
        <IconButton icon={Plus} label="New Scene" onClick={() => scenes.create()} />
      </div>
      <ControlHost control={screens.container} className="pz-main-screen" />
    </div>
  );
}
