import { Button, type Camera3D, Color, type ConfigFile, type Control, type InputEvent } from "pozzo";
import {
  InputEventKey,
  InputEventMouse,
  InputEventMouseButton,
  InputEventWithModifiers,
  type int,
} from "pozzo";
import { KEY_ESCAPE, MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MASK_LEFT, preload, type Texture2D } from "pozzo";
import { tool, type Vector2 } from "pozzo";
import { EditorInterface, EditorPlugin, Interop } from "pozzo/editor";
import OptionsPanel from "./options_panel";
import { whyNotPaint } from "./refusal";
import { drawRing } from "./ring";
import { Stroke } from "./stroke";

const ERASE_COLOR = new Color(1, 0.35, 0.3);

@tool
export default class ScatterBrushPlugin extends EditorPlugin {
  private readonly button = new Button();
  private readonly panel = new OptionsPanel();
  private stroke: Stroke | undefined;
  private pointer: Vector2 | undefined;
  private watching: AbortController | undefined;
  private isShiftHeld = false;
  private refusal: string | undefined;

  private get erases(): boolean {
    return this.stroke?.erases ?? (this.isShiftHeld || this.panel.erase.buttonPressed);
  }

  _enterTree(): void {
    Interop.register(this, "scatter_brush");
    const icon = preload<Texture2D>("./icon.svg");
    Object.assign(this.button, { text: "Scatter", icon, flat: true, toggleMode: true });
    this.button.tooltipText = "Drag in the view to paint instances of a scene onto surfaces.";
    this.button.toggled.connect(this.setPainting);
    this.panel.visible = false;
    this.panel.picker.resourceChanged.connect(this.check);
    this.sceneChanged.connect(this.check);
    EditorInterface.getFileSystemDock().selectionChanged.connect(this.takeSelectedFile);
    this.addControlToContainer(EditorPlugin.CONTAINER_SPATIAL_EDITOR_MENU, this.button);
    this.addControlToContainer(EditorPlugin.CONTAINER_SPATIAL_EDITOR_SIDE_RIGHT, this.panel);
    this.setForceDrawOverForwardingEnabled();
  }

  _getWindowLayout(config: ConfigFile): void {
    this.panel.store(config);
  }

  _setWindowLayout(config: ConfigFile): void {
    this.panel.restore(config);
  }

  _interopNotification(_caller: string, code: int): void {
    if (code === Interop.NOTIFY_CODE_REQUEST_IGNORE_INPUT) this.button.buttonPressed = false;
  }

  // This is called only during the grab, which keeps clicks from selecting and lets the camera move.
  _forward3DGuiInput(camera: Camera3D, event: InputEvent): int {
    if (event instanceof InputEventKey && event.pressed && event.keycode === KEY_ESCAPE) {
      this.button.buttonPressed = false;
      return EditorPlugin.AFTER_GUI_INPUT_STOP;
    }
    if (event instanceof InputEventWithModifiers) this.isShiftHeld = event.shiftPressed;
    if (event instanceof InputEventMouse) {
      const isPress =
        event instanceof InputEventMouseButton && event.pressed && event.buttonIndex === MOUSE_BUTTON_LEFT;
      if (isPress && !event.altPressed) this.beginStroke();
      else if (!(event.buttonMask & MOUSE_BUTTON_MASK_LEFT)) this.stroke = undefined;
      this.pointer = event.position;
      this.stroke?.moveTo(camera, event.position);
    }
    this.updateOverlays();
    return EditorPlugin.AFTER_GUI_INPUT_PASS;
  }

  _forward3DForceDrawOverViewport(overlay: Control): void {
    if (!this.pointer) return;
    const color = this.erases ? ERASE_COLOR : this.refusal ? Color.GRAY : Color.WHITE;
    const camera = EditorInterface.getEditorViewport3D().getCamera3D()!;
    drawRing(overlay, camera, this.pointer, this.panel, color);
  }

  private setPainting(isOn: boolean): void {
    this.panel.visible = isOn;
    this.stroke = this.pointer = undefined;
    this.updateOverlays();
    if (isOn) {
      Interop.startWork(this, "scattering");
      Interop.grabFullInput(this);
      if (this.panel.scene) this.check();
      else this.takeSelectedFile();
      this.watchView();
    } else {
      this.watching?.abort();
      Interop.releaseFullInput(this);
      Interop.endWork(this, "scattering");
    }
  }

  /** Hears what is not forwarded: the pointer leaving the view, and Escape over it while a field has the focus. */
  private watchView(): void {
    const view = EditorInterface.getViewport3DElement();
    const { signal } = (this.watching = new AbortController());
    const hideRing = (): void => {
      this.pointer = undefined;
      this.updateOverlays();
    };
    const leave = ({ key }: KeyboardEvent): void => {
      if (key === "Escape" && view.matches(":hover")) this.button.buttonPressed = false;
    };
    view.addEventListener("pointerleave", hideRing, { signal });
    document.addEventListener("keydown", leave, { signal, capture: true });
    view.focus();
  }

  private beginStroke(): void {
    const root = EditorInterface.getEditedSceneRoot();
    this.check();
    if (root && (this.erases || !this.refusal)) this.stroke = new Stroke(root, this.panel, this.erases);
  }

  private takeSelectedFile(): void {
    if (this.button.buttonPressed) this.panel.pickFile(EditorInterface.getCurrentPath());
    this.check();
  }

  /** Ends any stroke, and shows whether the next one can paint. */
  private check(): void {
    if (!this.button.buttonPressed) return;
    this.stroke = undefined;
    this.refusal = whyNotPaint(this.panel.scene, EditorInterface.getEditedSceneRoot());
    this.panel.showRefusal(this.refusal);
  }
}
