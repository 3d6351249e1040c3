import { expect, test } from "vitest";
import { Color, Vector2 } from "../../variant";
import { Control, Label } from "../gui";
import { LabelSettings, StyleBoxFlat, Theme } from ".";

const [RED, GREEN, BLUE] = [new Color(1, 0, 0), new Color(0, 1, 0), new Color(0, 0, 1)];

function themedLabel() {
  const [top, label, theme] = [new Control(), new Label(), new Theme()];
  top.addChild(label);
  top.theme = theme;
  label.text = "abcd";
  return { top, label, theme };
}

test("an override comes before a variation, and that before the class", () => {
  const { label, theme } = themedLabel();
  theme.setColor("font_color", "Control", RED);
  expect(label.getThemeColor("font_color")).toEqual(RED);
  theme.setColor("font_color", "Loud", GREEN);
  theme.setTypeVariation("Louder", "Loud");
  label.themeTypeVariation = "Louder";
  expect(label.getThemeColor("font_color")).toEqual(GREEN);
  label.addThemeColorOverride("font_color", BLUE);
  expect(label.getThemeColor("font_color")).toEqual(BLUE);
  expect(label.getThemeColor("font_color", "Button")).toEqual(RED);
});

test("variations that name each other end the lookup", () => {
  const { label, theme } = themedLabel();
  theme.setTypeVariation("A", "B");
  theme.setTypeVariation("B", "A");
  expect(label.hasThemeColor("font_color", "A")).toBe(false);
});

test("a label is measured again when its theme, or a style box in that, changes", () => {
  const { top, label, theme } = themedLabel();
  const box = new StyleBoxFlat();
  theme.setStylebox("normal", "Label", box);
  theme.defaultFontSize = 10;
  expect(label.getCombinedMinimumSize()).toEqual(new Vector2(20, 14));
  box.setBorderWidthAll(2);
  box.contentMarginLeft = 10;
  expect(label.getCombinedMinimumSize()).toEqual(new Vector2(32, 18));
  top.theme = null;
  let changes = 0;
  label.themeChanged.connect(() => changes++);
  box.setBorderWidthAll(9);
  expect(changes).toBe(0);
});

test("label settings take the place of the theme", () => {
  const { label } = themedLabel();
  label.labelSettings = new LabelSettings();
  expect(label.getCombinedMinimumSize().x).toBe(32);
  label.labelSettings.fontSize = 30;
  expect(label.getCombinedMinimumSize().x).toBe(60);
});

test("an item of the wrong type is refused", () => {
  expect(() => new Theme().setStylebox("panel", "Panel", RED as never)).toThrow(
    /takes a value of type StyleBox/,
  );
});

test("overrides in bulk are told of once, at the end", () => {
  const { label } = themedLabel();
  let count = 0;
  label.themeChanged.connect(() => count++);
  label.beginBulkThemeOverride();
  label.addThemeColorOverride("font_color", RED);
  label.addThemeFontSizeOverride("font_size", 30);
  expect(count).toBe(0);
  label.endBulkThemeOverride();
  expect(count).toBe(1);
});
