import { expect, test } from "vitest";
import { ACTION_ICONS } from "./action-icon-table";
import { CLASS_ICONS } from "./class-icon-table";
import { glyphMarkupOf } from "./glyph-markup";

test("every icon can be written as SVG shapes", () => {
  for (const name of Object.keys({ ...ACTION_ICONS, ...CLASS_ICONS }))
    expect(glyphMarkupOf([name]), name).toMatch(/^(<\w+( [\w-]+="[^"<]*")+\/>)+$/);
});

test("a class with no icon has its nearest ancestor's", () => {
  expect(glyphMarkupOf(["HingeJoint3D", "Joint3D", "Node3D"])).toBe(glyphMarkupOf(["Joint3D"]));
  expect(glyphMarkupOf(["Joint3D"])).not.toBe(glyphMarkupOf(["Node3D"]));
});
