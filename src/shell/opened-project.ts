import type { ProjectConnection } from "../backends/storage/project-connection";
import type { EditorPlugin } from "../editor/editor-plugin";

/** What the editor starts from. */
export interface OpenedProject {
  readonly connection: ProjectConnection;
  /** The features that only this kind of project has. */
  readonly plugin?: EditorPlugin;
}
