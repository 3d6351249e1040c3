import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

const LEVEL = `[gd_scene format=3]

[ext_resource type="Script" path="res://level.ts" id="1"]
[ext_resource type="Script" path="res://bell.ts" id="2"]

[node name="Level" type="Node3D"]
script = ExtResource("1")

[node name="Bell" type="Node3D" parent="."]
script = ExtResource("2")

[node name="Crate" type="Node3D" parent="." groups=["props"]]
`;

const FILES = {
  "level.tscn": LEVEL,
  "level.ts": `import { Node3D, print, tool } from "pozzo";

@tool
export default class Level extends Node3D {
  report(...args: unknown[]): void {
    print("heard " + args.join());
  }
}
`,
  "bell.ts": `import { type int, Node3D, signal } from "pozzo";
export default class Bell extends Node3D {
  /** The bell was struck. */
  readonly rang = signal<[times: int]>();
}
`,
};

test.beforeEach(({ project }) => Object.entries(FILES).forEach(([file, text]) => project.write(file, text)));

async function expectAccessible(page: Page, selector: string): Promise<void> {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("connects, edits and disconnects signals", async ({ page, project, openEditor }) => {
  const editor = await openEditor({ scene: "level.tscn" });
  const dock = page.getByRole("region", { name: "Node", exact: true });
  const dialog = page.getByRole("dialog", { name: /Connect/ });
  const row = (name: string) => dock.getByRole("treeitem", { name });
  await editor.select("Bell");
  await expect(dock).toBeHidden();
  await editor.tab("Node").click();

  await row("visibilityChanged()").dblclick();
  await dialog.getByRole("button", { name: "Pick…" }).click();
  await page.getByRole("treeitem", { name: "report(" }).dblclick();
  await dialog.getByRole("button", { name: "Add Extra Argument" }).click();
  await page.getByRole("menuitem", { name: "String", exact: true }).click();
  await dialog.getByRole("textbox", { name: "1. String" }).fill("ding");
  await expectAccessible(page, ".pz-connect");
  await dialog.getByRole("button", { name: "Connect", exact: true }).click();
  await editor.row("Bell").getByRole("button", { name: "Hide" }).click();
  await expect(page.getByRole("log")).toHaveText("heard ding");

  await dock.getByRole("searchbox").fill("rang");
  await page.keyboard.press("Enter");
  await expect(dock.getByRole("note")).toContainText("The bell was struck.");
  await page.keyboard.press("Enter");
  await expect(dialog.getByRole("textbox", { name: "Receiver Method" })).toHaveValue("_onBellRang");
  await page.keyboard.press("Enter");
  await expect(row(".. :: _onBellRang()")).toHaveAttribute("aria-selected", "true");
  await editor.idle();
  expect(project.read("level.ts")).toContain("\n\n  _onBellRang(times: int): void {\n");
  await expect(row("_onBellRang").getByRole("img")).toHaveCount(0);
  await expect(page.getByRole("textbox", { name: "res://level.ts" })).toBeFocused();
  await page.keyboard.type("times++;");
  await page.keyboard.press("Control+s");
  await expect.poll(() => project.read("level.ts")).toContain("(times: int): void {\n    times++;\n  }");

  await row("_onBellRang").click();
  await page.keyboard.press("F2");
  await dialog.getByRole("textbox", { name: "Receiver Method" }).fill("later");
  await dialog.getByRole("checkbox", { name: "Make function" }).uncheck();
  await dialog.getByRole("checkbox", { name: "Deferred" }).check();
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect(row("later").getByRole("img", { name: "level.ts has no method later." })).toBeVisible();
  await expectAccessible(page, ".pz-node-dock");
  await page.keyboard.press("Delete");
  await expect(row("later")).toBeHidden();
  await editor.command("edit.undo");
  await editor.command("scene.save");
  expect(project.read("level.tscn")).toContain(`
[connection signal="visibility_changed" from="Bell" to="." method="report" binds= ["ding"]]
[connection signal="rang" from="Bell" to="." method="later" flags=3]
`);
});

test("the Scene dock's mark opens the groups, which several nodes can join", async ({
  page,
  project,
  openEditor,
}) => {
  const editor = await openEditor({ scene: "level.tscn" });
  await editor.row("Crate").getByRole("button", { name: "Groups: props" }).click();
  await expect(page.getByRole("textbox", { name: "New group" })).toBeFocused();
  await editor
    .row("Bell")
    .getByText("Bell")
    .click({ modifiers: ["Control"] });
  const box = page.getByRole("checkbox", { name: "props" });
  await expect(box).toBeChecked({ indeterminate: true });
  await box.click();
  await page.getByRole("button", { name: "Rename props" }).click();
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("loot");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("checkbox", { name: "loot" })).toBeChecked();
  await expectAccessible(page, ".pz-node-dock");
  await editor.command("scene.save");
  expect(project.read("level.tscn").match(/groups=\["loot"\]/g)).toHaveLength(2);
});
