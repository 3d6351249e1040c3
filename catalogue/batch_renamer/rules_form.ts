import { CheckBox, Control, GridContainer, HBoxContainer, Label, LineEdit, OptionButton } from "pozzo";
import { signal, tool } from "pozzo";
import { EditorSpinSlider } from "pozzo/editor";
import { CASES, type Rules } from "./rules";

/** The fields that make up the rules. */
@tool
export default class RulesForm extends GridContainer {
  readonly changed = signal();
  private readonly find = field("Find", "The whole name");
  private readonly replace = field("Replace", "Such as Enemy{n}");
  private readonly prefix = field("Prefix", "Prefix");
  private readonly suffix = field("Suffix", "Suffix");
  private readonly isRegex = Object.assign(new CheckBox(), {
    text: "Regex",
    tooltipText: "Find is a regular expression, and $1 in Replace is its first group.",
  });
  private readonly matchCase = Object.assign(new CheckBox(), { text: "Match Case" });
  private readonly start = number("Start", 1, 0, 99_999);
  private readonly step = number("Step", 1, -1000, 1000);
  private readonly digits = number("Digits", 1, 1, 9);
  private readonly letterCase = Object.assign(new OptionButton(), { tooltipText: "Case" });

  /** The text fields, in which Enter may confirm. */
  readonly fields = [this.find, this.replace, this.prefix, this.suffix];

  constructor() {
    super();
    this.columns = 2;
    for (const name of CASES) this.letterCase.addItem(name);
    this.addRow("Find", this.find, this.isRegex, this.matchCase);
    this.addRow("Replace", this.replace);
    this.addRow("Add", this.prefix, this.suffix);
    this.addRow("Counter", this.start, this.step, this.digits);
    this.addRow("Case", this.letterCase);
    const tell = (): void => this.changed.emit();
    for (const it of this.fields) it.textChanged.connect(tell);
    for (const it of [this.isRegex, this.matchCase]) it.toggled.connect(tell);
    for (const it of [this.start, this.step, this.digits]) it.valueChanged.connect(tell);
    this.letterCase.itemSelected.connect(tell);
  }

  get rules(): Rules {
    return {
      find: this.find.text,
      replace: this.replace.text,
      isRegex: this.isRegex.buttonPressed,
      matchCase: this.matchCase.buttonPressed,
      prefix: this.prefix.text,
      suffix: this.suffix.text,
      letterCase: CASES[this.letterCase.selected],
      start: this.start.value,
      step: this.step.value,
      digits: this.digits.value,
    };
  }

  private addRow(text: string, ...controls: Control[]): void {
    const row = Object.assign(new HBoxContainer(), { sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL });
    for (const control of controls) row.addChild(control);
    this.addChild(Object.assign(new Label(), { text }));
    this.addChild(row);
  }
}

function field(accessibilityName: string, placeholderText: string): LineEdit {
  const sizeFlagsHorizontal = Control.SIZE_EXPAND_FILL;
  return Object.assign(new LineEdit(), { accessibilityName, placeholderText, sizeFlagsHorizontal });
}

function number(label: string, value: number, minValue: number, maxValue: number): EditorSpinSlider {
  const look = { label, hideSlider: true, sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL };
  return Object.assign(new EditorSpinSlider(), look, { minValue, maxValue, step: 1, value });
}
