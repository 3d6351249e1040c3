export { ButtonGroup } from "./button-group";
export { CheckBox, CheckButton } from "./check-box";
export { LinkButton } from "./link-button";
export { TextureButton } from "./texture-button";
