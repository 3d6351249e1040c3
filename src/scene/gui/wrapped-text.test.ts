import { expect, test } from "vitest";
import { Vector2 } from "../../variant";
import { Button, CheckBox, Label, TextServer } from ".";
import { buttonLinesOf } from "./button";
import { RichTextLabel, VIEW } from "./text/rich-text-label";

test("maxLinesVisible limits a label's height, but not its count of lines", () => {
  const [label, short] = ["a\nb\nc", "a\nb"].map((text) => Object.assign(new Label(), { text }));
  label.maxLinesVisible = 2;
  expect(label.getMinimumSize()).toEqual(short.getMinimumSize());
  expect(label.getLineCount()).toBe(3);
});

test.each([Button, CheckBox])("a button wraps once it is narrower than its text needs", (Kind) => {
  const button = Object.assign(new Kind(), { text: "one two" });
  const natural = button.getMinimumSize();
  button.autowrapMode = TextServer.AUTOWRAP_WORD;
  button.offsetRight = natural.x;
  expect(button.size).toEqual(natural);
  button.offsetRight = natural.x - 1;
  expect(button.size.y).toBeGreaterThan(natural.y);
  expect(buttonLinesOf(button)).toEqual(["one", "two"]);
});

test("rich text counts wrapped lines, and scrolls to one inside its paragraph", () => {
  const label = Object.assign(new RichTextLabel(), { text: "one\ntwo six ten", size: new Vector2(40, 20) });
  expect([label.getParagraphCount(), label.getLineCount()]).toEqual([2, 4]);
  label.scrollToLine(2);
  expect(label[VIEW]).toMatchObject({ wantsParagraph: 1, wantsLine: 1 });
  label.scrollToLine(99);
  expect(label[VIEW]).toMatchObject({ wantsParagraph: 1, wantsLine: 2 });
});
