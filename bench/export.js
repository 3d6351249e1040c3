import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../scripts/checkout.js";

const LIMIT_KB = 400;

/** Each game's root class, and its children's. They have no assets, so all of a site counts. */
const GAMES = {
  "2D": ["Node2D", "Camera2D", "Sprite2D", "Label"],
  "3D": ["Node3D", "Camera3D", "MeshInstance3D", "DirectionalLight3D", "Label"],
};

/** What a game may add: the game that it is added to, more children, a line of script, and files. */
const EXTRAS = {
  "RichTextLabel or TextEdit": ["2D", ["RichTextLabel"]],
  "A control drawn with React": ["2D", ["ItemList"]],
  "An import of three in a 3D game": ["3D", [], 'export { Vector3 } from "three";'],
  "A glTF model": ["3D", [], "", { "model.gltf": '{"asset":{"version":"2.0"}}' }],
  "2D physics": ["2D", ["RigidBody2D"]],
  "3D physics": ["3D", ["RigidBody3D"]],
};

function projectFiles([base, ...children], line) {
  return {
    "project.godot": 'config_version=5\n\n[application]\n\nrun/main_scene="res://main.tscn"\n',
    "main.ts": `import { ${base}, print } from "pozzo";
${line}
export default class Main extends ${base} {
  _ready() { print("ready"); }
}`,
    "main.tscn": `[gd_scene format=3]
[ext_resource type="Script" path="res://main.ts" id="1"]
[node name="Main" type="${base}"]
script = ExtResource("1")
${children.map((type) => `[node name="${type}" type="${type}" parent="."]\n`).join("")}`,
  };
}

/** In kB, with each file gzipped alone, as a server sends it. */
function exportedSize(classes, line = "", more = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-bench-"));
  const [project, out, config] = ["project", "site", "config"].map((name) => path.join(folder, name));
  try {
    fs.mkdirSync(project);
    for (const [name, text] of Object.entries({ ...projectFiles(classes, line), ...more }))
      fs.writeFileSync(path.join(project, name), text);
    execFileSync(process.execPath, [path.join(root, "bin/pozzo.js"), "export", project, "--out", out], {
      env: { ...process.env, POZZO_CONFIG_DIR: config },
    });
    const files = fs
      .readdirSync(out, { recursive: true })
      .map((name) => path.join(out, name))
      .filter((file) => fs.statSync(file).isFile());
    return files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(file)).length, 0) / 1000;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Exports a 2D and a 3D game without physics, and weighs them and what each optional part adds. */
export function measureExports() {
  const sizes = Object.entries(GAMES).map(([name, classes]) => [name, exportedSize(classes)]);
  const extras = Object.entries(EXTRAS).map(([name, [game, classes, line, files]]) => {
    const added = exportedSize([...GAMES[game], ...classes], line, files) - new Map(sizes).get(game);
    return `${name} adds ${added.toFixed(0)} kB`;
  });
  return {
    lines: [
      ...sizes.map(
        ([name, size]) =>
          `An exported ${name} game: ${size.toFixed(0)} kB gzipped (limit: under ${LIMIT_KB})`,
      ),
      ...extras,
    ],
    broken: sizes.filter(([, size]) => size >= LIMIT_KB).map(([name]) => `Size of an exported ${name} game`),
  };
}
