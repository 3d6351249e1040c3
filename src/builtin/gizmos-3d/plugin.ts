import { EditorPlugin } from "../../editor/api";
import { type Camera3D, CollisionShape3D, type GodotObject, type InputEvent } from "../../scripting/api";
import { InputEventWithModifiers, MeshInstance3D } from "../../scripting/api";
import { CameraGizmos } from "./camera-gizmos";
import { LightGizmos } from "./light-gizmos";
import { MarkerGizmos } from "./marker-gizmos";
import { RayCastGizmos } from "./ray-cast-gizmos";
import { CollisionShapeGizmos, type HeldKeys, MeshSizeGizmos } from "./size-gizmos";

/** The gizmos of the built-in 3D classes. They use nothing that a third party's cannot. */
export class Gizmos3DPlugin extends EditorPlugin {
  readonly #keys: HeldKeys = { alt: false };

  _enterTree(): void {
    const sized = [new MeshSizeGizmos(this.#keys), new CollisionShapeGizmos(this.#keys)];
    for (const plugin of [
      new CameraGizmos(),
      new LightGizmos(),
      new MarkerGizmos(),
      new RayCastGizmos(),
      ...sized,
    ])
      this.addNode3DGizmoPlugin(plugin);
  }

  _handles(object: GodotObject): boolean {
    return object instanceof MeshInstance3D || object instanceof CollisionShape3D;
  }

  _forward3DGuiInput(_camera: Camera3D, event: InputEvent): void {
    if (event instanceof InputEventWithModifiers) this.#keys.alt = event.altPressed;
  }
}
