import { CircleDashed, CircleMinus, CirclePlus, Spline } from "lucide-react";
import { EditorPlugin, ReactControl } from "../../editor/api";
import { currentEditor } from "../../editor/current-editor";
import { isLocked } from "../../editor/space/node-locks";
import {
  type Camera3D,
  type GodotObject,
  type InputEvent,
  InputEventKey,
  InputEventMouseButton,
} from "../../scripting/api";
import { type int, KEY_BACKSPACE, KEY_DELETE, KEY_ESCAPE, MOUSE_BUTTON_LEFT } from "../../scripting/api";
import { Path3D, Vector2 } from "../../scripting/api";
import { IconButton, type IconSource } from "../../ui";
import { addPointAt, removePoints } from "./path-edits";
import { PathGizmo, PathGizmos } from "./path-gizmos";

type Mode = "edit" | "add" | "remove";

const MODES: [Mode, IconSource, label: string][] = [
  ["edit", Spline, "Edit Points (Shift-drag one for its tangents)"],
  ["add", CirclePlus, "Add Points"],
  ["remove", CircleMinus, "Remove Points"],
];

/** Draws paths, and while one is selected offers the buttons that add and remove its points. */
export class PathToolPlugin extends EditorPlugin {
  readonly #bar = Object.assign(new ReactControl(), {
    visible: false,
    customMinimumSize: new Vector2(104, 24),
  });
  #path: Path3D | null = null;
  #mode: Mode = "edit";

  _enterTree(): void {
    this.addNode3DGizmoPlugin(new PathGizmos());
    this.addControlToContainer(EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU, this.#bar);
  }

  _handles(object: GodotObject): boolean {
    return object instanceof Path3D;
  }

  _edit(object: GodotObject | null): void {
    this.#path?.curveChanged.disconnect(this.#render);
    this.#path = object as Path3D | null;
    this.#path?.curveChanged.connect(this.#render);
    this.#setMode(this.#path?.curve?.pointCount ? "edit" : "add");
  }

  _makeVisible(visible: boolean): void {
    this.#bar.visible = visible;
  }

  _forward3DGuiInput(camera: Camera3D, event: InputEvent): int {
    const gizmo = this.#path?.getGizmos().find((it) => it instanceof PathGizmo);
    const isTaken =
      !!gizmo && !isLocked(this.#path!) && event.isPressed() && this.#take(this.#path!, gizmo, camera, event);
    return isTaken ? EditorPlugin.AFTER_GUI_INPUT_STOP : EditorPlugin.AFTER_GUI_INPUT_PASS;
  }

  #take(path: Path3D, gizmo: PathGizmo, camera: Camera3D, event: InputEvent): boolean {
    const remove = (points: int[]): boolean => {
      if (!points.length) return false;
      gizmo.setSubgizmoSelection([]);
      removePoints(path.curve!, points);
      return true;
    };
    if (event instanceof InputEventKey) {
      if (event.keycode === KEY_ESCAPE && this.#mode !== "edit") return this.#setMode("edit");
      return [KEY_DELETE, KEY_BACKSPACE].includes(event.keycode) && remove(gizmo.getSubgizmoSelection());
    }
    if (!(event instanceof InputEventMouseButton) || event.altPressed) return false;
    const under = [gizmo._subgizmosIntersectRay(camera, event.position)].filter((id) => id >= 0);
    if (event.buttonIndex !== MOUSE_BUTTON_LEFT || this.#mode === "edit") return false;
    if (this.#mode === "remove") return remove(under) || true;
    if (under.length) return false;
    gizmo.setSubgizmoSelection([]);
    addPointAt(path, camera, event.position);
    return true;
  }

  #setMode(mode: Mode): true {
    this.#mode = mode;
    this.#render();
    return true;
  }

  readonly #render = (): void => {
    const curve = this.#path?.curve;
    const close = (): void =>
      void currentEditor().undo.record("Close Curve", () => (curve!.closed = !curve!.closed));
    this.#bar.element = (
      <div role="group" aria-label="Path" style={{ display: "flex", gap: 2 }}>
        {MODES.map(([mode, icon, label]) => (
          <IconButton
            key={mode}
            {...{ icon, label }}
            pressed={this.#mode === mode}
            onClick={() => this.#setMode(mode)}
          />
        ))}
        <IconButton
          icon={CircleDashed}
          label="Close Curve"
          disabled={(curve?.pointCount ?? 0) < 2}
          pressed={!!curve?.closed}
          onClick={close}
        />
      </div>
    );
  };
}
