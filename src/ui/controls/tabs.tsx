import { X } from "lucide-react";
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from "react";
import { classNames } from "../class-names";
import { Icon, type IconSource } from "../icons/icon";
import "./tabs.css";

export interface Tab<Id extends string = string> {
  id: Id;
  label: string;
  icon?: IconSource;
  tooltip?: string;
}

export interface TabsProps<Id extends string> {
  /** The tab list's accessible name. */
  label: string;
  tabs: readonly Tab<Id>[];
  value: Id | null | undefined;
  onChange: (id: Id) => void;
  /** Makes tabs closable: by their cross, a middle click or Delete. */
  onClose?: (id: Id) => void;
  /** `line` for pages, `pill` for modes, `document` for open files. */
  variant?: "line" | "pill" | "document";
  className?: string;
  /** The current tab's page. Leave it out to show the page elsewhere. */
  children?: ReactNode;
}

/** A row of tabs. Arrows, Home and End switch between them. */
export function Tabs<Id extends string>({
  label,
  tabs,
  value,
  onChange,
  onClose,
  variant = "line",
  className,
  children,
}: TabsProps<Id>) {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const current = tabs.findIndex((tab) => tab.id === value);
  const hasPage = children !== undefined;

  useEffect(() => {
    const tab = list.current?.children[current]?.getBoundingClientRect();
    if (!tab) return;
    // `scrollIntoView` would also scroll the docks' frame, to reach a panel that is not placed yet.
    const { left, right } = list.current!.getBoundingClientRect();
    list.current!.scrollLeft += Math.min(tab.left - left, Math.max(0, tab.right - right));
  }, [current]);

  function onKeyDown(event: KeyboardEvent, at: number) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const moves: Record<string, number> = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    if (event.key in moves) {
      const next = (moves[event.key] + tabs.length) % tabs.length;
      (list.current?.children[next] as HTMLElement).focus();
      onChange(tabs[next].id);
    } else if (event.key === "Delete" && onClose) onClose(tabs[at].id);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const row = (
    <div
      ref={list}
      role="tablist"
      aria-label={label}
      className={classNames("pz-tabs", `pz-tabs-${variant}`, !hasPage && className)}
    >
      {tabs.map((tab, at) => (
        <button
          key={tab.id}
          id={`${id}-${at}`}
          type="button"
          role="tab"
          className="pz-tab"
          title={tab.tooltip}
          data-tab={tab.id}
          aria-selected={at === current}
          aria-controls={hasPage && at === current ? id : undefined}
          tabIndex={at === Math.max(current, 0) ? 0 : -1}
          onClick={() => onChange(tab.id)}
          onAuxClick={(event) => event.button === 1 && onClose?.(tab.id)}
          onKeyDown={(event) => onKeyDown(event, at)}
        >
          <Icon icon={tab.icon} />
          <span className="pz-ellipsis">{tab.label}</span>
          {onClose && (
            // A tab may not hold a button, so the cross is for the mouse alone.
            <span
              className="pz-tab-close"
              aria-hidden
              title="Close"
              onClick={(event) => {
                event.stopPropagation();
                onClose(tab.id);
              }}
            >
              <X size={13} />
            </span>
          )}
        </button>
      ))}
    </div>
  );
  if (!hasPage) return row;
  return (
    <div className={classNames("pz-tab-pages", className)}>
      {row}
      <div
        id={id}
        role="tabpanel"
        aria-labelledby={current < 0 ? undefined : `${id}-${current}`}
        className="pz-tab-page"
      >
        {children}
      </div>
    </div>
  );
}
