import { expect, type Project, test } from "./fixtures";

/** Installs a plugin whose dock is the column `dock`, which `body` fills. */
function addDock(project: Project, body: string): void {
  project.write(
    "project.godot",
    'config_version=5\n\n[editor_plugins]\n\nenabled=PackedStringArray("res://addons/kit/plugin.cfg")\n',
  );
  project.write("addons/kit/plugin.cfg", '[plugin]\n\nname="Kit"\nscript="plugin.ts"\n');
  project.write(
    "addons/kit/plugin.ts",
    `import * as pz from "pozzo";
import { EditorPlugin } from "pozzo/editor";

@pz.tool
export default class Kit extends EditorPlugin {
  _enterTree() {
    const dock = Object.assign(new pz.VBoxContainer(), { name: "Kit" });
    const add = (parent, control, values = {}) => {
      parent.addChild(Object.assign(control, { sizeFlagsHorizontal: 3, sizeFlagsVertical: 3 }, values));
      return control;
    };
    const status = add(dock, new pz.Label(), { sizeFlagsVertical: 1 });
    const say = (text) => (status.text = "Heard " + text);
    ${body}
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_UL, dock);
  }
}
`,
  );
}

test("tabs turn pages, a divider drags, and a scroll container scrolls", async ({
  page,
  project,
  openEditor,
}) => {
  addDock(
    project,
    `const tabs = add(dock, new pz.TabContainer());
    add(tabs, new pz.Label(), { name: "One", text: "First page" });
    const split = add(tabs, new pz.VSplitContainer(), { name: "Two" });
    split.dragged.connect((offset) => say("offset " + offset));
    const column = add(add(split, new pz.ScrollContainer()), new pz.VBoxContainer());
    for (let n = 0; n < 60; n++) {
      const button = add(column, new pz.Button(), { text: "Row " + n });
      button.pressed.connect(() => say("scrolled " + (column.getParent().scrollVertical === -column.position.y && column.position.y < 0)));
    }
    add(split, new pz.Panel());`,
  );
  const editor = await openEditor();
  await editor.tab("Kit").click();
  await editor.tab("One").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByText("First page")).toBeHidden();

  const { x, y } = (await page.getByRole("separator", { name: "Two" }).boundingBox())!;
  await page.mouse.move(x + 20, y + 5);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 45);
  await page.mouse.up();
  await expect(page.getByText("Heard offset 40")).toBeVisible();
  await page.getByRole("separator", { name: "Two" }).press("ArrowUp");
  await expect(page.getByText("Heard offset 30")).toBeVisible();

  await page.getByRole("button", { name: "Row 0" }).hover();
  await page.mouse.wheel(0, 5000);
  await expect(page.getByRole("button", { name: "Row 59" })).toBeInViewport();
  await page.getByRole("button", { name: "Row 59" }).click();
  await expect(page.getByText("Heard scrolled true")).toBeVisible();
});

test("long lists paint what is in view, and take clicks, keys, edits and drops", async ({
  page,
  project,
  openEditor,
}) => {
  addDock(
    project,
    `const list = add(dock, new pz.ItemList(), { name: "Fruit" });
    list.itemActivated.connect((index) => say(list.getItemText(index)));
    const tree = add(dock, new pz.Tree(), { name: "Tasks", hideRoot: true, columns: 2 });
    tree.createItem();
    for (let n = 0; n < 10000; n++) {
      list.addItem("Pear " + n);
      const item = tree.createItem();
      item.setText(0, "Task " + n);
      item.setEditable(0, true);
      item.setCellMode(1, pz.TreeItem.CELL_MODE_CHECK);
      item.setEditable(1, true);
      item.addButton(1, dock.getThemeIcon("Remove", "EditorIcons"), 0, false, "Remove");
    }
    tree.itemEdited.connect(() => say(tree.getEdited().getText(0) + " " + tree.getEdited().isChecked(1)));
    tree.buttonClicked.connect((item) => item.free());
    tree.setDragForwarding(
      (at) => tree.getItemAtPosition(at),
      () => !!(tree.dropModeFlags = pz.Tree.DROP_MODE_ON_ITEM),
      (at, item) => say(item.getText(0) + " on " + tree.getItemAtPosition(at).getText(0)),
    );`,
  );
  const editor = await openEditor();
  await editor.tab("Kit").click();
  const list = page.getByRole("listbox", { name: "Fruit" });
  await list.getByRole("option", { name: "Pear 1", exact: true }).dblclick();
  await expect(page.getByText("Heard Pear 1")).toBeVisible();
  await page.keyboard.press("End");
  await expect(list.getByRole("option", { name: "Pear 9999", selected: true })).toBeInViewport();
  expect(await list.getByRole("option").count()).toBeLessThan(100);

  const tree = page.getByRole("tree", { name: "Tasks" });
  const row = (name: string) => tree.getByRole("treeitem", { name, exact: true });
  await row("Task 1").getByText("Task 1").click();
  await page.keyboard.press("F2");
  await page.keyboard.type("Water");
  await page.keyboard.press("Enter");
  await expect(tree).toBeFocused();
  await row("Water").getByRole("checkbox").click();
  await expect(page.getByText("Heard Water true")).toBeVisible();
  await row("Task 0").getByText("Task 0").dragTo(row("Task 3"));
  await expect(page.getByText("Heard Task 0 on Task 3")).toBeVisible();
  await row("Water").getByRole("button", { name: "Remove" }).click();
  await expect(row("Water")).toHaveCount(0);
});
