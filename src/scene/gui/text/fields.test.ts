import { expect, test } from "vitest";
import { flushDeferred } from "../../../core/deferred";
import { CodeEdit, TextEdit } from "../long-text";
import { LineEdit } from "./line-edit";
import { TYPED } from "./caret";
import { lineBreakOf } from "./code-edit";

test("a line edit tells of typing and clearing, but not of text that code sets", () => {
  const edit = new LineEdit();
  const heard: string[] = [];
  edit.textChanged.connect((text) => heard.push(text));
  edit[TYPED]("abc", 1, 1);
  edit.text = "ABCD";
  edit.insertTextAtCaret("-");
  expect([edit.text, edit.caretColumn]).toEqual(["A-BCD", 2]);
  edit.clear();
  expect(heard).toEqual(["abc", ""]);
});

test("maxLength turns away the end of what is pasted, by whole characters", () => {
  const edit = Object.assign(new LineEdit(), { maxLength: 3, text: "az" });
  const rejected: string[] = [];
  edit.textChangeRejected.connect((text) => rejected.push(text));
  edit[TYPED]("a😀😀z", 5, 5);
  expect([edit.text, edit.caretColumn, rejected]).toEqual(["a😀z", 3, ["😀"]]);
  edit.maxLength = 1;
  expect(edit.text).toBe("a");
});

test("a text edit's methods work by line, keep the caret with its text, and are told once", () => {
  const edit = Object.assign(new TextEdit(), { text: "one\ntwo\nthree" });
  const heard: string[] = [];
  edit.textChanged.connect(() => heard.push("changed"));
  edit.textSet.connect(() => heard.push("set"));
  edit.select(1, 1, 2, 2);
  edit.insertLineAt(0, "zero");
  expect(edit.getSelectedText()).toBe("wo\nth");
  edit.insertTextAtCaret("-");
  edit.setLine(1, "1");
  edit.removeLineAt(0);
  expect([edit.text, edit.getCaretLine(), edit.getCaretColumn()]).toEqual(["1\nt-ree", 1, 2]);
  flushDeferred();
  edit.text = "";
  expect(heard).toEqual(["changed", "set"]);
  expect(() => edit.setLine(3, "")).toThrow("has no line 3");
});

test("a code edit indents and unindents the selected lines, and the line after a colon", () => {
  const edit = Object.assign(new CodeEdit(), { text: "a:\n\nb\nc", indentUseSpaces: true, indentSize: 2 });
  edit.select(0, 1, 3, 0);
  edit.doIndent();
  expect(edit.text).toBe("  a:\n\n  b\nc");
  edit.select(0, 4, 0, 4);
  edit.indentAutomatic = true;
  expect(lineBreakOf(edit)).toBe("\n    ");
  edit.selectAll();
  edit.unindentLines();
  expect(edit.text).toBe("a:\n\nb\nc");
});
