export { CanvasItem } from "./canvas-item";
export { CanvasLayer } from "./canvas-layer";
export { Node2D } from "./node-2d";
