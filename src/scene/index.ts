export * from "./2d";
export * from "./3d";
export * from "./gui";
export * from "./resources";
export { CompressedTexture2D, Texture2D } from "./resources/texture";
export * from "./timer";
export { SubViewport, Viewport } from "./viewport";
