import { globalClass, type OmniLight3D, print, tool } from "pozzo";
import { EditorInterface, EditorScript } from "pozzo/editor";

const FACTOR = 1.5;

/** Scales the range of every omni light of the open scene. Run it from the command palette, and undo it with Ctrl+Z. */
@tool
@globalClass
export default class WidenLights extends EditorScript {
  _run(): void {
    const root = EditorInterface.getEditedSceneRoot();
    if (!root) throw new Error("Open a scene first.");
    const all = root.findChildren<OmniLight3D>("*", "OmniLight3D");
    // A change to a light inside an instance is saved only while that has Editable Children on.
    const lights = all.filter(({ owner }) => owner === root || owner?.editableChildren);
    for (const light of lights) light.omniRange *= FACTOR;
    print(`Widened ${lights.length} lights.`);
    const left = all.length - lights.length;
    if (left) print(`${left} more are inside instances. Turn on Editable Children, or open their own scene.`);
  }
}
