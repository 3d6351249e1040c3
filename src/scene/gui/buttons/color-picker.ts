import { quietly } from "../../../core/changes";
import { emit } from "../../../core/connections";
import { engineClass, property } from "../../../core/declare";
import { PROPERTY_CHANGED } from "../../../core/object-state";
import { Signal } from "../../../core/signal";
import { Color, Vector2 } from "../../../variant";
import { VBoxContainer } from "../box-container";
import { Button } from "../button";
import { MEASURE } from "../layout-state";

/** A square of shades, bars for hue and alpha, and a field for the colour's code or name. */
@engineClass()
export class ColorPicker extends VBoxContainer {
  /** The colour. Setting this does not emit `colorChanged`. */
  @property({ setter: "setPickColor", getter: "getPickColor" })
  accessor color: Color = new Color(1, 1, 1, 1);

  /** Whether the user can change the alpha. */
  @property({ getter: "isEditingAlpha" })
  accessor editAlpha: boolean = true;

  /** Whether `colorChanged` waits until the user lets go. */
  @property()
  accessor deferredMode: boolean = false;

  /** Whether the field for the colour's code shows. */
  @property({ group: "Customization" })
  accessor hexVisible: boolean = true;

  /** Emitted when the user changes the colour. */
  get colorChanged(): Signal<[color: Color]> {
    return new Signal(this, "color_changed");
  }

  [MEASURE](): Vector2 {
    return super[MEASURE]().max(new Vector2(180, 200));
  }
}

/** A button that shows a colour, and opens a `ColorPicker` for it. */
@engineClass()
export class ColorPickerButton extends Button {
  #picker: ColorPicker | undefined;

  constructor() {
    super();
    quietly(() => (this.toggleMode = true));
  }

  /** The colour. Setting this does not emit `colorChanged`. */
  @property({ setter: "setPickColor", getter: "getPickColor" })
  accessor color: Color = new Color(0, 0, 0, 1);

  /** Whether the user can change the alpha. */
  @property({ getter: "isEditingAlpha" })
  accessor editAlpha: boolean = true;

  /** Emitted when the user changes the colour. */
  get colorChanged(): Signal<[color: Color]> {
    return new Signal(this, "color_changed");
  }

  /** Emitted when the picker has closed. */
  get popupClosed(): Signal {
    return new Signal(this, "popup_closed");
  }

  /** Emitted when the picker is made, which is when it is first needed. */
  get pickerCreated(): Signal {
    return new Signal(this, "picker_created");
  }

  /** The picker that it opens, which is not among its children. */
  getPicker(): ColorPicker {
    if (this.#picker) return this.#picker;
    const { color, editAlpha } = this;
    const picker = (this.#picker = quietly(() => Object.assign(new ColorPicker(), { color, editAlpha })));
    picker.colorChanged.connect((picked) => {
      this.color = picked;
      emit(this, "color_changed", picked);
    });
    emit(this, "picker_created");
    return picker;
  }

  [MEASURE](): Vector2 {
    return super[MEASURE]().max(new Vector2(24, 0));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "color" || name === "edit_alpha") this.#picker?.set(name, this.get(name));
  }
}
