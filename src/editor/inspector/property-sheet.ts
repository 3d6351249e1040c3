import type { ComponentType } from "react";
import { type Change, derive, onChange } from "../../core/changes";
import type { GodotObject } from "../../core/godot-object";
import { type Dispose, Listeners } from "../../core/listeners";
import { labelOf } from "../../core/names";
import { faults, guarded } from "../../core/owner";
import { PROPERTY_USAGE_READ_ONLY } from "../../core/property-hints";
import type { PropertyInfo } from "../../core/property-info";
import { callVirtual, codeOwnerOf } from "../../core/user-code";
import { focusChanges } from "../../scene/gui/focus";
import type { Editor } from "../editor";
import { type Addition, ADDITIONS, type EditorInspectorPlugin } from "./editor-inspector-plugin";
import { EDITING, EditorProperty } from "./editor-property";
import { HostedControl } from "./hosted-control";
import { fileNameOfProperty } from "./property-binding";
import { isSpinDragging, spinDragEnded } from "./spin-input";

interface OutlineRow {
  readonly info: PropertyInfo;
  readonly label: string;
}

/** A heading of the inspector, with its groups of properties. A title may be empty. */
export interface OutlineCategory {
  readonly title: string;
  readonly kind: string;
  readonly groups: readonly { readonly title: string; readonly rows: readonly OutlineRow[] }[];
}

/** What is to be shown of some objects. */
export interface Outline<Category extends OutlineCategory> {
  readonly categories: readonly Category[];
  readonly readOnly: boolean;
}

/** One thing that the inspector shows: a plugin's control, or a built-in editor. */
export type Entry = HostedControl | ComponentType<never>;

/** The names of the places where entries go. */
export const PLACES = {
  begin: "begin",
  end: "end",
  category: ({ kind, title }: OutlineCategory): string => `category ${kind} ${title}`,
  group: (category: OutlineCategory, title: string): string => `${PLACES.category(category)}\n${title}`,
  property: (name: string): string => `property ${name}`,
};

/** What the inspector plugins make of some objects. It follows both, until it is disposed. */
export class PropertySheet<Category extends OutlineCategory> {
  /** Told when the entries, or the objects' values, may differ. */
  readonly changed = new Listeners();
  outline: Outline<Category>;
  readonly #editor: Editor;
  readonly #objects: readonly GodotObject[];
  readonly #describe: () => Outline<Category>;
  readonly #stops: Dispose[];
  readonly #entries = new Map<string, Entry[]>();
  readonly #changedResources = new Set<GodotObject>();
  #hosted: HostedControl[] = [];
  #isStale = false;
  #isDue = false;
  #isDisposed = false;

  constructor(editor: Editor, objects: readonly GodotObject[], describe: () => Outline<Category>) {
    [this.#editor, this.#objects, this.#describe] = [editor, objects, describe];
    this.outline = describe();
    const shown = new Set(objects);
    this.#stops = [
      onChange((change) => this.#hear(change, shown.has(change.object))),
      editor.points.inspectorPlugins.changed.add(() => {
        // The plugin's code may be about to go, so its controls cannot wait.
        this.#freeControls();
        this.#isStale = true;
        this.#schedule();
      }),
      focusChanges.add(() => this.#endChanges()),
      spinDragEnded.add(() => {
        this.#endChanges();
        this.#schedule();
      }),
    ];
    this.#parse();
  }

  /** What goes at one of the `PLACES`, in order. */
  entriesAt(place: string): readonly Entry[] {
    return this.#entries.get(place) ?? [];
  }

  /** Frees the plugins' controls, and stops following. */
  dispose(): void {
    this.#isDisposed = true;
    for (const stop of this.#stops) stop();
    this.#freeControls();
  }

  #hear({ kind, object }: Change, isShown: boolean): void {
    if (isShown) this.#isStale ||= kind === "propertyList";
    else if (this.#hosted.some(({ binding }) => binding?.shows(object))) this.#changedResources.add(object);
    else return;
    this.#schedule();
  }

  #endChanges(): void {
    for (const { binding } of this.#hosted) binding?.endChange();
    if (this.#isStale) this.#schedule();
  }

  readonly #schedule = (): void => {
    if (this.#isDue) return;
    this.#isDue = true;
    void this.#editor.track(async () => {
      await Promise.resolve();
      this.#isDue = false;
      if (!this.#isDisposed) guarded(undefined, () => this.#refresh());
    });
  };

  #refresh(): void {
    const outline = this.#describe();
    this.#isStale ||= signatureOf(outline) !== signatureOf(this.outline);
    // A rebuild would take the control from under the user's hand.
    const isInUse = this.#hosted.some(({ binding }) => binding?.isChanging || isSpinDragging());
    if (!this.#isStale || !isInUse) this.outline = outline;
    if (this.#isStale && !isInUse) this.#rebuild();
    else for (const { binding } of this.#hosted) binding?.update(this.#changedResources);
    this.#changedResources.clear();
    this.changed.notify();
  }

  #rebuild(): void {
    const focusablesOf = (hosted?: HostedControl) => hosted?.property?.[EDITING].focusables ?? [];
    const focused = this.#hosted.find((hosted) => focusablesOf(hosted).some((it) => it.hasFocus()));
    const at = focusablesOf(focused).findIndex((it) => it.hasFocus());
    const caret = focusablesOf(focused)[at]?.get("caret_column");
    this.#freeControls();
    this.#parse();
    if (!focused) return;
    const isSuccessor = ({ subject }: HostedControl): boolean =>
      subject.properties.join() === focused.subject.properties.join();
    const successor = focusablesOf(this.#hosted.find(isSuccessor))[at];
    successor?.grabFocus();
    if (typeof caret === "number" && successor?.isClass("LineEdit")) successor.set("caret_column", caret);
  }

  #freeControls(): void {
    for (const hosted of this.#hosted.splice(0)) hosted.free();
  }

  #parse(): void {
    this.#isStale = false;
    this.#entries.clear();
    const handles = (plugin: EditorInspectorPlugin): boolean =>
      this.#objects.every((object) => callVirtual(plugin, "_canHandle", object));
    derive(() => {
      const plugins = new Set(this.#editor.points.inspectorPlugins.items.reverse().filter(handles));
      this.#ask(plugins, PLACES.begin, "_parseBegin");
      for (const category of this.outline.categories) {
        if (category.title) this.#ask(plugins, PLACES.category(category), "_parseCategory", [category.title]);
        for (const { title, rows } of category.groups) {
          if (title) this.#ask(plugins, PLACES.group(category, title), "_parseGroup", [title]);
          for (const row of rows) {
            const { type, name, hint, hintString, usage } = row.info;
            const args = [type, name, hint, hintString, usage, false];
            this.#ask(plugins, PLACES.property(name), "_parseProperty", args, row);
          }
        }
      }
      this.#ask(plugins, PLACES.end, "_parseEnd");
    });
  }

  /** Calls each plugin for one place. One that fails adds nothing there, and is asked no further. */
  #ask(
    plugins: Set<EditorInspectorPlugin>,
    place: string,
    virtual: string,
    args: unknown[] = [],
    row?: OutlineRow,
  ): void {
    const [first, last]: Entry[][] = [[], []];
    for (const plugin of plugins) {
      const faultsBefore = faults.version;
      const additions: Addition[] = (plugin[ADDITIONS] = []);
      const isExclusive = callVirtual(plugin, virtual, this.#objects[0], ...args);
      plugin[ADDITIONS] = undefined;
      const hasFailed = faults.version !== faultsBefore;
      if (hasFailed) plugins.delete(plugin);
      let isComplete = !hasFailed;
      for (const addition of additions) {
        const entry = !hasFailed && guarded(codeOwnerOf(plugin), () => this.#entryFor(addition, row));
        if (entry) ("addToEnd" in addition && addition.addToEnd ? last : first).push(entry);
        else if ("control" in addition) addition.control.free();
        isComplete &&= !!entry;
      }
      if (row && isExclusive && isComplete) break;
    }
    if (first.length || last.length) this.#entries.set(place, [...first, ...last]);
  }

  #entryFor(addition: Addition, row: OutlineRow | undefined): Entry {
    if ("view" in addition) return addition.view;
    const { control } = addition;
    const objects = this.#objects;
    const properties = (addition.properties ?? []).map((name) => fileNameOfProperty(objects[0], name));
    const own = row?.info.name === properties[0] ? row : undefined;
    const label =
      addition.label ||
      (control instanceof EditorProperty && control.label) ||
      (own?.label ?? labelOf(properties[0] ?? ""));
    const readOnly = this.outline.readOnly || !!(own && own.info.usage & PROPERTY_USAGE_READ_ONLY);
    const subject = { objects, properties, label, readOnly };
    const hosted = new HostedControl(this.#editor, control, subject, this.#schedule);
    this.#hosted.push(hosted);
    return hosted;
  }
}

/** Differs when a plugin would be told something else. */
function signatureOf({ categories, readOnly }: Outline<OutlineCategory>): string {
  const rowOf = ({ info }: OutlineRow) => [info.name, info.type, info.hint, info.hintString, info.usage];
  const parts = categories.map(({ title, groups }) => [
    title,
    groups.map((it) => [it.title, it.rows.map(rowOf)]),
  ]);
  return `${readOnly} ${parts.join()}`;
}
