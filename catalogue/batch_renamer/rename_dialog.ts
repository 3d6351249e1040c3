import { ConfirmationDialog, Control, HORIZONTAL_ALIGNMENT_LEFT, Label, type Node, TextServer } from "pozzo";
import { tool, Tree, VBoxContainer, Vector2 } from "pozzo";
import { EditorInterface } from "pozzo/editor";
import { newNames } from "./rules";
import RulesForm from "./rules_form";

const HINT = "Replace, Prefix and Suffix take {n} for the counter, {name}, {type} and {parent}.";

/** The rules, and what they would make of each node's name. */
@tool
export default class RenameDialog extends ConfirmationDialog {
  private readonly form = new RulesForm();
  private readonly hint = Object.assign(new Label(), { text: HINT });
  private readonly preview = Object.assign(new Tree(), {
    accessibilityName: "Preview",
    columns: 2,
    columnTitlesVisible: true,
    hideRoot: true,
    hideFolding: true,
    selectMode: Tree.SELECT_ROW,
    customMinimumSize: new Vector2(0, 180),
    sizeFlagsVertical: Control.SIZE_EXPAND_FILL,
  });
  private readonly status = Object.assign(new Label(), {
    textOverrunBehavior: TextServer.OVERRUN_TRIM_ELLIPSIS,
  });
  private nodes: readonly Node[] = [];
  private names = new Map<Node, string>();

  constructor() {
    super();
    this.title = "Batch Rename";
    this.okButtonText = "Rename";
    const column = new VBoxContainer();
    for (const control of [this.form, this.hint, this.preview, this.status]) column.addChild(control);
    this.addChild(column);
    for (const [at, title] of ["Name", "New Name"].entries()) {
      this.preview.setColumnTitle(at, title);
      this.preview.setColumnTitleAlignment(at, HORIZONTAL_ALIGNMENT_LEFT);
    }
    for (const field of this.form.fields) this.registerTextEnter(field);
    this.form.changed.connect(this.refresh);
    this.confirmed.connect(() => EditorInterface.renameNodes(this.names));
  }

  /** Sets the nodes to rename, in the order that the counter follows. */
  setNodes(nodes: readonly Node[]): void {
    this.nodes = nodes;
    this.hint.addThemeColorOverride("font_color", this.getThemeColor("font_placeholder_color", "Editor"));
    this.refresh();
  }

  private refresh(): void {
    // A change on disk may have reloaded the scene behind the dialog.
    const nodes = this.nodes.filter((node) => node.isInsideTree());
    const subjects = nodes.map((node) => ({
      name: node.name,
      type: node.getClass(),
      parent: node.owner ? node.getParent()!.name : "",
    }));
    let names = subjects.map(({ name }) => name);
    let fault = "";
    try {
      names = newNames(subjects, this.form.rules);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      fault = `Find is not a regular expression: ${error.message.split(": ").at(-1)}.`;
    }
    this.names = new Map(nodes.map((node, at) => [node, names[at]]));
    const problems = EditorInterface.getRenameProblems(this.names);
    this.showRows(problems);
    const [first] = problems.values();
    fault ||= problems.size > 1 ? `${first} (${problems.size} problems)` : first;
    const changes = nodes.filter((node, at) => node.name !== names[at]).length;
    this.status.text = fault || summary(changes, nodes.length);
    this.status.addThemeColorOverride(
      "font_color",
      this.getThemeColor(fault ? "error_color" : "font_color", "Editor"),
    );
    this.getOkButton().disabled = !!fault || !changes;
  }

  private showRows(problems: ReadonlyMap<Node, string>): void {
    this.preview.clear();
    const root = this.preview.createItem();
    for (const [node, name] of this.names) {
      const [row, problem] = [root.createChild(), problems.get(node)];
      const color = problem ? "error_color" : name === node.name ? "font_placeholder_color" : "success_color";
      row.setText(0, node.name);
      row.setIcon(0, this.getThemeIcon(node.getClass(), "EditorIcons"));
      row.setText(1, name);
      row.setCustomColor(1, this.getThemeColor(color, "Editor"));
      if (!problem) continue;
      row.setIcon(1, this.getThemeIcon("StatusError", "EditorIcons"));
      row.setTooltipText(1, problem);
    }
  }
}

function summary(changes: number, count: number): string {
  if (!count) return "No nodes are selected. Close this, and select some in the Scene dock.";
  return changes ? `${changes} of ${count} will be renamed.` : "These rules change no name.";
}
