import { Basis, type Camera3D, type Node, Node3D, randf, randfRange, Transform3D } from "pozzo";
import { type Vector2, Vector3 } from "pozzo";
import type { RayHit } from "pozzo/editor";
import { addContainer, findContainer } from "./container";
import type OptionsPanel from "./options_panel";
import { around, isSteep, surfaceAt, surfaceToward, tiltOf } from "./surface";

/** These bound the work of one move, however large the brush and however small the spacing. */
const MAX_DABS = 12;
const MAX_TRIES = 48;

/** One drag of the brush. There is no undo code: the editor makes one step of a press, its moves and its release. */
export class Stroke {
  private container: Node3D | undefined;
  private last: Vector3 | undefined;

  constructor(
    private readonly root: Node,
    private readonly options: OptionsPanel,
    readonly erases: boolean,
  ) {
    this.container = findContainer(root);
  }

  /** Dabs every half radius on the way to a pixel, so that a fast drag leaves what a slow one does. */
  moveTo(camera: Camera3D, pixel: Vector2): void {
    const [hit, from] = [surfaceAt(camera, pixel), this.last];
    if (!hit || !from) {
      this.last = hit?.position;
      if (hit) this.dab(camera, hit, true);
      return;
    }
    const steps = from.distanceTo(hit.position) / (this.options.radius.value / 2);
    const count = Math.min(this.erases ? Math.ceil(steps) : Math.floor(steps), MAX_DABS);
    for (let step = 1; step <= count; step++) {
      const between = surfaceToward(camera, from.lerp(hit.position, step / count));
      if (between) this.dab(camera, between, false);
    }
    if (count) this.last = hit.position;
  }

  private dab(camera: Camera3D, centre: RayHit, isFirst: boolean): void {
    const { radius, spacing, maxSlope, scene } = this.options;
    if (this.erases) return this.paintedWithin(centre.position, radius.value).forEach((node) => node.free());
    const taken = this.paintedWithin(centre.position, radius.value + spacing.value)
      .filter((node) => node.sceneFilePath === scene?.resourcePath)
      .map((node) => node.globalPosition);
    const tries = Math.min(Math.ceil(3 * (radius.value / spacing.value) ** 2), MAX_TRIES);
    for (let count = 0; count < tries; count++) {
      // A click puts its first instance right under the pointer.
      const distance = isFirst && !count ? 0 : radius.value * Math.sqrt(randf());
      const hit = surfaceToward(camera, around(centre, maxSlope.value, randf() * 2 * Math.PI, distance));
      if (!hit || hit.position.distanceTo(centre.position) > radius.value) continue;
      if (isSteep(hit, maxSlope.value)) continue;
      if (taken.some((place) => place.distanceTo(hit.position) < spacing.value)) continue;
      taken.push(hit.position);
      this.place(hit);
    }
  }

  private place(hit: RayHit): void {
    const { scene, minScale, maxScale, randomYaw, alignToNormal } = this.options;
    const instance = scene!.instantiate<Node3D>();
    const tilt = alignToNormal.buttonPressed ? tiltOf(hit) : Basis.IDENTITY;
    const yaw = new Basis(Vector3.UP, randomYaw.buttonPressed ? randf() * 2 * Math.PI : 0);
    const basis = tilt.mul(yaw).mul(instance.basis).mul(randfRange(minScale.value, maxScale.value));
    this.container ??= addContainer(this.root);
    instance.transform = this.container.globalTransform
      .affineInverse()
      .mul(new Transform3D(basis, hit.position));
    this.container.addChild(instance);
    instance.owner = this.root;
  }

  private paintedWithin(centre: Vector3, distance: number): Node3D[] {
    return (this.container?.getChildren() ?? [])
      .filter((node) => node instanceof Node3D)
      .filter((node) => node.owner === this.root && node.globalPosition.distanceTo(centre) <= distance);
  }
}
