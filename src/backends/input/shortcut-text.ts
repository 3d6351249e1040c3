// A shortcut is text, such as "Ctrl+Alt+Shift+K", with its modifiers in that order. On macOS, Ctrl stands for Cmd.

/** The part of a key event that makes a shortcut. */
export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "altKey" | "shiftKey">;

const MODIFIERS = [
  ["Ctrl", /^(ctrl|control|cmd|command|meta)$/i],
  ["Alt", /^(alt|option)$/i],
  ["Shift", /^shift$/i],
] as const;

/** The browser's and Godot's words for the keys that are not named by their first letter's capital. */
const KEY_NAMES = new Map(
  Object.entries({
    " ": "Space",
    pageup: "PageUp",
    pagedown: "PageDown",
    contextmenu: "Menu",
    comma: ",",
    period: ".",
    slash: "/",
    backslash: "\\",
    semicolon: ";",
    quote: "'",
    apostrophe: "'",
    backquote: "`",
    quoteleft: "`",
    bracketleft: "[",
    bracketright: "]",
    minus: "-",
    equal: "=",
    plus: "+",
  }),
);

/** A shortcut's modifiers and key, however it is spelled. */
export function partsOf(shortcut: string): { modifiers: string[]; key: string } {
  const words = shortcut.split(/(?<=.)\+(?=.)/);
  const last = words
    .pop()!
    .toLowerCase()
    .replace(/^arrow/, "");
  const key = KEY_NAMES.get(last) ?? last.charAt(0).toUpperCase() + last.slice(1);
  const modifiers = MODIFIERS.filter(([, spelling]) => words.some((word) => spelling.test(word)))
    .map(([name]) => name)
    .filter((name) => name !== "Shift" || !/^[~!@#$%^&*()_+{}|:"<>?]$/.test(key));
  return { modifiers, key };
}

/** A shortcut in the one spelling that is compared and stored. */
export function tidyShortcut(shortcut: string): string {
  const { modifiers, key } = partsOf(shortcut);
  return [...modifiers, key].join("+");
}

/** The shortcut that a key press is. A modifier by itself is none. */
export function shortcutOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string | undefined {
  if (/^(Control|Meta|Alt|AltGraph|Shift|CapsLock)$/.test(key)) return undefined;
  // A Mac's keyboard has no Delete key.
  if (metaKey && key === "Backspace") return "Delete";
  const ctrl = ctrlKey || metaKey;
  // With Option, or on a layout that is not Latin, `key` is not what is printed on the key.
  const isUnnamed = !/^[ -~]+$/.test(key) || key === "Dead";
  const isShiftedDigit = shiftKey && (ctrl || altKey) && code?.startsWith("Digit");
  const name = isUnnamed || isShiftedDigit ? code?.replace(/^(Key|Digit)/, "") : key;
  if (!name) return undefined;
  // Which signs take Shift depends on the layout, so a sign stands for itself.
  const shift = shiftKey && !/^[^\w ]$|^_$/.test(name);
  return tidyShortcut([ctrl && "Ctrl", altKey && "Alt", shift && "Shift", name].filter(Boolean).join("+"));
}

/** Whether a shortcut can be pressed in a text without typing anything. */
export function isChord(shortcut: string): boolean {
  const { modifiers, key } = partsOf(shortcut);
  return modifiers.includes("Ctrl") || modifiers.includes("Alt") || /^F\d+$/.test(key);
}

/** A shortcut as a system's menus show it. */
export function spellShortcut(shortcut: string, isMac: boolean): string {
  // Cmd+Space is the system's, and the Control key counts as Ctrl too.
  if (!isMac || shortcut === "Ctrl+Space") return shortcut;
  return shortcut === "Delete" ? "Cmd+Backspace" : shortcut.replace("Ctrl", "Cmd").replace("Alt", "Option");
}
