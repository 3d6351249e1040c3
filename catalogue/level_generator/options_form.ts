import { Button, type ConfigFile, Control, HBoxContainer, Label, OptionButton } from "pozzo";
import { RandomNumberGenerator, signal, tool, VBoxContainer } from "pozzo";
import { EditorInterface, EditorSpinSlider } from "pozzo/editor";
import type { Plan } from "./layout";

const SECTION = "level_generator";
const MAX_SEED = 999_999;

/** The options. The controls hold the values, and keep them within their ranges. */
@tool
export default class OptionsForm extends VBoxContainer {
  readonly planChanged = signal();
  private readonly seed = slider(
    "Seed",
    1,
    [0, MAX_SEED, 1],
    "",
    "The same seed and options give the same level.",
  );
  private readonly width = slider("Width", 48, [12, 128, 1], "cells", "The level's size from left to right.");
  private readonly height = slider(
    "Height",
    36,
    [12, 128, 1],
    "cells",
    "The level's size from top to bottom of the map.",
  );
  private readonly rooms = slider("Rooms", 10, [1, 80, 1], "", "There are fewer if they do not all fit.");
  private readonly minRoom = slider("Min Room", 5, [3, 30, 1], "cells", "The shortest side of a room.");
  private readonly maxRoom = slider("Max Room", 10, [3, 30, 1], "cells", "The longest side of a room.");
  private readonly corridor = slider("Corridor", 1, [1, 3, 1], "cells", "How wide corridors are.");
  private readonly loops = slider(
    "Loops",
    20,
    [0, 100, 5],
    "%",
    "The chance that a room gets another corridor.",
  );
  private readonly kind = Object.assign(new OptionButton(), { tooltipText: "Kind of nodes" });
  readonly cell3D = slider("Cell Size", 2, [0.25, 10, 0.25], "m", "The side of a cell.");
  readonly wallHeight = slider(
    "Wall Height",
    3,
    [0.25, 20, 0.25],
    "m",
    "From the floor to the top of a wall.",
  );
  readonly cell2D = slider("Tile Size", 16, [4, 256, 1], "px", "The side of a cell.");
  private readonly shape = [
    this.width,
    this.height,
    this.rooms,
    this.minRoom,
    this.maxRoom,
    this.corridor,
    this.loops,
  ];
  private readonly scales = [this.cell3D, this.wallHeight, this.cell2D];

  constructor() {
    super();
    const icon = EditorInterface.getBaseControl().getThemeIcon("RandomNumberGenerator", "EditorIcons");
    const roll = Object.assign(new Button(), { icon, tooltipText: "New Seed" });
    const seedRow = new HBoxContainer();
    Object.assign(this.seed, { hideSlider: true, sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL });
    for (const control of [this.seed, roll]) seedRow.addChild(control);
    for (const name of ["3D", "2D"]) this.kind.addItem(name);
    for (const row of [
      heading("Layout"),
      seedRow,
      ...this.shape,
      heading("Nodes"),
      this.kind,
      ...this.scales,
    ])
      this.addChild(row);

    roll.pressed.connect(() => (this.seed.value = new RandomNumberGenerator().randiRange(0, MAX_SEED)));
    this.minRoom.valueChanged.connect((value) => (this.maxRoom.value = Math.max(value, this.maxRoom.value)));
    this.maxRoom.valueChanged.connect((value) => (this.minRoom.value = Math.min(value, this.minRoom.value)));
    for (const it of [this.seed, ...this.shape]) it.valueChanged.connect(() => this.planChanged.emit());
    this.kind.itemSelected.connect((index) => (this.is2D = index === 1));
    this.is2D = false;
  }

  get plan(): Plan {
    return {
      seed: this.seed.value,
      width: this.width.value,
      height: this.height.value,
      rooms: this.rooms.value,
      minRoom: this.minRoom.value,
      maxRoom: this.maxRoom.value,
      corridor: this.corridor.value,
      loops: this.loops.value / 100,
    };
  }

  get is2D(): boolean {
    return this.kind.selected === 1;
  }

  set is2D(is2D: boolean) {
    this.kind.select(Number(is2D));
    for (const it of this.scales) it.visible = (it === this.cell2D) === is2D;
  }

  store(config: ConfigFile): void {
    for (const { name, value } of [this.seed, ...this.shape, ...this.scales])
      config.setValue(SECTION, name, value);
  }

  restore(config: ConfigFile): void {
    for (const it of [this.seed, ...this.shape, ...this.scales])
      it.value = Number(config.getValue(SECTION, it.name, it.value));
  }
}

function heading(text: string): Label {
  const label = Object.assign(new Label(), { text });
  label.addThemeFontOverride("font", EditorInterface.getBaseControl().getThemeFont("bold", "EditorFonts"));
  return label;
}

function slider(
  label: string,
  value: number,
  [minValue, maxValue, step]: number[],
  suffix: string,
  tooltipText: string,
): EditorSpinSlider {
  const name = label.toLowerCase().replaceAll(" ", "_");
  return Object.assign(
    new EditorSpinSlider(),
    { name, label, suffix, tooltipText },
    { minValue, maxValue, step, value },
  );
}
