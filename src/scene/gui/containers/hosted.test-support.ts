import type { GodotObject } from "../../../core/godot-object";
import { Vector2 } from "../../../variant";
import { Control } from "../control";
import { setHost } from "../layout";
import { FIXED_METRICS } from "../text-metrics";

/** A control with some values and children. */
export function make<Kind extends Control>(
  kind: new () => Kind,
  values: Partial<Kind> = {},
  ...children: Control[]
): Kind {
  const control = Object.assign(new kind(), values);
  for (const child of children) control.addChild(child);
  return control;
}

/** An empty control with a minimum size. */
export function block(width: number, height: number, values: Partial<Control> = {}): Control {
  return make(Control, { customMinimumSize: new Vector2(width, height), ...values });
}

/** Makes a control fill a host of some size, in which a list's rows are 24 pixels tall. */
export function hosted<Kind extends Control>(control: Kind, width: number, height: number): Kind {
  setHost(control, { size: new Vector2(width, height), fontSize: 13, metrics: FIXED_METRICS });
  return control;
}

/** Collects each emission of some signals, as its name and then its arguments. */
export function heard(source: GodotObject, ...signals: string[]): unknown[][] {
  const log: unknown[][] = [];
  for (const signal of signals) source.connect(signal, (...args: unknown[]) => log.push([signal, ...args]));
  return log;
}
