/* global pozzo */
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { median } from "../figures.js";
import { withSession } from "../session.js";
import { textScene } from "./scenes.js";

const SETTINGS = 'config_version=5\n\n[application]\n\nrun/main_scene="res://boxes.tscn"\n';

/** Each plugin adds a custom type, a menu item and an inspector plugin, and every fifth a dock. */
function pluginFiles(count) {
  const folders = Array.from({ length: count }, (_, at) => `addons/tool${at}`);
  const listed = folders.map((folder) => `"res://${folder}/plugin.cfg"`).join(", ");
  const files = {
    "project.godot": `${SETTINGS}\n[editor_plugins]\n\nenabled=PackedStringArray(${listed})\n`,
  };
  folders.forEach((folder, at) => {
    files[`${folder}/plugin.cfg`] = `[plugin]\nname="Tool ${at}"\nscript="plugin.ts"\n`;
    files[`${folder}/thing.ts`] =
      `import { Node3D, tool } from "pozzo";\n@tool export default class Thing${at} extends Node3D {}`;
    files[`${folder}/plugin.ts`] = `import { Button, print, tool } from "pozzo";
import { EditorInspectorPlugin, EditorPlugin } from "pozzo/editor";
import Thing from "./thing";
class Fields extends EditorInspectorPlugin { _canHandle(object: object) { return object instanceof Thing; } }
@tool export default class Tool extends EditorPlugin {
  _enterTree() {
    this.addCustomType("Thing${at}", "Node3D", Thing, null);
    this.addInspectorPlugin(new Fields());
    this.addToolMenuItem("Tool ${at}", () => print(${at}));
    if (${at % 5 === 0}) this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, Object.assign(new Button(), { name: "Tool${at}", text: "Go" }));
  }
}`;
  });
  return files;
}

/** 5,000 files in 100 folders: scenes, resources, pictures, and a script for every twenty. */
function manyFiles(edition) {
  const kinds = [
    ["tscn", (at) => `[gd_scene format=3]\n\n[node name="Part${at}_${edition}" type="Node3D"]\n`],
    [
      "tres",
      (at) => `[gd_resource type="BoxMesh" format=3]\n\n[resource]\nsize = Vector3(${at}, ${edition}, 1)\n`,
    ],
    ["svg", (at) => `<svg xmlns="http://www.w3.org/2000/svg" width="${at}" height="${edition}"/>`],
  ];
  const script = [
    "ts",
    (at) => `import { Node } from "pozzo";\nexport default class Actor${at} extends Node {}\n`,
  ];
  return Object.fromEntries(
    Array.from({ length: 5000 }, (_, at) => {
      const [extension, text] = at % 20 ? kinds[at % 3] : script;
      return [`folder${Math.floor(at / 50)}/file${at}.${extension}`, text(at)];
    }),
  );
}

/** The milliseconds, by the clock, from a reload of the page until the editor is idle with its scene drawn. */
async function timeStart({ page }) {
  const times = [];
  for (let round = 0; round < 6; round++) {
    await page.reload();
    await page.waitForFunction(() => window.pozzo?.EditorInterface);
    times.push(await page.evaluate(() => pozzo.EditorInterface.whenIdle().then(() => performance.now())));
  }
  return median(times.slice(1));
}

/** The gzipped kilobytes of the editor's own files that a start fetches. */
async function weighStart({ page }) {
  const bodies = [];
  page.on(
    "response",
    (response) => response.url().includes("/api/") || bodies.push(response.body().catch(() => "")),
  );
  await page.reload();
  await page.waitForFunction(() => window.pozzo?.EditorInterface);
  await page.evaluate(() => pozzo.EditorInterface.whenIdle());
  return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

/** The main-thread milliseconds to take in what a checkout does: 1,000 files change at once. */
function timeCheckout({ page, project, timed, run }) {
  const changed = Object.entries(manyFiles(2))
    .filter(([name]) => name.endsWith(".tscn"))
    .slice(0, 1000);
  return timed(async () => {
    for (const [name, text] of changed) fs.writeFileSync(path.join(project, name), text);
    await page.waitForFunction(
      ([name, text]) => pozzo.FileAccess.getFileAsString(`res://${name}`) === text,
      changed.at(-1),
      { polling: 100 },
    );
    await run(() => undefined);
  });
}

/** Starting the editor: with nothing, with 50 plugins, and on a project of 5,000 files. */
export async function measureStarts(browser) {
  const on = (files, work) =>
    withSession(browser, textScene(100), work, { "project.godot": SETTINGS, ...files });
  const [download, plain] = await on({}, async (session) => [
    await weighStart(session),
    await timeStart(session),
  ]);
  const plugins = await on(pluginFiles(50), async (session) => {
    const time = await timeStart(session);
    if (!(await session.page.evaluate(() => pozzo.EditorInterface.isPluginEnabled("tool49"))))
      throw new Error("The plugins did not start.");
    return time;
  });
  const [large, checkout] = await on(manyFiles(1), async (session) => [
    await timeStart(session),
    await timeCheckout(session),
  ]);
  return { download, plain, plugins, large, checkout };
}
