export { addLongTextPainters } from "../backends/dom/long-text-painters";
export * as classes from "../scene/gui/long-text";
