import * as THREE from "three";
import { Camera3D, projectionOf } from "../../scene/3d/camera-3d";
import { toMatrix } from "./conversions";

/** A three.js camera that sees exactly what a `Camera3D` does. */
export class ViewCamera extends THREE.Camera {
  isOrthographicCamera = false;
  near = 0;
  far = 0;

  constructor() {
    super();
    this.matrixAutoUpdate = false;
  }

  /** Half the height of what is in view: at any depth if it is orthographic, else at one metre. */
  get halfHeight(): number {
    return 1 / this.projectionMatrix.elements[5];
  }

  /** Takes over a camera's place and lens, for a view whose width is `aspect` times its height. */
  follow(camera: Camera3D, aspect: number): void {
    const { x, y, z, w } = projectionOf(camera, aspect);
    this.projectionMatrix.fromArray([x, y, z, w].flatMap((column) => column.toArray()));
    this.projectionMatrixInverse.copy(this.projectionMatrix).invert();
    toMatrix(camera.getCameraTransform(), this.matrix);
    this.position.setFromMatrixPosition(this.matrix);
    this.updateMatrixWorld(true);
    this.layers.mask = camera.cullMask;
    this.isOrthographicCamera = camera.projection === Camera3D.PROJECTION_ORTHOGONAL;
    this.near = camera.near;
    this.far = camera.far;
  }

  /** The eight corners in the world of what is in view, up to a depth. */
  cornersTo(depth: number): THREE.Vector3[] {
    return [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].flatMap(([x, y]) => {
      const near = new THREE.Vector3(x, y, -1).applyMatrix4(this.projectionMatrixInverse);
      const far = this.isOrthographicCamera
        ? near.clone().setZ(-depth)
        : near.clone().multiplyScalar(depth / -near.z);
      return [near.applyMatrix4(this.matrixWorld), far.applyMatrix4(this.matrixWorld)];
    });
  }
}
