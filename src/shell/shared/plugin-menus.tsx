import { emit } from "../../core/connections";
import { contextItems } from "../../editor/contributions/context-menus";
import { currentEditor } from "../../editor/current-editor";
import type { PopupMenu, Texture2D } from "../../scene";
import { activateItem, menuEntriesOf } from "../../scene/gui/windows/popup-menu";
import type { MenuItem } from "../../ui";
import { TypeIcon } from "./object-icon";

function iconOf(texture: Texture2D | null | undefined) {
  return texture ? <TypeIcon ancestry={["Node"]} texture={texture} /> : undefined;
}

/** A plugin's `PopupMenu` as a submenu of one of the editor's own menus. */
export function submenuOf(label: string, popup: PopupMenu): MenuItem {
  const items = (): MenuItem[] => {
    emit(popup, "about_to_popup");
    return menuEntriesOf(popup).map(({ index, label, icon, checked, disabled, isSeparator, submenu }) => {
      if (isSeparator) return "separator";
      const onSelect = (): void =>
        currentEditor().undo.recordUserAction(label, () => activateItem(popup, index));
      return submenu ? submenuOf(label, submenu) : { label, icon: iconOf(icon), checked, disabled, onSelect };
    });
  };
  return { label, items };
}

/** What plugins add to a context menu, after a separator. `argument` is what their callbacks get, if not the paths. */
export function pluginMenuItems(
  slot: number,
  paths: readonly string[],
  argument?: readonly unknown[],
): MenuItem[] {
  const items = contextItems(currentEditor(), slot, paths, argument).map((item): MenuItem =>
    "submenu" in item
      ? submenuOf(item.label, item.submenu)
      : { label: item.label, icon: iconOf(item.icon), onSelect: item.run },
  );
  return items.length ? ["separator", ...items] : [];
}
