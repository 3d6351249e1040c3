import type { Painting } from "../../../backends/dom/painter";
import { currentEditor } from "../../../editor/current-editor";
import type { EditorSpinSlider } from "../../../editor/inspector";
import { isSliderMixed, SpinInput } from "../../../editor/inspector/spin-input";
import { NumberField } from "../../../ui";
import { fieldNameOf, paintField } from "./field-painting";

/** Paints an `EditorSpinSlider` as the inspector's number field. */
export function paintSpinSlider(slider: EditorSpinSlider): Painting {
  const input = new SpinInput(currentEditor(), slider);
  const painting = paintField(slider, () => {
    const name = fieldNameOf(slider, slider.label, "Number");
    const { step, minValue } = slider;
    const hasWholeSteps = step > 0 && Number.isInteger(step) && Number.isInteger(minValue);
    return (
      <div
        className="pz-inspector-beside"
        data-flat={slider.flat || undefined}
        onFocus={() => slider.valueFocusEntered.emit()}
        onBlur={() => slider.valueFocusExited.emit()}
      >
        <NumberField
          label={name}
          prefix={slider.label}
          suffix={slider.suffix}
          value={slider.value}
          min={minValue}
          max={slider.maxValue}
          step={step}
          orGreater={slider.allowGreater}
          orLess={slider.allowLesser}
          integer={slider.editingInteger || slider.rounded || hasWholeSteps}
          hideSlider={slider.hideSlider}
          disabled={slider.readOnly}
          mixed={isSliderMixed(slider)}
          onChange={(value, details) => input.change(`Set ${name}`, value, details)}
        />
      </div>
    );
  });
  return {
    ...painting,
    dispose() {
      input.end();
      painting.dispose?.();
    },
  };
}
