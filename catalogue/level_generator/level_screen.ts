import { Button, CanvasItem, Control, HBoxContainer, Label, MarginContainer, type Node, Node3D } from "pozzo";
import { ScrollContainer, TextServer, tool, VBoxContainer, Vector2 } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { generate } from "./layout";
import { level2D, level3D } from "./level_nodes";
import OptionsForm from "./options_form";
import Preview from "./preview";

const EXPAND = { sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL, sizeFlagsVertical: Control.SIZE_EXPAND_FILL };

/** The options beside the map that they give. */
@tool
export default class LevelScreen extends MarginContainer {
  readonly form = Object.assign(new OptionsForm(), EXPAND);
  private readonly preview = Object.assign(new Preview(), EXPAND);
  private readonly summary = Object.assign(new Label(), {
    textOverrunBehavior: TextServer.OVERRUN_TRIM_ELLIPSIS,
  });
  private readonly add = new Button();

  constructor() {
    super();
    const scroll = Object.assign(new ScrollContainer(), EXPAND);
    scroll.horizontalScrollMode = ScrollContainer.SCROLL_MODE_DISABLED;
    scroll.addChild(this.form);
    const side = Object.assign(new VBoxContainer(), { customMinimumSize: new Vector2(210, 0) });
    const map = Object.assign(new VBoxContainer(), EXPAND);
    const row = new HBoxContainer();
    for (const control of [scroll, this.add]) side.addChild(control);
    for (const control of [this.preview, this.summary]) map.addChild(control);
    for (const control of [side, map]) row.addChild(control);
    row.addThemeConstantOverride("separation", 8);
    for (const edge of ["left", "top", "right", "bottom"]) this.addThemeConstantOverride(`margin_${edge}`, 8);
    Object.assign(this, EXPAND).addChild(row);
    this.add.icon = EditorInterface.getBaseControl().getThemeIcon("Add", "EditorIcons");
    this.add.pressed.connect(this.addLevel);
    this.form.planChanged.connect(this.refresh);
    this.refresh();
  }

  /** Suits the kind of nodes, and the button, to the edited scene. */
  followScene(): void {
    const root = EditorInterface.getEditedSceneRoot();
    if (root instanceof Node3D || root instanceof CanvasItem) this.form.is2D = root instanceof CanvasItem;
    this.add.text = root ? "Add to Scene" : "Create Scene";
  }

  private refresh(): void {
    const { plan } = this.form;
    const layout = generate(plan);
    const count = layout.rooms.length;
    this.preview.showLayout(layout);
    this.summary.text =
      count < plan.rooms
        ? `Only ${count} of ${plan.rooms} rooms fit. Make the level larger, or the rooms smaller.`
        : `Rooms: ${count}. Floors: ${layout.floors.length}. Walls: ${layout.walls.length}.`;
  }

  // There is no undo code: the editor records what a button changes.
  private addLevel(): void {
    const { plan, is2D, cell2D, cell3D, wallHeight } = this.form;
    const layout = generate(plan);
    const level: Node = is2D
      ? level2D(layout, cell2D.value)
      : level3D(layout, cell3D.value, wallHeight.value);
    level.editorDescription = `Level Generator: ${JSON.stringify(plan)}`;
    const root = EditorInterface.getEditedSceneRoot();
    if (root) {
      root.addChild(level);
      level.owner = root;
    } else {
      EditorInterface.addRootNode(level);
    }
    for (const node of level.findChildren("*", "", true, false)) node.owner = root ?? level;
    EditorInterface.editNode(level);
    EditorInterface.setMainScreenEditor(is2D ? "2D" : "3D");
  }
}
