import { PROPERTY_USAGE_NONE } from "../../../core/property-hints";
import type { PropertyInfo } from "../../../core/property-info";
import { type float, Vector2 } from "../../../variant";
import { Control } from "../control";

/** A container that runs across or down. */
interface Directed extends Control {
  readonly vertical: boolean;
}

/** Swaps the axes for a vertical container, so that x always runs along it. */
export function turned(container: Directed, vector: Vector2): Vector2 {
  return container.vertical ? new Vector2(vector.y, vector.x) : vector;
}

/** A child's claim on the spare room along a container. It is 0 for one that does not expand. */
export function stretchOf(container: Directed, child: Control): float {
  const flags = container.vertical ? child.sizeFlagsVertical : child.sizeFlagsHorizontal;
  return flags & Control.SIZE_EXPAND ? child.sizeFlagsStretchRatio : 0;
}

/** Refuses to turn a container whose class fixes its direction, as `HBoxContainer` does. */
export function checkDirection(container: Control, base: string, vertical: boolean): void {
  if (container.isClass(`${vertical ? "H" : "V"}${base}`))
    throw new Error(`A ${container.getClass()} cannot change its direction. Use a ${base}.`);
}

/** Keeps `vertical` out of the inspector and of files, where the class fixes it. */
export function withoutFixedDirection(container: Control, base: string, info: PropertyInfo): PropertyInfo {
  const isFixed =
    info.name === "vertical" && (container.isClass(`H${base}`) || container.isClass(`V${base}`));
  return isFixed ? { ...info, usage: PROPERTY_USAGE_NONE } : info;
}
