import { describe, expect, it } from "vitest";
import { buildPack } from "../editor/export/build-pack";
import { moveFiles } from "../editor/move-files";
import { openEditor } from "../editor/open-editor.test-support";
import { readManifest } from "../editor/plugins/manifest";
import { ConfigFile } from "./api/config-file";
import { checkFile } from "./check";
import { load } from "./load";

const SPELLINGS = Object.entries({
  "a byte order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "no final newline": (text) => text.trimEnd(),
  comments: (text) => `; Mine.\n${text.replace(/\]$/gm, "] ; Why.")}; The end.`,
  "indents and trailing spaces": (text) => text.replace(/^(\[.*|\w+ ?=.*["\d)])$/gm, "\t$1  "),
});

const BOX = '[gd_resource type="BoxMesh" format=3]\n\n[resource]\n';
const sceneUsing = (path, format = 3) => `[gd_scene format=${format}]

[ext_resource type="BoxMesh" path="${path}" id="1"]

[node name="Café au lait" type="MeshInstance3D"]
mesh = ExtResource("1")
editor_description = "one
two"
`;
const latin1 = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

describe.each(SPELLINGS)("with %s", (_, respell) => {
  it.each([2, 3])("a scene of format %i reads the same, and follows a move", async (format) => {
    const original = respell(sceneUsing("res://my böx.tres", format));
    const { editor, root, text, read, output } = await openEditor(
      { "a.tscn": original, "my böx.tres": respell(BOX) },
      "a.tscn",
    );
    expect([root().name, root().editorDescription, root().mesh.getClass(), output()]).toEqual([
      "Café au lait",
      "one\ntwo",
      "BoxMesh",
      "",
    ]);
    expect(text()).toBe(original.replace("format=2", "format=3"));
    await moveFiles(editor, "res://my böx.tres", "res://b.tres");
    expect(read("a.tscn")).toBe(original.replace("my böx", "b"));
  });

  it("a setting reads the same, and changes one line", async () => {
    const original = respell('config_version=5\n\n[application]\n\nconfig/name="Été"\n');
    const { editor, read } = await openEditor({ "project.godot": original });
    expect(editor.project.settings.get("application/config/name")).toBe("Été");
    await editor.project.settings.set("application/config/name", "B");
    expect(read("project.godot")).toBe(original.replace("Été", "B"));
  });
});

describe("a plugin.cfg", () => {
  const clean = '[plugin]\n\nname="Zoë\'s tools"\nversion="1.10"\nscript="main.ts"\n';
  const read = async (text) => {
    const { editor } = await openEditor({ "addons/t/plugin.cfg": text, "addons/t/main.ts": "" });
    return readManifest(editor.project.files, "res://addons/t/plugin.cfg");
  };

  it.each([
    ...SPELLINGS.map(([name, respell]) => [name, respell(clean)]),
    ["# comments", `# Mine.\n${clean.replace('"1.10"', '"1.10" # new')}`],
    ["single quotes", "[plugin]\nname='Zoë\\'s tools'\nversion='1.10'\nscript='main.ts'\n"],
    [
      "single quotes around an apostrophe",
      "[plugin]\nname='Zoë's tools'\nversion='1.10'\nscript='main.ts'\n",
    ],
    ["no quotes", "[plugin]\nname = Zoë's tools\nversion = 1.10\nscript = main.ts\n"],
    ["typographic quotes", "[plugin]\nname=“Zoë's tools”\nversion=“1.10”\nscript=“main.ts”\n"],
    ["capitals in keys", clean.replace(/^\w+/gm, (key) => key.toUpperCase())],
    ["empty values", `${clean}author=\ndescription=""\n`],
    ["a script in the wrong case", clean.replace("main", "Main")],
  ])("reads with %s", async (_, text) => {
    const facts = { name: "Zoë's tools", version: "1.10", author: "", script: "res://addons/t/main.ts" };
    const manifest = await read(text);
    expect([manifest.fault, manifest]).toMatchObject([undefined, facts]);
  });

  it.each(["[WIP] Tools", "Tools(2)", "&more", "{beta} tools"])(
    "takes the unquoted name %s as text",
    async (name) => {
      expect((await read(`[plugin]\nname=${name}\nscript=main.ts\n`)).name).toBe(name);
    },
  );

  it("needs only its script", async () => {
    expect(await read('[plugin]\nscript="main.ts"')).toMatchObject({ name: "t", version: "" });
    expect((await read('[plugin]\nname="T"')).fault.message).toMatch(/plugin\.cfg:1:1: .*names no script/);
  });

  it("has its merge conflict named", async () => {
    expect((await read(`${clean}<<<<<<< HEAD\n`)).fault.message).toMatch(/plugin\.cfg:6:1: A merge conflict/);
  });
});

describe.each([
  ["letter case", "Art/Box.tres", "art/box.tres"],
  ["encoding of its accents", "bo\u0308x.tres", "böx.tres"],
])("a path whose %s differs", (cause, actual, named) => {
  const files = {
    "project.godot": '[application]\nrun/main_scene="res://A.tscn"\n',
    "a.tscn": sceneUsing(`res://${named}`),
    [actual]: BOX,
  };

  it("loads with a warning, and is saved as it was", async () => {
    const { root, output, text } = await openEditor(files, "a.tscn");
    expect(root().mesh).toBe(load(`res://${named}`));
    expect(root().mesh.resourcePath).toBe(`res://${actual}`);
    expect(output()).toMatch(
      new RegExp(`project.godot:2:1: .*letter case[^]*a.tscn:3:1: .*the ${cause} differs`),
    );
    expect(text()).toBe(files["a.tscn"]);
  });

  it("is a warning to a check and to an export, and follows a move", async () => {
    const { editor, output, read } = await openEditor(files);
    const index = editor.project.files;
    expect(checkFile(index.source("res://a.tscn"), index)).toMatchObject([{ severity: "warning", line: 3 }]);
    expect((await buildPack(editor, { path: "out" })).files.has(`res://${actual}`)).toBe(true);
    expect(output()).toContain("a.tscn:3:1");
    await moveFiles(editor, `res://${actual}`, "res://b.tres");
    expect(read("a.tscn")).toBe(sceneUsing("res://b.tres"));
  });
});

describe("a file that is not UTF-8", () => {
  it.each([
    ["Latin-1", latin1(sceneUsing("x")), /a\.tscn:5:16: .*not UTF-8/],
    ["UTF-16", latin1(`\xff\xfe${[...BOX].join("\0")}\0`), /a\.tscn:1:1: .*UTF-16/],
    ["UTF-16 with no mark", latin1(`${[...BOX].join("\0")}\0`), /a\.tscn:1:1: .*UTF-16/],
  ])("is refused at its place, and never written over: %s", async (_, bytes, message) => {
    const { editor } = await openEditor({ "a.tscn": bytes, "b.tscn": sceneUsing("x") }, "b.tscn");
    await expect(editor.scenes.open("res://a.tscn")).rejects.toThrow(message);
    await expect(editor.scenes.save(editor.scenes.current, "res://a.tscn")).rejects.toThrow(message);
    expect(await editor.project.files.read("res://a.tscn")).toEqual(bytes);
  });

  it("is not read as settings, which a save would then garble", async () => {
    const { editor, output } = await openEditor({
      "project.godot": latin1('[application]\nconfig/name="é"\n'),
    });
    await expect(editor.project.settings.set("a/b", 1)).rejects.toThrow(/project\.godot:2:14/);
    expect(new ConfigFile().load("res://project.godot")).not.toBe(0);
    expect(output()).toMatch(/not UTF-8/);
  });
});
