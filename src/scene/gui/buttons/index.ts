export { ButtonGroup } from "./button-group";
export { CheckBox, CheckButton } from "./check-box";
export { ColorPicker, ColorPickerButton } from "./color-picker";
export { LinkButton } from "./link-button";
export { TextureButton } from "./texture-button";
