import { onChange } from "../../../core/changes";
import type { Dispose } from "../../../core/listeners";
import { reportFault } from "../../../core/owner";
import { Window } from "../../../scene/gui";
import { GAME_FONT_SIZE } from "../../../scene/gui/game-layout";
import { FRAMING } from "../../../scene/gui/layout-state";
import { isFloating, openWindows, setScreen, windowChanges } from "../../../scene/gui/windows/screen";
import { Vector2 } from "../../../variant";
import { trackViewWork } from "../../pending-work";
import { pageMetrics } from "../page-metrics";
import { screenElement, setScreenElement } from "../page-places";
import { FloatingWindow } from "./floating-window";

const FONT_SIZE = 13;
/** Under the editor's own dialogs, which a window's button may open. */
const LOWEST_LAYER = 900;
/** The editor's own dialogs and menus look after their focus themselves. */
const EDITOR_OVERLAYS = ".pz-dialog, .pz-popup";

const views = new Map<Window, FloatingWindow>();
/** The views from back to front. */
let stack: FloatingWindow[] = [];

/** Whether a modal window or a popup has the keyboard. Global shortcuts should then stand down. */
export function hasBlockingWindow(): boolean {
  return stack.some((view) => view.isBlocking);
}

/** Shows every floating window above the page, or inside a game's stage, until the result is called. */
export function showWindows(stage?: HTMLElement): Dispose {
  setScreenElement(stage);
  let isScheduled = false;
  const schedule = (): void => {
    if (isScheduled) return;
    isScheduled = true;
    const run = (): void => {
      isScheduled = false;
      arrange([...openWindows].filter(isFloating));
    };
    trackViewWork(Promise.resolve().then(run).catch(reportFault));
  };
  const measure = (): void => {
    const metrics = pageMetrics(getComputedStyle(document.body).fontFamily);
    const size = new Vector2(stage?.offsetWidth ?? innerWidth, stage?.offsetHeight ?? innerHeight);
    setScreen({ size, fontSize: stage ? GAME_FONT_SIZE : FONT_SIZE, metrics });
    for (const window of views.keys()) window[FRAMING].remeasure();
  };
  const listening = new AbortController();
  const { signal } = listening;
  addEventListener("resize", measure, { signal });
  document.fonts.addEventListener("loadingdone", measure, { signal });
  document.addEventListener("focusin", keepFocusInside, { signal });
  addEventListener("keydown", takeStrayKey, { signal, capture: true });
  const sizes = new ResizeObserver(measure);
  if (stage) sizes.observe(stage);
  const stops = [
    () => sizes.disconnect(),
    windowChanges.add(schedule),
    onChange(({ object }) => object instanceof Window && schedule()),
  ];
  measure();
  schedule();
  return () => {
    listening.abort();
    for (const stop of stops) stop();
    arrange([]);
  };
}

function arrange(windows: Window[]): void {
  const closed = stack.filter(({ window }) => !windows.includes(window));
  stack = stack.filter((view) => !closed.includes(view));
  const openers = closed.toReversed().map((view) => (views.delete(view.window), view.dispose()));
  const opener = openers.find((it) => it?.isConnected && it !== document.body);
  if (document.activeElement === document.body) opener?.focus({ preventScroll: true });

  const wanted = windows.map((window) => {
    if (views.has(window)) return views.get(window)!;
    const view = new FloatingWindow(window);
    views.set(window, view);
    view.home.append(view.element);
    return view;
  });
  // What opens after a modal window is its own, and so is over it.
  const firstBlocking = wanted.findIndex((view) => view.isBlocking);
  const rankOf = (view: FloatingWindow): number =>
    firstBlocking >= 0 && wanted.indexOf(view) >= firstBlocking ? 2 : Number(view.window.alwaysOnTop);
  stack = wanted.toSorted((a, b) => rankOf(a) - rankOf(b));
  // Moving an element would lose its focus and scroll position.
  stack.forEach(({ element }, at) => (element.style.zIndex = String(LOWEST_LAYER + at)));
  if (closed.length && document.activeElement === document.body)
    stack.findLast((it) => it.isBlocking)?.focus();
}

/** The foremost blocking window and those over it, which are all that the user can reach. */
function reachable(): FloatingWindow[] {
  const at = stack.findLastIndex((view) => view.isBlocking);
  return at < 0 ? [] : stack.slice(at);
}

function isAstray(target: EventTarget | null): boolean {
  const open = reachable();
  if (!open.length || !(target instanceof Element) || target.closest(EDITOR_OVERLAYS)) return false;
  return !open.some(({ element }) => element.contains(target));
}

function keepFocusInside({ target }: FocusEvent): void {
  if (isAstray(target)) reachable()[0].focus();
}

function takeStrayKey(event: KeyboardEvent): void {
  const top = reachable().at(-1);
  // One of the editor's dialogs would close along with the menu that is open in it.
  const isInEditorDialog = !!top && top.home !== screenElement();
  if (isAstray(event.target) && !document.querySelector(".pz-dialog")) top?.focus();
  else if (!isInEditorDialog) return;
  if (event.key !== "Escape") return;
  event.preventDefault();
  event.stopPropagation();
  top?.escape();
}
