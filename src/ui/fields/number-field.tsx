import { useLayoutEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from "react";
import { flushSync } from "react-dom";
import { classNames } from "../class-names";
import type { ChangeDetails } from "./change-details";
import { evaluateExpression } from "../../format/expression";
import { useFieldAria } from "./form-row";
import { constrain, formatNumber, spanOf, stepBy, type NumberRange } from "./number-range";
import { useScrub } from "./use-scrub";
import "./fields.css";

export interface NumberFieldProps extends NumberRange {
  /** The accessible name. Optional inside a FormRow. */
  label?: string;
  value: number;
  onChange: (value: number, details: ChangeDetails) => void;
  /** A unit after the number. It may be typed too. */
  suffix?: string;
  /** Shows the axis's letter, in its colour, before the number. */
  axis?: "x" | "y" | "z" | "w";
  /** Text before the number, in place of the axis's letter. */
  prefix?: string;
  /** The things being edited disagree: shows a dash. */
  mixed?: boolean;
  hideSlider?: boolean;
  disabled?: boolean;
  className?: string;
}

const KEY_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
const finite = (value: number | undefined) => (Number.isFinite(value) ? value : undefined);

/** A number to type (arithmetic works), step with the arrow keys, or drag sideways. */
export function NumberField({
  label,
  value,
  onChange,
  suffix,
  axis,
  prefix = axis,
  mixed,
  hideSlider,
  disabled,
  className,
  ...range
}: NumberFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<string | null>(null);
  const [focused, setFocused] = useState(false);
  const typed = draft === null ? undefined : read(draft);
  const invalid = draft !== null && typed === undefined;
  const aria = useFieldAria(label, invalid);
  const text = draft ?? (mixed ? "" : formatNumber(value, focused ? 6 : 3, range.step));
  const span = hideSlider || mixed ? undefined : spanOf(range);
  const beginScrub = useScrub({ value, range, onChange, onClick: () => input.current?.focus() });

  useLayoutEffect(() => {
    if (focused && draft === null && document.activeElement === input.current) input.current?.select();
  }, [focused, draft, text]);

  function read(source: string): number | undefined {
    const trimmed = source.trim();
    const result = evaluateExpression(
      suffix && trimmed.endsWith(suffix) ? trimmed.slice(0, -suffix.length) : trimmed,
    );
    if (result === undefined) return undefined;
    const accepted = constrain(result, range);
    return range.integer ? finite(accepted) : accepted;
  }

  function commit(next: number | undefined) {
    setDraft(null);
    if (next !== undefined && (mixed || next !== value)) onChange(next, { dragging: false });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key in KEY_STEPS) {
      if (!invalid)
        commit(stepBy(finite(typed ?? value) ?? 0, KEY_STEPS[event.key] * (event.shiftKey ? 10 : 1), range));
    } else if (draft !== null && event.key === "Enter") {
      // The key goes on to the dialog around it, which must have the number by then.
      if (!invalid && input.current?.closest("[data-submits]")) return flushSync(() => commit(typed));
      if (!invalid) commit(typed);
    } else if (draft !== null && event.key === "Escape") setDraft(null);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onPointerDown(event: PointerEvent<HTMLElement>) {
    if (disabled || event.button !== 0) return;
    // While text is being typed, dragging selects it.
    if (draft !== null) return;
    // Focus stays put during a drag, but another field's typing is committed first.
    const active = document.activeElement;
    if (active !== input.current && active instanceof HTMLElement && active.matches("input, textarea"))
      active.blur();
    if (!focused || event.target !== input.current) beginScrub(event);
  }

  return (
    <div
      className={classNames("pz-field pz-number", className)}
      aria-disabled={disabled || undefined}
      title={invalid ? "Type a number or arithmetic, such as 2 * 3 + 1." : undefined}
      onPointerDown={onPointerDown}
      onMouseDown={(event) => {
        if (!focused || event.target !== input.current) event.preventDefault();
      }}
    >
      {prefix && (
        <span aria-hidden className="pz-number-prefix" style={axis && { color: `var(--pz-axis-${axis})` }}>
          {prefix}
        </span>
      )}
      <input
        ref={input}
        role="spinbutton"
        {...aria}
        aria-valuenow={mixed ? undefined : finite(value)}
        aria-valuetext={mixed ? "Mixed" : Number.isFinite(value) ? undefined : formatNumber(value, 0)}
        aria-valuemin={range.orLess ? undefined : finite(range.min)}
        aria-valuemax={range.orGreater ? undefined : finite(range.max)}
        data-pending={draft === null ? undefined : ""}
        autoComplete="off"
        spellCheck={false}
        disabled={disabled}
        placeholder={mixed ? "—" : undefined}
        value={text}
        onChange={(event) => setDraft(event.target.value)}
        onFocus={() => setFocused(true)}
        onBlur={() => {
          setFocused(false);
          commit(typed);
        }}
        onKeyDown={onKeyDown}
      />
      {suffix && (
        <span aria-hidden className="pz-number-suffix">
          {suffix}
        </span>
      )}
      {span !== undefined && (
        <span className="pz-number-slider">
          <span style={{ width: `${Math.min(1, Math.max(0, (value - (range.min ?? 0)) / span)) * 100}%` }} />
        </span>
      )}
    </div>
  );
}
