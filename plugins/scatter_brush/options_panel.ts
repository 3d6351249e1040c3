import { CheckBox, type ConfigFile, type Control, Label, MarginContainer, PackedScene } from "pozzo";
import { ResourceLoader, TextServer, tool, VBoxContainer, Vector2 } from "pozzo";
import { EditorResourcePicker, EditorSpinSlider } from "pozzo/editor";

const SECTION = "scatter_brush";
const HINT = "Drag to paint. Hold Shift to erase. Escape leaves the brush.";

/** The brush's options. The controls hold the values, and keep them within their ranges. */
@tool
export default class OptionsPanel extends MarginContainer {
  readonly picker = Object.assign(new EditorResourcePicker(), {
    baseType: "PackedScene",
    accessibilityName: "Scene to paint",
    tooltipText: "The scene to paint. Selecting one in the FileSystem dock puts it here.",
  });
  readonly radius = slider("Radius", 1.5, [0.1, 50, 0.05], "m", "The size of the brush.");
  readonly spacing = slider(
    "Spacing",
    1,
    [0.05, 20, 0.05],
    "m",
    "The least distance between two instances of the scene.",
  );
  readonly minScale = slider("Min Scale", 0.8, [0.05, 5, 0.05], "", "The smallest that an instance can be.");
  readonly maxScale = slider("Max Scale", 1.2, [0.05, 5, 0.05], "", "The largest that an instance can be.");
  readonly maxSlope = slider("Max Slope", 40, [0, 180, 1], "°", "Steeper surfaces stay bare. A wall is 90°.");
  readonly randomYaw = checkBox("Random Yaw", true, "Turns each instance about its up axis by chance.");
  readonly alignToNormal = checkBox(
    "Align to Normal",
    false,
    "Tilts each instance with the surface, not upright.",
  );
  readonly erase = checkBox("Erase", false, "A drag removes what was painted, as it does with Shift held.");
  private readonly message = Object.assign(new Label(), { autowrapMode: TextServer.AUTOWRAP_WORD_SMART });
  private readonly sliders = [this.radius, this.spacing, this.minScale, this.maxScale, this.maxSlope];
  private readonly switches = [this.randomYaw, this.alignToNormal];

  constructor() {
    super();
    const column = new VBoxContainer();
    const title = Object.assign(new Label(), { text: "Scatter Brush" });
    const rows: Control[] = [title, this.picker, ...this.sliders, ...this.switches, this.erase, this.message];
    for (const row of rows) column.addChild(row);
    for (const side of ["left", "top", "right", "bottom"]) this.addThemeConstantOverride(`margin_${side}`, 8);
    this.customMinimumSize = new Vector2(190, 0);
    this.addChild(column);
  }

  /** The scene to paint. */
  get scene(): PackedScene | null {
    return this.picker.editedResource instanceof PackedScene ? this.picker.editedResource : null;
  }

  /** Picks the scene in a file. Any other path is ignored. */
  pickFile(path: string): void {
    if (/\.(tscn|glb|gltf)$/i.test(path) && ResourceLoader.exists(path))
      this.picker.editedResource = ResourceLoader.load(path);
  }

  /** Says why the brush cannot paint, or else how to use it. */
  showRefusal(refusal: string | undefined): void {
    this.message.text = refusal ?? HINT;
    const color = this.getThemeColor(refusal ? "warning_color" : "font_placeholder_color", "Editor");
    this.message.addThemeColorOverride("font_color", color);
  }

  store(config: ConfigFile): void {
    config.setValue(SECTION, "scene", this.scene?.resourcePath ?? "");
    for (const { name, value } of this.sliders) config.setValue(SECTION, name, value);
    for (const { name, buttonPressed } of this.switches) config.setValue(SECTION, name, buttonPressed);
  }

  restore(config: ConfigFile): void {
    this.pickFile(String(config.getValue(SECTION, "scene", "")));
    for (const it of this.sliders) it.value = Number(config.getValue(SECTION, it.name, it.value));
    for (const it of this.switches) it.buttonPressed = !!config.getValue(SECTION, it.name, it.buttonPressed);
  }
}

function slider(
  label: string,
  value: number,
  [minValue, maxValue, step]: number[],
  suffix: string,
  tooltipText: string,
): EditorSpinSlider {
  return Object.assign(new EditorSpinSlider(), {
    name: keyOf(label),
    label,
    minValue,
    maxValue,
    step,
    value,
    suffix,
    tooltipText,
  });
}

function checkBox(text: string, buttonPressed: boolean, tooltipText: string): CheckBox {
  return Object.assign(new CheckBox(), { name: keyOf(text), text, buttonPressed, tooltipText });
}

function keyOf(label: string): string {
  return label.toLowerCase().replaceAll(" ", "_");
}
