import { Interop } from "pozzo/editor";
import { expect, test, type TestEditor } from "pozzo/test";

async function editSavedScene(editor: TestEditor): Promise<void> {
  await editor.newScene();
  await editor.save("level.tscn");
  await editor.add("Marker3D");
}

test("it saves an edited scene each minute", async (editor) => {
  await editSavedScene(editor);
  await editor.wait(59);
  expect(editor.read("level.tscn")).not.toContain("Marker3D");
  await editor.wait(1);
  expect(editor.read("level.tscn")).toContain("Marker3D");
});

test("it waits for another plugin's work to end", async (editor) => {
  await editor.write("addons/busy/plugin.cfg", '[plugin]\nscript="plugin.ts"\n');
  await editor.write(
    "addons/busy/plugin.ts",
    `import { tool } from "pozzo";
    import { EditorPlugin, Interop } from "pozzo/editor";
    @tool export default class Busy extends EditorPlugin {
      _enterTree() { Interop.register(this, "busy"); Interop.startWork(this, "baking"); }
    }`,
  );
  await editor.enable("busy");
  await editSavedScene(editor);
  await editor.wait(60);
  expect(editor.read("level.tscn")).not.toContain("Marker3D");
  await editor.edit(() => Interop.endWork(Interop.getPluginOrNull(editor.plugin(), "busy")!, "baking"));
  expect(editor.read("level.tscn")).toContain("Marker3D");
});

test("it saves nothing while a scene has no file, which would ask for a name", async (editor) => {
  await editSavedScene(editor);
  await editor.newScene();
  await editor.wait(60);
  expect(editor.read("level.tscn")).not.toContain("Marker3D");
});

test("it stops when it is switched off", async (editor) => {
  await editSavedScene(editor);
  await editor.disable();
  await editor.wait(60);
  expect(editor.read("level.tscn")).not.toContain("Marker3D");
});
