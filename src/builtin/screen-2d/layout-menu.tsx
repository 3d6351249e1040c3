import { ChevronDown, LayoutTemplate } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { Control } from "../../scene";
import { PRESET_CHOICES, presetRect } from "../../scene/gui/anchors";
import { isInContainer } from "../../scene/gui/layout-state";
import { Button, Checkbox, IconButton } from "../../ui";
import { Vector2 } from "../../variant";
import { applyPreset } from "./edits";
import type { Workspace } from "./workspace";

const PRESET_LABELS = PRESET_CHOICES.split(",").map((choice) => choice.split(":")[0]);
/** The `PRESET_*`s, each where it would put a control, with the wide ones along the last row and column. */
const PRESET_GRID = [0, 5, 1, 10, 4, 8, 6, 14, 2, 7, 3, 12, 9, 13, 11, 15];

const FITS = [
  ["Shrink Begin", Control.SIZE_SHRINK_BEGIN],
  ["Shrink Center", Control.SIZE_SHRINK_CENTER],
  ["Shrink End", Control.SIZE_SHRINK_END],
  ["Fill", Control.SIZE_FILL],
] as const;

/** `pictures` are the presets that look like each of `FITS`. */
const AXES = [
  { name: "Horizontal", flags: "sizeFlagsHorizontal", pictures: [4, 8, 6, 14] },
  { name: "Vertical", flags: "sizeFlagsVertical", pictures: [5, 8, 7, 13] },
] as const;

function presetIcon(preset: number) {
  const { position, size } = presetRect(preset, new Vector2(6, 6), new Vector2(20, 20), 3);
  return (
    <svg viewBox="0 0 20 20" className="pz-2d-preset" aria-hidden>
      <rect x={0.5} y={0.5} width={19} height={19} rx={2} fill="none" stroke="currentColor" opacity={0.5} />
      <rect x={position.x} y={position.y} width={size.x} height={size.y} rx={1} fill="currentColor" />
    </svg>
  );
}

interface ChoicesProps {
  controls: Control[];
  /** Changes each of the controls, in one undo step. */
  change(label: string, edit: (control: Control) => void): void;
}

function Presets({ controls, change }: ChoicesProps) {
  return (
    <div role="group" aria-label="Anchor Preset" className="pz-2d-choices">
      <h3>Anchor Preset</h3>
      {PRESET_GRID.map((preset) => (
        <IconButton
          key={preset}
          icon={presetIcon(preset)}
          label={PRESET_LABELS[preset]}
          pressed={controls.every((control) => control.anchorsPreset === preset)}
          onClick={() => change(`Set Layout to ${PRESET_LABELS[preset]}`, (it) => applyPreset(it, preset))}
        />
      ))}
    </div>
  );
}

function SizeFlags({ controls, change }: ChoicesProps) {
  const { SIZE_EXPAND } = Control;
  return AXES.map(({ name, flags, pictures }) => {
    const expanding = controls.filter((control) => control[flags] & SIZE_EXPAND).length;
    const set = (kept: number, added: number) =>
      change(`Set ${name} Size Flags`, (control) => (control[flags] = (control[flags] & kept) | added));
    return (
      <div key={name} role="group" aria-label={`${name} Sizing`} className="pz-2d-choices">
        <h3>{name} Sizing</h3>
        {FITS.map(([label, fit], index) => (
          <IconButton
            key={fit}
            icon={presetIcon(pictures[index])}
            label={label}
            pressed={controls.every((control) => (control[flags] & ~SIZE_EXPAND) === fit)}
            onClick={() => set(SIZE_EXPAND, fit)}
          />
        ))}
        <Checkbox
          checked={expanding === controls.length}
          mixed={expanding > 0 && expanding < controls.length}
          onChange={(expands) => set(~SIZE_EXPAND, expands ? SIZE_EXPAND : 0)}
        >
          Expand
        </Checkbox>
      </div>
    );
  });
}

/** Anchor presets for the selected controls, and size flags for those that a container places. */
export function LayoutMenu({ workspace }: { workspace: Workspace }) {
  const [isOpen, setOpen] = useState(false);
  const selected = workspace.selected.filter((item) => item instanceof Control);
  const [free, placed] = [selected.filter((it) => !isInContainer(it)), selected.filter(isInContainer)];
  const changeOf = (controls: Control[]) => (label: string, edit: (control: Control) => void) =>
    workspace.editor.undo.record(label, () => controls.forEach(edit));
  const applyAndClose: ChoicesProps["change"] = (label, edit) => {
    changeOf(free)(label, edit);
    setOpen(false);
  };
  return (
    <Popover.Root open={isOpen && selected.length > 0} onOpenChange={setOpen}>
      <Popover.Trigger asChild disabled={!selected.length}>
        <Button variant="flat" icon={LayoutTemplate}>
          Layout
          <ChevronDown size={14} aria-hidden className="pz-menu-button-arrow" />
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Layout"
          className="pz-popup pz-2d-layout"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(event) => {
            // Not the first button, whose tooltip would cover the others.
            event.preventDefault();
            (event.target as HTMLElement).focus();
          }}
        >
          {free.length > 0 && <Presets controls={free} change={applyAndClose} />}
          {placed.length > 0 && <SizeFlags controls={placed} change={changeOf(placed)} />}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
