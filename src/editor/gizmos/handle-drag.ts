import { str } from "../../core/log";
import { callVirtual } from "../../core/user-code";
import { copyValue } from "../../format/value-types";
import type { Camera3D } from "../../scene";
import type { Vector2 } from "../../variant";
import type { Editor } from "../editor";
import type { EditorNode3DGizmo } from "./editor-node-3d-gizmo";
import { askGizmo } from "./gizmo-calls";
import { GizmoEdit } from "./gizmo-edit";
import { GIZMO } from "./gizmo-state";

/** Names one handle of one gizmo, through redraws. */
export interface HandleRef {
  readonly gizmo: EditorNode3DGizmo;
  readonly id: number;
  readonly secondary: boolean;
}

export function isSameHandle(a: HandleRef | undefined, b: HandleRef | undefined): boolean {
  return a?.gizmo === b?.gizmo && a?.id === b?.id && a?.secondary === b?.secondary;
}

/** A handle from its press to its release. */
export class HandleDrag {
  readonly #edit: GizmoEdit;
  readonly #name: string;
  #value: unknown;
  #hasMoved = false;

  constructor(
    editor: Editor,
    readonly handle: HandleRef,
  ) {
    const { gizmo, id, secondary } = handle;
    const { faults, kind } = gizmo[GIZMO];
    this.#name = String(askGizmo(gizmo, "_getHandleName", id, secondary) || kind?.name || "Handle");
    const restore = (this.#value = copyValue(askGizmo(gizmo, "_getHandleValue", id, secondary)));
    const hasBegun = faults === gizmo[GIZMO].faults;
    this.#edit = new GizmoEdit(editor, gizmo, `Set ${this.#name}`, (cancel) => {
      if (hasBegun) askGizmo(gizmo, "_commitHandle", id, secondary, restore ?? null, cancel);
    });
    if (hasBegun) this.#edit.step(() => askGizmo(gizmo, "_beginHandleAction", id, secondary));
    else this.#edit.cancel();
  }

  get hasEnded(): boolean {
    return this.#edit.hasEnded;
  }

  /** The handle's name and value, for the user. */
  get text(): string {
    if (this.#value === undefined || this.#value === null) return this.#name;
    if (typeof this.#value === "string") return `${this.#name}: ${this.#value}`;
    const rounded = str(this.#value).replace(
      /\d+\.\d{4,}(e-\d+)?/g,
      (long) => `${Number(Number(long).toFixed(3))}`,
    );
    return `${this.#name}: ${rounded}`;
  }

  move(camera: Camera3D, point: Vector2): void {
    const { gizmo, id, secondary } = this.handle;
    this.#hasMoved = true;
    this.#edit.step(() => {
      askGizmo(gizmo, "_setHandle", id, secondary, camera, point);
      this.#value = askGizmo(gizmo, "_getHandleValue", id, secondary);
    });
  }

  /** Ends it as a release does. A bare click cancels, unless the plugin wants it committed. */
  finish(): void {
    const plugin = this.handle.gizmo[GIZMO].kind?.plugin;
    if (this.#hasMoved || (plugin && callVirtual(plugin, "_canCommitHandleOnClick"))) this.#edit.finish();
    else this.#edit.cancel();
  }

  cancel(): void {
    this.#edit.cancel();
  }
}
