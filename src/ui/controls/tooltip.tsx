import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import "./controls.css";

export interface TooltipProps {
  /** With no content, no tooltip shows. */
  content: ReactNode;
  shortcut?: string;
  side?: "top" | "right" | "bottom" | "left";
  /** One element that accepts a ref and DOM handlers. */
  children: ReactElement;
}

/** Explains its child on hover and on keyboard focus. */
export function Tooltip({ content, shortcut, side = "bottom", children }: TooltipProps) {
  return (
    <Radix.Provider delayDuration={500} disableHoverableContent>
      <Radix.Root>
        <Radix.Trigger
          asChild
          onFocus={(event) => {
            // Focus handed back by a closing menu or dialog comes from nowhere, and needs no explanation.
            if (!event.relatedTarget || !event.currentTarget.matches(":focus-visible"))
              event.preventDefault();
          }}
        >
          {children}
        </Radix.Trigger>
        {content ? (
          <Radix.Portal>
            <Radix.Content className="pz-popup pz-tooltip" side={side} sideOffset={6} collisionPadding={8}>
              {content}
              {shortcut && <kbd className="pz-shortcut">{shortcut}</kbd>}
            </Radix.Content>
          </Radix.Portal>
        ) : null}
      </Radix.Root>
    </Radix.Provider>
  );
}
