import { Button, Control, HBoxContainer, type int, randiRange, tool } from "pozzo";
import { EditorProperty, EditorSpinSlider } from "pozzo/editor";

/** A spin slider, and a button that rolls a number between its limits. */
@tool
export default class RandomIntEditor extends EditorProperty {
  private readonly slider = new EditorSpinSlider();
  private readonly button = new Button();

  /** `range` is a range hint, such as "1,20". With none, any int can be typed, and rolls go from 0 to 100. */
  constructor(range = "") {
    super();
    const { slider, button } = this;
    const [min, max, step] = range ? range.split(",").map(Number) : [0, 100];
    slider.minValue = min;
    slider.maxValue = max;
    slider.step = step || 1;
    slider.allowGreater = !range || range.includes("or_greater");
    slider.allowLesser = !range || range.includes("or_less");
    slider.hideSlider = !range;
    slider.sizeFlagsHorizontal = Control.SIZE_EXPAND_FILL;
    slider.valueChanged.connect((value) => this.emitChanged(this.getEditedProperty(), value));
    button.text = "Roll";
    button.tooltipText = `Roll a number from ${min} to ${max}`;
    button.pressed.connect(this.roll);

    const row = new HBoxContainer();
    row.addChild(slider);
    row.addChild(button);
    this.addChild(row);
    this.addFocusable(slider);
    this.addFocusable(button);
  }

  _updateProperty(): void {
    this.slider.value = this.getEditedObject().get(this.getEditedProperty()) as int;
  }

  _setReadOnly(readOnly: boolean): void {
    this.slider.readOnly = readOnly;
    this.button.disabled = readOnly;
  }

  private roll(): void {
    const { minValue, maxValue, step } = this.slider;
    const steps = Math.floor((maxValue - minValue) / step);
    this.emitChanged(this.getEditedProperty(), minValue + step * randiRange(0, steps));
  }
}
