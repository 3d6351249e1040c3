export { CodeEdit } from "./code-edit";
export { LineEdit } from "./line-edit";
export { RichTextLabel } from "./rich-text-label";
export { TextEdit } from "./text-edit";
