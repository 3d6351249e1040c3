import type { ReactNode } from "react";
import type { Control } from "../../../scene/gui";
import type { ItemList, Tree } from "../../../scene/gui/composites";
import { type Modifiers, SURFACE } from "../../../scene/gui/lists/list-surface";
import { MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MIDDLE, MOUSE_BUTTON_RIGHT } from "../../../scene/input";
import type { Vector2 } from "../../../variant";
import { applyTextLook } from "../containers/part-looks";
import { partsIn } from "../containers/parts";
import { Scroller } from "../containers/scroller";
import { pagePointOf, pageToLocal } from "../page-places";
import { createElement, type Painting, setAttribute } from "../painter";
import { applyStyleBox } from "../style-box";
import { runUserAction } from "../user-action";
import "./lists.css";

/** Godot's number for each of the page's mouse buttons. */
export const MOUSE_BUTTONS = [MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MIDDLE, MOUSE_BUTTON_RIGHT];
/** After this many milliseconds, a typed letter starts a new search. */
const TYPING_PAUSE = 1000;
/** A release further from its press than this is no click. */
const CLICK_REACH = 8;

type List = ItemList | Tree;

/** What differs between an item list and a tree. */
export interface ListBehaviour {
  readonly role: string;
  /** What this returns is run when the button is released, if that makes a click. */
  press(at: Vector2, button: number, keys: Modifiers): (() => void) | undefined;
  activate(at: Vector2): void;
  /** Returns whether the key was used. */
  pressKey(key: string, keys: Modifiers): boolean;
  search(typed: string): void;
  isMultiple(): boolean;
  /** The rows in view. The one that the keyboard is on has `data-cursor`. */
  render(): ReactNode;
}

/** Paints a scrolling list, which keeps the focus itself while its rows come and go. */
export function paintList(list: List, behaviour: ListBehaviour): Painting {
  const element = createElement("div", "pz-control-list");
  const scroller = new Scroller(element, (offset) => list[SURFACE].scrollTo(offset));
  const parts = partsIn(scroller.content);
  const listening = new AbortController();
  element.role = behaviour.role;
  listenToPointer(list, behaviour, element, listening.signal);
  listenToKeys(list, behaviour, element, listening.signal);
  return {
    element,
    update() {
      applyStyleBox(element, list, "panel");
      applyTextLook(element, list, ["font_color", "font_selected_color"]);
      scroller.update(list[SURFACE].layout.view, list[SURFACE].offset);
      parts.render(behaviour.render());
      setAttribute(element, "aria-label", labelOf(list));
      setAttribute(element, "aria-multiselectable", behaviour.isMultiple() ? "true" : undefined);
      setAttribute(element, "aria-activedescendant", element.querySelector("[data-cursor]")?.id);
    },
    dispose() {
      listening.abort();
      scroller.dispose();
      parts.dispose();
    },
  };
}

/** What a list is called, to a screen reader and in the undo history. */
export function labelOf(list: Control): string {
  return list.name && !list.name.startsWith("@") ? list.name : list.getClass();
}

/** Where a mouse event is in a control. */
export function pointIn(control: Control, event: MouseEvent): Vector2 {
  return pageToLocal(control).mul(pagePointOf(event));
}

function modifiersOf({ shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): Modifiers {
  return { shift: shiftKey, toggle: ctrlKey || metaKey };
}

function listenToPointer(
  list: List,
  behaviour: ListBehaviour,
  element: HTMLElement,
  signal: AbortSignal,
): void {
  let pressed: { at: Vector2; finish: (() => void) | undefined } | undefined;
  // The list itself is the target only on its scroll bars.
  const isOnRows = ({ target }: Event): boolean =>
    target !== element && !(target as Element).closest("[data-own-input]");
  const press = (event: PointerEvent): void => {
    pressed = undefined;
    const [at, button] = [pointIn(list, event), MOUSE_BUTTONS[event.button]];
    if (!isOnRows(event) || !button) return;
    // This ends any typing in a cell, before the selection moves.
    element.focus({ preventScroll: true });
    runUserAction(
      labelOf(list),
      () => (pressed = { at, finish: behaviour.press(at, button, modifiersOf(event)) }),
    );
  };
  const release = (event: PointerEvent): void => {
    const click = pressed;
    pressed = undefined;
    if (click?.finish && click.at.distanceTo(pointIn(list, event)) < CLICK_REACH)
      runUserAction(labelOf(list), click.finish);
  };
  const activate = (event: MouseEvent): void => {
    if (isOnRows(event)) runUserAction(labelOf(list), () => behaviour.activate(pointIn(list, event)));
  };
  element.addEventListener("pointerdown", press, { signal });
  element.addEventListener("pointerup", release, { signal });
  element.addEventListener("dblclick", activate, { signal });
  element.addEventListener("contextmenu", (event) => isOnRows(event) && event.preventDefault(), { signal });
}

function listenToKeys(list: List, behaviour: ListBehaviour, element: HTMLElement, signal: AbortSignal): void {
  let [typed, typedAt] = ["", -Infinity];
  const pressKey = (event: KeyboardEvent): void => {
    if (event.target !== element || event.altKey) return;
    const [{ key, timeStamp }, keys] = [event, modifiersOf(event)];
    if (timeStamp - typedAt > TYPING_PAUSE || key.length > 1) typed = key === "Shift" ? typed : "";
    const searches = list.allowSearch && key.length === 1 && !keys.toggle && (key !== " " || !!typed);
    if (searches) [typed, typedAt] = [typed + key, timeStamp];
    runUserAction(labelOf(list), () => {
      if (searches) behaviour.search(typed);
      if (searches || behaviour.pressKey(key, keys)) event.preventDefault();
    });
  };
  element.addEventListener("keydown", pressKey, { signal });
}
