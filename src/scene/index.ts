import "./resources/image-png";

export * from "./common";
export * from "./gui/composites";
export * from "./gui/long-text";
export * from "./physics";
