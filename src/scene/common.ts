// The classes that every game downloads.

export * from "./2d";
export * from "./3d";
export * from "./animation";
export * from "./audio";
export * from "./gui";
export * from "./input";
export * from "./resources";
export { CompressedTexture2D, Texture2D } from "./resources/texture";
export * from "./theme";
export * from "./timer";
export { SubViewport, Viewport } from "./viewport";
