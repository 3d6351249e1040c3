import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useEffect, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { classNames } from "../class-names";
import { hasPendingText } from "../fields/pending-text";
import { trackMountedDialog } from "./dialog-stack";
import "./dialogs.css";

export interface DialogProps {
  title: string;
  /** Called by Escape and the cross. Without it, the user cannot dismiss the dialog. */
  onClose?: () => void;
  /** Called by Enter, unless the focused control uses that key itself. */
  onSubmit?: () => void;
  /** `small` and `medium` fit their content; `tall` and `large` have a fixed height for a list to fill. */
  size?: "small" | "medium" | "tall" | "large";
  /** The buttons, aligned right. */
  footer?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** In order of preference, what takes focus when nothing has `autoFocus`. */
const FIRST_FOCUS = [
  ".pz-dialog-body :is(input, textarea, [role=tree], [role=combobox], [role=tab][aria-selected=true]):not(:disabled)",
  ".pz-dialog-footer .pz-button-primary:enabled",
  ".pz-dialog-footer button:enabled",
];

/** Where focus goes when a dialog's opener was in another dialog that has since closed. */
let lastPageFocus: HTMLElement | null = null;

/** A modal window, open for as long as it is mounted. */
export function Dialog({
  title,
  onClose,
  onSubmit,
  size = "small",
  footer,
  className,
  children,
}: DialogProps) {
  const content = useRef<HTMLDivElement>(null);
  const [opener] = useState(() => document.activeElement as HTMLElement | null);

  useEffect(() => {
    if (opener && opener !== document.body && opener.isConnected && !opener.closest(".pz-dialog"))
      lastPageFocus = opener;
    const untrack = trackMountedDialog();
    return () => {
      untrack();
      queueMicrotask(() => {
        if (document.activeElement !== document.body) return;
        (opener?.isConnected && opener !== document.body ? opener : lastPageFocus)?.focus({
          preventScroll: true,
        });
      });
    };
  }, [opener]);

  // A field may hand over its value during the key press that submits, which renders the dialog anew.
  const latestSubmit = useRef(onSubmit);
  useLayoutEffect(() => void (latestSubmit.current = onSubmit));

  function focusFirst(event: Event) {
    event.preventDefault();
    const first = FIRST_FOCUS.map((selector) => content.current?.querySelector<HTMLElement>(selector)).find(
      Boolean,
    );
    (first ?? content.current)?.focus();
  }

  function onKeyDown(event: KeyboardEvent) {
    const target = event.target as Element;
    if (
      !onSubmit ||
      event.key !== "Enter" ||
      event.defaultPrevented ||
      event.repeat ||
      event.nativeEvent.isComposing
    )
      return;
    if (!event.currentTarget.contains(target)) return;
    if (target.matches("button, a, textarea") && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    latestSubmit.current?.();
  }

  return (
    <Radix.Root open onOpenChange={() => onClose?.()}>
      <Radix.Portal>
        <Radix.Overlay className="pz-dialog-overlay">
          <Radix.Content
            ref={content}
            className={classNames("pz-dialog", `pz-dialog-${size}`, className)}
            aria-describedby={undefined}
            onOpenAutoFocus={focusFirst}
            onCloseAutoFocus={(event) => event.preventDefault()}
            onInteractOutside={(event) => event.preventDefault()}
            onEscapeKeyDown={(event) => hasPendingText(event.target) && event.preventDefault()}
            onKeyDown={onKeyDown}
            data-submits={onSubmit && ""}
          >
            <div className="pz-dialog-header">
              <Radix.Title className="pz-dialog-title pz-ellipsis">{title}</Radix.Title>
              {onClose && (
                <Radix.Close className="pz-icon-button" aria-label="Dismiss">
                  <X aria-hidden />
                </Radix.Close>
              )}
            </div>
            <div className="pz-dialog-body">{children}</div>
            {footer && <div className="pz-dialog-footer">{footer}</div>}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
