import { type ReactElement, useState } from "react";
import type { Snap3D, SnapStep } from "../../editor/space/snap";
import { FormDialog, FormRow, NumberField, showDialog } from "../../ui";

const ROWS: [step: SnapStep, label: string, suffix: string, max: number][] = [
  ["translate", "Move", "m", 10_000],
  ["rotate", "Rotate", "°", 360],
  ["scale", "Scale", "%", 100],
];

function SnapDialog({ snap, onClose }: { snap: Snap3D; onClose(): void }): ReactElement {
  const [steps, setSteps] = useState(() => ROWS.map(([step]) => snap.get(step)));
  const submit = (): void => {
    ROWS.forEach(([step], at) => snap.set(step, steps[at]));
    onClose();
  };
  return (
    <FormDialog title="Snap Settings" confirmLabel="OK" canSubmit onClose={onClose} onSubmit={submit}>
      {ROWS.map(([step, label, suffix, max], at) => (
        <FormRow
          key={step}
          label={label}
          hint={at === ROWS.length - 1 && "While dragging, Ctrl switches snapping and Shift makes it finer."}
        >
          <NumberField
            {...{ suffix, max }}
            value={steps[at]}
            min={0.001}
            step={0.0001}
            hideSlider
            onChange={(value) => setSteps(steps.with(at, value))}
          />
        </FormRow>
      ))}
    </FormDialog>
  );
}

/** Asks for the steps that edits snap to. */
export function configureSnap(snap: Snap3D): void {
  void showDialog<void>((close) => <SnapDialog snap={snap} onClose={() => close()} />);
}
