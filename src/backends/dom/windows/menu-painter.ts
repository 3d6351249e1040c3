import { emit } from "../../../core/connections";
import { OptionButton, PopupMenu } from "../../../scene/gui";
import {
  activateItem,
  findItemByEvent,
  MENU_SIZES,
  menuEntriesOf,
  type MenuEntry,
} from "../../../scene/gui/windows/popup-menu";
import { popUpBeside } from "../../../scene/gui/windows/popup-placement";
import { holders, nodeAbove } from "../../../scene/gui/windows/screen";
import { Texture2D } from "../../../scene/resources/texture";
import { Rect2 } from "../../../variant";
import { imageUrlOf } from "../../image-url";
import { toInputEvent } from "../input-events";
import { screenRectOf } from "../page-places";
import { createElement, type Painting, setAttribute } from "../painter";
import { runUserAction } from "../user-action";

/** Long enough for the pointer to cross other items on its way into a submenu. */
const SUBMENU_DELAY = 200;
/** A pause this long starts a new search. */
const SEARCH_TIME = 1000;

/** The id of a menu's element, while it is open. */
export function elementIdOf(menu: PopupMenu): string {
  return `pz-menu-${menu.getInstanceId()}`;
}

const canChoose = (entry: MenuEntry | undefined): entry is MenuEntry =>
  !!entry && !entry.disabled && !entry.isSeparator;

/** Paints a menu's items, and lets the pointer and the keyboard choose among them. */
export function paintMenu(menu: PopupMenu): Painting {
  const element = createElement("div", "pz-window-menu");
  const isList = holders.get(menu) instanceof OptionButton;
  const id = elementIdOf(menu);
  Object.assign(element, { id, role: isList ? "listbox" : "menu", tabIndex: -1 });
  for (const [name, pixels] of Object.entries(MENU_SIZES))
    element.style.setProperty(`--${name}`, `${pixels}px`);
  let entries: MenuEntry[] = [];
  let painted = "";
  let highlighted = -1;
  let [isOpeningPress, hasMoved] = [holders.has(menu), false];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let search = { text: "", time: 0 };

  const entryAt = ({ target }: Event): MenuEntry | undefined =>
    entries[Number((target as Element).closest<HTMLElement>("[data-index]")?.dataset.index)];

  const showSubmenuOf = (entry: MenuEntry | undefined): void => {
    clearTimeout(timer);
    const wanted = canChoose(entry) ? entry.submenu : undefined;
    for (const { submenu } of entries) if (submenu !== wanted) submenu?.hide();
    if (!entry || !wanted || wanted.visible) return;
    const [row, { position, size }] = [element.children[entry.index], element].map(screenRectOf);
    popUpBeside(wanted, new Rect2(position.x, row.position.y - MENU_SIZES.padding, size.x, 0));
  };

  const choose = (entry: MenuEntry | undefined, byKey: boolean): void => {
    if (!canChoose(entry)) return;
    if (!entry.submenu) return runUserAction(entry.label, () => activateItem(menu, entry.index));
    showSubmenuOf(entry);
    if (byKey) entry.submenu.setFocusedItem(menuEntriesOf(entry.submenu).findIndex(canChoose));
  };

  const moveTo = (entry: MenuEntry | undefined): void => {
    if (!entry) return;
    menu.setFocusedItem(entry.index);
    emit(menu, "id_focused", menu.getItemId(entry.index));
  };

  const useKey = (event: KeyboardEvent): boolean => {
    const { key, timeStamp } = event;
    const [at, usable] = [menu.getFocusedItem(), entries.filter(canChoose)];
    const isSearching = !!search.text && timeStamp - search.time < SEARCH_TIME;
    if (key === "ArrowDown") moveTo(usable.find(({ index }) => index > at) ?? usable[0]);
    else if (key === "ArrowUp") moveTo(usable.findLast(({ index }) => index < at) ?? usable.at(-1));
    else if (key === "Home" || key === "PageUp") moveTo(usable[0]);
    else if (key === "End" || key === "PageDown") moveTo(usable.at(-1));
    else if (key === "Enter" || (key === " " && !isSearching))
      choose(event.repeat ? undefined : entries[at], true);
    else if (key === "ArrowRight") choose(entries[at]?.submenu && entries[at], true);
    else if (key === "ArrowLeft" && menu.getParent() instanceof PopupMenu) menu.hide();
    else if (activateByKeys(menu, event, element)) return true;
    else if (menu.allowSearch && key.length === 1 && !event.ctrlKey && !event.metaKey) {
      // The same letter again steps through the items that start with it.
      const text = (isSearching && search.text !== key ? search.text : "") + key;
      search = { text, time: timeStamp };
      const fitting = usable.filter(({ label }) => label.toLowerCase().startsWith(text.toLowerCase()));
      moveTo(fitting.find(({ index }) => index >= at + Number(text.length === 1)) ?? fitting[0]);
    } else return key === "Tab";
    return true;
  };

  element.onkeydown = (event) => {
    if (useKey(event)) event.preventDefault();
  };
  element.onclick = (event) => choose(entryAt(event), false);
  // A press on a menu's button may be dragged to an item and let go there, which makes no click.
  element.onpointerdown = () => (isOpeningPress = false);
  element.onpointerup = (event) => {
    if (isOpeningPress && event.button === 0 && menu.getFocusedItem() === entryAt(event)?.index && hasMoved)
      choose(entryAt(event), false);
  };
  element.onpointermove = (event) => {
    hasMoved = true;
    const entry = entryAt(event);
    const index = canChoose(entry) ? entry.index : -1;
    if (index === menu.getFocusedItem()) return;
    // A row under the pointer is in view already, and scrolling to it would run away.
    menu.setFocusedItem((highlighted = index));
    clearTimeout(timer);
    timer = setTimeout(() => showSubmenuOf(entries[index]), SUBMENU_DELAY);
  };
  element.onpointerleave = () => {
    clearTimeout(timer);
    menu.setFocusedItem(menuEntriesOf(menu).findIndex(({ submenu }) => submenu?.visible));
  };

  return {
    element,
    update() {
      entries = menuEntriesOf(menu);
      const urls = entries.map(({ icon }) => (icon instanceof Texture2D ? imageUrlOf(icon) : undefined));
      // A row that is replaced between a press and its release gets no click.
      const look = JSON.stringify(
        entries.map((it, at) => ({ ...it, icon: urls[at], submenu: !!it.submenu })),
      );
      if (look !== painted) {
        painted = look;
        const columns = {
          marks: entries.some((it) => it.checked !== undefined),
          icons: entries.some((it) => it.icon),
        };
        element.replaceChildren(...entries.map((entry, at) => createRow(entry, urls[at], columns, isList)));
      }
      const at = menu.getFocusedItem();
      [...element.children].forEach((row, index) => {
        row.id = `${id}-${index}`;
        row.toggleAttribute("data-highlighted", index === at);
        if (entries[index].submenu) row.ariaExpanded = String(entries[index].submenu.visible);
      });
      const above = nodeAbove(menu);
      const name = holders.has(menu) ? (!isList && above?.get("text")) || above?.name : menu.name;
      setAttribute(element, "aria-label", menu.title || String(name));
      setAttribute(element, "aria-activedescendant", at < 0 ? undefined : `${id}-${at}`);
      if (at !== highlighted) element.children[at]?.scrollIntoView({ block: "nearest" });
      highlighted = at;
    },
    dispose() {
      clearTimeout(timer);
      element.onpointerdown = element.onpointerup = null;
      element.onkeydown = element.onclick = element.onpointermove = element.onpointerleave = null;
    },
  };
}

/** Chooses the item whose accelerator or shortcut a key press is. Returns whether there is one. */
export function activateByKeys(menu: PopupMenu, event: KeyboardEvent, element: Element): boolean {
  const pressed = toInputEvent(event, element);
  const found = pressed && !event.repeat ? findItemByEvent(menu, pressed) : undefined;
  if (found) runUserAction(found.menu.getItemText(found.index), () => activateItem(found.menu, found.index));
  return !!found;
}

function createRow(
  entry: MenuEntry,
  iconUrl: string | undefined,
  columns: { marks: boolean; icons: boolean },
  isList: boolean,
): HTMLElement {
  const row = createElement("div", entry.isSeparator ? "pz-window-menu-separator" : "pz-window-menu-item");
  const add = (part: string, text = ""): HTMLElement =>
    row.appendChild(Object.assign(createElement("span", `pz-window-menu-${part}`), { textContent: text }));
  row.dataset.index = String(entry.index);
  if (entry.isSeparator) {
    Object.assign(row, { role: isList ? "none" : "separator", textContent: entry.label });
    return row;
  }
  const kind = entry.checked === undefined ? "" : entry.isRadio ? "radio" : "checkbox";
  row.role = isList ? "option" : `menuitem${kind}`;
  if (kind) row.setAttribute(isList ? "aria-selected" : "aria-checked", String(entry.checked));
  setAttribute(row, "aria-disabled", entry.disabled ? "true" : undefined);
  setAttribute(row, "aria-haspopup", entry.submenu && "menu");
  setAttribute(row, "aria-keyshortcuts", entry.shortcut.replace("Ctrl", "Control") || undefined);
  setAttribute(row, "title", entry.tooltip || undefined);
  if (columns.marks) add("mark");
  if (columns.icons) {
    const box = add("icon");
    if (iconUrl) box.append(Object.assign(new Image(), { src: iconUrl, alt: "", draggable: false }));
  }
  add("label", entry.label).style.marginLeft = `${entry.indent * MENU_SIZES.indent}px`;
  if (entry.shortcut) add("keys", entry.shortcut).ariaHidden = "true";
  if (entry.submenu) add("arrow");
  return row;
}
