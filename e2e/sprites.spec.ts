import { decode } from "fast-png";
import { expect, test } from "./fixtures";

const SCENE = `[gd_scene format=3]

[ext_resource type="Texture2D" path="res://white.svg" id="1"]

[node name="Root" type="Control"]

[node name="Back" type="ColorRect" parent="."]
offset_right = 600.0
offset_bottom = 200.0
color = Color(1, 0, 0, 1)

[node name="Sprite" type="Sprite2D" parent="."]
modulate = Color(0, 1, 0, 1)
position = Vector2(400, 100)
texture = ExtResource("1")

[node name="Front" type="ColorRect" parent="."]
offset_left = 400.0
offset_right = 600.0
offset_bottom = 200.0
color = Color(0, 0, 1, 1)
`;

test("a sprite is drawn between the controls around it, until its z-index lifts it", async ({
  openEditor,
  page,
  project,
}) => {
  project.write(
    "white.svg",
    '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"><rect width="400" height="200" fill="#fff"/></svg>',
  );
  project.write("layers.tscn", SCENE);
  const editor = await openEditor({ scene: "layers.tscn" });
  const back = page.locator(".pz-canvas .pz-control-painting").first();
  const thirds = async (): Promise<string[]> => {
    const { data, width, height, channels } = decode(
      await page.screenshot({ clip: (await back.boundingBox())! }),
    );
    return [1, 3, 5].map((sixths) => {
      const at = (Math.floor(height * 0.3) * width + Math.floor((width * sixths) / 6)) * channels;
      return data.slice(at, at + 3).join();
    });
  };
  await expect.poll(thirds).toEqual(["255,0,0", "0,255,0", "0,0,255"]);
  await page.evaluate('pozzo.EditorInterface.getEditedSceneRoot().getNode("Sprite").zIndex = 1');
  await editor.idle();
  await expect.poll(thirds).toEqual(["255,0,0", "0,255,0", "0,255,0"]);
});
