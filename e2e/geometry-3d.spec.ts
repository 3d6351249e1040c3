import type { Page } from "@playwright/test";
import { expect, test } from "./fixtures";

type Place = [x: number, y: number, z: number];

/** The part of `window.pozzo` that is used here, inside the page. */
declare const pozzo: {
  Vector3: new (...place: Place) => object;
  Color: new (red: number, green: number, blue: number) => object;
  EditorInterface: {
    getEditedSceneRoot(): { getNode(path: string): { modulate: object } };
    getViewport3DElement(): HTMLElement;
    getEditorViewport3D(index: number): {
      getCamera3D(): { unprojectPosition(point: object): { x: number; y: number } };
    };
  };
};

const SHAPES = `import { BaseMaterial3D, Color, Image, ImageTexture, ImmediateMesh, Mesh, MeshInstance3D, MultiMesh,
  MultiMeshInstance3D, Node3D, QuadMesh, Sprite3D, StandardMaterial3D, tool, Transform3D, Vector3 } from "pozzo";

const plain = (values: object) =>
  Object.assign(new StandardMaterial3D(), { shadingMode: 0, vertexColorUseAsAlbedo: true }, values);

@tool
export default class Shapes extends Node3D {
  _ready() {
    const points = new ImmediateMesh();
    points.surfaceBegin(Mesh.PRIMITIVE_POINTS, plain({ usePointSize: true, pointSize: 20 }));
    points.surfaceSetColor(Color.RED);
    points.surfaceAddVertex(new Vector3(-1.5, 1, 0));
    points.surfaceEnd();
    this.addChild(Object.assign(new MeshInstance3D(), { mesh: points }));

    // Its back is to the camera, so only a billboard is seen.
    const mesh = Object.assign(new QuadMesh(), { material: plain({ billboardMode: BaseMaterial3D.BILLBOARD_ENABLED }) });
    const multimesh = Object.assign(new MultiMesh(), { transformFormat: 1, useColors: true, instanceCount: 2, mesh });
    [Color.GREEN, Color.BLUE].forEach((color, at) => {
      const turned = new Transform3D().rotated(Vector3.UP, Math.PI);
      multimesh.setInstanceTransform(at, turned.translated(new Vector3(1.5, 0.6 + at * 1.3, 0)));
      multimesh.setInstanceColor(at, color);
    });
    this.addChild(Object.assign(new MultiMeshInstance3D(), { multimesh }));

    const sheet = Image.create(2, 1, false, Image.FORMAT_RGBA8);
    sheet.setPixel(1, 0, Color.YELLOW);
    const texture = ImageTexture.createFromImage(sheet);
    const position = new Vector3(0, 0.6, 0);
    this.addChild(Object.assign(new Sprite3D(), { texture, hframes: 2, frame: 1, pixelSize: 1, textureFilter: 0, position }));
  }
}
`;

const SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://shapes.ts" id="1"]

[sub_resource type="Environment" id="plain"]

[node name="Main" type="Node3D"]
script = ExtResource("1")

[node name="World" type="WorldEnvironment" parent="."]
environment = SubResource("plain")

[node name="Sign" type="Label3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 2, 0)
modulate = Color(1, 0, 1, 1)
text = "I"
font_size = 256
outline_size = 0
`;

/** The colour at a place in the world, such as "ff0000". */
async function colorAt(page: Page, ...place: Place): Promise<string> {
  const clip = await page.evaluate((place) => {
    const { EditorInterface, Vector3 } = pozzo;
    const camera = EditorInterface.getEditorViewport3D(0).getCamera3D();
    const { x, y } = camera.unprojectPosition(new Vector3(...place));
    const box = EditorInterface.getViewport3DElement().getBoundingClientRect();
    return { x: box.x + x, y: box.y + y, width: 1, height: 1 };
  }, place);
  return page.evaluate(
    async (bytes) => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d")!;
      pen.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
      return [red, green, blue].map((part) => (part > 220 ? "ff" : part < 40 ? "00" : "??")).join("");
    },
    [...(await page.screenshot({ clip }))],
  );
}

test("points, coloured billboard instances, sprites and labels are drawn", async ({
  project,
  openEditor,
}) => {
  project.write("shapes.ts", SHAPES);
  project.write("main.tscn", SCENE);
  const { page, idle } = await openEditor({ scene: "main.tscn" });
  expect(await colorAt(page, -1.5, 1.05, 0)).toBe("ff0000");
  expect(await colorAt(page, 1.5, 0.6, 0)).toBe("00ff00");
  expect(await colorAt(page, 1.5, 1.9, 0)).toBe("0000ff");
  expect(await colorAt(page, -0.3, 0.6, 0)).toBe("ffff00");
  expect(await colorAt(page, 0, 2, 0)).toBe("ff00ff");

  await page.evaluate(() => {
    pozzo.EditorInterface.getEditedSceneRoot().getNode("Sign").modulate = new pozzo.Color(0, 1, 1);
  });
  await idle();
  expect(await colorAt(page, 0, 2, 0)).toBe("00ffff");
});
