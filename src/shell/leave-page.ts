import type { Editor } from "../editor/editor";
import { hasUnsavedWork } from "./shared/offer-to-save";

let isSettled = false;

/** Has the browser ask before the page closes with unsaved work. */
export function guardUnsavedWork(editor: Editor): void {
  addEventListener("beforeunload", (event) => !isSettled && hasUnsavedWork(editor) && event.preventDefault());
}

/** Goes to another address with no question from the browser, since the user has been asked. */
export function leavePage(address: string): void {
  isSettled = true;
  // The browser may keep the page for its Back button.
  addEventListener("pageshow", () => (isSettled = false), { once: true });
  location.assign(address);
}
