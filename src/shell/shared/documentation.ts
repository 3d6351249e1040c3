import { BookOpen } from "lucide-react";
import type { GodotObject } from "../../core/godot-object";
import { executeCommand } from "../../editor/commands";
import { currentEditor } from "../../editor/current-editor";
import type { MenuAction } from "../../ui";
import { shortcutFor } from "../shortcuts";
import { attempt } from "./attempt";

/** The id of the command that shows a `Topic`, or without one the inspected object's class. */
export const OPEN_DOCUMENTATION = "help.open";

/** A place in the class reference. An empty `page` is the contents. */
export interface Topic {
  readonly page: string;
  /** In either spelling. It may be an ancestor's. */
  readonly member?: string;
}

/** The menu item that shows an object's class, or one of its members, in the class reference. */
export function documentationItem(object: GodotObject, member?: string): MenuAction {
  const editor = currentEditor();
  const topic: Topic = { page: object.getClass(), member };
  return {
    label: "Open Documentation",
    icon: BookOpen,
    shortcut: member ? undefined : shortcutFor(editor, OPEN_DOCUMENTATION),
    onSelect: () => void attempt(() => executeCommand(editor, OPEN_DOCUMENTATION, topic)),
  };
}
