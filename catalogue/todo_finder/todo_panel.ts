import { Button, CheckBox, Control, HBoxContainer, HORIZONTAL_ALIGNMENT_CENTER } from "pozzo";
import {
  HORIZONTAL_ALIGNMENT_RIGHT,
  Label,
  LineEdit,
  MarginContainer,
  signal,
  TextServer,
  tool,
} from "pozzo";
import { Tree, type TreeItem, VBoxContainer, VERTICAL_ALIGNMENT_CENTER } from "pozzo";
import { type Note, type Tag, TAGS } from "./notes";
import type { ScriptNotes } from "./project_notes";

const ICONS: Record<Tag, string> = { TODO: "Info", FIXME: "StatusError", HACK: "StatusWarning" };

/** The notes under their scripts, below a row of filters. */
@tool
export default class TodoPanel extends MarginContainer {
  readonly noteChosen = signal<[path: string, note: Note]>();
  private readonly filter = Object.assign(new LineEdit(), {
    placeholderText: "Filter notes",
    clearButtonEnabled: true,
    sizeFlagsHorizontal: Control.SIZE_EXPAND_FILL,
  });
  private readonly tags = new Map(
    TAGS.map((tag) => [
      tag,
      Object.assign(new Button(), {
        toggleMode: true,
        buttonPressed: true,
        tooltipText: `Show ${tag} notes`,
      }),
    ]),
  );
  private readonly addons = Object.assign(new CheckBox(), {
    text: "Addons",
    tooltipText: "Also list the scripts in res://addons",
  });
  private readonly list = Object.assign(new Tree(), {
    accessibilityName: "Notes",
    columns: 2,
    hideRoot: true,
    allowReselect: true,
    selectMode: Tree.SELECT_ROW,
    sizeFlagsVertical: Control.SIZE_EXPAND_FILL,
  });
  private readonly empty = Object.assign(new Label(), {
    horizontalAlignment: HORIZONTAL_ALIGNMENT_CENTER,
    verticalAlignment: VERTICAL_ALIGNMENT_CENTER,
    autowrapMode: TextServer.AUTOWRAP_WORD_SMART,
    sizeFlagsVertical: Control.SIZE_EXPAND_FILL,
  });
  private readonly folded = new Set<string>();
  private readonly choices = new Map<TreeItem, [path: string, note: Note]>();
  private scripts: readonly ScriptNotes[] = [];

  constructor() {
    super();
    const [column, bar] = [new VBoxContainer(), new HBoxContainer()];
    for (const control of [this.filter, ...this.tags.values(), this.addons]) bar.addChild(control);
    for (const control of [bar, this.list, this.empty]) column.addChild(control);
    for (const side of ["left", "top", "right", "bottom"]) this.addThemeConstantOverride(`margin_${side}`, 4);
    this.addChild(column);
    this.list.setColumnExpand(1, false);
    this.list.setColumnCustomMinimumWidth(1, 80);
    this.filter.textChanged.connect(this.refresh);
    for (const button of [...this.tags.values(), this.addons]) button.toggled.connect(this.refresh);
    this.themeChanged.connect(this.refresh);
    // Not `itemSelected`: the arrow keys would lose the focus to the script at each step.
    this.list.itemMouseSelected.connect(this.choose);
    this.list.itemActivated.connect(this.choose);
    this.list.itemCollapsed.connect((item) => {
      this.folded[item.collapsed ? "add" : "delete"](String(item.getMetadata(0)));
    });
  }

  showNotes(scripts: readonly ScriptNotes[]): void {
    this.scripts = scripts;
    this.refresh();
  }

  private choose(): void {
    const choice = this.choices.get(this.list.getSelected()!);
    if (choice) this.noteChosen.emit(...choice);
  }

  private refresh(): void {
    const scripts = this.scripts.filter(
      (it) => this.addons.buttonPressed || !it.path.startsWith("res://addons/"),
    );
    const all = scripts.flatMap(({ notes }) => notes);
    for (const [tag, button] of this.tags) {
      button.text = `${tag} (${all.filter((note) => note.tag === tag).length})`;
      button.icon = this.getThemeIcon(ICONS[tag], "EditorIcons");
    }
    this.list.clear();
    this.choices.clear();
    const root = this.list.createItem();
    for (const { path, notes } of scripts) {
      const shown = notes.filter((note) => this.passes(path, note));
      if (shown.length) this.addRows(root.createChild(), path, shown);
    }
    this.list.visible = this.choices.size > 0;
    this.empty.visible = !this.list.visible;
    this.empty.addThemeColorOverride("font_color", this.getThemeColor("font_placeholder_color", "Editor"));
    this.empty.text = all.length
      ? "No note passes the filters."
      : "No notes. Start a comment in a script with TODO, FIXME or HACK, and save it.";
  }

  private passes(path: string, { tag, text }: Note): boolean {
    const whole = `${path.slice("res://".length)} ${text}`.toLowerCase();
    const words = this.filter.text.toLowerCase().split(/\s+/);
    return this.tags.get(tag)!.buttonPressed && words.every((word) => whole.includes(word));
  }

  private addRows(heading: TreeItem, path: string, notes: readonly Note[]): void {
    heading.setText(0, path.slice("res://".length));
    heading.setIcon(0, this.getThemeIcon("Script", "EditorIcons"));
    heading.setMetadata(0, path);
    heading.collapsed = this.folded.has(path);
    for (const note of notes) {
      const row = heading.createChild();
      row.setText(0, note.text);
      row.setIcon(0, this.getThemeIcon(ICONS[note.tag], "EditorIcons"));
      row.setText(1, `line ${note.line}`);
      row.setTextAlignment(1, HORIZONTAL_ALIGNMENT_RIGHT);
      row.setCustomColor(1, this.getThemeColor("font_placeholder_color", "Editor"));
      this.choices.set(row, [path, note]);
    }
  }
}
