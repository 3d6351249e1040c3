import type { SharedConfigFile } from "../settings/shared-config-file";

const SECTION = "3d_editor";

/** Each step, with its default and what Shift divides it by. */
const STEPS = {
  translate: { initial: 1, fineness: 10 },
  rotate: { initial: 15, fineness: 3 },
  scale: { initial: 10, fineness: 2 },
} as const;

/** Metres to move by, degrees to turn by, or percent to scale by. */
export type SnapStep = keyof typeof STEPS;

/** How edits in the 3D view snap. The project remembers it. */
export class Snap3D {
  /** What is held over the view: Ctrl turns snapping the other way, and Shift makes the steps finer. */
  keys = { inverts: false, refines: false };

  constructor(private readonly file: SharedConfigFile) {}

  /** The toolbar's switch. */
  get isOn(): boolean {
    return this.file.get(SECTION, "use_snap") === true;
  }

  set isOn(value: boolean) {
    this.file.set(SECTION, "use_snap", value);
  }

  /** Whether an edit that is made now snaps. */
  get isActive(): boolean {
    return this.isOn !== this.keys.inverts;
  }

  /** A step as the user set it. */
  get(step: SnapStep): number {
    const stored = this.file.get(SECTION, `snap_${step}_value`);
    return typeof stored === "number" && stored > 0 && Number.isFinite(stored) ? stored : STEPS[step].initial;
  }

  set(step: SnapStep, value: number): void {
    this.file.set(SECTION, `snap_${step}_value`, value);
  }

  /** A step for an edit that is made now. */
  present(step: SnapStep): number {
    return this.get(step) / (this.keys.refines ? STEPS[step].fineness : 1);
  }
}
