import { expect, test } from "vitest";
import type { MeshInstance3D } from "../../scene";
import { openEditor } from "../open-editor.test-support";
import { RUN_LIMIT } from "../settings/built-in-settings";
import { runEditorScript, type RunOptions } from "./script-run";

const SCENE = `[gd_scene format=3]

[sub_resource type="BoxMesh" id="1"]

[node name="Root" type="MeshInstance3D"]
mesh = SubResource("1")
`;

const job = (body: string, head = "@tool") => `import * as P from "pozzo";
import { tool } from "pozzo";
import { EditorInterface as E, EditorScript } from "pozzo/editor";
const pause = () => new Promise((done) => setTimeout(done));
function add(name) {
  const root = E.getEditedSceneRoot(), node = Object.assign(new P.Node(), { name });
  root.addChild(node);
  node.owner = root;
}
${head} export default class TidyUp extends EditorScript { async _run() { ${body} } }`;

async function open(body: string, head?: string) {
  const app = await openEditor({ "job.ts": job(body, head), "a.tscn": SCENE, "b.tscn": SCENE }, "a.tscn");
  const { editor } = app;
  return {
    ...app,
    scene: editor.scenes.current!,
    names: () =>
      app
        .root()
        .getChildren()
        .map(({ name }) => name),
    run: (options?: RunOptions) => runEditorScript(editor, "res://job.ts", options),
  };
}

test("all that an async script changes is one step, its explicit actions too", async () => {
  const { editor, run, scene, names, text } = await open(`add("A"); await pause(); add("B");
    const history = E.getEditorUndoRedo();
    history.createAction("Own");
    history.addDoProperty(this.getScene(), "visible", false);
    history.addUndoProperty(this.getScene(), "visible", true);
    history.commitAction();`);
  await run();
  expect([names(), scene.isUnsaved, scene.history.nextUndo?.label]).toEqual([
    ["A", "B"],
    true,
    "Run Tidy Up",
  ]);
  editor.undo.step("undo");
  expect([text(), scene.isUnsaved, scene.history.nextUndo]).toEqual([SCENE, false, undefined]);
});

test("each scene that it touches gets a step, for a change to a resource inside it too", async () => {
  const { editor, run, scene, root } = await open(`add("A");
    await E.openSceneFromPath("res://b.tscn");
    this.getTree().editedSceneRoot.mesh.size = P.Vector3.UP;`);
  await run();
  expect(editor.scenes.all.map(({ isUnsaved }) => isUnsaved)).toEqual([true, true]);
  editor.undo.step("undo");
  expect([(root() as MeshInstance3D).mesh!.get("size"), scene.root!.getChildCount()]).toEqual([
    { x: 1, y: 1, z: 1 },
    1,
  ]);
});

test.each([
  ["throws", "throw new Error('no good');", /no good/],
  [
    "throws in a callback",
    "await new Promise(() => setTimeout(() => { throw new Error('no good'); }));",
    /as Output says/,
  ],
  ["loops", "while (true);", /endless/],
  ["waits for too long", "while (true) { await pause(); add('More'); }", /had not ended after 0.5 s/],
])("a script that %s is rolled back", async (_, ending, message) => {
  const { editor, run, scene, text } = await open(
    `add("A"); await pause(); this.getScene().mesh.size = P.Vector3.UP; ${ending}`,
  );
  editor.settings.set(RUN_LIMIT, 0.5);
  await expect(run()).rejects.toThrow(message);
  await editor.whenIdle();
  expect([text(), scene.isUnsaved, scene.history.nextUndo]).toEqual([SCENE, false, undefined]);
});

test("a cancelled script does not go on when what it waited for comes, and can be run again", async () => {
  const { run, names, root } = await open(
    `add("A"); await this.getScene().getMeta("gate", () => 0)(); this.getScene().name = "Late";`,
  );
  let release = () => {};
  const gate = new Promise<void>((done) => (release = done));
  root().setMeta("gate", () => gate);
  const stop = new AbortController();
  await expect(
    run({ signal: stop.signal, onWaiting: () => stop.abort(new Error("cancelled")) }),
  ).rejects.toThrow("cancelled");
  release();
  await gate;
  await Promise.resolve();
  expect([names(), root().name]).toEqual([[], "Root"]);
  await run();
  expect([names(), root().name]).toEqual([["A"], "Late"]);
});

test("a scene that the script saved is clean, and is unsaved again after an undo or a failure", async () => {
  const { editor, run, scene, read, write } = await open(`add("A"); await E.saveAllScenes();`);
  await run();
  expect([read("a.tscn")!.includes('"A"'), scene.isUnsaved]).toEqual([true, false]);
  editor.undo.step("undo");
  expect(scene.isUnsaved).toBe(true);
  await editor.scenes.save(scene);
  await write("job.ts", job(`add("B"); await E.saveScene(); throw new Error("no good");`));
  await expect(run()).rejects.toThrow("no good");
  expect([scene.root!.getChildCount(), scene.isUnsaved]).toEqual([0, true]);
});

test("addRootNode fills an empty scene, as a step, and refuses one that has a root", async () => {
  const { editor, run } = await open("this.addRootNode(new P.Node3D());");
  await expect(run()).rejects.toThrow('already has the root "Root"');
  const scene = editor.scenes.create();
  await run();
  expect([scene.root?.getClass(), scene.isUnsaved]).toEqual(["Node3D", true]);
  editor.undo.step("undo");
  expect(scene.root).toBeNull();
});

test("a script is refused without @tool, while it does not compile, and while another runs", async () => {
  const { run, write } = await open("", "");
  await expect(run()).rejects.toThrow("needs @tool");
  await write("job.ts", job("await pause();"));
  const [first, second] = await Promise.allSettled([run(), run()]);
  expect([first.status, second]).toEqual([
    "fulfilled",
    { status: "rejected", reason: new Error("Another EditorScript is still running.") },
  ]);
  await write("job.ts", `${job("")} }}}`);
  await expect(run()).rejects.toThrow(/job\.ts:\d+/);
});
