import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { childrenOf } from "../../core/node-state";
import { PROPERTY_CHANGED } from "../../core/object-state";
import { Signal } from "../../core/signal";
import { Color } from "../../variant";
import type { Curve3D } from "../resources/curve-3d";
import { followProperty } from "../theme/following";
import { Node3D } from "./node-3d";

/** On a child of a `Path3D`: called when the curve changes. */
export const FOLLOW_PATH = Symbol("followPath");

/** Places a curve in the scene. Its `PathFollow3D` children move along it. */
@engineClass()
export class Path3D extends Node3D {
  /** The line of the path, in the node's own space. */
  @property()
  accessor curve: Curve3D | null = null;

  /** The colour that the editor draws the path in. Black stands for the usual one. */
  @property({ group: "Debug Shape" })
  accessor debugCustomColor: Color = Color.BLACK;

  /** Emitted inside a tree when the curve is changed or replaced. */
  get curveChanged(): Signal {
    return new Signal(this, "curve_changed");
  }

  /** Emitted when `debugCustomColor` changes. */
  get debugColorChanged(): Signal {
    return new Signal(this, "debug_color_changed");
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "debug_custom_color") emit(this, "debug_color_changed");
    if (name !== "curve") return;
    followProperty(this, name, tellCurveChanged);
    tellCurveChanged(this);
  }
}

function tellCurveChanged(path: Path3D): void {
  derive(() => {
    for (const child of childrenOf(path)) (child as { [FOLLOW_PATH]?(): void })[FOLLOW_PATH]?.();
    if (path.isInsideTree()) emit(path, "curve_changed");
  });
}
