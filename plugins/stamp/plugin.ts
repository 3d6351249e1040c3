import { Button, type Camera3D, type InputEvent, InputEventMouseButton, type int } from "pozzo";
import { MOUSE_BUTTON_LEFT, Node3D, Plane, tool, Vector3 } from "pozzo";
import { EditorInterface, EditorPlugin, Interop } from "pozzo/editor";

@tool
export default class StampPlugin extends EditorPlugin {
  private readonly button = new Button();

  _enterTree(): void {
    Interop.register(this, "stamp");
    this.button.text = "Stamp";
    this.button.tooltipText = "Click in the view to place copies of the selected node.";
    this.button.toggleMode = true;
    this.button.toggled.connect(this.setStamping);
    this.addControlToContainer(EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU, this.button);
  }

  setStamping(isOn: boolean): void {
    if (isOn) {
      Interop.startWork(this, "stamping");
      Interop.grabFullInput(this);
    } else {
      Interop.releaseFullInput(this);
      Interop.endWork(this, "stamping");
    }
  }

  _interopNotification(_caller: string, code: int): void {
    if (code === Interop.NOTIFY_CODE_REQUEST_IGNORE_INPUT) this.button.buttonPressed = false;
  }

  // There is no undo code: the editor records what this changes.
  _forward3DGuiInput(camera: Camera3D, event: InputEvent): int {
    const [model] = EditorInterface.getSelection().getSelectedNodes();
    const isClick =
      event instanceof InputEventMouseButton && event.pressed && event.buttonIndex === MOUSE_BUTTON_LEFT;
    if (!isClick || event.altPressed || !(model instanceof Node3D) || !model.owner)
      return EditorPlugin.AFTER_GUI_INPUT_PASS;
    const ground = new Plane(Vector3.UP, model.globalPosition.y);
    const point = ground.intersectsRay(
      camera.projectRayOrigin(event.position),
      camera.projectRayNormal(event.position),
    );
    if (point) {
      const copy = model.duplicate();
      model.addSibling(copy);
      for (const node of [copy, ...copy.findChildren("*", "", true, false)]) node.owner ??= model.owner;
      copy.globalPosition = point;
    }
    return EditorPlugin.AFTER_GUI_INPUT_STOP;
  }
}
