import { describe, expect, test, vi } from "vitest";
import { Color, Rect2, Vector2, Vector2i, Vector3 } from "../../variant";
import { BaseMaterial3D, Image, ImageTexture, Mesh } from "../resources";
import { SystemFont } from "../theme";
import { type GeometryInstance3D, Label3D, Sprite3D } from ".";
import { GEOMETRY } from "./visual-instance-3d";

const materialOf = (node: GeometryInstance3D) => node[GEOMETRY]()!.materialOf(0) as BaseMaterial3D;
const boxOf = (node: GeometryInstance3D) =>
  node
    .getAabb()
    .toArray()
    .map((number) => number + 0);

describe("a sprite", () => {
  const sprite = (values: Partial<Sprite3D> = {}): Sprite3D => {
    const texture = ImageTexture.createFromImage(Image.create(8, 4, false, Image.FORMAT_RGBA8));
    return Object.assign(new Sprite3D(), { texture, pixelSize: 1 }, values);
  };
  /** The UVs of the top left and bottom right corners. */
  const uvsOf = (node: Sprite3D) => {
    const uvs = node[GEOMETRY]()!.mesh.surfaceGetArrays(0)[Mesh.ARRAY_TEX_UV]!;
    return [...uvs[0].toArray(), ...uvs[2].toArray()];
  };

  test("is as large as its frame, and faces along its axis", () => {
    expect(boxOf(sprite())).toEqual([-4, -2, 0, 8, 4, 0]);
    expect(boxOf(sprite({ hframes: 2, centered: false, offset: new Vector2(1, 2) }))).toEqual([
      1, 2, 0, 4, 4, 0,
    ]);
    expect(boxOf(sprite({ axis: Vector3.AXIS_Y, centered: false }))).toEqual([0, 0, -4, 8, 0, 4]);
    expect(boxOf(sprite({ billboard: BaseMaterial3D.BILLBOARD_FIXED_Y }))).toEqual([-4, -2, -4, 8, 4, 8]);
  });

  test("shows a frame of its region, flipped in place", () => {
    const node = sprite({ regionEnabled: true, regionRect: new Rect2(4, 0, 4, 4), hframes: 2, vframes: 2 });
    node.frameCoords = new Vector2i(0, 1);
    expect([node.frame, uvsOf(node)]).toEqual([2, [0.5, 0.5, 0.75, 1]]);
    node.flipH = true;
    expect(uvsOf(node)).toEqual([0.75, 0.5, 0.5, 1]);
  });

  test("has only the frames of its grid", () => {
    const node = sprite({ hframes: 4, frame: 3 });
    expect(() => (node.frame = 4)).toThrow("from 0 to 3, not 4");
    node.hframes = 2;
    expect(node.frame).toBe(0);
  });

  test("keeps one material, which follows its flags and its parent's tint", () => {
    const [parent, child] = [sprite(), sprite({ modulate: Color.YELLOW })];
    const material = materialOf(child);
    parent.addChild(child);
    parent.modulate = Color.CYAN;
    child.setDrawFlag(Sprite3D.FLAG_FIXED_SIZE, true);
    expect(materialOf(child)).toBe(material);
    expect([material.albedoColor, material.fixedSize]).toEqual([Color.GREEN, true]);
  });
});

describe("a label", () => {
  // With no page, each letter is 10 pixels wide at this size, and a line is 28 high.
  const label = (values: Partial<Label3D>) =>
    Object.assign(new Label3D(), { fontSize: 20, pixelSize: 1 }, values);

  test("aligns its lines to the origin", () => {
    expect(boxOf(label({ text: "abcd" }))).toEqual([-20, -14, 0, 40, 28, 0]);
    const corner = { horizontalAlignment: 2, verticalAlignment: 2, offset: new Vector2(0, 1) };
    expect(boxOf(label({ text: "abcd\nab", lineSpacing: 4, ...corner }))).toEqual([-40, 1, 0, 40, 60, 0]);
  });

  test("wraps at its width, and can fill it", () => {
    const node = label({ text: "ab cd ef", width: 60, autowrapMode: 2 });
    expect(node.getAabb().size).toEqual(new Vector3(50, 56, 0));
    node.horizontalAlignment = 3;
    expect(node.getAabb().size.x).toBe(60);
  });

  test("has a card with room for the outline, and nothing to draw with no text", () => {
    const node = label({ text: "a", outlineSize: 40 });
    expect(node[GEOMETRY]()!.mesh.getAabb().size.x).toBeGreaterThan(node.getAabb().size.x + 20);
    node.text = "";
    expect(node[GEOMETRY]()).toBeUndefined();
  });

  test("is painted again when its font changes, and not when it moves", () => {
    const font = new SystemFont();
    const node = label({ text: "a", font });
    const repainted = vi.fn();
    materialOf(node).albedoTexture!.changed.connect(repainted);
    node.position = Vector3.ONE;
    font.fontItalic = true;
    expect(repainted).toHaveBeenCalledOnce();
  });
});
