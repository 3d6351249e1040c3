export { CollisionShape3D } from "./collision-shape-3d";
export { ConcavePolygonShape3D, ConvexPolygonShape3D } from "./polygon-shapes";
export {
  BoxShape3D,
  CapsuleShape3D,
  CylinderShape3D,
  SphereShape3D,
  WorldBoundaryShape3D,
} from "./primitive-shapes";
export { RayCast3D } from "./ray-cast-3d";
export { Shape3D } from "./shape-3d";
export { CollisionPolygon2D, CollisionShape2D } from "./collision-shape-2d";
export { RayCast2D } from "./ray-cast-2d";
export { Shape2D } from "./shape-2d";
export * from "./shapes-2d";
