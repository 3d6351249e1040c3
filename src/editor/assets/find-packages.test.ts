import { expect, test } from "vitest";
import { readPackages } from "./find-packages";
import { packTarball, packZip } from "./pack-plugin";
import { packagesIn, pluginFiles } from "./shelf.test-support";

const at = (folder: string) => pluginFiles("Tool", "1.0.0", {}, folder);
const shape = async (entries, name?: string) =>
  (await packagesIn(entries, name)).map(({ folder, files }) => [folder, ...files.keys()].join(" "));

test("a repository's download gives only the plugin's files, with the repository's README and licence", async () => {
  const entries = {
    ...at("tool-main/addons/my_tool/"),
    "tool-main/addons/my_tool/.DS_Store": "x",
    "__MACOSX/tool-main/addons/my_tool/._plugin.cfg": "x",
    "tool-main/project.godot": "",
    "tool-main/README.md": "Read me",
    "tool-main/LICENSE": "MIT License\n\nCopyright",
    ...at("tool-main/demo/addons/my_tool/"),
  };
  expect(await shape(entries)).toEqual(["res://addons/my_tool plugin.cfg plugin.ts"]);
  expect(await packagesIn(entries)).toMatchObject([{ readme: "Read me", license: "MIT License" }]);
});

test.each([
  ["my_tool/", "x.zip"],
  ["my_tool-main/", "x.zip"],
  ["my_tool-1.2.0/", "x.zip"],
  ["wrapper/plugins/my_tool/", "x.zip"],
  ["", "my_tool.zip"],
  ["", "my_tool-v2.1 (1).zip"],
])("the folder %j in %s is my_tool", async (folder, name) =>
  expect(await shape(at(folder), name)).toEqual(["res://addons/my_tool plugin.cfg plugin.ts"]),
);

test("a plugin that is its repository's root leaves the repository behind, and is named as its scenes expect", async () => {
  const entries = {
    ...at("repo/"),
    "repo/dock.tscn": '[ext_resource path="res://addons/real_name/dock.ts"]',
    "repo/dock.ts": "",
    "repo/project.godot": "",
    "repo/.github/ci.yml": "",
    "repo/.pozzo-install.json": "{}",
    "repo/node_modules/a/plugin.cfg": "",
  };
  expect(await shape(entries)).toEqual(["res://addons/real_name plugin.cfg plugin.ts dock.tscn dock.ts"]);
});

test("several plugins are all found, and one inside another is part of it", async () =>
  expect(await shape({ ...at("addons/a/"), ...at("addons/a/sub/"), ...at("addons/team/b/") })).toEqual([
    "res://addons/a plugin.cfg plugin.ts sub/plugin.cfg sub/plugin.ts",
    "res://addons/team/b plugin.cfg plugin.ts",
  ]));

test("what could never start is refused, with the file and line", async () => {
  await expect(packagesIn({ "a.txt": "" })).rejects.toThrow("download.zip holds no plugin");
  await expect(packagesIn({ "a/plugin.cfg": '[plugin]\nscript="gone.ts"' })).rejects.toThrow(
    "download.zip/a/plugin.cfg:2:8: Its script gone.ts is missing.",
  );
  await expect(packagesIn({ ...at("a/"), "a/package.json": '{\n"name" 1}' })).rejects.toThrow(
    "download.zip/a/package.json:2:",
  );
  await expect(
    packagesIn({ ...at("a/"), "a/package.json": '{"pozzo":{"folder":"../../x"}}' }),
  ).rejects.toThrow('"../../x" cannot name a plugin\'s folder');
});

test("a packed plugin reads back the same", async () => {
  const [plugin] = await packagesIn(at("addons/My_Tool/"));
  for (const { fileName, bytes } of [await packZip(plugin), await packTarball(plugin, "@team/tool")]) {
    const [back] = await readPackages(fileName, bytes);
    expect([back.id, back.files.get("plugin.ts")]).toEqual(["My_Tool", plugin.files.get("plugin.ts")]);
  }
  const { fileName, bytes } = await packTarball(plugin);
  expect((await readPackages(fileName, bytes))[0].npm).toMatchObject({
    name: "pozzo-plugin-my-tool",
    version: "1.0.0",
    isPlugin: true,
  });
});
