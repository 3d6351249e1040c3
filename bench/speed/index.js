import { tableOf } from "../figures.js";
import { measureHeap, measureScene } from "./editor-scene.js";
import { measureGodot } from "./godot-peer.js";
import { instancedScene, textScene, threeScene } from "./scenes.js";
import { measureStarts } from "./start.js";
import { measureThree } from "./three-peer.js";

const [GODOT, THREE] = ["Godot 3", "three.js"];
const ms = (name, value, peer, peerName, target) => ({ name, unit: "ms", value, peer, peerName, target });

async function boxRows(browser) {
  const [ours, godot, heap] = [{}, {}, {}];
  heap[100] = await measureHeap(browser, textScene(100));
  for (const count of [1000, 10_000, 100_000]) {
    console.error(`  ${count} boxes`);
    godot[count] = measureGodot({ scene: textScene(count, { isOld: true }) });
    ours[count] = await measureScene(browser, { scene: textScene(count), hasEdits: count !== 10_000 });
    if (count > 1000) heap[count] = (await measureHeap(browser, textScene(count))) - heap[100];
  }
  const three = await measureThree(browser, threeScene(10_000));
  const [small, middle, large] = Object.values(ours);
  return [
    ms("Read and instantiate, 1,000", small.load, godot[1000].load, GODOT),
    ms("Read and instantiate, 10,000", middle.load, godot[10_000].load, GODOT, 1),
    ms("Read and instantiate, 100,000", large.load, godot[100_000].load, GODOT, 1),
    ms("Save after one edit, 10,000", middle.save, godot[10_000].save, GODOT),
    ms("Save after one edit, 100,000", large.save, godot[100_000].save, GODOT, 0.1),
    ms("Open to first frame, 10,000", middle.open, three.open, THREE, 1.5),
    ms("A frame while orbiting, 10,000", middle.orbit, three.orbit, THREE, 0.1),
    ...Object.entries(large.edits.times).map(([name, time]) =>
      ms(`${name}, 100,000`, time, small.edits.times[name], "at 1,000", 2),
    ),
    ms("Back up after an edit, 100,000", large.backup, small.backup, "at 1,000"),
    ms("Read and instantiate, growth", large.load, middle.load, "at 10,000", 12),
    ms("Open, growth", large.open, middle.open, "at 10,000", 12),
    ms("Save, growth", large.save, middle.save, "at 10,000", 12),
    {
      name: "Heap, growth",
      unit: "MB",
      value: heap[100_000] / 1e6,
      peer: heap[10_000] / 1e6,
      peerName: "at 10,000",
      target: 12,
    },
    { name: "Heap per node, 100,000", unit: "B", value: heap[100_000] / (101_001 - 102), target: 1500 },
    { name: "Draw calls, 10,000", value: middle.drawCalls, target: 49, isLimit: true },
    { name: "Frames per edit", value: large.edits.framesPerEdit, target: 1, isLimit: true },
    { name: "Frames while idle", value: large.idleFrames, target: 0, isLimit: true },
  ];
}

async function uniqueRows(browser) {
  const godot = measureGodot({ scene: textScene(10_000, { isOld: true, isUnique: true }) });
  const ours = await measureScene(browser, { scene: textScene(10_000, { isUnique: true }) });
  const three = await measureThree(browser, threeScene(10_000, { isUnique: true }));
  return [
    ms("10,000 own meshes: read", ours.load, godot.load, GODOT),
    ms("10,000 own meshes: save", ours.save, godot.save, GODOT),
    ms("10,000 own meshes: open", ours.open, three.open, THREE),
    ms("10,000 own meshes: orbit", ours.orbit, three.orbit, THREE),
  ];
}

async function instanceRows(browser) {
  const godot = measureGodot(instancedScene(1000, { isOld: true }));
  const ours = await measureScene(browser, instancedScene(1000));
  const three = await measureThree(browser, threeScene(9000));
  return [
    ms("1,000 instances: read", ours.load, godot.load, GODOT),
    ms("1,000 instances: save", ours.save, godot.save, GODOT),
    ms("1,000 instances: open", ours.open, three.open, THREE),
  ];
}

async function startRows(browser) {
  const { download, plain, plugins, large, checkout } = await measureStarts(browser);
  return [
    { name: "Download before use, gzipped", unit: "kB", value: download, target: 700 },
    ms("Start with 50 plugins", plugins, plain, "with none", 1.5),
    ms("Start with 5,000 files", large, plain, "with 2"),
    ms("Take in 1,000 changed files", checkout),
  ];
}

/** The groups of rows of the table in docs/performance.md, by the name that runs one alone. */
export const SPEED_PARTS = { boxes: boxRows, unique: uniqueRows, instances: instanceRows, start: startRows };

/** Measures some of those groups, and gives them as one table. */
export async function measureSpeed(browser, names) {
  const rows = [];
  for (const name of names) {
    console.error(`Running "${name}"…`);
    rows.push(...(await SPEED_PARTS[name](browser)));
  }
  return tableOf(rows);
}
