export { Area2D } from "./area-2d";
export { Area3D } from "./area-3d";
export { CharacterBody2D } from "./character-body-2d";
export { CharacterBody3D } from "./character-body-3d";
export { CollisionObject2D } from "./collision-object-2d";
export { CollisionObject3D } from "./collision-object-3d";
export { CollisionPolygon3D } from "./collision-polygon-3d";
export { CollisionPolygon2D, CollisionShape2D } from "./collision-shape-2d";
export { CollisionShape3D } from "./collision-shape-3d";
export { KinematicCollision2D } from "./kinematic-collision-2d";
export { KinematicCollision3D } from "./kinematic-collision-3d";
export { PhysicsBody2D } from "./physics-body-2d";
export { PhysicsBody3D } from "./physics-body-3d";
export { PhysicsMaterial } from "./physics-material";
export { ConcavePolygonShape3D, ConvexPolygonShape3D } from "./polygon-shapes";
export {
  BoxShape3D,
  CapsuleShape3D,
  CylinderShape3D,
  SphereShape3D,
  WorldBoundaryShape3D,
} from "./primitive-shapes";
export { RayCast2D } from "./ray-cast-2d";
export { RayCast3D } from "./ray-cast-3d";
export type { RayResult } from "./ray-result";
export { RigidBody2D } from "./rigid-body-2d";
export { RigidBody3D } from "./rigid-body-3d";
export { Shape2D } from "./shape-2d";
export { Shape3D } from "./shape-3d";
export * from "./shapes-2d";
export { AnimatableBody2D, StaticBody2D } from "./static-body-2d";
export { AnimatableBody3D, StaticBody3D } from "./static-body-3d";
export { PhysicsDirectSpaceState2D, PhysicsRayQueryParameters2D, World2D } from "./world-2d";
export { PhysicsDirectSpaceState3D, PhysicsRayQueryParameters3D, World3D } from "./world-3d";
