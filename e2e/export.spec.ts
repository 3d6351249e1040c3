import { unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { hostFiles } from "./file-host";
import { expect, test } from "./fixtures";

const POZZO = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));

const GAME = {
  "project.godot":
    'config_version=5\n[application]\nconfig/name="Tom & Co"\nrun/main_scene="res://main.tscn"\n',
  "main.tscn": `[gd_scene format=3]
[ext_resource type="Script" path="res://main.ts" id="1"]
[node name="Main" type="RichTextLabel"]
offset_right = 300.0
offset_bottom = 100.0
script = ExtResource("1")
`,
  "main.ts": `import { ConfigFile, RichTextLabel } from "pozzo";
export default class Main extends RichTextLabel {
  _ready() {
    const save = new ConfigFile();
    save.load("user://save.cfg");
    const visits = Number(save.getValue("game", "visits", 0)) + 1;
    save.setValue("game", "visits", visits);
    save.save("user://save.cfg");
    this.text = "Visit " + visits;
  }
}`,
};

test("an exported game plays from a sub-path, keeps its saves, and says why it cannot start", async ({
  page,
  project,
  openEditor,
  allowErrors,
}) => {
  for (const [name, text] of Object.entries(GAME)) project.write(name, text);
  const exportTo = (out: string) =>
    spawnSync(process.execPath, [POZZO, "export", project.dir, "--out", project.at(out)], {
      encoding: "utf8",
      env: { ...process.env, FORCE_COLOR: undefined, POZZO_CONFIG_DIR: project.at(".config") },
    });
  project.write(".taken/index.html", "mine");
  expect(exportTo(".taken").stderr).toContain("is not from an export");
  project.write("web/CNAME", "mine");
  expect(exportTo("web")).toMatchObject({ status: 0, stderr: "" });
  expect([project.read("web/CNAME"), project.read(".taken/index.html")]).toEqual(["mine", "mine"]);

  const editor = await openEditor();
  const downloading = page.waitForEvent("download");
  await editor.menu("Project", "Export");
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("Tom-Co.zip");
  const site = unzipSync(fs.readFileSync(await download.path()));
  expect(new TextDecoder().decode(site["index.html"])).toBe(project.read("web/index.html"));

  const host = await hostFiles("/games/tom/", (name) => site[name]);
  try {
    await page.goto(host.url);
    await expect(page.getByText("Visit 1")).toBeVisible();
    await expect(page.getByRole("progressbar")).toBeHidden();
    await expect(page).toHaveTitle("Tom & Co");
    await page.reload();
    await expect(page.getByText("Visit 2")).toBeVisible();

    allowErrors("404", "CORS", "ERR_FAILED");
    delete site["game.pack"];
    await page.reload();
    await expect(page.getByRole("alert")).toContainText("404 for game.pack");
    await page.goto(pathToFileURL(project.at("web/index.html")).href);
    await expect(page.getByRole("alert")).toContainText("do not run it from a file");
  } finally {
    host.close();
  }
});
