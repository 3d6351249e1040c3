import { Check, ChevronRight } from "lucide-react";
import type { DropdownMenu, Menubar } from "radix-ui";
import { useEffect, useRef, type RefObject, type SyntheticEvent } from "react";
import { classNames } from "../class-names";
import { Icon } from "../icons/icon";
import { resolveItems, type MenuAction, type MenuItems } from "./menu-item";
import "./menus.css";

type Parts = typeof DropdownMenu | typeof Menubar;

interface MenuContentProps {
  parts: Parts;
  items: MenuItems;
  /** Names a menu that has no trigger to be named by. */
  label?: string;
  align?: "start" | "end";
  /** A menu at the side slides up to fit the window. One below stays under its button, and scrolls. */
  side?: "bottom" | "right";
  /** Moves focus to where the user was working. */
  restoreFocus: () => void;
}

// React bubbles events out of portals, where the panel that owns the menu would act on them.
const contain = (event: SyntheticEvent) => event.stopPropagation();

/** The popup shared by all kinds of menu. */
export function MenuContent({ parts, items, label, align = "start", side, restoreFocus }: MenuContentProps) {
  const chosen = useRef<(() => void) | null>(null);
  const acted = useRef(false);

  function choose(action: MenuAction) {
    acted.current = true;
    chosen.current = () => {
      restoreFocus();
      action.onSelect();
    };
  }

  return (
    <parts.Portal>
      <parts.Content
        className="pz-popup pz-menu"
        align={align}
        side={side}
        tabIndex={0}
        sideOffset={2}
        collisionPadding={6}
        loop
        {...(label && { "aria-label": label, "aria-labelledby": undefined })}
        onKeyDown={contain}
        onClick={contain}
        onDoubleClick={contain}
        onContextMenu={(event) => {
          event.preventDefault();
          contain(event);
        }}
        onCloseAutoFocus={(event) => {
          if (acted.current || label) event.preventDefault();
          if (!acted.current && label && document.activeElement === document.body) restoreFocus();
          acted.current = false;
        }}
      >
        <RunOnClose action={chosen} />
        <Entries parts={parts} items={items} choose={choose} />
      </parts.Content>
    </parts.Portal>
  );
}

/** An action may move focus (to a dialog, to a rename field), so it waits until the menu has let go of it. */
function RunOnClose({ action }: { action: RefObject<(() => void) | null> }) {
  useEffect(
    () => () => {
      if (action.current) queueMicrotask(action.current);
      action.current = null;
    },
    [action],
  );
  return null;
}

function Entries({
  parts,
  items,
  choose,
}: {
  parts: Parts;
  items: MenuItems;
  choose: (action: MenuAction) => void;
}) {
  const entries = resolveItems(items);
  if (!entries.length)
    return (
      <parts.Item disabled className="pz-menu-item">
        No actions here
      </parts.Item>
    );
  return entries.map((item, at) => {
    if (item === "separator") return <parts.Separator key={at} className="pz-menu-separator" />;
    const face = (
      <>
        <span className="pz-menu-mark">
          <Icon icon={"checked" in item && item.checked ? Check : item.icon} />
        </span>
        <span className="pz-menu-label pz-ellipsis">{item.label}</span>
      </>
    );
    if ("items" in item) {
      const empty = typeof item.items !== "function" && !item.items.length;
      return (
        <parts.Sub key={at}>
          <parts.SubTrigger className="pz-menu-item" disabled={item.disabled || empty}>
            {face}
            <ChevronRight size={14} aria-hidden />
          </parts.SubTrigger>
          <parts.Portal>
            <parts.SubContent
              className="pz-popup pz-menu"
              sideOffset={4}
              alignOffset={-5}
              collisionPadding={6}
              loop
            >
              <Entries parts={parts} items={item.items} choose={choose} />
            </parts.SubContent>
          </parts.Portal>
        </parts.Sub>
      );
    }
    const shared = {
      className: classNames("pz-menu-item", item.danger && "pz-menu-danger"),
      disabled: item.disabled,
      textValue: item.label,
      "aria-keyshortcuts": item.shortcut
        ?.replace("Ctrl", "Control")
        .replace("Cmd", "Meta")
        .replace("Option", "Alt"),
      onSelect: () => choose(item),
      children: (
        <>
          {face}
          {item.shortcut && (
            <kbd aria-hidden className="pz-shortcut">
              {item.shortcut}
            </kbd>
          )}
        </>
      ),
    };
    return item.checked === undefined ? (
      <parts.Item key={at} {...shared} />
    ) : (
      <parts.CheckboxItem key={at} checked={item.checked} {...shared} />
    );
  });
}
