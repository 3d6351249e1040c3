export { EditorInspector } from "./editor-inspector";
export { EditorInspectorPlugin } from "./editor-inspector-plugin";
export { EditorProperty } from "./editor-property";
export { EditorResourcePicker } from "./editor-resource-picker";
export { EditorSpinSlider } from "./editor-spin-slider";
