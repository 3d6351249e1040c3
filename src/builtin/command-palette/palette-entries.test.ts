import fs from "node:fs";
import { expect, it } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { createPlugin } from "../../editor/plugins/starters/new-plugin";
import { listEntries, noteUse, searchEntries } from "./palette-entries";

async function withGreeter() {
  const read = (name: string) => fs.readFileSync(`docs/examples/settings/${name}`, "utf8");
  const opened = await openEditor({
    "plugins/greeter/plugin.cfg": read("plugin.cfg"),
    "plugins/greeter/plugin.ts": read("plugin.ts"),
  });
  await opened.editor.plugins.setEnabled("greeter", true);
  const find = (query: string) => searchEntries(listEntries(opened.editor), query).map(({ entry }) => entry);
  return { ...opened, find };
}

it("lists a plugin's command under its name, until the plugin stops", async () => {
  const { editor, find, output } = await withGreeter();
  editor.settings.set("greeter/times", 2);
  await editor.whenIdle();
  expect(output()).toContain("Greeter now says: Hello! Hello!");
  editor.output.clear();
  const [greet] = find("greet");
  expect(greet).toMatchObject({ label: "Greet", origin: "Greeter" });
  await greet.run();
  expect(output()).toBe("Hello! Hello!");
  await editor.plugins.setEnabled("greeter", false);
  expect(find("greet")).toEqual([]);
});

it("finds a command by some of its letters, and says when it is disabled", async () => {
  const { find } = await withGreeter();
  expect(find("svall")[0]).toMatchObject({
    label: "Save All Scenes",
    origin: "Scene",
    shortcut: "Ctrl+Alt+S",
  });
  expect(find("undo")[0].isEnabled).toBe(false);
});

it("names the plugin of a dock", async () => {
  const { editor, find } = await withGreeter();
  const details = { name: "Tiles", description: "", author: "", version: "", script: "plugin.ts" };
  await createPlugin(editor, { ...details, folder: "tiles", starter: "dock" }, true);
  expect(find("tiles")[0]).toMatchObject({ label: "Show Tiles", origin: "Dock · Tiles" });
});

it("puts the recently used first", async () => {
  const { editor, find } = await withGreeter();
  noteUse(editor, find("redo")[0]);
  noteUse(editor, find("save scene")[0]);
  expect(
    find("")
      .slice(0, 3)
      .map(({ label }) => label),
  ).toEqual(["Save Scene", "Redo", "Greet"]);
});
