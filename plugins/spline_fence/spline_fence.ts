import { BoxMesh, Color, CylinderMesh, exportRange, exportVar, type float, type int } from "pozzo";
import { Node3D, type PackedVector3Array, tool, Vector3 } from "pozzo";
import { Batch } from "./batch";
import { partsOf } from "./fence_parts";
import { rebuilds } from "./rebuilds";

/** A fence along a smooth curve. Drag its points, add more with Add Points in the toolbar, or pick some and press Delete. */
@tool
export default class SplineFence extends Node3D {
  /** The points that the fence runs through, in its own space. Each has a post. */
  @exportVar @rebuilds accessor points: PackedVector3Array = [Vector3.ZERO, new Vector3(2, 0, 0)];

  /** Whether the last point leads back to the first. It needs three points. */
  @exportVar @rebuilds accessor closed: boolean = false;

  /** The height of the posts. */
  @exportRange(0.2, 3, 0.01, "or_greater", "suffix:m") @rebuilds accessor height: float = 0.9;

  /** About how far apart the posts are. On a very long fence it is more. */
  @exportRange(0.2, 5, 0.01, "suffix:m") @rebuilds accessor postSpacing: float = 0.9;

  /** How many rails join one post to the next. */
  @exportRange(0, 6) @rebuilds accessor railCount: int = 2;

  /** The colour of the rails. The posts are darker. */
  @exportVar @rebuilds accessor color: Color = new Color(0.76, 0.57, 0.37);

  private batches?: Record<"posts" | "caps" | "rails", Batch>;

  _ready(): void {
    const box = new BoxMesh();
    const pyramid = Object.assign(new CylinderMesh(), {
      topRadius: 0,
      height: 1,
      radialSegments: 4,
      rings: 0,
    });
    this.batches ??= {
      posts: new Batch(this, "Posts", box),
      caps: new Batch(this, "Caps", pyramid),
      rails: new Batch(this, "Rails", box),
    };
    this.rebuild();
  }

  /** Lays out the parts again. Before `_ready`, as while the scene loads, it does nothing. */
  rebuild(): void {
    if (!this.batches) return;
    const { posts, caps, rails } = partsOf(this);
    this.batches.posts.show(posts, this.color.darkened(0.25), 0.25);
    this.batches.caps.show(caps, this.color.darkened(0.25), 0.25);
    this.batches.rails.show(rails, this.color, 0.3);
  }
}
