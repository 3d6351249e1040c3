import type { Dispose } from "../../../core/listeners";
import { editor } from "./monaco";

/** Each kind of token's colour in the dark and in the light theme. */
const TOKENS = {
  comment: ["8b94a5", "5f6878"],
  keyword: ["ff8a9b", "b8254a"],
  string: ["f0d58c", "7a5500"],
  number: ["9be8c8", "0b6e58"],
  regexp: ["f0a878", "a04510"],
  type: ["7fe0b0", "146c39"],
  function: ["79b8ff", "145bc0"],
  annotation: ["ffb373", "a04510"],
  key: ["a5c8ff", "145bc0"],
  delimiter: ["b8c2d4", "515a69"],
};

/** Monaco's colours, by the variable of Pozzo's theme that each takes. */
const COLORS = {
  field: "editor.background input.background peekViewEditor.background",
  text: "editor.foreground editorLineNumber.activeForeground editorSuggestWidget.selectedForeground editorSuggestWidget.selectedIconForeground quickInputList.focusForeground list.activeSelectionForeground",
  "border-strong": "editorLineNumber.foreground",
  accent:
    "editorCursor.foreground focusBorder textLink.foreground editorSuggestWidget.highlightForeground editorSuggestWidget.focusHighlightForeground list.highlightForeground list.focusHighlightForeground peekView.border",
  selected:
    "editor.selectionBackground editorSuggestWidget.selectedBackground list.activeSelectionBackground quickInputList.focusBackground",
  panel: "editor.lineHighlightBackground peekViewResult.background peekViewTitle.background",
  popup:
    "editorWidget.background editorHoverWidget.background editorSuggestWidget.background quickInput.background",
  border: "editorWidget.border editorHoverWidget.border editorSuggestWidget.border input.border",
  raised: "editorIndentGuide.background1",
  error: "editorError.foreground",
  warning: "editorWarning.foreground",
};

function takePageTheme(): void {
  const page = document.documentElement;
  const isLight = page.dataset.theme === "light";
  const style = getComputedStyle(page);
  // The build shortens #ffffff, and Monaco takes only the long form for tokens.
  const colorOf = (name: string): string =>
    style
      .getPropertyValue(`--pz-${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, "#$1$1$2$2$3$3");
  editor.defineTheme("pozzo", {
    base: isLight ? "vs" : "vs-dark",
    inherit: true,
    rules: Object.entries(TOKENS).map(([token, colors]) => ({ token, foreground: colors[Number(isLight)] })),
    colors: Object.fromEntries(
      Object.entries(COLORS).flatMap(([name, uses]) => uses.split(" ").map((use) => [use, colorOf(name)])),
    ),
  });
  editor.setTheme("pozzo");
}

/** Keeps Monaco's colours those of the page. */
export function followTheme(): Dispose {
  const observer = new MutationObserver(takePageTheme);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  takePageTheme();
  return () => observer.disconnect();
}
