import { generatedPositionFor, LEAST_UPPER_BOUND, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "./fixtures";
import { inPage, shareOf } from "./view-3d";

const SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://it.ts" id="1"]

[node name="Main" type="Node2D"]

[node name="It" type="Node2D" parent="."]
script = ExtResource("1")
`;

const job = (body: string) => `import * as P from "pozzo";
import { tool } from "pozzo";
import { EditorInterface, EditorScript } from "pozzo/editor";
@tool export default class extends EditorScript { async _run() { this.getScene().name = "Changed"; ${body} } }`;

test("the sample's cannon, jump pad, sign and light script work in the editor", async ({
  openEditor,
  page,
  project,
}) => {
  project.copyFrom("public/samples/island");
  project.write("project.godot", "config_version=5\n");
  const editor = await openEditor({ scene: "playground.tscn" });
  await expect.poll(() => inPage(editor, 'return root.getNode("Sign/Board").rotation.y')).not.toBe(0);
  await expect(page.getByRole("tablist", { name: "Scenes" })).not.toContainText("(*)");
  await inPage(editor, 'root.getNode("Sign").setProcess(false)');

  const range = () => inPage<number>(editor, 'return root.getNode("Cannon").getChild(-1).getAabb().size.z');
  const before = await range();
  await editor.select("Cannon");
  await editor.inspector.getByRole("spinbutton", { name: "Speed" }).fill("12");
  await page.keyboard.press("Enter");
  expect(await range()).toBeGreaterThan(before * 2);

  const warning = editor.row("JumpPad").getByLabel(/no target/);
  await expect(warning).toBeVisible();
  await editor.select("JumpPad");
  await editor.inspector.getByRole("button", { name: "Add a Target" }).click();
  await expect(editor.row("Landing")).toBeVisible();
  await expect(warning).toBeHidden();
  await editor.command("edit.undo");
  await expect(warning).toBeVisible();

  await page.keyboard.press("Control+Shift+P");
  await page.getByRole("option", { name: /Widen Lights/ }).click();
  await expect.poll(() => editor.get("WarmLight", "omni_range")).toBe(3);
  expect(await editor.output()).toBe("Widened 2 lights.");
});

test("an async EditorScript holds the editor until it is cancelled, and its own dialog can be answered", async ({
  openEditor,
  page,
  project,
}) => {
  project.write("it.ts", 'import { Node2D } from "pozzo";\nexport default class extends Node2D {}');
  project.write("main.tscn", SCENE);
  project.write("slow.ts", job("await new Promise(() => {});"));
  project.write(
    "ask.ts",
    job(
      "const box = new P.AcceptDialog(); EditorInterface.popupDialogCentered(box); await box.confirmed.next();",
    ),
  );
  const editor = await openEditor({ scene: "main.tscn" });
  const run = async (name: string) => {
    await page.getByRole("treeitem", { name }).click({ button: "right" });
    await page.getByRole("menuitem", { name: "Run" }).click();
  };
  const bar = page.getByRole("alertdialog", { name: /^Running/ });
  await run("slow.ts");
  await expect(bar).toBeVisible();
  await page.keyboard.press("Control+s");
  await bar.getByRole("button", { name: "Cancel" }).click();
  await expect(editor.row("Main")).toBeVisible();
  expect(project.read("main.tscn")).toBe(SCENE);

  await run("ask.ts");
  await page.getByRole("button", { name: "OK" }).click();
  await expect(bar).toBeHidden();
  await expect(editor.row("Changed")).toBeVisible();
});

test("adding @tool and an export shows at once, and a breakpoint lands in the author's line", async ({
  openEditor,
  page,
  project,
}) => {
  const source = (
    head: string,
    member: string,
  ) => `import { Color, exportVar, Node2D, print, tool, Vector2 } from "pozzo";
${head} export default class It extends Node2D {
  ${member}
  _draw(): void {
    this.drawCircle(Vector2.ZERO, 4000, Color.MAGENTA);
  }
  greet(): void {
    const word: string = "hello";
    print(word);
  }
}`;
  project.write("it.ts", source("", ""));
  project.write("main.tscn", SCENE);
  const editor = await openEditor({ scene: "main.tscn" });
  await editor.select("It");
  expect(await shareOf(page, "magenta", [700, 300])).toBe(0);
  const devtools = await page.context().newCDPSession(page);
  let parsed!: { scriptId: string; sourceMapURL?: string };
  devtools.on("Debugger.scriptParsed", (script) => script.url.endsWith("/it.ts") && (parsed = script));
  await devtools.send("Debugger.enable");
  project.write("it.ts", source("@tool", "@exportVar glow = 1;"));
  await expect(editor.inspector.getByRole("spinbutton", { name: "Glow" })).toBeVisible();
  await expect.poll(() => shareOf(page, "magenta", [700, 300])).toBe(1);

  const map = new TraceMap(await (await fetch(parsed.sourceMapURL!)).text());
  expect(map.sourcesContent).toEqual([project.read("it.ts")]);
  const { line, column } = generatedPositionFor(map, {
    source: map.sources[0]!,
    line: 9,
    column: 0,
    bias: LEAST_UPPER_BOUND,
  });
  await devtools.send("Debugger.setBreakpoint", {
    location: { scriptId: parsed.scriptId, lineNumber: line! - 1, columnNumber: column! },
  });
  const paused = new Promise<string>((done) =>
    devtools.once("Debugger.paused", ({ callFrames }) => done(callFrames[0].callFrameId)),
  );
  const call = inPage(editor, 'root.getNode("It").greet()');
  const { result } = await devtools.send("Debugger.evaluateOnCallFrame", {
    callFrameId: await paused,
    expression: "word",
  });
  await devtools.send("Debugger.resume");
  await call;
  expect([result.value, await editor.output()]).toEqual(["hello", "hello"]);
});
