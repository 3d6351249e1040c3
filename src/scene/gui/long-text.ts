// The controls for rich and many-lined text. A game downloads them only if it names one.

export { CodeEdit } from "./text/code-edit";
export { RichTextLabel } from "./text/rich-text-label";
export { TextEdit } from "./text/text-edit";
