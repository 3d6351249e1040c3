import { expect, test } from "vitest";
import { DYNAMIC_PROPERTIES } from "../../../core/object-state";
import { SceneTree } from "../../../core/scene-tree";
import { Vector2i } from "../../../variant";
import { PopupMenu } from "..";
import { activateItem, menuEntriesOf } from "./popup-menu";

test("choosing an item of a submenu closes both menus, then tells its id and index", () => {
  const [menu, submenu] = [new PopupMenu(), new PopupMenu()];
  new SceneTree().root.addChild(menu);
  menu.addSubmenuNodeItem("More", submenu);
  submenu.addSeparator();
  submenu.addItem("Deep", 40);
  const heard: unknown[] = [];
  menu.aboutToPopup.connect(() => heard.push("about"));
  menu.popupHide.connect(() => heard.push("hide"));
  submenu.idPressed.connect((id) => heard.push(id));
  submenu.indexPressed.connect((index) => heard.push(index));
  menu.popup();
  submenu.popup();
  activateItem(menuEntriesOf(menu)[0].submenu!, 1);
  expect(heard).toEqual(["about", "hide", 40, 1]);
  expect(submenu.visible).toBe(false);
});

test("removing an item keeps the ids, marks and metadata of the rest", () => {
  const menu = new PopupMenu();
  menu.addItem("One");
  menu.addCheckItem("Two");
  menu.setItemChecked(-1, true);
  menu.setItemMetadata(1, "kept");
  menu.removeItem(0);
  expect(menuEntriesOf(menu)).toMatchObject([{ label: "Two", checked: true }]);
  expect([menu.getItemId(0), menu.getItemMetadata(0), menu.get("item_1/text")]).toEqual([1, "kept", null]);
  expect(() => menu.getItemText(1)).toThrow("has 1 items, and none at index 1");
});

test("a menu shrinks to its items each time that it opens", () => {
  const menu = new PopupMenu();
  new SceneTree().root.addChild(menu);
  for (const label of ["A", "B", "C"]) menu.addItem(label);
  menu.popup();
  const tall = menu.size;
  menu.hide();
  menu.removeItem(0);
  menu.popup();
  expect(tall.sub(menu.size)).toEqual(new Vector2i(0, 24));
});

test("an item's fields say what they are while nothing sets them", () => {
  const menu = new PopupMenu();
  menu.itemCount = 2;
  const fields = menu[DYNAMIC_PROPERTIES]().filter(({ name }) => name.startsWith("item_1/"));
  expect(fields.map(({ initial }) => initial)).toEqual(["", null, 0, false, 1, false, false]);
  expect(fields.map(({ name }) => menu.get(name))).toEqual(fields.map(({ initial }) => initial));
});
