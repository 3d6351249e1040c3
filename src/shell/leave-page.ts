import { Backups } from "../editor/backups/backups";
import { recoverWork } from "../editor/backups/recover-work";
import type { Editor } from "../editor/editor";
import { WorkspaceFile } from "../project/workspace-file";
import { hasPendingText } from "../ui";
import { hasUnsavedWork } from "./shared/offer-to-save";

const LOCK_PREFIX = "pozzo-page ";
let backups: Backups | undefined;

/** Brings back the unsaved work of pages that are gone, and backs up this one's from then on. */
export async function keepUnsavedWork(editor: Editor): Promise<void> {
  const page = crypto.randomUUID();
  // The browser lets go of the lock however the page ends, which tells other tabs whose work is whose.
  await new Promise((held) => void navigator.locks.request(LOCK_PREFIX + page, () => new Promise(held)));
  const isOpen = async (other: string): Promise<boolean> =>
    !!(await navigator.locks.query()).held?.some(({ name }) => name === LOCK_PREFIX + other);
  const shown = editor.scenes.current;
  const inherited = await recoverWork(editor, isOpen, swapPage(page));
  if (shown && editor.scenes.all.includes(shown)) editor.scenes.activate(shown);
  backups = new Backups(editor, page, inherited);
  backups.follow();
  document.addEventListener("visibilitychange", () => document.hidden && void backups?.flush());
}

/** Notes this tab's page, and gives the one that it had before a reload. */
function swapPage(page: string): string | null {
  try {
    const previous = sessionStorage.getItem(LOCK_PREFIX);
    sessionStorage.setItem(LOCK_PREFIX, page);
    return previous;
  } catch {
    return null;
  }
}

/** Has the browser ask before the page closes with unsaved work that is not backed up yet. */
export function guardUnsavedWork(editor: Editor): void {
  addEventListener("beforeunload", (event) => {
    const field = document.activeElement as HTMLElement | null;
    // What is being typed in the inspector becomes an edit when its field is left.
    if (hasPendingText(field) && field!.closest("[aria-label='Inspector']")) field!.blur();
    if (!hasUnsavedWork(editor) || backups?.isCurrent) return;
    void backups?.flush();
    event.preventDefault();
  });
}

/** Writes what is waiting, so that the page can be left with no question. */
export async function settlePage(): Promise<void> {
  await Promise.all([WorkspaceFile.flushAll(), backups?.flush()]);
}
