import { expect, test } from "vitest";
import { type GodotObject, isInstanceValid } from "../../../core/godot-object";
import { Owner } from "../../../core/owner";
import { EditorInspectorPlugin, EditorProperty, EditorSpinSlider } from "../../../editor/inspector";
import { HostedControl } from "../../../editor/inspector/hosted-control";
import { PLACES, PropertySheet } from "../../../editor/inspector/property-sheet";
import { SpinInput } from "../../../editor/inspector/spin-input";
import { Label } from "../../../scene";
import { Vector3 } from "../../../variant";
import { inspectScene } from "./inspected-scene.test-support";
import { categoriesOf } from "../../../editor/inspector/property-rows";

const SCENE = `
[node name="Level" type="Node3D"]

[node name="A" type="OmniLight3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 2, 3)
omni_range = 4.0

[node name="B" type="OmniLight3D" parent="."]
transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, 4, 5, 6)
`;

class Probe extends EditorProperty {
  readonly seen: unknown[] = [];
  readonly slider = new EditorSpinSlider();

  constructor() {
    super();
    this.addChild(this.slider);
    this.addFocusable(this.slider);
    this.slider.valueChanged.connect((value) => this.emitChanged(this.getEditedProperty(), value));
  }

  _updateProperty(): void {
    const value = this.getEditedObject().get(this.getEditedProperty());
    this.seen.push(value);
    if (typeof value === "number") this.slider.value = value;
  }
}

type Callbacks = Partial<EditorInspectorPlugin> & ThisType<EditorInspectorPlugin>;

const probing = (wanted: string): Callbacks => ({
  _parseProperty(_object, _type, name) {
    if (name === wanted) this.addPropertyEditor(name, new Probe());
    return name === wanted;
  },
});

async function inspect(paths: string[], ...plugins: Callbacks[]) {
  const scene = await inspectScene(SCENE);
  const owner = new Owner("test");
  for (const callbacks of plugins) {
    const plugin = Object.assign(new EditorInspectorPlugin(), { _canHandle: () => true }, callbacks);
    scene.editor.points.inspectorPlugins.add(owner, plugin);
  }
  const objects: GodotObject[] = paths.map(scene.node);
  const describe = () => ({ categories: categoriesOf(objects), readOnly: false });
  const sheet = new PropertySheet(scene.editor, objects, describe);
  const editorsOf = (name: string) =>
    sheet
      .entriesAt(PLACES.property(name))
      .flatMap((it) => (it instanceof HostedControl && it.property) || []);
  const probe = (name: string) => editorsOf(name)[0] as Probe;
  return { ...scene, owner, sheet, editorsOf, probe, history: scene.editor.undo.history };
}

test("callbacks come top to bottom, with the file spelling", async () => {
  const calls: string[] = [];
  await inspect(["A"], {
    _parseBegin: () => void calls.push("begin"),
    _parseCategory: (_, category) => void calls.push(category),
    _parseGroup: (_, group) => void calls.push(group),
    _parseProperty: (_, _type, name) => !calls.push(name),
    _parseEnd: () => void calls.push("end"),
  });
  expect(calls.slice(0, 4)).toEqual(["begin", "OmniLight3D", "Omni", "omni_range"]);
  expect(calls.at(-1)).toBe("end");
});

test("the last plugin is asked first, addToEnd comes last, and true stops the asking", async () => {
  const adding = (label: string, addToEnd: boolean, stops: boolean): Callbacks => ({
    _parseProperty(_object, _type, name) {
      if (name === "omni_range") this.addPropertyEditor("omniRange", new EditorProperty(), addToEnd, label);
      return stops;
    },
  });
  const plugins = [adding("Unasked", false, true), adding("", false, true), adding("End", true, false)];
  const { editorsOf } = await inspect(["A"], ...plugins, adding("First", false, false));
  expect(editorsOf("omni_range").map(({ label }) => label)).toEqual(["First", "Range", "End"]);
});

test("an editor is updated at first and by changes from anywhere, and its echo is no edit", async () => {
  const { editor, probe, node, history, text, original } = await inspect(["A", "B"], probing("omni_range"));
  expect(text()).toBe(original);
  editor.undo.record("Script", () => node("A").set("omni_range", 9));
  await editor.whenIdle();
  expect(node("B").get("omni_range")).toBe(5);
  history.undo();
  await editor.whenIdle();
  expect(probe("omni_range").seen).toEqual([4, 9, 4]);
});

test("changing edits make one step even inside user actions, and are not echoed", async () => {
  const { editor, probe, history, text, original } = await inspect(["A", "B"], probing("omni_range"));
  for (const value of [6, 7, 8]) {
    editor.undo.recordUserAction("Key", () => probe("omni_range").emitChanged("omni_range", value, "", true));
    await editor.whenIdle();
  }
  expect(probe("omni_range").seen).toEqual([4]);
  expect(text().match(/omni_range = 8/g)).toHaveLength(2);
  history.undo();
  expect([text(), history.nextUndo]).toEqual([original, undefined]);
  history.redo();
  expect(text().match(/omni_range = 8/g)).toHaveLength(2);
});

test("a spin slider's drag is one step, and a cancelled one is none", async () => {
  const { editor, probe, history, text, original } = await inspect(["A", "B"], probing("omni_range"));
  const input = new SpinInput(editor, probe("omni_range").slider);
  input.change("Drag", 20, { dragging: true });
  input.change("Drag", 4, { cancelled: true });
  expect([text(), history.nextUndo]).toEqual([original, undefined]);
  for (const value of [10, 11]) input.change("Drag", value, { dragging: true });
  input.change("Drag", 11);
  expect(text().match(/omni_range = 11/g)).toHaveLength(2);
  history.undo();
  expect([text(), history.nextUndo]).toEqual([original, undefined]);
});

test("a field changes one component of each node, and several properties change in one step", async () => {
  const { editor, probe, node, history } = await inspect(["A", "B"], probing("position"));
  const edited: string[] = [];
  editor.inspector.propertyEdited.connect((name) => edited.push(name));
  probe("position").emitChanged("position", new Vector3(9, 2, 3), "x");
  expect(node("B").get("position")).toEqual(new Vector3(9, 5, 6));
  probe("position").multiplePropertiesChanged.emit(["omniRange", "visible"], [2, false]);
  expect(edited).toEqual(["position", "omni_range", "visible"]);
  history.undo();
  expect([node("A").get("omni_range"), node("B").get("visible")]).toEqual([4, true]);
});

test("a rebuild waits for a change to end, and hands the focus on", async () => {
  const { editor, probe, node } = await inspect(["A"], probing("omni_range"));
  const first = probe("omni_range");
  first.slider.grabFocus();
  first.emitChanged("omni_range", 6, "", true);
  node("A").notifyPropertyListChanged();
  await editor.whenIdle();
  expect(first.isInsideTree()).toBe(true);
  first.emitChanged("omni_range", 7);
  await editor.whenIdle();
  expect([isInstanceValid(first), probe("omni_range").slider.hasFocus()]).toEqual([false, true]);
});

test("controls are freed as their plugin goes", async () => {
  const { editor, probe, owner } = await inspect(["A"], probing("omni_range"));
  const control = probe("omni_range");
  owner.dispose();
  expect([isInstanceValid(control.slider), editor.inspector.getChildCount()]).toEqual([false, 0]);
});

test("a plugin that throws is reported once, adds nothing, and stops no other", async () => {
  const label = new Label();
  const { editorsOf, output } = await inspect(["A"], probing("omni_range"), {
    _parseProperty() {
      this.addCustomControl(label);
      throw new Error("No dice");
    },
  });
  expect(output().match(/No dice/g)).toHaveLength(1);
  expect([editorsOf("omni_range").length, isInstanceValid(label)]).toEqual([1, false]);
});
