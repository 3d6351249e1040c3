import { Link, Move, Plus } from "lucide-react";
import type { Node } from "../../core/node";
import { insertBranch } from "../../editor/scenes/add-nodes";
import { parentOfDrop } from "../../editor/scenes/dropped-files";
import { isScenePath } from "../../project/paths";
import { attempt } from "../../shell/shared/attempt";
import { pickClass } from "../../shell/shared/create-dialog";
import { pickFile } from "../../shell/shared/pickers";
import type { MenuItem } from "../../ui";
import { FileDrop } from "./dropped-files";
import { putAt } from "./edits";
import { snapOf } from "./snap";
import { toCanvas } from "./view";
import type { Workspace } from "./workspace";

/** What a right click in the view offers. New nodes become children of the selected one. */
export function placeItems(workspace: Workspace): MenuItem[] {
  const { editor, menuPoint, view, options, movable, root } = workspace;
  const place = snapOf(options, false).point(toCanvas(view, menuPoint));
  const add = async (): Promise<void> => {
    const type = await pickClass({ title: "Create New Node", base: "Node" });
    if (!type) return;
    const parent = parentOfDrop(editor, "child");
    const node = Object.assign(type.create!() as Node, { name: type.name });
    editor.undo.record("Add Node", () => {
      insertBranch(editor, node, { parent });
      putAt(node, place);
      editor.selection.setSelectedNodes([node]);
    });
  };
  const instantiate = async (): Promise<void> => {
    const path = await pickFile("Instantiate Scene", isScenePath);
    if (path) await new FileDrop(workspace, [path]).land(menuPoint, "child");
  };
  const move = (): void => editor.undo.record("Move Here", () => movable.forEach((it) => putAt(it, place)));
  return [
    { label: "Add Node Here…", icon: Plus, disabled: !root, onSelect: () => void attempt(add) },
    {
      label: "Instantiate Scene Here…",
      icon: Link,
      disabled: !root,
      onSelect: () => void attempt(instantiate),
    },
    {
      label: "Move Selection Here",
      icon: Move,
      disabled: !movable.length,
      onSelect: () => void attempt(move),
    },
  ];
}
