import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import { defer } from "../../core/deferred";
import type { Dispose } from "../../core/listeners";
import { pushWarning } from "../../core/log";
import { childrenOf, NODE, subtreeOf } from "../../core/node-state";
import type { Resource } from "../../core/resource";
import { Rect2, Vector2 } from "../../variant";
import { parentItemOf } from "../2d/canvas-item";
import { followWeakly } from "../theme/following";
import { anchoredRect, grownTo } from "./anchors";
import type { Control } from "./control";
import { ControlConstants } from "./control-constants";
import {
  framingOf,
  hostOf,
  isControl,
  LAYOUT,
  type LayoutHost,
  layoutParentOf,
  repaints,
  RESIZED,
  SORT,
} from "./layout-state";

// A change only marks the way up to the top control. The marked branches are placed when a rect is
// read, or else once the running code has finished.

/** Wrapped text and `resized` handlers change sizes in turn. Past this many rounds they never will agree. */
const MAX_ROUNDS = 32;

const waiting = new Set<Control>();
/** The controls that have yet to hear of a new rect, each with whether its size changed. */
const moved = new Map<Control, boolean>();
let isTelling = false;

/** Has a control placed again. */
export function invalidatePlace(control: Control): void {
  let top = control;
  for (let at: Control | null = control; at; at = layoutParentOf(at)) (top = at)[LAYOUT].isStale = true;
  // A host's scroll bars follow the minimum size, which can change while no rect does.
  if (top[LAYOUT].host) repaints.notify(top);
  framingOf(top[NODE].parent)?.contentChanged();
  if (waiting.has(top) || !isWatched(top)) return;
  waiting.add(top);
  defer(() => {
    if (waiting.has(top)) updateLayout(top);
    waiting.delete(top);
  });
}

/** Has a control measured again, and with it the containers whose size depends on it. */
export function invalidateMinimum(control: Control): void {
  let at: Control | null = control;
  do {
    at[LAYOUT].minimum = undefined;
    at[LAYOUT].isUnsorted = true;
    at = layoutParentOf(at);
  } while (at?.[SORT]);
  invalidatePlace(control);
}

/** Forgets all about a branch, which has a new parent or host and so perhaps another font. */
export function invalidateBranch(top: Control): void {
  top[LAYOUT].slot = undefined;
  top[LAYOUT].isUpright = false;
  for (const node of subtreeOf(top).filter(isControl)) {
    Object.assign(node[LAYOUT], { minimum: undefined, isStale: true, isUnsorted: true });
    if (!layoutParentOf(node)) invalidatePlace(node);
    repaints.notify(node);
  }
  const { parent } = top[NODE];
  if (isControl(parent)) invalidateMinimum(parent);
}

/** Makes a control fill a host, or with undefined go by its anchors again. */
export function setHost(control: Control, host: LayoutHost | undefined): void {
  const before = control[LAYOUT].host;
  control[LAYOUT].host = host;
  if (before && host && before.metrics === host.metrics && before.fontSize === host.fontSize) {
    for (const node of subtreeOf(control))
      if (isControl(node) && !layoutParentOf(node)) invalidatePlace(node);
    return;
  }
  invalidateBranch(control);
  const { parent } = control[NODE];
  if (isControl(parent)) repaints.notify(parent);
}

/** Measures and paints a control again whenever a resource changes. The resource does not keep it alive. */
export function followResource(control: Control, resource: Resource): Dispose {
  return followWeakly(control, resource, refresh);
}

function refresh(control: Control): void {
  invalidateMinimum(control);
  repaints.notify(control);
}

/** The size of the area that a control's anchors are fractions of. */
export function anchorAreaOf(control: Control): Vector2 {
  const parent = layoutParentOf(control);
  if (parent) return parent[LAYOUT].rect.size;
  return parentItemOf(control) && !control[LAYOUT].host ? Vector2.ZERO : hostOf(control).size;
}

/** Brings the rects of a control and of all that are laid out with it up to date. */
export function updateLayout(control: Control): void {
  let top = control;
  for (let at: Control | null = control; at; at = layoutParentOf(at)) top = at;
  const state = top[LAYOUT];
  if (!state.isStale || state.isPlacing) return;
  derive(() => {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!state.isStale) tellMoved();
      if (!state.isStale && (isTelling || !moved.size)) return;
      state.isPlacing = true;
      try {
        place(top);
      } finally {
        state.isPlacing = false;
      }
    }
    state.isStale = false;
    moved.clear();
    pushWarning(`The layout of "${top.name}" does not settle: each new size leads to another.`);
  });
  waiting.delete(top);
}

/** With no tree and no host, nothing shows a control, and its layout can wait until it is read. */
function isWatched(control: Control): boolean {
  for (let at = control[NODE].parent; at; at = at[NODE].parent)
    if (isControl(at) && at[LAYOUT].host) return true;
  return control.isInsideTree() || !!control[LAYOUT].host;
}

function place(control: Control): void {
  const state = control[LAYOUT];
  const wasStale = state.isStale;
  state.isStale = false;
  const [before, after] = [state.rect, wantedRect(control)];
  const isResized = !after.size.equals(before.size);
  if (!after.equals(before)) {
    state.rect = after;
    moved.set(control, isResized || !!moved.get(control));
    repaints.notify(control);
  }
  if (isResized) control[RESIZED]?.(before.size);
  if (!wasStale && !isResized) return;
  if (state.isUnsorted || isResized) {
    state.isUnsorted = false;
    control[SORT]?.();
  }
  for (const child of [...childrenOf(control)]) if (isControl(child) && layoutParentOf(child)) place(child);
}

function wantedRect(control: Control): Rect2 {
  const { host, slot } = control[LAYOUT];
  const minimum = control.getCombinedMinimumSize();
  if (host) return new Rect2(Vector2.ZERO, host.size.max(minimum));
  const given = slot ?? framingOf(control[NODE].parent)?.slotOf(control);
  return grownTo(minimum, given ?? anchoredRect(control, anchorAreaOf(control)), control);
}

/** Scripts hear of new rects once every rect is right. What they resize in turn waits for the next round. */
function tellMoved(): void {
  if (isTelling) return;
  isTelling = true;
  const controls = [...moved];
  moved.clear();
  try {
    for (const [control, isResized] of controls) {
      emit(control, "item_rect_changed");
      if (!isResized) continue;
      control.notification(ControlConstants.NOTIFICATION_RESIZED);
      emit(control, "resized");
    }
  } finally {
    isTelling = false;
  }
}
