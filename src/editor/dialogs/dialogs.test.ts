import { expect, test } from "vitest";
import {
  type AcceptDialog,
  ConfirmationDialog,
  Control,
  type MenuButton,
  type OptionButton,
} from "../../scene";
import { Window } from "../../scene";
import { pressButton } from "../../scene/gui/base-button";
import { BROWSER } from "../../scene/gui/windows/file-dialog";
import { activateItem } from "../../scene/gui/windows/popup-menu";
import { isFloating, openWindows } from "../../scene/gui/windows/screen";
import { requestClose } from "../../scene/gui/windows/window";
import { InputEventKey, KEY_MASK_CMD_OR_CTRL, KEY_S } from "../../scene/input";
import { Rect2i, Vector2, Vector2i } from "../../variant";
import { EditorFileDialog, EditorInterface } from "../api";
import { openEditor } from "../open-editor.test-support";

const SCENE = `[gd_scene format=3]

[node name="Form" type="AcceptDialog"]
visible = true
dialog_text = "Hello"

[node name="Size" type="OptionButton" parent="."]
selected = 1
item_count = 3
popup/item_0/text = "Small"
popup/item_1/text = "Medium"
popup/item_1/id = 7
popup/item_2/text = "Large"
popup/item_2/id = 2

[node name="Menu" type="MenuButton" parent="."]
item_count = 1
popup/item_0/text = "Snap"
popup/item_0/checkable = 1
popup/item_0/id = 5
`;

test("a window that is being edited does not float, and layout leaves its file alone", async () => {
  const { root, text } = await openEditor({ "form.tscn": SCENE }, "form.tscn");
  expect(isFloating(root() as AcceptDialog)).toBe(false);
  expect(root().getNode<Control>("Size").size.x).toBeGreaterThan(200);
  expect(text()).toBe(SCENE);
});

test("edits to stored items are saved with their button, and undone", async () => {
  const { editor, root, text } = await openEditor({ "form.tscn": SCENE }, "form.tscn");
  const [size, menu] = [root().getNode<OptionButton>("Size"), root().getNode<MenuButton>("Menu")];
  expect([size.text, size.getSelectedId(), size.getItemId(0)]).toEqual(["Medium", 7, 0]);
  editor.undo.record("Edit", () => {
    size.removeItem(0);
    menu.getPopup().addItem("Grid");
  });
  expect([size.selected, size.text]).toEqual([0, "Medium"]);
  expect(text()).toContain('popup/item_0/text = "Medium"');
  expect(text()).toContain('popup/item_1/text = "Grid"');
  expect(text()).not.toContain("item_2");
  await EditorInterface.executeCommand("edit.undo");
  expect(text()).toBe(SCENE);
  expect(size.text).toBe("Medium");
});

test("an option tells only of a new choice by the user", async () => {
  const { root } = await openEditor({ "form.tscn": SCENE }, "form.tscn");
  const size = root().getNode<OptionButton>("Size");
  const heard: number[] = [];
  size.itemSelected.connect((index) => heard.push(index));
  size.select(0);
  for (const index of [0, 2]) activateItem(size.getPopup(), index);
  expect([heard, size.text]).toEqual([[2], "Large"]);
});

test("an accelerator chooses its item", async () => {
  const { root } = await openEditor({ "form.tscn": SCENE }, "form.tscn");
  const menu = root().getNode<MenuButton>("Menu").getPopup();
  const heard: number[] = [];
  menu.idPressed.connect((id) => heard.push(id));
  menu.setItemAccelerator(0, KEY_MASK_CMD_OR_CTRL | KEY_S);
  for (const ctrlPressed of [false, true])
    menu.activateItemByEvent(Object.assign(new InputEventKey(), { keycode: KEY_S, ctrlPressed }));
  expect(heard).toEqual([5]);
});

test("a window stays on the screen, and its controls follow its size", async () => {
  await openEditor({});
  const [window, child] = [new Window(), new Control()];
  window.addChild(child);
  child.setAnchorsPreset(Control.PRESET_FULL_RECT);
  EditorInterface.popupDialog(window, new Rect2i(5000, -50, 300, 200));
  expect([window.position, child.size]).toEqual([new Vector2i(852, 38), new Vector2(300, 200)]);
  window.minSize = new Vector2i(400, 0);
  expect(child.size).toEqual(new Vector2(400, 200));
  requestClose(window);
  expect(isFloating(window)).toBe(true);
  window.free();
  expect(openWindows.has(window)).toBe(false);
});

test("a dialog's buttons confirm, cancel or tell of an action", async () => {
  await openEditor({});
  const dialog = new ConfirmationDialog();
  const heard: unknown[] = [];
  for (const signal of ["confirmed", "canceled", "custom_action"])
    dialog.connect(signal, () => heard.push([signal, dialog.visible]));
  for (const button of [
    dialog.getOkButton(),
    dialog.getCancelButton(),
    dialog.addButton("Help", true, "help"),
  ]) {
    EditorInterface.popupDialogCentered(dialog);
    pressButton(button);
  }
  expect(heard).toEqual([
    ["confirmed", false],
    ["canceled", false],
    ["custom_action", true],
  ]);
  expect(dialog.getChildren()).toEqual([]);
});

async function openFileDialog(fileMode: number, more: Partial<EditorFileDialog> = {}) {
  const { output } = await openEditor({
    "data/a.txt": "",
    "data/b.TXT": "",
    "data/c.json": "",
    "data/in/d.txt": "",
  });
  const dialog = Object.assign(new EditorFileDialog(), { fileMode, currentDir: "res://data/", ...more });
  const heard: unknown[] = [];
  for (const signal of ["file_selected", "files_selected", "dir_selected"])
    dialog.connect(signal, (chosen: unknown) => heard.push(chosen));
  dialog.addFilter("*.txt", "Text");
  EditorInterface.popupDialogCentered(dialog);
  return { dialog, browser: dialog[BROWSER], heard, output, ok: () => pressButton(dialog.getOkButton()) };
}

test("a file dialog lists what passes its filter, and gives the files that are chosen", async () => {
  const { browser, heard, ok } = await openFileDialog(EditorFileDialog.FILE_MODE_OPEN_FILES);
  expect(browser.entries.map(({ name }) => name)).toEqual(["in", "a.txt", "b.TXT"]);
  browser.select(["in", "a.txt", "b.TXT"]);
  ok();
  expect(heard).toEqual([["res://data/a.txt", "res://data/b.TXT"]]);
});

test("a folder dialog gives the highlighted folder, or else the one that it shows", async () => {
  const { browser, heard, ok } = await openFileDialog(EditorFileDialog.FILE_MODE_OPEN_DIR);
  ok();
  browser.select(["in"]);
  ok();
  expect(heard).toEqual(["res://data", "res://data/in"]);
});

test("saving adds the extension, and asks before replacing a file", async () => {
  const { dialog, heard, ok } = await openFileDialog(EditorFileDialog.FILE_MODE_SAVE_FILE, {
    currentFile: "a",
  });
  ok();
  expect(heard).toEqual([]);
  pressButton(([...openWindows].at(-1) as ConfirmationDialog).getOkButton());
  expect([heard, dialog.visible]).toEqual([["res://data/a.txt"], false]);
});

test.each([
  ["", "Type a name"],
  ["../../out.txt", "under res://"],
  ["user://out.txt", "under res://"],
  ["nowhere/out.txt", "There is no folder res://data/nowhere"],
  ["a?.txt", "cannot contain"],
])("saving as %j is refused with a reason", async (currentFile, reason) => {
  const { browser, heard, ok } = await openFileDialog(EditorFileDialog.FILE_MODE_SAVE_FILE, { currentFile });
  ok();
  expect([heard, browser.problem]).toEqual([[], expect.stringContaining(reason)]);
});

test("asking for the whole disk says that only the project can be shown", async () => {
  const { output } = await openFileDialog(0, { access: EditorFileDialog.ACCESS_FILESYSTEM });
  expect(output()).toContain("Only the project's files can be shown");
});
