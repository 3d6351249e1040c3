import { expect, test } from "vitest";
import { openEditor } from "../../editor/open-editor.test-support";
import { buildForPlay } from "./build-step";
import { packForPlay } from "./play-pack";

const withPlugin = (body: string) =>
  openEditor({
    "project.godot":
      'config_version=5\n[editor_plugins]\nenabled=PackedStringArray("res://addons/baker/plugin.cfg")\n',
    "addons/baker/plugin.cfg": '[plugin]\nname="Baker"\nscript="plugin.ts"\n',
    "addons/baker/plugin.ts": `import { FileAccess, tool } from "pozzo";
      import { EditorPlugin } from "pozzo/editor";
      @tool export default class Baker extends EditorPlugin { ${body} }`,
  });

test("what a plugin applies and builds before Play is in the game", async () => {
  const { editor } = await withPlugin(`
    text = "stale";
    _applyChanges() { this.text = "fresh"; }
    async _build() {
      await Promise.resolve();
      const file = FileAccess.open("res://baked.txt", FileAccess.WRITE)!;
      file.storeString(this.text);
      return true;
    }`);
  await buildForPlay(editor);
  const { files } = await packForPlay(editor, "res://main.tscn");
  expect(new TextDecoder().decode(files.get("res://baked.txt"))).toBe("fresh");
});

test.each([
  "_build() { return false; }",
  '_build() { throw new Error("burnt"); }',
  'async _build() { throw new Error("burnt"); }',
])("the game is held back, by the plugin's name, after %s", async (body) => {
  const { editor } = await withPlugin(body);
  await expect(buildForPlay(editor)).rejects.toThrow('_build of "baker"');
});
