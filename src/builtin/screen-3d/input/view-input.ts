import type { Dispose } from "../../../core/listeners";
import { runCommand } from "../../../shell/run-command";
import { commandIdsFor } from "../../../shell/shortcuts";
import { trackpadDetector } from "../../../shell/shared/scroll-device";
import { toast } from "../../../ui";
import { clampf, Vector2 } from "../../../variant";
import { Flight } from "../camera/flight";
import { orbited, panned, zoomed } from "../camera/orbit";
import type { Workspace } from "../workspace";
import { cameraGesture, editGesture, type Gesture, grabbableAt, type Pointer } from "./gestures";

const [LEFT, MIDDLE, RIGHT] = [0, 1, 2];
const RIGHT_HELD = 2;
const ARROWS = new Map([
  ["ArrowLeft", new Vector2(40, 0)],
  ["ArrowRight", new Vector2(-40, 0)],
  ["ArrowUp", new Vector2(0, 40)],
  ["ArrowDown", new Vector2(0, -40)],
]);
/** The Scene dock's commands whose keys mean the same in the view. */
const NODE_COMMANDS = ["node.copy", "node.cut", "node.paste"];

/** Where in an element an event is. */
export function pointIn(element: HTMLElement, { clientX, clientY }: MouseEvent): Vector2 {
  const box = element.getBoundingClientRect();
  return new Vector2(clientX - box.x, clientY - box.y);
}

/** Gives an element Godot's mouse and keyboard habits for a 3D view. */
export function listenForInput(element: HTMLElement, workspace: Workspace): Dispose {
  const { editor } = workspace;
  const flight = new Flight(workspace);
  const isTrackpad = trackpadDetector();
  let held: { gesture: Gesture; kind: "edit" | "orbit" | "fly" } | undefined;
  let last: Vector2 | undefined;

  const pointerOf = (event: MouseEvent | KeyboardEvent): Pointer => {
    if (event instanceof MouseEvent) last = pointIn(element, event);
    return { point: last!, shift: event.shiftKey, ctrl: event.ctrlKey || event.metaKey };
  };
  const release = (): Gesture | undefined => {
    const gesture = held?.gesture;
    held = undefined;
    flight.land();
    workspace.notice = undefined;
    return gesture;
  };
  const cancel = (): void => release()?.cancel?.();
  const follow = (pointer: Pointer): void => {
    if (held) held.gesture.move(pointer);
    else if (!workspace.previewed) workspace.hovered = grabbableAt(workspace, pointer);
  };

  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
    capture = false,
  ): void => element.addEventListener(type, listener, { signal: listening.signal, passive: false, capture });

  // In the capture phase, so that a plugin that takes an event can still ask how to snap.
  for (const type of ["pointerdown", "pointermove", "pointerup", "keydown", "keyup"] as const)
    on(
      type,
      (it) => (editor.snap3D.keys = { inverts: it.ctrlKey || it.metaKey, refines: it.shiftKey }),
      true,
    );
  const forgetKeys = (): void => void (editor.snap3D.keys = { inverts: false, refines: false });

  on("pointerdown", (event) => {
    if (held || event.button > RIGHT) return;
    element.focus({ preventScroll: true });
    if (workspace.previewed) return;
    element.setPointerCapture(event.pointerId);
    const kind = event.button === RIGHT ? "fly" : event.button === LEFT && !event.altKey ? "edit" : "orbit";
    const press = pointerOf(event);
    held = {
      kind,
      gesture:
        kind === "edit" ? editGesture(workspace, press) : cameraGesture(workspace, press, kind === "fly"),
    };
  });
  on("pointermove", (event) => {
    // A second button arrives as a move.
    if (held?.kind === "edit" && event.buttons & RIGHT_HELD) cancel();
    else follow(pointerOf(event));
  });
  on("pointerup", (event) => {
    release()?.finish?.(pointerOf(event));
    workspace.hovered = undefined;
  });
  // As in Godot, the keys go where the pointer is, unless the user is typing or in a menu.
  // It waits for a move, since a resting pointer also enters when a dialog over the view closes.
  let hasJustEntered = false;
  on("pointerenter", () => void (hasJustEntered = true));
  on("pointermove", ({ buttons }) => {
    if (!hasJustEntered) return;
    hasJustEntered = false;
    const isEngaged = document.activeElement?.closest(
      "input, textarea, [contenteditable], [role=textbox], [role=menu], [role=listbox], [role=dialog]",
    );
    if (!buttons && !isEngaged && document.hasFocus())
      element.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  });
  on("pointerleave", () => {
    workspace.hovered = last = undefined;
    forgetKeys();
  });
  on("pointercancel", cancel);
  on("blur", () => {
    cancel();
    forgetKeys();
  });
  on("contextmenu", (event) => event.preventDefault());
  // The middle button would start the browser's own scrolling.
  on("mousedown", (event) => event.button === MIDDLE && event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    if (workspace.previewed || held?.kind === "edit") return;
    const { orbit, height } = workspace;
    const pixels = new Vector2(event.deltaX, event.deltaY).mul(event.deltaMode ? 33 : 1);
    // A pinch on a trackpad arrives as a slow wheel with Ctrl held.
    const factor = Math.exp(clampf(pixels.y * (event.ctrlKey ? 0.01 : 0.0012), -0.4, 0.4));
    if (held?.kind === "fly")
      workspace.notice = `Flying at ${Number(flight.hasten(1 / factor).toPrecision(2))} m/s`;
    else if (!isTrackpad(event) || event.ctrlKey) workspace.orbit = zoomed(orbit, factor);
    else
      workspace.orbit = event.shiftKey ? panned(orbit, pixels.neg(), height) : orbited(orbit, pixels.neg());
  });
  on("keyup", (event) => {
    if (held?.kind === "fly") flight.key(event);
    else if (!held && last && isModifier(event)) follow(pointerOf(event));
  });
  on("keydown", (event) => {
    // A drag heeds a key only at its next move, so that letting go of Ctrl a moment early keeps the snap.
    if (!held && last && isModifier(event)) return follow(pointerOf(event));
    // During a gesture other keys are swallowed: saving or undoing halfway through a drag would keep half an edit.
    if (held?.kind === "fly") flight.key(event);
    else if (held && event.key === "Escape") cancel();
    else if (!held && (workspace.previewed || !takeKey(workspace, event))) return;
    event.preventDefault();
    event.stopPropagation();
  });

  const stopFollowingTabs = editor.scenes.events.add((event) => event === "hiding" && cancel());
  return () => {
    cancel();
    stopFollowingTabs();
    listening.abort();
  };
}

function isModifier({ key }: KeyboardEvent): boolean {
  return ["Shift", "Control", "Meta"].includes(key);
}

/** Does what a key means while the view has the focus. False if it means nothing there. */
function takeKey(workspace: Workspace, event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const { editor, orbit, height } = workspace;
  const name = `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${key}`;
  const pressed = commandIdsFor(editor, event);
  const forNodes = pressed.find((id) => NODE_COMMANDS.includes(id));
  const arrow = ARROWS.get(name);
  if (arrow) workspace.orbit = shiftKey ? panned(orbit, arrow, height) : orbited(orbit, arrow);
  else if (name === "Escape")
    (editor.gizmos.subgizmos.gizmo ? editor.gizmos.subgizmos : editor.selection).clear();
  else if (pressed.some((id) => /^node\.(delete|cut|duplicate)$/.test(id)) && editor.gizmos.subgizmos.gizmo)
    toast("Parts of a node are selected. To do that to the whole node, press Escape first.", "warning");
  else if (forNodes) void runCommand(editor, forNodes);
  else return false;
  return true;
}
