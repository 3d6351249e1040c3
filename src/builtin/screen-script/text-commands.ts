import type { Command } from "../../editor/extension-points";
import { SCRIPT_SCREEN } from "../../editor/main-screens";
import { TEXT_PANEL } from "../../shell/shortcuts";

/** Monaco's actions that are commands too, by the command's id. The keys are Godot's, where it has them. */
export const TEXT_ACTIONS: Record<string, [label: string, action: string, ...shortcuts: string[]]> = {
  "text.undo": ["Undo", "undo", "Ctrl+Z"],
  "text.redo": ["Redo", "redo", "Ctrl+Shift+Z", "Ctrl+Y"],
  "text.comment": ["Toggle Comment", "editor.action.commentLine", "Ctrl+K", "Ctrl+/"],
  "text.duplicate": ["Duplicate Selection", "editor.action.duplicateSelection", "Ctrl+Shift+D"],
  "text.deleteLine": ["Delete Line", "editor.action.deleteLines", "Ctrl+Shift+K"],
  "text.moveUp": ["Move Line Up", "editor.action.moveLinesUpAction", "Alt+Up"],
  "text.moveDown": ["Move Line Down", "editor.action.moveLinesDownAction", "Alt+Down"],
  "text.format": ["Format", "editor.action.formatDocument", "Alt+Shift+F"],
  "text.complete": ["Complete", "editor.action.triggerSuggest", "Ctrl+Space"],
  "text.quickFix": ["Quick Fix…", "editor.action.quickFix", "Ctrl+."],
  "text.rename": ["Rename Symbol…", "editor.action.rename", "F2"],
  "text.allCommands": ["All Text Commands…", "editor.action.quickCommand", "Shift+F1"],
  "text.find": ["Find…", "actions.find", "Ctrl+F"],
  "text.replace": ["Replace…", "editor.action.startFindReplaceAction", "Ctrl+R"],
  "text.goToLine": ["Go to Line…", "editor.action.gotoLine", "Ctrl+L"],
  "text.goToFunction": ["Go to Function…", "editor.action.quickOutline", "Ctrl+Alt+F"],
  "text.goToDefinition": ["Go to Definition", "editor.action.revealDefinition", "F12"],
  "text.nextProblem": ["Go to Next Problem", "editor.action.marker.next", "Alt+F8"],
};

interface TextView {
  supports(action: string): boolean;
  run(action: string): void;
}

/** The commands that act on the text. `shownView` gives the code editor while it is on screen. */
export function textCommands(shownView: () => TextView | undefined): Command[] {
  return Object.entries(TEXT_ACTIONS).map(([id, [label, action, ...shortcuts]]) => ({
    id,
    label: `Text: ${label}`,
    shortcuts,
    screen: SCRIPT_SCREEN,
    panel: TEXT_PANEL,
    isEnabled: () => !!shownView()?.supports(action),
    run: () => shownView()!.run(action),
  }));
}
