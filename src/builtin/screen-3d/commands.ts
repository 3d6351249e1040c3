import type { Command } from "../../editor/api";
import { markCommands } from "../../shell/shared/view-commands";
import { toast } from "../../ui";
import { Vector3 } from "../../variant";
import { createCollisionSiblings, createStaticBodies, keepPreview, selectedMeshes } from "./added-nodes";
import { alongAxis, AXIS_VIEWS } from "./camera/axis-views";
import { zoomed } from "./camera/orbit";
import { alignWithView, snapToFloor } from "./node-edits";
import { type Display, SHADINGS } from "./scene-look";
import { configureSnap } from "./snap-dialog";
import type { Tool } from "./transform/handles";
import type { Workspace } from "./workspace";

const TOOLS: [Tool, label: string, shortcut: string][] = [
  ["select", "Select Mode", "Q"],
  ["move", "Move Mode", "W"],
  ["rotate", "Rotate Mode", "E"],
  ["scale", "Scale Mode", "R"],
];

/** All that the 3D screen's toolbar, menus and keys do, by a short name. */
export function createCommands(workspace: Workspace): Map<string, Command> {
  const { editor } = workspace;
  const { snap3D } = editor;
  const commands = new Map<string, Command>();
  const add = (name: string, label: string, shortcut: string, rest: Omit<Command, "id" | "label">): void =>
    void commands.set(name, { id: `view3d.${name}`, label, shortcuts: shortcut ? [shortcut] : [], ...rest });
  const onSelection = (run: () => unknown) => ({ run, isEnabled: () => workspace.selected.length > 0 });
  const onCamera = (run: () => unknown) => ({ run, isEnabled: () => !workspace.previewed });
  const switching = (key: Exclude<keyof Display, "shading">, isMoot = () => false) => ({
    isEnabled: () => !isMoot(),
    isChecked: () => workspace.display[key] && !isMoot(),
    run: () => workspace.setDisplay({ [key]: !workspace.display[key] }),
  });

  for (const [tool, label, shortcut] of TOOLS)
    add(tool, label, shortcut, {
      isChecked: () => workspace.tool === tool,
      run: () => (workspace.tool = tool),
    });
  add("localSpace", "Use Local Space", "T", {
    isChecked: () => workspace.usesLocalSpace,
    run: () => (workspace.usesLocalSpace = !workspace.usesLocalSpace),
  });
  add("snap", "Use Snap", "Y", { isChecked: () => snap3D.isOn, run: () => (snap3D.isOn = !snap3D.isOn) });
  add("configureSnap", "Configure Snap…", "", { run: () => configureSnap(snap3D) });
  for (const [name, command] of markCommands(editor, "view3d", () => workspace.selected))
    commands.set(name, command);
  add(
    "snapToFloor",
    "Snap to Floor",
    "PageDown",
    onSelection(() => tellOfMisses(snapToFloor(workspace))),
  );
  add(
    "alignTransform",
    "Align Transform with View",
    "Ctrl+Alt+M",
    onSelection(() => alignWithView(workspace, true)),
  );
  add(
    "alignRotation",
    "Align Rotation with View",
    "Ctrl+Alt+F",
    onSelection(() => alignWithView(workspace, false)),
  );

  add(
    "focus",
    "Focus Selection",
    "F",
    onCamera(() => workspace.focus()),
  );
  add(
    "focusOrigin",
    "Focus Origin",
    "O",
    onCamera(() => (workspace.orbit = { ...workspace.orbit, pivot: Vector3.ZERO })),
  );
  const zoom = (factor: number) => onCamera(() => (workspace.orbit = zoomed(workspace.orbit, factor)));
  add("zoomIn", "Zoom In", "", { ...zoom(1 / 1.2), shortcuts: ["+", "="] });
  add("zoomOut", "Zoom Out", "-", zoom(1.2));
  for (const view of AXIS_VIEWS)
    add(
      view.name.toLowerCase(),
      `${view.name} View`,
      view.shortcut,
      onCamera(() => (workspace.orbit = alongAxis(workspace.orbit, view))),
    );
  add("orthogonal", "Orthogonal", "5", {
    ...onCamera(() => {
      const { orbit } = workspace;
      workspace.orbit = { ...orbit, lens: orbit.lens === "perspective" ? "orthogonal" : "perspective" };
    }),
    isChecked: () => workspace.orbit.lens !== "perspective",
  });
  add("previewCamera", "Preview Camera", "Ctrl+P", {
    isEnabled: () => !!workspace.previewable,
    isChecked: () => !!workspace.previewed,
    run: () => (workspace.previewed = workspace.previewed ? null : workspace.previewable),
  });
  for (const shading of SHADINGS) {
    add(shading, `Display ${shading[0].toUpperCase()}${shading.slice(1)}`, "", {
      isChecked: () => workspace.display.shading === shading,
      run: () => workspace.setDisplay({ shading }),
    });
  }
  add("grid", "Grid", "", switching("grid"));
  add(
    "previewSun",
    "Preview Sun",
    "",
    switching("previewSun", () => workspace.view.hasSun),
  );
  add(
    "previewSky",
    "Preview Sky",
    "",
    switching("previewSky", () => !!workspace.view.environment),
  );
  add("addSun", "Add Sun to Scene", "", {
    isEnabled: () => !!editor.tree.editedSceneRoot && !workspace.view.hasSun,
    run: () => keepPreview(editor, "Sun"),
  });
  add("addEnvironment", "Add Environment to Scene", "", {
    isEnabled: () => !!editor.tree.editedSceneRoot && !workspace.view.environment,
    run: () => keepPreview(editor, "Environment"),
  });
  const onMeshes = (run: typeof createStaticBodies) => ({
    isEnabled: () => selectedMeshes(editor).length > 0,
    run: () => run(editor),
  });
  add("staticBody", "Create Static Body", "", onMeshes(createStaticBodies));
  add("collisionSibling", "Create Collision Sibling", "", onMeshes(createCollisionSiblings));
  return commands;
}

function tellOfMisses(count: number): void {
  if (count)
    toast(
      `There is no mesh below ${count === 1 ? "a selected node" : `${count} selected nodes`} to stand on.`,
      "warning",
    );
}
