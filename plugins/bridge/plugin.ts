import { preload, type Texture2D, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import Bridge from "./bridge";
import BridgeGizmos from "./bridge_gizmos";

@tool
export default class BridgePlugin extends EditorPlugin {
  _enterTree(): void {
    this.addCustomType("Bridge", "Node3D", Bridge, preload<Texture2D>("./icon.svg"));
    this.addNode3DGizmoPlugin(new BridgeGizmos());
  }
}
