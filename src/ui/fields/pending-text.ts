/** Whether an element is a field holding typed text that is not yet committed. Escape and undo belong to it. */
export function hasPendingText(target: EventTarget | null): boolean {
  return target instanceof Element && target.hasAttribute("data-pending");
}
