import { Node } from "../core/node";
import { classesExtending } from "../editor/class-catalogue";
import type { EditorPlugin } from "../editor/editor-plugin";
import { addNode } from "../editor/scenes/add-nodes";
import { joinPath, ROOT } from "../project/paths";
import { Node3D } from "../scene";
import type { Bench } from "./bench";
import { fill, press } from "./control-input";
import { choose, shownTexts } from "./items";
import { runContextItem, runMenuItem } from "./menus";
import { shortTextOf } from "./show-value";
import { findControl, missing } from "./shown-controls";
import type { TestEditor } from "./test-editor";
import { view2DOf, view3DOf } from "./views";

const FIRST_SCENE = "res://main.tscn";

/** Switches a plugin on, after those that it needs. Throws if it does not start. */
export async function enablePlugin({ editor }: Bench, name: string): Promise<void> {
  const { plugins } = editor;
  for (const { path } of plugins.missingFor(name)) await plugins.setEnabled(path, true);
  await plugins.setEnabled(name, true);
  await editor.whenIdle();
  const { isRunning, problem, manifest } = plugins.all.find((it) => it.manifest === plugins.find(name))!;
  if (!isRunning) throw new NotStarted(`The plugin ${manifest.id} did not start. ${problem ?? ""}`.trim());
}

/** Says that a plugin did not start. The cause is in Output too. */
export class NotStarted extends Error {}

/** What a test gets. `folder` is that of the plugin under test, and `expected` collects the errors that it expects. */
export function driveEditor(
  bench: Bench,
  folder: string,
  expected: (message: string | RegExp) => void,
): TestEditor {
  const { editor } = bench;
  const { scenes, project, plugins, undo, selection } = editor;
  const output: string[] = editor.output.lines.flatMap(({ text, count }) => Array<string>(count).fill(text));
  editor.output.changed.add((entry) => entry && output.push(entry.text));

  const root = (): Node => {
    if (!scenes.current?.root) throw new Error("No scene is open. Call newScene or openScene first.");
    return scenes.current.root;
  };
  const nodeOf = (given: Node | string): Node => {
    const node = given instanceof Node ? given : root().getNodeOrNull(given);
    const paths = (): string[] =>
      root()
        .findChildren("*")
        .map((it) => root().getPathTo(it));
    if (!node) throw missing("node", String(given), [".", ...paths()]);
    if (node !== root() && !root().isAncestorOf(node))
      throw new Error(`${shortTextOf(node)} is not in the current scene.`);
    return node;
  };
  const newScene = (given: Node = Object.assign(new Node3D(), { name: "Main" })): Node => {
    if (!(given instanceof Node)) throw new TypeError(`newScene takes a node, not ${shortTextOf(given)}.`);
    return scenes.create(given).root!;
  };
  const create = (type: string): Node => {
    const made = classesExtending(editor, "Node")
      .find(({ name }) => name === type)
      ?.create?.() as Node | undefined;
    if (!made) throw new Error(`Create New Node offers no "${type}".`);
    return Object.assign(made, { name: type });
  };
  const read = (path: string): string => {
    const full = joinPath(ROOT, path);
    const bytes = project.files.bytes(full);
    if (!bytes) throw new Error(`Cannot read ${full}. ${project.files.whyUnreadable(full)}`);
    return new TextDecoder().decode(bytes);
  };
  const step = (direction: "undo" | "redo"): Promise<string> =>
    bench.act(() => {
      const next = direction === "undo" ? "nextUndo" : "nextRedo";
      const label = undo.next(next)[next]?.label;
      if (label === undefined) throw new Error(`There is nothing to ${direction}.`);
      undo.step(direction);
      return label;
    });
  const frames = async (count: number, given: unknown = count): Promise<void> => {
    if (!Number.isInteger(count) || count < 0)
      throw new RangeError(
        `Time passes by seconds or by whole frames, from 0 up, not by ${shortTextOf(given)}.`,
      );
    await bench.act(() => bench.runFrames(count));
  };

  return {
    write: (path, content) =>
      bench.act(async () => void (await project.files.store.write(joinPath(ROOT, path), content))),
    read,
    enable: (name = folder) => bench.act(() => enablePlugin(bench, name)),
    disable: (name = folder) => bench.act(() => plugins.setEnabled(name, false)),
    plugin<Plugin extends EditorPlugin>() {
      const { script } = plugins.find(folder)!;
      const running = editor.pluginHolder.getChildren().find((it) => it.script?.resourcePath === script);
      if (!running) throw new Error("The plugin is not running.");
      return running as Plugin;
    },

    newScene: <Root extends Node>(given?: Root) => bench.act(() => newScene(given) as Root),
    openScene: <Root extends Node>(path: string) =>
      bench.act(async () => (await scenes.open(path)).root as Root),
    save: (path) =>
      bench.act(async () => {
        root();
        const scene = scenes.current!;
        await scenes.save(
          scene,
          path === undefined ? (scene.path ? undefined : FIRST_SCENE) : joinPath(ROOT, path),
        );
        return read(scene.path);
      }),
    add: <Added extends Node>(given: Added | string, parent?: Node | string) =>
      bench.act(() => {
        const node = given instanceof Node ? given : create(given);
        if (!scenes.current?.root) newScene();
        addNode(editor, node, nodeOf(parent ?? "."));
        return node as Added;
      }),
    node: <Found extends Node>(path: string) => nodeOf(path) as Found,
    select: (...nodes) => bench.act(() => selection.setSelectedNodes(nodes.map(nodeOf))),
    edit: (change) =>
      bench.act(() => {
        if (undo.record("Edit", change) instanceof Promise)
          throw new TypeError("edit takes a function that is not async: one undo step cannot span an await.");
      }),
    undo: () => step("undo"),
    redo: () => step("redo"),

    docks: () => editor.points.docks.items.map(({ title }) => title),
    showScreen: (name) =>
      bench.act(() => {
        const names = editor.points.mainScreens.items.map((it) => it.name);
        if (!names.includes(name)) throw missing("main screen", name, names);
        editor.screens.select(name);
      }),
    texts: (within) => shownTexts(bench, within),
    find: <Found extends Node>(name: string | RegExp, within?: Parameters<TestEditor["find"]>[1]) =>
      findControl(bench, name, within, "control") as Found,
    press: (button, within) => bench.act(() => press(bench, button, within)),
    fill: (field, value, within) => bench.act(() => fill(bench, field, value, within)),
    choose: (item, within) => bench.act(() => choose(bench, item, within)),
    menu: (...labels) => bench.act(() => runMenuItem(editor, labels)),
    contextMenu: (slot, ...labels) => bench.act(() => runContextItem(editor, slot, labels)),

    view3D: view3DOf(bench),
    view2D: view2DOf(bench),
    frames: (count = 1) => frames(count),
    wait: (seconds) => frames(bench.framesIn(seconds), seconds),
    output: () => [...output],
    expectError: expected,
  };
}
