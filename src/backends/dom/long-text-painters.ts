import { RichTextLabel, TextEdit } from "../../scene/gui/long-text";
import { addPainters, painterFor } from "./painters";
import { paintRichTextLabel } from "./text/rich-text-painter";
import { paintTextEdit } from "./text/text-edit-painter";

/** Adds the painters of rich and many-lined text. They stand apart so that most games need not load them. */
export function addLongTextPainters(): void {
  addPainters([painterFor(TextEdit, paintTextEdit), painterFor(RichTextLabel, paintRichTextLabel)]);
}
