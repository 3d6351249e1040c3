export { Font, FontFile, FontVariation, SystemFont } from "./font";
export { LabelSettings } from "./label-settings";
export { StyleBox, StyleBoxEmpty, StyleBoxLine } from "./style-box";
export * from "./style-box-flat";
export { StyleBoxTexture } from "./style-box-texture";
export { Theme } from "./theme";
