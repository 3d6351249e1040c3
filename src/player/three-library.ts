// A copy of its own: were scripts given the renderer's, every 3D game would carry the whole library.
export * as three from "three/src/Three.js";
