import { Button, type Camera3D, type GodotObject, type InputEvent, InputEventKey } from "pozzo";
import { InputEventMouseButton, type int, KEY_BACKSPACE, KEY_DELETE, KEY_ESCAPE } from "pozzo";
import { MOUSE_BUTTON_LEFT, preload, type Texture2D, tool, type Vector2 } from "pozzo";
import { EditorInterface, EditorPlugin, Interop } from "pozzo/editor";
import { addPoint } from "./add_point";
import FenceGizmo from "./fence_gizmo";
import FenceGizmos from "./fence_gizmos";
import SplineFence from "./spline_fence";

@tool
export default class SplineFencePlugin extends EditorPlugin {
  private readonly button = new Button();
  private fence: SplineFence | null = null;

  _enterTree(): void {
    const icon = preload<Texture2D>("./icon.svg");
    Interop.register(this, "spline_fence");
    this.addCustomType("SplineFence", "Node3D", SplineFence, icon);
    this.addNode3DGizmoPlugin(new FenceGizmos());
    Object.assign(this.button, { text: "Add Points", icon, flat: true, toggleMode: true, visible: false });
    this.button.tooltipText =
      "Click the ground to extend the fence, the fence to insert a point, or the first point to close the loop. Escape stops.";
    this.button.toggled.connect(this.setAdding);
    this.addControlToContainer(EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU, this.button);
  }

  _handles(object: GodotObject): boolean {
    return object instanceof SplineFence;
  }

  _edit(object: GodotObject | null): void {
    this.fence = object as SplineFence | null;
    this.button.buttonPressed = false;
    this.button.visible = !!object;
  }

  _interopNotification(_caller: string, code: int): void {
    if (code === Interop.NOTIFY_CODE_REQUEST_IGNORE_INPUT) this.button.buttonPressed = false;
  }

  // There is no undo code: the editor records what this changes.
  _forward3DGuiInput(camera: Camera3D, event: InputEvent): int {
    const gizmo = this.fence?.getGizmos().find((it) => it instanceof FenceGizmo);
    let isTaken = false;
    if (gizmo && event instanceof InputEventKey && event.pressed)
      isTaken = this.takeKey(gizmo, event.keycode);
    if (gizmo && event instanceof InputEventMouseButton && event.pressed && !event.altPressed)
      isTaken = event.buttonIndex === MOUSE_BUTTON_LEFT && this.takeClick(gizmo, camera, event.position);
    return isTaken ? EditorPlugin.AFTER_GUI_INPUT_STOP : EditorPlugin.AFTER_GUI_INPUT_PASS;
  }

  private setAdding(isOn: boolean): void {
    if (!isOn) return Interop.releaseFullInput(this);
    Interop.grabFullInput(this);
    this.fence?.clearSubgizmoSelection();
    // Keys, such as Escape, come only while the view has the focus.
    EditorInterface.getViewport3DElement().focus();
  }

  private takeKey(gizmo: FenceGizmo, keycode: int): boolean {
    if (keycode === KEY_ESCAPE && this.button.buttonPressed) {
      this.button.buttonPressed = false;
      return true;
    }
    const [fence, picked] = [gizmo.getNode3D<SplineFence>(), gizmo.getSubgizmoSelection()];
    if (![KEY_DELETE, KEY_BACKSPACE].includes(keycode) || !picked.length) return false;
    gizmo.setSubgizmoSelection([]);
    fence.points = fence.points.filter((_, id) => !picked.includes(id));
    return true;
  }

  private takeClick(gizmo: FenceGizmo, camera: Camera3D, pixel: Vector2): boolean {
    if (!this.button.buttonPressed) return false;
    const [fence, under] = [gizmo.getNode3D<SplineFence>(), gizmo._subgizmosIntersectRay(camera, pixel)];
    if (under < 0) addPoint(fence, camera, pixel);
    else if (under === 0 && fence.points.length > 2) {
      fence.closed = true;
      this.button.buttonPressed = false;
    }
    return true;
  }
}
