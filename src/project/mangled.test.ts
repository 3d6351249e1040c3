import fc from "fast-check";
import { expect, it } from "vitest";
import { openEditor } from "../editor/open-editor.test-support";
import { readManifest } from "../editor/plugins/manifest";
import { FileError } from "../format/problem";
import { checkFile } from "./check";
import { convert } from "./godot3";
import { loadActions } from "./input-actions";
import { upToDate } from "./older-files";

const PART =
  '[gd_scene format=3]\n[node name="Part" type="Node2D"]\n[node name="Eye" type="Camera2D" parent="."]\n';

const OLD_SCENE = `[gd_scene load_steps=7 format=2]
[ext_resource path="res://part.tscn" type="PackedScene" id=1]
[sub_resource type="CapsuleShape" id=1]
radius = 0.5
[sub_resource type="Animation" id=2]
tracks/0/type = "value"
tracks/0/path = NodePath("Part/Eye:zoom")
tracks/0/keys = { "times": PoolRealArray( 0 ), "update": 0, "values": [ Vector2( 1, 2 ) ] }
tracks/1/type = "transform"
tracks/1/path = NodePath("Bones:arm")
tracks/1/keys = PoolRealArray( 0, 1, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1 )
[sub_resource type="ArrayMesh" id=3]
surfaces/0 = { "array_data": PoolByteArray( 0, 60, 0, 0, 0, 0, 0, 60 ), "format": 513, "primitive": 0, "vertex_count": 1 }
[sub_resource type="SpriteFrames" id=4]
animations = [ { "frames": [ null ], "name": "a", "speed": 5.0 } ]
[node name="Root" type="Spatial" groups=[ "g" ]]
__meta__ = { "a": 1 }
[node name="Shape" type="CollisionShape" parent="."]
transform = Transform( 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0 )
shape = SubResource( 1 )
[node name="Look" type="MeshInstance" parent="Shape"]
mesh = SubResource( 3 )
[node name="Bones" type="Skeleton" parent="."]
bones/0/name = "arm"
bones/0/parent = -1
bones/0/rest = Transform( 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0 )
[node name="Part" parent="." instance=ExtResource( 1 )]
[node name="Eye" parent="Part" index="0"]
zoom = Vector2( 2, 2 )
[node name="Run" type="AnimatedSprite" parent="."]
frames = SubResource( 4 )
playing = true
[node name="Pick" type="OptionButton" parent="."]
items = [ "A", null, false, 0, null ]
selected = 0
[node name="Ask" type="AcceptDialog" parent="."]
margin_right = 9.0
[node name="Player" type="AnimationPlayer" parent="."]
anims/a = SubResource( 2 )
[connection signal="hide" from="Pick" to="." method="hide" binds= [ 1 ]]
[editable path="Part"]
`;

const OLD_RESOURCE = `[gd_resource type="Environment" format=2]
[sub_resource type="ProceduralSky" id=1]
sky_curve = 0.5
[resource]
background_mode = 2
background_sky = SubResource( 1 )
fog_color = Color( 1, 0, 0, 1 )
`;

const OLD_SETTINGS = `config_version=4
[display]
window/size/width=480
[editor_plugins]
enabled=PoolStringArray( "t" )
[input]
go={ "deadzone": 0.5, "events": [ Object(InputEventKey,"scancode":65,"script":null) ] }
`;

const CONFIG =
  '# Mine.\n[plugin]\nname=\'T\'\nversion=1.0.2\nscript="main.ts"\n[dependencies]\npozzo=">=0.1"\n';

const TOKEN = /"[^"\n]*"|[\w/.-]+|\s+|[^]/g;
const ODD = [
  "",
  "\n",
  "-1",
  "0",
  "1e99",
  "nan",
  "4294967296",
  "null",
  '""',
  '".."',
  '"."',
  "[]",
  "{}",
  '"',
  "\\",
  ";",
  "\r",
  "\uFEFF",
  "\0",
  '"res://a.tscn"',
  '"constructor"',
  "__proto__",
];

/** A text with a few of its words replaced, or a few of its lines dropped, doubled or moved. */
function mangled(text: string) {
  const tokens = text.match(TOKEN);
  const place = fc.noBias(fc.nat());
  const change = fc.tuple(fc.nat(5), place, place).map(([kind, a, b]) => (old) => {
    const parts = kind < 3 ? old.match(TOKEN) : old.split(/^/m);
    const likes = tokens.filter(
      (it) => /^\W/.test(it) === /^\W/.test(parts[a % parts.length]) && it.length > 1,
    );
    const put = [
      ODD[b % ODD.length],
      ODD[b % ODD.length],
      likes[b % likes.length],
      "",
      parts[b % parts.length],
    ][kind];
    const at =
      kind === 1
        ? parts.findIndex((it, index) => index >= a % parts.length && /^["\d]/.test(it))
        : a % parts.length;
    return (
      (kind === 5 ? parts.toSpliced(at, 0, parts[b % parts.length]) : parts.toSpliced(at, 1, put)).join("") ||
      " "
    );
  });
  return fc
    .array(change, { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((old, apply) => apply(old), text));
}

const both = (path, text) => [
  [`a Godot 3 ${path}`, path, text],
  [`a Godot 4 ${path}`, path, convert({ path, text }).text],
];

it.each([
  ...both("a.tscn", OLD_SCENE),
  ...both("a.tres", OLD_RESOURCE),
  ...both("project.godot", OLD_SETTINGS),
  ["a plugin.cfg", "addons/t/plugin.cfg", CONFIG],
])(
  "%s, however it is mangled, loads or gives an error at one of its lines",
  async (_, name, clean) => {
    const { editor, write } = await openEditor({ "part.tscn": PART, "addons/t/main.ts": "" });
    const { files, resources, settings } = editor.project;
    const path = `res://${name}`;
    const use = async (source) => {
      if (name === "a.tscn") {
        const scene = await editor.scenes.open(path);
        try {
          const saved = scene.toText();
          // A save mends an order of sections that Godot would refuse, and otherwise changes nothing.
          if (!checkFile(source).some(({ message }) => message.includes("is used above")))
            expect(saved).toBe(upToDate(source, files).text);
        } finally {
          editor.scenes.close(scene);
        }
      } else if (name === "a.tres") resources.fromText(source);
      else if (name === "project.godot") loadActions(settings);
      const fault =
        name === "project.godot" ? settings.error : name.endsWith("cfg") && readManifest(files, path).fault;
      if (fault) throw fault;
    };
    const holds = async (text) => {
      await write(name, text);
      const problems = checkFile({ path, text }, files);
      await use({ path, text }).catch((error) => {
        if (!(error instanceof FileError)) throw error;
        problems.push(error.problem);
      });
      for (const { line } of problems) expect(line).toBeLessThanOrEqual(text.split("\n").length);
    };
    await fc.assert(fc.asyncProperty(mangled(clean), holds), {
      seed: 4,
      numRuns: 120,
    });
  },
  60_000,
);
