import { type ReactElement, useState } from "react";
import { FormDialog, FormRow, NumberField, showDialog } from "../../ui";
import type { Workspace } from "./workspace";

const PAIRS = [
  { key: "gridOffset", label: "Grid Offset", min: -10_000 },
  { key: "gridStep", label: "Grid Step", min: 1 },
] as const;
const SINGLES = [
  { key: "rotationStep", label: "Rotation Step", suffix: "°", max: 360 },
  { key: "scaleStep", label: "Scale Step", suffix: "×", max: 100 },
] as const;

function SnapDialog({ workspace, onClose }: { workspace: Workspace; onClose(): void }): ReactElement {
  const [options, setOptions] = useState(workspace.options);
  const submit = (): void => {
    workspace.setOptions(options);
    onClose();
  };
  return (
    <FormDialog title="Configure Snap" confirmLabel="OK" canSubmit onClose={onClose} onSubmit={submit}>
      {PAIRS.map(({ key, label, min }) => (
        <FormRow key={key} label={label}>
          <div className="pz-2d-pair">
            {(["x", "y"] as const).map((axis) => (
              <NumberField
                key={axis}
                {...{ axis, min }}
                label={`${label} ${axis.toUpperCase()}`}
                value={options[key][axis]}
                max={10_000}
                step={1}
                suffix="px"
                hideSlider
                onChange={(value) =>
                  setOptions({ ...options, [key]: options[key][axis === "x" ? "withX" : "withY"](value) })
                }
              />
            ))}
          </div>
        </FormRow>
      ))}
      {SINGLES.map(({ key, label, ...range }) => (
        <FormRow
          key={key}
          label={label}
          hint={key === "scaleStep" && "While dragging, Ctrl switches snapping."}
        >
          <NumberField
            {...range}
            value={options[key]}
            min={0.01}
            step={0.01}
            hideSlider
            onChange={(value) => setOptions({ ...options, [key]: value })}
          />
        </FormRow>
      ))}
    </FormDialog>
  );
}

/** Asks for the scene's grid, and the steps that edits snap to. */
export function configureSnap(workspace: Workspace): void {
  void showDialog<void>((close) => <SnapDialog workspace={workspace} onClose={() => close()} />);
}
