// The large controls. They are painted with React, and a game downloads them only if it names one.

export { ColorPicker, ColorPickerButton } from "./buttons/color-picker";
export { TabBar } from "./containers/tab-bar";
export { TabContainer } from "./containers/tab-container";
export * from "./lists";
export { FileDialog } from "./windows/file-dialog";
