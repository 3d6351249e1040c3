import "./image-png";
import { encode } from "fast-png";
import { expect, test } from "vitest";
import { Color, Rect2i, Vector2i } from "../../variant";
import { Image, ImageTexture } from ".";
import { IMAGE } from "./texture";

const grey = (width: number, ...data: number[]): Image =>
  Image.createFromData(width, data.length / width, false, Image.FORMAT_L8, data);

test("pixels are set, filled and read, and a place outside is refused", () => {
  const image = Image.createEmpty(2, 2, false, Image.FORMAT_RGB8);
  image.fillRect(new Rect2i(1, -5, 9, 6), new Color(1, 0, 0));
  image.setPixel(0, 1, new Color(0, 2, 0.5));
  expect(image.getData()).toEqual([0, 0, 0, 255, 0, 0, 0, 255, 128, 0, 0, 0]);
  expect(image.getPixel(1, 0)).toEqual(new Color(1, 0, 0));
  expect(() => image.getPixel(2, 0)).toThrow("(2, 0) is outside this 2 by 2 image.");
});

test("an image is flipped, resized and copied from", () => {
  const image = grey(2, 1, 2, 3, 4);
  image.flipX();
  image.flipY();
  expect(image.getData()).toEqual([4, 3, 2, 1]);
  image.blitRect(image, new Rect2i(0, 0, 2, 2), new Vector2i(1, 0));
  expect(image.getData()).toEqual([4, 4, 2, 2]);
  const [hard, smooth] = [grey(2, 0, 200), grey(2, 0, 200)];
  hard.resize(4, 1, Image.INTERPOLATE_NEAREST);
  smooth.resize(4, 1);
  expect([hard.getData(), smooth.getData()]).toEqual([
    [0, 0, 200, 200],
    [0, 50, 150, 200],
  ]);
});

test("PNGs with a palette, packed rows or 16 bits are read", () => {
  const read = (png: Uint8Array): number[] => {
    const image = new Image();
    image.loadPngFromBuffer(png);
    return image.getData();
  };
  const palette = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  expect(
    read(encode({ width: 1, height: 2, depth: 1, channels: 1, palette, data: Uint8Array.of(128, 0) })),
  ).toEqual([4, 5, 6, 1, 2, 3]);
  expect(read(encode({ width: 1, height: 1, depth: 16, channels: 1, data: Uint16Array.of(65535) }))).toEqual([
    255,
  ]);
});

test("a texture holds a copy of its image until it is updated", () => {
  const image = grey(2, 10, 20);
  const texture = ImageTexture.createFromImage(image);
  let changes = 0;
  texture.changed.connect(() => changes++);
  image.fill(new Color(1, 1, 1));
  expect([texture.getWidth(), texture.getImage()!.getData()]).toEqual([2, [10, 20]]);
  texture.update(image);
  const shown = new Image();
  shown.loadPngFromBuffer(texture.duplicate()[IMAGE]!.bytes);
  expect([shown.getData(), changes]).toEqual([Array(8).fill(255), 1]);
});

test("what a texture hands to the browser is a whole PNG file, also past one block", async () => {
  const { decode } = await import("fast-png");
  const { inflateSync } = await import("node:zlib");
  const data = Uint8Array.from({ length: 200 * 150 * 4 }, (_, at) => (at * at) % 251);
  const { bytes } = ImageTexture.createFromImage(
    Image.createFromData(200, 150, false, Image.FORMAT_RGBA8, data),
  )[IMAGE]!;
  expect(decode(bytes, { checkCrc: true }).data).toEqual(data);
  // zlib checks the stream's own sum.
  expect(inflateSync(bytes.subarray(41, -16))).toHaveLength(801 * 150);
});
