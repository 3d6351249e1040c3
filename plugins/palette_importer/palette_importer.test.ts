import { Color, type Image, type ImageTexture, load, Vector2i } from "pozzo";
import { expect, test } from "pozzo/test";

const PALETTE =
  "GIMP Palette\nName: Flag\n# A comment\n255   0   0 Red\n  0 255   0 Green\n  0   0 255 Blue\n";

const imported = (): Image => load<ImageTexture>("res://flag.gpl").getImage()!;

test("a palette becomes a texture with a swatch for each colour", async (editor) => {
  await editor.write("flag.gpl", PALETTE);
  expect(imported().getSize()).toEqual(new Vector2i(24, 8));
  expect([0, 8, 23].map((x) => imported().getPixel(x, 7))).toEqual([Color.RED, Color.GREEN, Color.BLUE]);
});

test("the options set the size of a swatch, and the number of columns", async (editor) => {
  await editor.write("flag.gpl", PALETTE);
  const options = editor.read("flag.gpl.import");
  await editor.write(
    "flag.gpl.import",
    options.replace("swatch_size=8", "swatch_size=1").replace("columns=8", "columns=2"),
  );
  expect(imported().getSize()).toEqual(new Vector2i(2, 2));
  expect(imported().getPixel(0, 1)).toEqual(Color.BLUE);
});

test("a file with no colours is refused by name", async (editor) => {
  editor.expectError("res://empty.gpl has no colours");
  editor.expectError("Cannot import res://empty.gpl");
  await editor.write("empty.gpl", "GIMP Palette\n");
});
