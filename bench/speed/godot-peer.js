import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { median } from "../figures.js";

const PROGRAM = "godot3-server";
const SCRIPT = `extends SceneTree

func _init():
	for turn in range(3):
		var start = OS.get_ticks_usec()
		var scene = load("res://boxes%d.tscn" % turn).instance()
		var loaded = OS.get_ticks_usec()
		scene.get_node("Group0/Box0").translation.y = 3
		var packed = PackedScene.new()
		packed.pack(scene)
		ResourceSaver.save("res://saved.tscn", packed)
		print("times ", loaded - start, " ", OS.get_ticks_usec() - loaded)
		scene.free()
	quit()
`;

/** Godot 3's milliseconds to `load` and to `save` a scene, by the clock. Empty where it is not installed. */
export function measureGodot({ scene, files = {} }) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-bench-"));
  try {
    const copies = { "boxes0.tscn": scene, "boxes1.tscn": scene, "boxes2.tscn": scene };
    const all = { ...files, ...copies, "project.godot": "config_version=4\n", "bench.gd": SCRIPT };
    for (const [name, text] of Object.entries(all)) fs.writeFileSync(path.join(dir, name), text);
    // It keeps its logs under the home folder.
    const env = { ...process.env, HOME: dir, XDG_DATA_HOME: dir, XDG_CONFIG_HOME: dir };
    const { error, stdout, stderr } = spawnSync(PROGRAM, ["--path", dir, "-s", "bench.gd"], {
      env,
      encoding: "utf8",
      maxBuffer: 1e9,
    });
    if (error?.code === "ENOENT") return {};
    const turns = [...stdout.matchAll(/^times (\d+) (\d+)/gm)];
    if (!turns.length) throw new Error(`${PROGRAM} measured nothing:\n${stderr.slice(0, 2000)}`);
    const [load, save] = [1, 2].map((at) => median(turns.map((turn) => turn[at] / 1000)));
    return { load, save };
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
