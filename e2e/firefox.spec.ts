import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { FIREFOX_PREFS, findFirefox } from "../scripts/firefox.js";
import { hostEditor } from "./file-host";

const PLUGIN = `import { Button, FileAccess, print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool export default class extends EditorPlugin {
  _enterTree(): void {
    const button = Object.assign(new Button(), { text: "Read the Icon" });
    button.pressed.connect(() => print("It starts with ", FileAccess.getFileAsString("res://icon.svg").slice(0, 4)));
    this.addControlToContainer(EditorPlugin.CONTAINER_TOOLBAR, button);
  }
}`;

const GAME = {
  "main.tscn": `[gd_scene format=3]
[ext_resource type="Script" path="res://main.ts" id="1"]
[node name="Main" type="Label"]
script = ExtResource("1")
`,
  "main.ts": `import { Label, print } from "pozzo";
export default class extends Label { _ready(): void { print("The game runs"); } }`,
};

test("in Firefox, the static build makes a project, keeps its plugin and plays it", async () => {
  const executablePath = findFirefox();
  test.skip(!executablePath, "No Firefox was found. Install it, or set FIREFOX_PATH.");
  test.slow();
  const host = await hostEditor();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: FIREFOX_PREFS,
    defaultViewport: { width: 1440, height: 900 },
    timeout: 90_000,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const click = (text: string) => page.locator(`button::-p-text(${text})`).click();
    const shows = (text: string) => page.waitForSelector(`::-p-text(${text})`);
    const idle = async () => {
      await page.waitForFunction(() => "pozzo" in window);
      await page.evaluate(() => pozzo.EditorInterface.whenIdle());
    };

    await page.goto(host.url);
    await page.locator("::-p-text(Empty)").click();
    await page.locator("[role=dialog] input").fill("Fire Fox");
    await Promise.all([page.waitForNavigation(), click("Create")]);
    await idle();
    const files = {
      ...GAME,
      "plugins/reader/plugin.cfg": '[plugin]\nname="Reader"\nscript="plugin.ts"\n',
      "plugins/reader/plugin.ts": PLUGIN,
    };
    await page.evaluate(async (files) => {
      const { DirAccess, EditorInterface, FileAccess } = pozzo;
      DirAccess.makeDirRecursiveAbsolute("res://plugins/reader");
      for (const [name, text] of Object.entries(files)) {
        const file = FileAccess.open(`res://${name}`, FileAccess.WRITE);
        file.storeString(text);
        file.close();
      }
      await EditorInterface.whenIdle();
      await EditorInterface.setPluginEnabled("res://plugins/reader/plugin.cfg", true);
    }, files);
    await idle();

    await page.reload();
    await idle();
    expect(await page.title()).toContain("Fire Fox");
    await click("Read the Icon");
    await shows('"It starts with <svg"');
    await page.evaluate(async () => void (await pozzo.EditorInterface.openSceneFromPath("res://main.tscn")));
    await page.keyboard.press("F6");
    await shows("The game runs");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
    host.close();
  }
});
