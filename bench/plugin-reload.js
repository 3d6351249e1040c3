/* global pozzo */
import fs from "node:fs";
import path from "node:path";
import { median } from "./figures.js";

const RELOADS = 200;
const WARM_AFTER = 10;
const GOAL_MS = 300;
const MAX_GROWTH = 1.1;

/** A careless plugin, with a dock scene, a custom type and 100 kB of its own, so that one copy left behind shows. */
const FILES = {
  "plugin.cfg": '[plugin]\nname="Busy"\nscript="plugin.tsx"\n',
  "pet.ts": 'import { Node3D, tool } from "pozzo";\n@tool export default class Pet extends Node3D {}',
  "dock.tscn": `[gd_scene format=3]\n[node name="Busy" type="VBoxContainer"]\n[node name="Go" type="Button" parent="."]\n[node name="Name" type="LineEdit" parent="."]\n`,
};
const script = (round) => `import { preload, tool } from "pozzo";
import { EditorInspectorPlugin, EditorInterface, EditorPlugin, ReactControl } from "pozzo/editor";
import Pet from "./pet";
const ballast = new Array(25_000).fill(${round});
class Nosy extends EditorInspectorPlugin { _canHandle() { return ballast.length > 0; } }
@tool export default class Busy extends EditorPlugin {
  _enterTree() {
    const dock = preload("./dock.tscn").instantiate();
    dock.getNode("Go").text = "Round ${round}.";
    dock.getNode("Go").pressed.connect(() => ballast.pop());
    dock.addChild(new ReactControl(<i onClick={() => ballast.pop()}>React</i>));
    this.addControlToDock(EditorPlugin.DOCK_SLOT_RIGHT_BL, dock);
    this.addCustomType("Pet", "Node3D", Pet, null);
    this.addInspectorPlugin(new Nosy());
    this.addToolMenuItem("Pop", () => ballast.pop());
    EditorInterface.getSelection().selectionChanged.connect(() => ballast.pop());
    window.addEventListener("resize", () => ballast.pop());
    setInterval(() => ballast.pop(), 1000);
  }
}`;

/** Saves a plugin's script again and again. Gives lines to print, and the names of the limits that were broken. */
export async function measureReloads({ page, project, run }) {
  const folder = path.join(project, "addons/busy");
  const save = (file, text) => fs.writeFileSync(path.join(folder, file), text);
  const devtools = await page.context().newCDPSession(page);
  const heapMb = async () => {
    await page.evaluate(() => pozzo.EditorInterface.whenIdle());
    // The second collection takes what finalisers let go of after the first.
    for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
    return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
  };
  /** The clock's time at the first frame that has the round's dock. */
  const shown = async (round) => {
    const handle = await page.waitForFunction(
      (text) => document.body.textContent.includes(text) && Date.now(),
      `Round ${round}.`,
    );
    return handle.jsonValue().finally(() => handle.dispose());
  };

  fs.mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries({ ...FILES, "plugin.tsx": script(0) })) save(file, text);
  save(
    "../../project.godot",
    '[editor_plugins]\nenabled=PackedStringArray("res://addons/busy/plugin.cfg")\n',
  );
  await shown(0);
  await run(() => pozzo.EditorInterface.editNode(pozzo.EditorInterface.getEditedSceneRoot()));
  const times = [];
  let warmHeap;
  for (let round = 1; round <= RELOADS; round++) {
    const savedAt = Date.now();
    save("plugin.tsx", script(round));
    times.push((await shown(round)) - savedAt);
    if (round === WARM_AFTER) warmHeap = await heapMb();
  }
  const [time, heap] = [median(times.slice(WARM_AFTER)), await heapMb()];
  return {
    lines: [
      `From saving a plugin to its new dock: ${time} ms by the clock (the goal is under ${GOAL_MS}).`,
      `Heap after ${WARM_AFTER} reloads ${warmHeap.toFixed(1)} MB, after ${RELOADS} ${heap.toFixed(1)} MB: ${(heap / warmHeap).toFixed(3)}× (limit ${MAX_GROWTH}).`,
    ],
    broken: heap / warmHeap > MAX_GROWTH ? ["Heap after reloads"] : [],
  };
}
