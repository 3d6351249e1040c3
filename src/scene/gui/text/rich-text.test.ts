import fc from "fast-check";
import { expect, test } from "vitest";
import { Color } from "../../../variant";
import { RichTextLabel } from "../long-text";
import { DOCUMENT } from "./rich-text-builder";

const labelOf = (text: string) => Object.assign(new RichTextLabel(), { bbcodeEnabled: true, text });
const runsOf = (label: RichTextLabel) => label[DOCUMENT].paragraphs.flatMap(({ runs }) => runs);

test.each([
  ["[b]a[i]b[/i][/b]", "ab"],
  ["[wobble]a[/wobble] [i am prose] x[0]", "[wobble]a[/wobble] [i am prose] x[0]"],
  ["[b][i]a[/b]", "a[/b]"],
  ["[lb]b[rb] [[b]a[/b]]", "[b] [a]"],
  ["a[center]b[/center]c", "a\nb\nc"],
  ["[right]a[/right]\nb", "a\nb"],
  ["[ul]\na\nb[/ul]", "a\nb"],
  ["[img]res://a.png", "[img]res://a.png"],
])("%j reads as %j", (bbcode, text) => expect(labelOf(bbcode).getParsedText()).toBe(text));

test("tags nest, and carry their values", () => {
  const label = labelOf('[color=red][url="a b"]x[/url][url]y[/url][/color][img=8x4]res://a.png[/img]');
  expect(runsOf(label)).toMatchObject([
    { content: "x", style: { color: Color.RED, link: { meta: "a b" } } },
    { content: "y", style: { link: { meta: "y" } } },
    { content: { source: "res://a.png", width: 8, height: 4 } },
  ]);
});

test("a list inside another counts by itself", () => {
  const { paragraphs } = labelOf("[ol]a\n[ol]b\nc[/ol]\nd[/ol]")[DOCUMENT];
  expect(paragraphs.map(({ ordinal, runs }) => `${runs[0].style.indent}:${ordinal}`)).toEqual([
    "1:1",
    "2:1",
    "2:2",
    "1:2",
  ]);
});

test("methods add to what shows and leave `text` alone, and an empty `text` clears it", () => {
  const label = new RichTextLabel();
  label.pushBold();
  label.addText("[i]");
  label.pop();
  label.appendText("[i]a");
  expect(runsOf(label)).toMatchObject([
    { content: "[i]", style: { bold: true } },
    { style: { italic: true } },
  ]);
  expect(label.text).toBe("");
  label.text = "";
  expect(label.getParsedText()).toBe("");
});

test("any text survives escaping, and no jumble of tags throws", () => {
  const piece = fc.constantFrom(
    "[",
    "]",
    "/",
    "=",
    " ",
    "\n",
    "b",
    "[ul]",
    "[img",
    "[/img]",
    "color",
    "url",
    "[/",
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, size: "medium" }), (text) => {
      labelOf(text);
      expect(labelOf(text.replaceAll("[", "[lb]")).getParsedText()).toBe(text);
    }),
    { seed: 1 },
  );
});
