export * as classes from "../scene/physics";
export { showCollisionShapes } from "../scene/physics/debug-shapes";
