import fc from "fast-check";
import { expect, test } from "vitest";
import { Color } from "./index";

test("HTML codes of every length and names are read", () => {
  for (const text of ["#f00", "f00f", "#FF0000", "ff0000ff", "red"])
    expect(new Color(text)).toEqual(Color.RED);
  expect(new Color("alice blue", 0.5)).toEqual(Color.ALICE_BLUE.withA(0.5));
});

test("unknown text is refused, or gives the fallback", () => {
  expect(() => new Color("#12345")).toThrow('"#12345"');
  expect(Color.fromString("constructor", Color.BLUE)).toBe(Color.BLUE);
});

test("names follow X11 where CSS differs", () => {
  expect(Color.GREEN.toHtml(false)).toBe("00ff00");
  expect(Color.WEB_GREEN.toHtml()).toBe("008000ff");
});

test("a colour survives HTML, HSV and linear light", () => {
  fc.assert(
    fc.property(fc.nat(0xffffffff), (rgba) => {
      const color = Color.hex(rgba);
      expect(Color.html(color.toHtml()).toRgba32()).toBe(rgba);
      expect(Color.fromHsv(color.h, color.s, color.v, color.a).toRgba32()).toBe(rgba);
      expect(color.srgbToLinear().linearToSrgb().toRgba32()).toBe(rgba);
    }),
    { seed: 1 },
  );
});

test("painting over a colour mixes by alpha", () => {
  expect(Color.BLACK.blend(new Color(Color.WHITE, 0.25))).toEqual(new Color(0.25, 0.25, 0.25));
});
