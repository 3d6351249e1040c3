export * from "./aabb";
export * from "./basis";
export * from "./color";
export * from "./generic-functions";
export * from "./geometry3d";
export * from "./math-functions";
export * from "./plane";
export * from "./projection";
export * from "./quaternion";
export * from "./random";
export * from "./rect2";
export * from "./rect2i";
export * from "./transform2d";
export * from "./transform3d";
export * from "./vector2";
export * from "./vector2i";
export * from "./vector3";
export * from "./vector3i";
export * from "./vector4";
export * from "./vector4i";
export {
  EULER_ORDER_XYZ,
  EULER_ORDER_XZY,
  EULER_ORDER_YXZ,
  EULER_ORDER_YZX,
  EULER_ORDER_ZXY,
  EULER_ORDER_ZYX,
} from "./euler";
export { MathValue } from "./math-value";
export * from "./variant-type";
