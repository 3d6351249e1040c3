import {
  BoxMesh,
  Color,
  CylinderMesh,
  exportRange,
  exportVar,
  type float,
  Node3D,
  tool,
  Vector3,
} from "pozzo";
import { Batch } from "./batch";
import { planksOf, postsOf, ropesOf } from "./bridge_parts";
import { rebuilds } from "./rebuilds";

/** A rope bridge from this node to its end. Drag its handles to set the end, the width and the sag. */
@tool
export default class Bridge extends Node3D {
  /** Where the bridge ends, in its own space. */
  @exportVar @rebuilds accessor end: Vector3 = new Vector3(4, 0, 0);

  /** The width of the deck. */
  @exportRange(0.3, 10, 0.01, "or_greater", "suffix:m") @rebuilds accessor width: float = 1.2;

  /** How far the middle hangs below a straight line. Below zero, the bridge is an arch. */
  @exportRange(-5, 5, 0.01, "or_less", "or_greater", "suffix:m") @rebuilds accessor sag: float = 0.3;

  /** The distance from one plank to the next. On a very long bridge it is more. */
  @exportRange(0.1, 1, 0.01, "suffix:m") @rebuilds accessor plankSpacing: float = 0.25;

  /** The height of the hand ropes above the deck. */
  @exportRange(0.2, 2, 0.01, "suffix:m") @rebuilds accessor ropeHeight: float = 0.8;

  /** The colour of the planks. The posts are darker. */
  @exportVar @rebuilds accessor woodColor: Color = new Color(0.69, 0.49, 0.3);

  /** The colour of the ropes. */
  @exportVar @rebuilds accessor ropeColor: Color = new Color(0.87, 0.78, 0.58);

  private batches?: Record<"planks" | "posts" | "ropes", Batch>;

  /** The level direction across the deck. */
  get side(): Vector3 {
    const side = this.end.cross(Vector3.UP);
    return side.isZeroApprox() ? Vector3.BACK : side.normalized();
  }

  /** The middle of the deck, a part from 0 to 1 of the way along. */
  deckAt(part: float): Vector3 {
    return this.end.mul(part).add(Vector3.DOWN.mul(4 * this.sag * part * (1 - part)));
  }

  _ready(): void {
    const rod = Object.assign(new CylinderMesh(), { height: 1, radialSegments: 8, rings: 0 });
    this.batches ??= {
      planks: new Batch(this, "Planks", new BoxMesh()),
      posts: new Batch(this, "Posts", rod),
      ropes: new Batch(this, "Ropes", rod),
    };
    this.rebuild();
  }

  /** Lays out the parts again. Before `_ready`, as while the scene loads, it does nothing. */
  rebuild(): void {
    this.batches?.planks.show(planksOf(this), this.woodColor, 0.35);
    this.batches?.posts.show(postsOf(this), this.woodColor.darkened(0.35), 0.2);
    this.batches?.ropes.show(ropesOf(this), this.ropeColor);
  }
}
