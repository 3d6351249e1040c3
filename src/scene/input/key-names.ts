import * as masks from "./buttons-and-masks";
import * as keys from "./keys";

/** The names that are not just the constant's name with one capital. */
const SPELLINGS = (
  "PageUp PageDown CapsLock NumLock ScrollLock SysReq QuoteDbl NumberSign ParenLeft ParenRight BracketLeft " +
  "BackSlash BracketRight AsciiCircum UnderScore QuoteLeft BraceLeft BraceRight AsciiTilde"
).split(" ");

const NAMES = new Map<number, string>(
  Object.entries(keys).map(([constant, code]) => {
    const words = constant.split("_").slice(1);
    const plain = words.map((word) => word[0] + word.slice(1).toLowerCase()).join(" ");
    return [code, SPELLINGS.find((name) => name.toUpperCase() === words[0]) ?? plain];
  }),
);

let isCommandKeyboard = false;

/** Says whether the keyboard is a Mac's, where Command does what Ctrl does elsewhere. */
export function setCommandKeyboard(isMac: boolean): void {
  isCommandKeyboard = isMac;
}

/** The `KEY_MASK_*` that `KEY_MASK_CMD_OR_CTRL` stands for on this keyboard. */
export function commandMask(): number {
  return isCommandKeyboard ? masks.KEY_MASK_META : masks.KEY_MASK_CTRL;
}

/** The names of the modifiers in a key code, in the order that they are written. */
export function modifierNamesOf(code: number): string[] {
  const held = code & masks.KEY_MASK_CMD_OR_CTRL ? code | commandMask() : code;
  const names: [number, string][] = [
    [masks.KEY_MASK_CTRL, "Ctrl"],
    [masks.KEY_MASK_SHIFT, "Shift"],
    [masks.KEY_MASK_ALT, "Alt"],
    [masks.KEY_MASK_META, isCommandKeyboard ? "Command" : "Meta"],
  ];
  return names.filter(([mask]) => held & mask).map(([, name]) => name);
}

/** A key code with its modifiers as text, such as `Ctrl+Shift+S`. */
export function keycodeText(code: number): string {
  const key = code & masks.KEY_CODE_MASK;
  const name = NAMES.get(key) ?? (key <= 0x10ffff ? String.fromCodePoint(key) : "Unknown");
  return [...modifierNamesOf(code).filter((modifier) => modifier !== name), name].join("+");
}

/** The code of the key with a name such as `PageUp`, in any case. */
export function keyNamed(name: string): number | undefined {
  return [...NAMES].find(([, known]) => known.toLowerCase() === name.toLowerCase())?.[0];
}
