import { spellShortcut, tidyShortcut } from "../../backends/input/shortcut-text";

/** Keys that never reach a page, with what they do instead. */
const BROWSERS: Record<string, string[]> = {
  "close a tab": ["Ctrl+W", "Ctrl+F4"],
  "close the window": ["Ctrl+Shift+W", "Alt+F4"],
  "open a tab": ["Ctrl+T", "Ctrl+Shift+T"],
  "open a window": ["Ctrl+N", "Ctrl+Shift+N"],
  "switch tabs": ["Ctrl+Tab", "Ctrl+Shift+Tab", "Ctrl+PageUp", "Ctrl+PageDown"],
  "switch windows": ["Alt+Tab", "Alt+Shift+Tab"],
  "fill the screen": ["F11"],
  quit: ["Ctrl+Q", "Ctrl+Shift+Q"],
};
const MACS: Record<string, string[]> = {
  "hide windows": ["Ctrl+H", "Ctrl+Alt+H", "Ctrl+M"],
  "switch tabs": ["Ctrl+Alt+Left", "Ctrl+Alt+Right", "Ctrl+{", "Ctrl+}"],
  "switch windows": ["Ctrl+`"],
};
/** Every button, list and dialog needs these. */
const NAVIGATION = /^((Shift\+)?(Tab|Up|Down|Left|Right)|Escape|Enter|Space|Menu|Shift\+F10)$/;

/** Why a key cannot be a shortcut, if it cannot. */
export function whyReserved(shortcut: string, isMac: boolean): string | undefined {
  const tidy = tidyShortcut(shortcut);
  const name = spellShortcut(tidy, isMac);
  if (NAVIGATION.test(tidy)) return `${name} is needed to work the editor by keyboard.`;
  const uses = [...Object.entries(BROWSERS), ...(isMac ? Object.entries(MACS) : [])];
  const [use] = uses.find(([, keys]) => keys.includes(tidy)) ?? [];
  return use && `Browsers keep ${name} to ${use}, so Pozzo would never hear it.`;
}
