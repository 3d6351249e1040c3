import { engineClass } from "../core/declare";
import { RefCounted } from "../core/godot-object";
import type { Node } from "../core/node";
import type { SceneTree } from "../core/scene-tree";
import { currentEditor } from "./current-editor";
import { EditorInterface } from "./editor-interface";

/** A one-off job on the project or its scenes. It needs `@tool`. What it changes is one undo step, and is taken back if it fails. */
@engineClass({ abstract: true })
export class EditorScript extends RefCounted {
  /** The job. It may be async. */
  _run?(): void | Promise<void>;

  /** The same as the global `EditorInterface`. */
  getEditorInterface(): typeof EditorInterface {
    return EditorInterface;
  }

  /** Makes a node the root of the current scene, which must have none yet. */
  addRootNode(node: Node): void {
    EditorInterface.addRootNode(node);
  }

  /** The editor's tree, whose `editedSceneRoot` is the current scene. Pozzo's own addition. */
  getTree(): SceneTree {
    return currentEditor().tree;
  }

  /** @deprecated Use `EditorInterface.getEditedSceneRoot()`. */
  getScene(): Node | null {
    return EditorInterface.getEditedSceneRoot();
  }
}
