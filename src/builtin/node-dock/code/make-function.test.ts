import { expect, test, vi } from "vitest";
import { openEditor } from "../../../editor/open-editor.test-support";
import { TYPE_HINTS } from "../../../editor/settings/built-in-settings";
import { TYPE_FLOAT, TYPE_VECTOR3, Vector3 } from "../../../variant";
import { type Draft, newDraft } from "../signals/connection-edits";
import { goToMethod } from "./go-to-method";
import { makeFunction } from "./make-function";

const HEAD = 'import { Node } from "pozzo";\n';
const BODY = "// Respond to the signal here.";

/** A root with the script `text`, and a Button below it, whose script is `ui/source.ts` if there is one. */
async function open(text: string, files: Record<string, string> = {}, file = "main.ts") {
  const hasSource = "ui/source.ts" in files;
  const scene = `[gd_scene format=3]
[ext_resource type="Script" path="res://${file}" id="1"]
${hasSource ? '[ext_resource type="Script" path="res://ui/source.ts" id="2"]' : ""}
[node name="Main" type="Node"]
script = ExtResource("1")
[node name="Button" type="Button" parent="."]
${hasSource ? 'script = ExtResource("2")' : ""}
`;
  const opened = await openEditor({ ...files, [file]: text, "main.tscn": scene }, "main.tscn");
  const { editor, root, read } = opened;
  async function make(signal: string, changes: Partial<Draft> = {}): Promise<string> {
    await makeFunction(editor, { ...newDraft(root().getNode("Button"), signal, root()), ...changes });
    await editor.whenIdle();
    return read(file)!;
  }
  return { ...opened, make };
}

test("braces in strings, templates, regexes and comments do not move the method", async () => {
  const start = `${HEAD}const art = \`
        }\`;
class Other { a() {} }
export default class Main extends Node {
   text = "}" + \`\${{ a: "}" }.a} }\`;
   test = /[}/]\\}/; /* } */
   // _onButtonPressed() {}
`;
  const end = "}\nexport function after() {}\n// }\n";
  const { make, root } = await open(start + end);
  const made = await make("pressed");
  expect(made).toBe(`${start}\n   _onButtonPressed(): void {\n      ${BODY}\n   }\n${end}`);
  expect(root().hasMethod("_on_button_pressed")).toBe(true);
  expect(await make("pressed")).toBe(made);
  expect(await make("pressed", { method: "_on_button_pressed" })).toBe(made);
});

test.each([
  "export default class extends Node {}",
  "class A extends Node { a = 1 } export default A",
  "class A extends Node { a = 1 // note\n}\nexport { A as default };",
  "const A = class extends Node { static _onButtonPressed() {} };\nexport default A;",
  "export default (class extends Node {\n  /* only a comment */ });",
])("the method works in %s", async (source) => {
  const { make, root, output } = await open(HEAD + source);
  await make("pressed");
  expect([root().hasMethod("_onButtonPressed"), output()]).toEqual([true, ""]);
});

test("it follows tabs and CRLF, and imports the parameters' types once", async () => {
  const { make } = await open(
    "import {\r\n\tNode, // base\r\n} from 'pozzo'\r\nexport default class Main extends Node {\r\n\ta = 1\r\n\r\n}\r\n",
  );
  const binds = [
    { type: TYPE_FLOAT, value: 1 },
    { type: TYPE_FLOAT, value: 2 },
  ];
  expect((await make("gui_input", { binds })).split("\r\n")).toEqual([
    "import {",
    "\ttype InputEvent,",
    "\ttype float,",
    "\tNode, // base",
    "} from 'pozzo'",
    "export default class Main extends Node {",
    "\ta = 1",
    "",
    "\t_onButtonGuiInput(event: InputEvent, extraArg0: float, extraArg1: float): void {",
    `\t\t${BODY}`,
    "\t}",
    "}",
    "",
  ]);
});

test("a script signal's types are imported from where its own script has them", async () => {
  const { make, output } = await open(`${HEAD}type Clash = 1;\nexport default class Main extends Node {}\n`, {
    "ui/item.ts": "export default class Item {}\nexport type Clash = 2;",
    "ui/source.ts": `import { Button, type int, signal } from "pozzo";
      import Item, { type Clash } from "./item";
      export enum Kind { A }
      interface Secret {}
      export default class Source extends Button {
        readonly got = signal<[items: Map<int, Item>, kind: Kind, new: Secret, clash: Clash, dropped: Date]>();
      }`,
  });
  expect(output()).toBe("");
  const made = await make("got", { unbinds: 1, binds: [{ type: TYPE_VECTOR3, value: new Vector3() }] });
  expect(made).toContain(`import { Node, type int, type Vector3 } from "pozzo";
import type Item from "./ui/item";
import type { Kind } from "./ui/source";
type Clash`);
  expect(made).toContain(
    "_onButtonGot(items: Map<int, Item>, kind: Kind, new_: unknown, clash: unknown, extraArg0: Vector3): void {",
  );
  expect(output()).toBe("");
});

test.each(["main.ts", "main.js"])("%s gets no types if hints are off or it is JavaScript", async (file) => {
  const { make, editor } = await open(
    `${HEAD}export default class Main extends Node {\n  a = 1;\n}\n`,
    {},
    file,
  );
  if (file === "main.ts") editor.settings.set(TYPE_HINTS, false);
  const made = await make("gui_input");
  expect(made).toContain("  _onButtonGuiInput(event) {\n");
  expect(made.startsWith(HEAD)).toBe(true);
});

test("an inherited method, or a field that holds a function, is not written again", async () => {
  const text =
    'import Base from "./base";\nexport default class extends Base { _onButtonToggled = () => {}; }';
  const { make } = await open(text, {
    "base.ts": `${HEAD}class Root extends Node { _onButtonPressed() {} }\nexport default class extends Root {}`,
  });
  expect([await make("pressed"), await make("toggled")]).toEqual([text, text]);
});

test.each([
  [
    "main.ts",
    `${HEAD}export default class extends Node {\n  a( {\n`,
    "go",
    /main.ts has an error on line \d/,
  ],
  ["main.ts", "export const a = 1;", "go", /exports no class by default/],
  ["main.ts", 'import A from "./gone";\nexport default class extends A {}', "go", /is not loaded/],
  ["main.ts", `${HEAD}export default class extends Node { speed = 1 }`, "speed", /not a method/],
  ["main.ts", `${HEAD}export default class extends Node {}`, "name", /not a method/],
  ["main.gd", "extends Node\n", "go", /only TypeScript/],
])("%s is left alone, with the reason: %s", async (file, text, method, reason) => {
  const { make, read } = await open(text, {}, file);
  await expect(make("pressed", { method })).rejects.toThrow(reason);
  expect(read(file)).toBe(text);
});

test("a target with no script is refused", async () => {
  const { make, root } = await open(`${HEAD}export default class extends Node {}`);
  await expect(make("pressed", { target: root().getNode("Button") })).rejects.toThrow(/has no script/);
});

test("going to a method opens the script that declares it, or says why not", async () => {
  const { editor, root } = await open('import Base from "./base";\nexport default class extends Base {}', {
    "base.ts": `${HEAD}export default class extends Node {\n  /** onHit */\n  onHit() {}\n}`,
  });
  const show = vi.spyOn(editor.documents, "show");
  expect(await goToMethod(editor, root(), "on_hit")).toBeUndefined();
  expect(await goToMethod(editor, root(), "queue_free")).toMatch(/built into Node/);
  expect(await goToMethod(editor, root(), "on_miss")).toBe("main.ts has no method onMiss.");
  expect(show.mock.calls).toEqual([["res://base.ts", { line: 4, column: 3 }]]);
});
