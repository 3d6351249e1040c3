import { BaseMaterial3D, Color, degToRad, Engine, exportRange, type float, globalClass } from "pozzo";
import { ImmediateMesh, Mesh, MeshInstance3D, Node3D, StandardMaterial3D, tool, Vector3 } from "pozzo";

const GRAVITY = 9.8;
const PIVOT = new Vector3(0, 0.55, 0);
const DASHES = 24;

/** A cannon that shows, in the editor, where its ball would fly. */
@tool
@globalClass
export default class Cannon extends Node3D {
  #elevation = 40;
  #speed = 8;
  /** It has no owner, so it is neither listed nor saved. */
  #path: MeshInstance3D | undefined;

  /** How far the barrel points up, in degrees. */
  @exportRange(0, 89, 1, "suffix:°")
  get elevation(): float {
    return this.#elevation;
  }
  set elevation(value: float) {
    this.#elevation = value;
    this.#aim();
  }

  /** How fast the ball leaves the barrel. */
  @exportRange(1, 30, 0.1, "suffix:m/s")
  get speed(): float {
    return this.#speed;
  }
  set speed(value: float) {
    this.#speed = value;
    this.#aim();
  }

  _ready(): void {
    if (Engine.isEditorHint()) {
      this.#path = new MeshInstance3D();
      this.#path.materialOverride = Object.assign(new StandardMaterial3D(), {
        albedoColor: Color.ORANGE_RED,
        shadingMode: BaseMaterial3D.SHADING_MODE_UNSHADED,
      });
      this.addChild(this.#path);
    }
    this.#aim();
  }

  /** Where the ball is, in the cannon's own space, some seconds after the shot. */
  ballAt(seconds: float): Vector3 {
    const velocity = Vector3.FORWARD.rotated(Vector3.RIGHT, degToRad(this.elevation)).mul(this.speed);
    return PIVOT.add(velocity.mul(seconds)).add(Vector3.DOWN.mul((GRAVITY * seconds ** 2) / 2));
  }

  #aim(): void {
    const barrel = this.getNodeOrNull<Node3D>("Barrel");
    if (barrel) barrel.rotationDegrees = new Vector3(this.elevation, 0, 0);
    if (!this.#path) return;
    const rise = this.speed * Math.sin(degToRad(this.elevation));
    const flight = (rise + Math.sqrt(rise ** 2 + 2 * GRAVITY * PIVOT.y)) / GRAVITY;
    const mesh = new ImmediateMesh();
    mesh.surfaceBegin(Mesh.PRIMITIVE_LINES);
    for (let end = 0; end < DASHES * 2; end++)
      mesh.surfaceAddVertex(this.ballAt((flight * end) / (DASHES * 2 - 1)));
    mesh.surfaceEnd();
    this.#path.mesh = mesh;
  }
}
