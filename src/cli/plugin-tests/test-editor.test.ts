import { expect, test } from "vitest";
import { pluginWith, testFolder } from "./plugin-folder.test-support";

async function expectToPass(
  members: string,
  body: string,
  files: Record<string, string> = {},
): Promise<void> {
  const tests = `test("it", async (editor) => {${body}});`;
  const { report, passed } = await testFolder({ ...pluginWith(members, tests), ...files });
  expect(passed, report).toBe(1);
}

const MAKE = `make(Kind, values, parent, signal) {
  const control = Object.assign(new Kind(), values);
  parent?.addChild(control);
  if (signal) control.connect(signal, (...args) => P.prints(signal, ...args));
  return control;
}`;

test("a test fills each kind of field, found by what a user sees", () =>
  expectToPass(
    `${MAKE} _enterTree() {
      const dock = this.make(P.VBoxContainer, { name: "Form" });
      this.make(P.Label, { text: "Title" }, dock);
      this.make(P.LineEdit, { maxLength: 4 }, dock, "text_submitted");
      this.make(P.TextEdit, { placeholderText: "Notes" }, dock, "text_changed");
      this.make(P.SpinBox, { name: "Count", maxValue: 9 }, dock, "value_changed");
      this.make(P.HSlider, { tooltipText: "Size" }, dock, "drag_ended");
      this.make(P.ColorPickerButton, { accessibilityName: "Tint" }, dock, "color_changed");
      this.make(P.LineEdit, { name: "Locked", editable: false }, dock);
      this.addControlToDock(0, dock);
    }`,
    `await editor.fill("Title", "Lighthouse\\n");
    await editor.fill("Notes", "a\\nb", "Form");
    await editor.fill("Count", 50);
    await editor.fill(/^Si/, 3);
    await editor.fill("Tint", P.Color.RED);
    expect(editor.output()).toEqual(["text_submitted Ligh", "text_changed", "value_changed 9", "drag_ended true", "color_changed " + P.Color.RED]);
    expect(editor.find("Notes").text).toBe("a\\nb");
    await expect(editor.fill("Count", "5")).rejects.toThrow("takes a number");
    await expect(editor.fill("Locked", "x")).rejects.toThrow("is disabled");`,
  ));

test("a test chooses from lists, trees, tabs and buttons' menus", () =>
  expectToPass(
    `${MAKE} _enterTree() {
      const dock = new P.VBoxContainer();
      const option = this.make(P.OptionButton, {}, dock, "item_selected");
      for (const text of ["Low", "High"]) option.addItem(text);
      const menu = this.make(P.MenuButton, { text: "More" }, dock).getPopup();
      menu.addItem("Reset", 7);
      menu.idPressed.connect(P.print);
      const tree = this.make(P.Tree, {}, dock, "item_selected");
      tree.createItem().createChild().setText(0, "Leaf");
      const tabs = this.make(P.TabContainer, {}, dock);
      for (const name of ["One", "Two"]) this.make(P.Label, { name, text: "Page " + name }, tabs);
      this.addControlToBottomPanel(dock, "Panel");
    }`,
    `for (const item of ["High", "Reset", "Leaf", "Two"]) await editor.choose(item, "Panel");
    expect(editor.output()).toEqual(["item_selected 1", "7", "item_selected"]);
    expect(editor.texts()).toEqual(["High", "More", "Leaf", "One", "Two", "Page Two"]);`,
  ));

test("a test cannot press what a user could not, and is told what there is", () =>
  expectToPass(
    `${MAKE} _enterTree() {
      for (const name of ["Left", "Right"]) {
        const dock = this.make(P.VBoxContainer, { name });
        this.make(P.Button, { text: "Go" }, dock).pressed.connect(() => P.print(name));
        this.make(P.Button, { text: name + " off", disabled: true }, dock);
        this.make(P.Button, { text: "Hidden", visible: false }, dock);
        this.addControlToDock(0, dock);
      }
      const dialog = this.make(P.ConfirmationDialog, { title: "Sure?", dialogText: "Really." }, null, "confirmed");
      this.addToolMenuItem("Ask", () => E.EditorInterface.popupDialogCentered(dialog));
      const picker = this.make(E.EditorFileDialog, { title: "Where" }, E.EditorInterface.getBaseControl(), "file_selected");
      this.addToolMenuItem("Pick", () => picker.popupFileDialog());
    }`,
    `await expect(editor.press("Go")).rejects.toThrow('"Go" fits 2 buttons');
    await expect(editor.press("Hidden")).rejects.toThrow('There is: "Go", "Left off", "Right off".');
    await expect(editor.press("Left off")).rejects.toThrow("is disabled");
    await editor.menu("Ask");
    expect(editor.texts("Sure?")).toContain("Really.");
    await expect(editor.press("Go", "Right")).rejects.toThrow("behind a dialog");
    await editor.press("OK");
    await editor.press("Go", "Right");
    await editor.menu("Pick");
    await editor.fill("Where", "res://out.txt");
    await editor.press("Save");
    expect(editor.output()).toEqual(["confirmed", "Right", "file_selected res://out.txt"]);`,
  ));

test("menu items, context items and tool buttons are each one undo step", () =>
  expectToPass(
    `_enterTree() {
      const raise = () => { const root = E.EditorInterface.getEditedSceneRoot(); root.position = root.position.add(P.Vector3.UP); };
      const submenu = new P.PopupMenu();
      submenu.aboutToPopup.connect(() => { submenu.clear(); submenu.addItem("Up"); });
      submenu.idPressed.connect(raise);
      this.addToolSubmenuItem("Move", submenu);
      this.addContextMenuPlugin(0, new (class extends E.EditorContextMenuPlugin {
        _popupMenu(paths) { this.addContextMenuItem("Raise " + paths, raise); }
      })());
    }`,
    `const root = await editor.newScene(new (P.load("res://addons/p/lift.ts").new().constructor)());
    await editor.select(root);
    await editor.menu("Move", "Up");
    await editor.contextMenu(E.EditorContextMenuPlugin.CONTEXT_SLOT_SCENE_TREE, "Raise .");
    await editor.press("Lift");
    expect(root.position.y).toBe(12);
    expect([await editor.undo(), await editor.undo(), await editor.undo()]).toEqual(["Lift", "Raise .", "Up"]);
    await expect(editor.undo()).rejects.toThrow("nothing to undo");
    expect(await editor.redo()).toBe("Up");
    await expect(editor.menu("Move")).rejects.toThrow("is a submenu");`,
    {
      "p/lift.ts": `import { exportToolButton, Node3D, tool } from "pozzo";
      @tool export default class extends Node3D { @exportToolButton("Lift") lift() { this.position = this.position.withY(12); } }`,
    },
  ));

test("time passes only when the test lets it", () =>
  expectToPass(
    `frames = 0;
    _process() { this.frames++; }
    _enterTree() {
      setTimeout(() => P.print("timeout"), 1000);
      clearTimeout(setTimeout(() => P.print("cleared"), 10));
      requestAnimationFrame(() => P.print("frame"));
      this.getTree().createTimer(0.5).timeout.connect(() => P.print("timer"));
    }`,
    `await editor.frames(0);
    expect(editor.output()).toEqual([]);
    await editor.frames(59);
    expect(editor.output()).toEqual(["frame", "timer"]);
    await editor.wait(1 / 60);
    expect([editor.output()[2], editor.plugin().frames]).toEqual(["timeout", 60]);
    await expect(editor.wait(-1)).rejects.toThrow("from 0 up");`,
  ));

test("the 2D view's input reaches a plugin that handles the selection", () =>
  expectToPass(
    `_handles(object) { return object instanceof P.Node2D; }
    _edit(object) { this.node = object; }
    _forwardCanvasGuiInput(event) {
      if (event.buttonMask) this.node.position = event.position;
      return true;
    }`,
    `expect(await editor.view2D.send(new P.InputEventKey())).toBe(false);
    const node = await editor.add("Node2D");
    expect(await editor.view2D.send(new P.InputEventKey())).toBe(true);
    await editor.view2D.drag([new P.Vector2(1, 1), new P.Vector2(5, 5), new P.Vector2(9, 2)]);
    await editor.view2D.hover(P.Vector2.ONE);
    expect(node.position).toEqual(new P.Vector2(9, 2));
    await editor.undo();
    expect(node.position).toEqual(P.Vector2.ZERO);`,
  ));

test("equality knows math values and nodes", () =>
  expectToPass(
    "",
    `expect({ at: [new P.Vector3(0.1 + 0.2, -0, 1)] }).toEqual({ at: [new P.Vector3(0.3, 0, 1)] });
    expect(new P.Vector2(1, 2)).not.toEqual(new P.Vector2i(1, 2));
    expect(new P.Vector2(1, 2)).not.toEqual(new P.Vector2(1, 2.001));
    expect(new P.Vector2(1, 2)).toBeCloseTo(new P.Vector2(1, 2.001));
    expect(new P.Vector2(1, 2)).not.toBeCloseTo(new P.Vector2(1, 2.001), 3);
    expect(() => expect(P.Vector2.ONE).not.toBeCloseTo(1)).toThrow("two math values of one type");
    expect([new P.Node()]).not.toContainEqual(new P.Node());
    expect(new Map([["a", P.Color.RED]])).not.toEqual(new Map([["a", P.Color.BLUE]]));
    expect(new P.Node3D()).toMatchObject({ position: P.Vector3.ZERO });
    expect(new P.Node3D()).not.toMatchObject({ position: P.Vector3.ONE });`,
  ));
