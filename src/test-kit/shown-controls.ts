import { Node } from "../core/node";
import { childrenOf } from "../core/node-state";
import { STATE } from "../core/object-state";
import { guarded } from "../core/owner";
import { PROPERTY_HINT_TOOL_BUTTON, PROPERTY_USAGE_READ_ONLY } from "../core/property-hints";
import { codeOwnerOf } from "../core/user-code";
import { EditorProperty, editorPropertyAround } from "../editor/inspector/editor-property";
import { EditorSpinSlider } from "../editor/inspector/editor-spin-slider";
import { AcceptDialog, BaseButton, Button, Control, Label, LineEdit, LinkButton } from "../scene";
import { RichTextLabel, TextEdit, Window } from "../scene";
import { PARTS } from "../scene/gui/windows/accept-dialog";
import { isFloating, nodeAbove, openWindows } from "../scene/gui/windows/screen";
import type { Bench } from "./bench";
import type { ControlQuery } from "./test-editor";

const MAX_LISTED = 20;

/** The controls and windows of plugins that a user could see, in the order of the tree. */
export function shownControls(bench: Bench, within?: ControlQuery): Node[] {
  const { dockHolder, screens, inspector, baseControl, points } = bench.editor;
  const found = new Set<Node>();
  const visit = (node: Node): void => {
    if (node instanceof Control || node instanceof Window) {
      if (!node.visible) return;
      found.add(node);
    }
    childrenOf(node).forEach(visit);
    if (node instanceof AcceptDialog) visit(node[PARTS]);
  };
  // A dock whose tab is closed stays in the tree.
  const placed = new Set<Node>([...points.docks.items, ...points.containers.items].map((it) => it.control));
  const framed = childrenOf(dockHolder).flatMap(childrenOf);
  const loose = [screens.container, inspector, baseControl].flatMap(childrenOf);
  const windows = [...openWindows].filter(isFloating);
  [...framed.filter((it) => placed.has(it)), ...loose, ...toolButtons(bench), ...windows].forEach(visit);
  if (within === undefined) return [...found];
  // A row of the inspector is meant, and not the field that is named after it.
  const scope = findControl(bench, within, undefined, "control", (it) => !isField(it) || it === within);
  return [...found].filter((node) => isAtOrUnder(node, scope));
}

/** The one shown control that a query means. Throws, with what there is, if it means none or several. */
export function findControl(
  bench: Bench,
  query: ControlQuery,
  within: ControlQuery | undefined,
  noun: string,
  isOfKind: (node: Node) => boolean = () => true,
): Node {
  if (query instanceof Node) {
    if (!isOfKind(query)) throw new TypeError(`${describe(query)} is not a ${noun}.`);
    if (!isShown(query)) throw new Error(`${describe(query)} is hidden, or is not in the editor.`);
    return query;
  }
  const candidates = shownControls(bench, within).filter(isOfKind);
  // What a control shows counts before the names that only describe it.
  for (const namesOf of [(it: Node) => [captionOf(bench, it)], otherNamesOf]) {
    const found = candidates.filter((node) => namesOf(node).some((name) => name && fits(name, query)));
    if (found.length === 1) return found[0];
    if (found.length) throw ambiguous(noun, query, found.length);
  }
  const names = candidates.map((node) => captionOf(bench, node) || otherNamesOf(node).find(Boolean) || "");
  throw missing(noun, query, names);
}

/** The text that a control shows by itself, without its children's or its items'. */
export function shownTextOf(node: Node): string {
  if (node instanceof RichTextLabel) return node.getParsedText();
  if (node instanceof Window) return node.title;
  if (node instanceof EditorProperty || node instanceof EditorSpinSlider) return node.label;
  const hasText = [Label, Button, LinkButton, LineEdit, TextEdit].some((kind) => node instanceof kind);
  return hasText ? String(node.get("text")) : "";
}

/** Whether a name is the one that was asked for. */
export function fits(name: string, query: string | RegExp): boolean {
  return typeof query === "string" ? name === query : name.search(query) >= 0;
}

/** The error for a name that nothing has. It lists the names that there are. */
export function missing(noun: string, query: string | RegExp, names: readonly string[]): Error {
  const known = [...new Set(names.filter(Boolean))].map((name) => JSON.stringify(name));
  const listed = known.slice(0, MAX_LISTED).join(", ") + (known.length > MAX_LISTED ? ", …" : "");
  return new Error(
    `There is no ${noun} ${quoted(query)}. ${listed ? `There is: ${listed}.` : "There is none at all."}`,
  );
}

/** The error for a name that several things have. */
export function ambiguous(noun: string, query: string | RegExp, count: number): Error {
  return new Error(
    `${quoted(query)} fits ${count} ${noun}s. As the last argument, name the dock, dialog or inspector row that is meant.`,
  );
}

/** A control, for a message. */
export function describe(node: Node): string {
  return `${node.getClass()} "${shownTextOf(node) || node.name}"`;
}

/** Whether a control holds a value that the user enters. */
export function isField(node: Node): boolean {
  const classes = ["LineEdit", "TextEdit", "ColorPickerButton", "ColorPicker", "EditorResourcePicker"];
  return [...classes, "Slider", "SpinBox", "EditorSpinSlider"].some((name) => node.isClass(name));
}

function quoted(query: string | RegExp): string {
  return typeof query === "string" ? JSON.stringify(query) : String(query);
}

function captionOf({ editor }: Bench, node: Node): string {
  const dock = editor.points.docks.items.find(({ control }) => control === node);
  return dock?.title ?? (node instanceof LineEdit || node instanceof TextEdit ? "" : shownTextOf(node));
}

function otherNamesOf(node: Node): string[] {
  const name = node.name.startsWith("@") ? "" : node.name;
  if (!(node instanceof Control)) return [name];
  const takesLabel =
    isField(node) || (node instanceof BaseButton && (!shownTextOf(node) || node.isClass("OptionButton")));
  const before = node.getIndex() > 0 ? node.getParent()!.getChild(node.getIndex() - 1) : undefined;
  const labels = [before instanceof Label ? before.text : "", editorPropertyAround(node)?.label ?? ""];
  const placeholder = node instanceof LineEdit || node instanceof TextEdit ? node.placeholderText : "";
  return [node.accessibilityName, ...(takesLabel ? labels : []), placeholder, node.tooltipText, name];
}

function isAtOrUnder(node: Node | null, top: Node): boolean {
  return !!node && (node === top || isAtOrUnder(nodeAbove(node), top));
}

function isShown(node: Node): boolean {
  if (node instanceof Window) return isFloating(node);
  if (toolButtonsMade.has(node)) return true;
  const above = nodeAbove(node);
  return (!(node instanceof Control) || node.visible) && (above ? isShown(above) : node.isInsideTree());
}

const toolButtonsMade = new WeakSet<Node>();

/** A button for each `@exportToolButton` that the inspector would show. */
function toolButtons({ editor, sheet }: Bench): Button[] {
  const { objects } = editor.inspection;
  const rows = sheet?.outline.categories.flatMap(({ groups }) => groups.flatMap((it) => it.rows)) ?? [];
  return rows
    .filter(({ info }) => info.hint === PROPERTY_HINT_TOOL_BUTTON)
    .map(({ info }) => {
      const isLocked = sheet!.outline.readOnly || !!(info.usage & PROPERTY_USAGE_READ_ONLY);
      const button = Object.assign(new Button(), {
        text: info.hintString.replace(/,\w*$/, ""),
        disabled: isLocked || objects.some((object) => object[STATE].inert),
      });
      button.pressed.connect(() => {
        for (const object of objects) guarded(codeOwnerOf(object), () => object.call(info.member));
      });
      toolButtonsMade.add(button);
      return button;
    });
}
