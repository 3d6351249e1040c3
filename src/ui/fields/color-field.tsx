import { Popover } from "radix-ui";
import { useEffect, useRef, useState } from "react";
import { HsvaColorPicker, HsvColorPicker } from "react-colorful";
import { classNames } from "../class-names";
import type { ChangeDetails } from "./change-details";
import { FormRow, useFieldAria } from "./form-row";
import { NumberField } from "./number-field";
import { hasPendingText } from "./pending-text";
import { fromHex, fromHsva, intensityOf, toHex, toHsva, withAlpha, type Hsva, type Rgba } from "./rgba";
import { TextField } from "./text-field";
import "./color-field.css";

export interface ColorFieldProps {
  /** The accessible name. Optional inside a FormRow. */
  label?: string;
  value: Rgba;
  onChange: (value: Rgba, details: ChangeDetails) => void;
  /** Whether alpha can be edited. True by default. */
  alpha?: boolean;
  mixed?: boolean;
  disabled?: boolean;
  className?: string;
}

const CHANNELS = [
  { key: "r", name: "Red", axis: "x" },
  { key: "g", name: "Green", axis: "y" },
  { key: "b", name: "Blue", axis: "z" },
  { key: "a", name: "Alpha", axis: undefined },
] as const;

/** A swatch that opens a colour picker. */
export function ColorField({
  label,
  value,
  onChange,
  alpha = true,
  mixed,
  disabled,
  className,
}: ColorFieldProps) {
  const aria = useFieldAria(label);
  const opaque = toHex(withAlpha(value, 1));
  const shown = alpha ? toHex(value) : opaque;
  return (
    <Popover.Root>
      <Popover.Trigger {...aria} disabled={disabled} className={classNames("pz-color", className)}>
        <span className="pz-color-swatch">
          {!mixed && <span style={{ background: `linear-gradient(90deg, ${opaque} 50%, ${shown} 50%)` }} />}
        </span>
        <span className="pz-ellipsis">{mixed ? "—" : shown}</span>
        {!mixed && intensityOf(value) > 1 && <span className="pz-color-hdr">HDR</span>}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={`${label ?? "Color"} picker`}
          className="pz-popup pz-color-popover"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onEscapeKeyDown={(event) => hasPendingText(event.target) && event.preventDefault()}
          onPointerDownOutside={() =>
            hasPendingText(document.activeElement) && (document.activeElement as HTMLElement).blur()
          }
        >
          <ColorEditor value={value} onChange={onChange} alpha={alpha} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function ColorEditor({ value, onChange, alpha }: Pick<ColorFieldProps, "value" | "onChange" | "alpha">) {
  // Greys have no hue, so the picker's own position is kept for as long as it explains the value.
  const [picked, setPicked] = useState<{ hsva: Hsva; hex: string } | null>(null);
  const [badHex, setBadHex] = useState(false);
  const drag = useRef<{ start: Rgba; last: Rgba } | null>(null);
  const cancelled = useRef(false);
  const report = useRef(onChange);
  const hsva = picked?.hex === toHex(value) ? picked.hsva : toHsva(value);

  useEffect(() => {
    report.current = onChange;
  });

  useEffect(() => {
    function finish() {
      const ended = drag.current;
      drag.current = null;
      if (ended) report.current(ended.last, { dragging: false });
    }
    function cancelOnEscape(event: KeyboardEvent) {
      if (event.key !== "Escape" || !drag.current) return;
      event.stopPropagation();
      const { start } = drag.current;
      drag.current = null;
      cancelled.current = true;
      report.current(start, { dragging: false, cancelled: true });
    }
    window.addEventListener("keydown", cancelOnEscape, true);
    return () => {
      window.removeEventListener("keydown", cancelOnEscape, true);
      finish();
    };
  }, []);

  function pick(position: Omit<Hsva, "a"> & { a?: number }) {
    if (cancelled.current) return;
    const start = drag.current?.start ?? value;
    // The picker rounds, so a part that it did not move must keep its exact value.
    const moved = (["h", "s", "v"] as const).some((part) => Math.abs(position[part] - hsva[part]) > 0.5);
    const a = position.a !== undefined && Math.abs(position.a - value.a) > 0.005 ? position.a : value.a;
    const next = { ...position, a };
    const color = moved ? fromHsva(next, intensityOf(start)) : withAlpha(value, a);
    drag.current = { start, last: color };
    setPicked({ hsva: next, hex: toHex(color) });
    onChange(color, { dragging: true });
  }

  function release() {
    const ended = drag.current;
    drag.current = null;
    cancelled.current = false;
    if (ended) onChange(ended.last, { dragging: false });
  }

  function commitHex(text: string) {
    const color = fromHex(text);
    setBadHex(!color);
    if (color) onChange(alpha ? color : { ...color, a: value.a }, { dragging: false });
  }

  return (
    <>
      <div onPointerDownCapture={release}>
        {alpha ? (
          <HsvaColorPicker color={hsva} onChange={pick} onChangeEnd={release} />
        ) : (
          <HsvColorPicker color={hsva} onChange={pick} onChangeEnd={release} />
        )}
      </div>
      <div className="pz-color-channels">
        {CHANNELS.slice(0, alpha ? 4 : 3).map(({ key, name, axis }) => (
          <NumberField
            key={key}
            label={name}
            prefix={key.toUpperCase()}
            axis={axis}
            value={value[key]}
            min={0}
            max={1}
            step={0.001}
            orGreater={key !== "a"}
            onChange={(channel, details) =>
              onChange({ ...withAlpha(value, value.a), [key]: channel }, details)
            }
          />
        ))}
      </div>
      <FormRow label="Hex" error={badHex ? "Use 3, 4, 6 or 8 hex digits." : null}>
        <TextField
          monospace
          value={toHex(alpha ? value : withAlpha(value, 1))}
          onChange={() => setBadHex(false)}
          onCommit={commitHex}
        />
      </FormRow>
    </>
  );
}
