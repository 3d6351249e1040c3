import { describe, expect, test, vi } from "vitest";
import { TEMPLATES_SETTING } from "../../project/template-folder";
import type { Script } from "../../scripting/script";
import { ScriptTemplates } from "../api";
import { openEditor } from "../open-editor.test-support";
import { findTemplates } from "./find-templates";

const DEFAULT = "// meta-default: true\n";
const GLOBAL =
  'import { globalClass, Node3D } from "pozzo";\n@globalClass\nexport default class Enemy extends Node3D {}\n';
const PLUGIN = {
  "project.godot":
    'config_version=5\n[editor_plugins]\nenabled=PackedStringArray("res://addons/kit/plugin.cfg")\n',
  "addons/kit/plugin.cfg": '[plugin]\nname="Kit"\nscript="plugin.ts"\n',
  "addons/kit/plugin.ts": `import { print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
@tool export default class extends EditorPlugin {
  sample = "./script_templates/Node/same.ts";
  _enterTree() { print("started"); }
}`,
  "addons/kit/script_templates/Node/same.ts": DEFAULT,
};

const listed = (type: string): string[] =>
  ScriptTemplates.list(type).map((it) => `${it.type} ${it.origin} ${it.name}${it.isDefault ? "*" : ""}`);

async function withTemplate(text: string, files = {}) {
  const { editor } = await openEditor({ "script_templates/Object/it.ts": text, ...files });
  const [template] = ScriptTemplates.list("Object");
  const render = (baseType = "Node3D", className = "Moon", path?: string) =>
    ScriptTemplates.render(template, { className, baseType, path });
  return { editor, template, render };
}

describe("listing", () => {
  test("gives the nearest type first, keeps namesakes, and lets one default a type win", async () => {
    const { editor } = await openEditor({
      ...PLUGIN,
      "enemy.ts": GLOBAL,
      "script_templates/Enemy/path-finder_3d.ts": "",
      "script_templates/Node/same.ts": DEFAULT,
      "script_templates/Node2D/flat.ts": "",
    });
    await editor.project.files.store.write("config://script_templates/Node/same.ts", DEFAULT);
    expect(listed("Enemy")).toEqual([
      "Enemy project Path Finder 3D",
      "Node project Same*",
      "Node editor Same",
      "Node plugin Same",
      "Node built-in Default",
      "Object built-in Empty*",
    ]);
    await editor.plugins.setEnabled("kit", false);
    await editor.project.settings.set(TEMPLATES_SETTING, "res://nowhere/");
    expect(listed("Node")).toEqual(["Node editor Same*", "Node built-in Default", "Object built-in Empty*"]);
    expect(findTemplates(editor).hints).toEqual([]);
    expect(listed("Nothing")).toEqual([]);
  });

  test.each([
    ["loose.ts", "", "such as Node/loose.ts"],
    ["node3d/a.ts", "", "Rename its folder to Node3D"],
    ["Nod/a.ts", "", 'no class "Nod"'],
    ["Node/more/a.ts", "", "Move it to Node/a.ts"],
    ["Node/a.js", "", "must end in .ts"],
    ["Node/a.ts", "// meta-default: perhaps", "true or false"],
    ["Node/a.ts", "// meta-title: A", "meta-title is not one of"],
  ])("has a hint for %s %s", async (file, text, hint) => {
    const { editor } = await openEditor({ [`script_templates/${file}`]: text, "script_templates/a.gd": "" });
    expect(findTemplates(editor).hints.map(({ message }) => message)).toEqual([
      expect.stringContaining(hint),
    ]);
  });

  test.each(["res://", "../out", "/tmp/t", "user://t"])("refuses the search path %s", async (path) => {
    const { editor } = await openEditor({ "enemy.ts": GLOBAL });
    await editor.project.settings.set(TEMPLATES_SETTING, path);
    expect(findTemplates(editor).hints[0].message).toContain("must name a folder inside the project");
    expect(editor.scripts.globalClasses.named("Enemy")).toBeDefined();
  });
});

describe("a template", () => {
  test("is never compiled, and neither reloads its plugin nor keeps it from reloading", async () => {
    const { editor, write, output } = await openEditor(PLUGIN);
    const compile = vi.spyOn(editor.host.compiler, "compile");
    await write("addons/kit/script_templates/Node/same.ts", `${GLOBAL} %TS% }`);
    await write("script_templates/Node/enemy.ts", GLOBAL);
    expect([compile.mock.calls, editor.scripts.globalClasses.all, output()]).toEqual([[], [], "started"]);
    await write("addons/kit/plugin.ts", PLUGIN["addons/kit/plugin.ts"].replace("started", "again"));
    expect(output()).toBe("started\nagain");
  });

  test("is a script only while the search path is elsewhere", async () => {
    const { editor } = await openEditor({ "mine/Node/enemy.ts": GLOBAL });
    for (const [path, count] of [
      ["mine", 0],
      [null, 1],
    ] as const) {
      await editor.project.settings.set(TEMPLATES_SETTING, path);
      await editor.whenIdle();
      expect(editor.scripts.globalClasses.all).toHaveLength(count);
      expect((editor.project.resources.load("res://mine/Node/enemy.ts") as Script).canInstantiate()).toBe(
        !path,
      );
    }
  });
});

describe("rendering", () => {
  test("reads a file as people save it, and removes only the leading meta comments", async () => {
    const { editor, template, render } = await withTemplate(
      "\ufeff//meta-name :  A: $& \r\n\r\n// Licence\r\n  /* meta-space-indent:2 */\r\na\r\n     b  c\r\n\t_TS_d\r\n// meta-name: no\r\n",
    );
    editor.settings.set("text_editor/indent/type", 0);
    expect(template).toMatchObject({ name: "A: $&", description: "", isDefault: false });
    expect(render()).toBe("// Licence\na\n\t\t b  c\n\t\td\n// meta-name: no\n");
  });

  test("leaves a class name as it is", async () => {
    const { render } = await withTemplate("_CLASS_ %CLASS% %BASE%\n    _CLASS_SNAKE_CASE_");
    expect(render("Node", "$&_BASE_")).toMatch(/^\$&_BASE_ \$&_BASE_ Node\n/);
    expect(render("Object", "BigMoon")).toBe("BigMoon BigMoon GodotObject\n  big_moon");
    expect(() => render("Nod")).toThrow("neither a class nor a script");
  });

  test("fills in Godot 3's types, and keeps an export's with hints off", async () => {
    const { editor, render } = await withTemplate(
      "@exportVar hp%INT_TYPE% = 1;\n%TS%f(a%FLOAT_TYPE%, b%STRING_TYPE%)%VOID_RETURN% {}",
    );
    expect(render()).toBe(
      'import type { float, int } from "pozzo";\n\n@exportVar hp: int = 1;\n  f(a: float, b: string): void {}',
    );
    editor.settings.set("text_editor/completion/add_type_hints", false);
    expect(render()).toBe('import type { int } from "pozzo";\n\n@exportVar hp: int = 1;\n  f(a, b) {}');
  });

  test("imports the base from where it lives, once, under a free name", async () => {
    const { render } = await withTemplate(
      'import { _BASE_, Color, type Node3D } from "_BINDINGS_NAMESPACE_";\nclass _CLASS_ extends _BASE_ {}',
      {
        "foes/enemy.ts": GLOBAL,
        "color.ts": 'import { Node } from "pozzo";\nexport default class extends Node {}',
      },
    );
    const rest = 'import { Color, type Node3D } from "pozzo";\n';
    expect(render()).toBe('import { Node3D, Color } from "pozzo";\nclass Moon extends Node3D {}');
    expect(render("Enemy")).toBe(`${rest}import Enemy from "res://foes/enemy";\nclass Moon extends Enemy {}`);
    expect(render("Enemy", "Enemy", "res://a/b.ts")).toBe(
      `${rest}import EnemyBase from "../foes/enemy";\nclass Enemy extends EnemyBase {}`,
    );
    expect(render("res://color.ts")).toContain('import ColorBase from "res://color";');
    expect(render("EditorScript")).toContain(`${rest}import { EditorScript } from "pozzo/editor";\n`);
    expect(render("Timer", "Timer")).toContain('import { Timer as TimerBase } from "pozzo";');
  });
});
