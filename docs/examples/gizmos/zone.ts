import { exportVar, type float, Node3D } from "pozzo";

export default class Zone extends Node3D {
  @exportVar radius: float = 2;
}
