import {
  Control,
  type InputEvent,
  InputEventMouseButton,
  MOUSE_BUTTON_LEFT,
  type Node,
  Node3D,
  Rect2,
  tool,
  Vector2,
  Vector3,
} from "pozzo";
import { EditorInterface } from "pozzo/editor";

const PIXELS_PER_METRE = 20;

/** Plots the children of the scene's root on the ground plane. */
@tool
export class Pad extends Control {
  _draw() {
    const color = (name: string) => this.getThemeColor(name, "Editor");
    const { x, y } = this.size.div(2).round();
    this.drawRect(new Rect2(Vector2.ZERO, this.size), color("dark_color_1"));
    this.drawLine(new Vector2(0, y), new Vector2(this.size.x, y), color("axis_x_color"));
    this.drawDashedLine(new Vector2(x, 0), new Vector2(x, this.size.y), color("axis_z_color"), 1, 4);
    const selected = EditorInterface.getSelection().getSelectedNodes();
    for (const node of EditorInterface.getEditedSceneRoot()?.getChildren() ?? []) {
      if (!(node instanceof Node3D)) continue;
      const at = new Vector2(x + node.position.x * PIXELS_PER_METRE, y + node.position.z * PIXELS_PER_METRE);
      if (selected.includes(node)) this.drawCircle(at, 12, color("accent_color"), false, 2);
      this.drawTexture(this.getThemeIcon(node.getClass(), "EditorIcons"), at.sub(new Vector2(8, 8)));
      this.drawString(
        this.getThemeDefaultFont(),
        at.add(new Vector2(16, 4)),
        node.name,
        0,
        -1,
        12,
        color("font_color"),
      );
    }
  }

  _guiInput(event: InputEvent) {
    if (!(event instanceof InputEventMouseButton && event.pressed && event.buttonIndex === MOUSE_BUTTON_LEFT))
      return;
    this.place(EditorInterface.getSelection().getSelectedNodes(), event.position);
    this.acceptEvent();
  }

  _getTooltip(atPosition: Vector2) {
    const { x, y } = this.metresAt(atPosition);
    return `X ${x}, Z ${y}`;
  }

  _canDropData(_atPosition: Vector2, data: unknown) {
    return data instanceof Map && data.get("type") === "nodes";
  }

  _dropData(atPosition: Vector2, data: Map<string, string[]>) {
    this.place(
      data.get("nodes")!.map((path) => this.getNode(path)),
      atPosition,
    );
  }

  metresAt(point: Vector2) {
    return point.sub(this.size.div(2)).div(PIXELS_PER_METRE).round();
  }

  place(nodes: Node[], point: Vector2) {
    const { x, y } = this.metresAt(point);
    for (const node of nodes) if (node instanceof Node3D) node.position = new Vector3(x, node.position.y, y);
    this.queueRedraw();
  }
}
