export { Camera3D } from "./camera-3d";
export { DirectionalLight3D, Light3D, OmniLight3D, SpotLight3D } from "./lights";
export { Marker3D } from "./marker-3d";
export { MeshInstance3D } from "./mesh-instance-3d";
export { Node3D } from "./node-3d";
export { Path3D } from "./path-3d";
export { PathFollow3D } from "./path-follow-3d";
export { GeometryInstance3D, VisualInstance3D } from "./visual-instance-3d";
export { WorldEnvironment } from "./world-environment";
