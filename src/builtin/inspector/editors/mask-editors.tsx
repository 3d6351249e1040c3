import { type KeyboardEvent, type ReactElement, useState } from "react";
import * as H from "../../../core/property-hints";
import { currentEditor } from "../../../editor/current-editor";
import { Checkbox } from "../../../ui";
import type { Field } from "../model/field";
import { flagsOf, hasBits, withBits } from "../model/hints";
import { Below, Beside, type EditorProps } from "./editor-parts";

type Mask = number | bigint;

/** For each layers hint: its name in the project's settings, and the width of each of its blocks of two rows. */
export const LAYER_KINDS = new Map([
  [H.PROPERTY_HINT_LAYERS_2D_RENDER, { setting: "2d_render", count: 20, width: 5 }],
  [H.PROPERTY_HINT_LAYERS_3D_RENDER, { setting: "3d_render", count: 20, width: 5 }],
  [H.PROPERTY_HINT_LAYERS_2D_PHYSICS, { setting: "2d_physics", count: 32, width: 4 }],
  [H.PROPERTY_HINT_LAYERS_3D_PHYSICS, { setting: "3d_physics", count: 32, width: 4 }],
]);

function stateOf({ values }: Field<Mask>, bits: number): boolean | "mixed" {
  const isOn = hasBits(values[0], bits);
  return values.every((mask) => hasBits(mask, bits) === isOn) ? isOn : "mixed";
}

export function FlagsEditor({ field }: EditorProps<Mask>): ReactElement {
  return (
    <Beside>
      <div role="group" aria-label={field.name} className="pz-inspector-flags">
        {flagsOf(field.shape.hintString).map(({ label, value }, at) => (
          <Checkbox
            key={at}
            checked={stateOf(field, value) === true}
            mixed={stateOf(field, value) === "mixed"}
            disabled={field.readOnly}
            onChange={(isOn) => field.edit((mask) => withBits(mask, value, isOn))}
          >
            {label}
          </Checkbox>
        ))}
      </div>
    </Beside>
  );
}

/** A grid of numbered cells. It is one tab stop, and the arrow keys move inside it. */
export function LayersEditor({ field }: EditorProps<Mask>): ReactElement {
  const { setting, count, width } = LAYER_KINDS.get(field.shape.hint)!;
  const [cursor, setCursor] = useState(0);
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
    if (!step) return;
    event.preventDefault();
    event.currentTarget.querySelectorAll("button")[cursor + step]?.focus();
  };
  const cell = (at: number): ReactElement => {
    const name = currentEditor().project.settings.get(`layer_names/${setting}/layer_${at + 1}`);
    const label = name ? `Layer ${at + 1}: ${String(name)}` : `Layer ${at + 1}`;
    const state = stateOf(field, 2 ** at);
    return (
      <button
        key={at}
        type="button"
        role="checkbox"
        aria-label={label}
        aria-checked={state}
        title={label}
        tabIndex={at === cursor ? 0 : -1}
        disabled={field.readOnly}
        onFocus={() => setCursor(at)}
        onClick={() => field.edit((mask) => withBits(mask, 2 ** at, state !== true))}
      >
        {at + 1}
      </button>
    );
  };
  const size = width * 2;
  return (
    <Below>
      <div role="group" aria-label={field.name} className="pz-inspector-layers" onKeyDown={move}>
        {Array.from({ length: count / size }, (_, block) => (
          <div key={block} style={{ gridTemplateColumns: `repeat(${width}, minmax(0, 22px))` }}>
            {Array.from({ length: size }, (_, at) => cell(block * size + at))}
          </div>
        ))}
      </div>
    </Below>
  );
}
