import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { type Editor, type EditorOptions, expect, type Project, test } from "./fixtures";

const CHECKOUT = process.cwd();
const MAX_PACKED_BYTES = 13_000_000;

/** A plugin's own repository, which has Pozzo as a dev dependency. */
const REPOSITORY = {
  "package.json": '{ "private": true, "type": "module" }',
  // The declarations are checked too, so that an import which they cannot resolve is an error.
  "tsconfig.json":
    '{ "extends": "pozzo/tsconfig.json", "compilerOptions": { "skipLibCheck": false }, "include": ["hello"] }',
  "hello/plugin.cfg": '[plugin]\nname="Hello"\nversion="1.0.0"\nscript="plugin.ts"\n',
  "hello/look.css": ".hello { color: red; }",
  "hello/plugin.ts": `import { print, tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import "./look.css";

@tool
export default class Hello extends EditorPlugin {
  _enterTree(): void {
    this.addToolMenuItem("Greet", () => print("Hello"));
  }
}`,
  "hello/hello.test.ts": `import { expect, test } from "pozzo/test";

test("it greets", async (editor) => {
  await editor.menu("Greet");
  expect(editor.output()).toEqual(["Hello"]);
});`,
};

const JOB = `import { print, tool } from "pozzo";
import { EditorInterface, EditorScript } from "pozzo/editor";

@tool
export default class Job extends EditorScript {
  _run(): void {
    print(EditorInterface.getEditedSceneRoot()?.getClass());
  }
}`;

const BRIDGE_SCENE = `[gd_scene format=3]

[ext_resource type="Script" path="res://addons/bridge/bridge.ts" id="1"]

[node name="Bridge" type="Node3D"]
script = ExtResource("1")
`;

/** Outside the checkout, whose node_modules would otherwise make up for what the package lacks. */
let scratch: string;
test.beforeEach(() => {
  test.setTimeout(900_000);
  scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-package-"));
});
test.afterEach(() => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Runs a program and gives its stdout. A failure's message has all of its output. */
async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const own = { POZZO_CONFIG_DIR: path.join(scratch, "config"), POZZO_REGISTRY: "none" };
  const env = { ...process.env, ...own, FORCE_COLOR: undefined, POZZO_DIST: undefined };
  const shell = program === "npm" && process.platform === "win32";
  try {
    return (await promisify(execFile)(program, args, { cwd, env, shell, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error}\n${(error as { stdout?: string }).stdout}`, { cause: error });
  }
}

const filesIn = (folder: string): string[] =>
  fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => fs.statSync(path.join(folder, file)).isFile())
    .map((file) => file.replaceAll("\\", "/"));

/** Installs Pozzo in a plugin's repository, and uses each part of it. */
async function installAndUse(
  source: string,
  project: Project,
  openEditor: (options: EditorOptions) => Promise<Editor>,
): Promise<void> {
  const repository = path.join(scratch, "repository");
  for (const [file, text] of Object.entries(REPOSITORY)) {
    fs.mkdirSync(path.dirname(path.join(repository, file)), { recursive: true });
    fs.writeFileSync(path.join(repository, file), text);
  }
  await test.step("install", () =>
    run(
      repository,
      "npm",
      "install",
      "--save-dev",
      "--include=dev",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      source,
    ));
  const installed = path.join(repository, "node_modules/pozzo");
  const bin = path.join(installed, "bin/pozzo.js");
  const pozzo = (...args: string[]) => run(repository, process.execPath, bin, ...args);

  await test.step("it holds no litter", () => {
    const files = filesIn(installed).filter((file) => !file.startsWith("node_modules/"));
    const expected = /^(bin\/|dist\/(cli|editor)\/|plugins\/|(package\.json|README\.md|LICENSE)$)/;
    expect(files.filter((file) => !expected.test(file) || /\.(map|log|tgz)$|(^|\/)\./.test(file))).toEqual(
      [],
    );
    for (const [folder, source] of [
      ["plugins", "plugins"],
      ["dist/editor/samples", "public/samples"],
    ])
      expect(filesIn(path.join(installed, folder)).sort()).toEqual(filesIn(source).sort());
  });

  await test.step("a plugin's repository checks and tests itself", async () => {
    const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));
    expect(await run(repository, "npm", "exec", "--no", "--", "pozzo", "--version")).toBe(`${version}\n`);
    expect(await run(repository, process.execPath, "node_modules/typescript/bin/tsc")).toBe("");
    expect(await pozzo("test", "hello")).toContain("it greets");
  });

  await test.step("new, run and export", async () => {
    fs.rmSync(project.at("project.godot"));
    await pozzo("new", project.dir);
    expect(project.read(".gitignore")).toContain(".godot/");
    project.write("job.ts", JOB);
    project.write("bridge.tscn", BRIDGE_SCENE);
    expect(await pozzo("run", "res://job.ts", "--project", project.dir, "--scene", "res://main.tscn")).toBe(
      "Node3D\n",
    );
    const site = path.join(scratch, "site");
    await pozzo("export", project.dir, "--out", site);
    expect(filesIn(site)).toEqual(
      expect.arrayContaining(["index.html", expect.stringMatching(/^pozzo-player\/.*\.js$/)]),
    );
    const pack = fs.readFileSync(path.join(site, "game.pack"), "latin1");
    expect(["bridge/bridge.ts", "README.md"].map((name) => pack.includes(name))).toEqual([true, false]);
  });

  await test.step("the editor runs a bundled plugin", async () => {
    const editor = await openEditor({ bin });
    await editor.menu("Project", "Project Settings");
    await editor.tab("Plugins").click();
    const dialog = editor.page.getByRole("dialog", { name: "Project Settings" });
    await expect(dialog.getByRole("checkbox")).toHaveCount(fs.readdirSync("plugins").length);
    await dialog.getByRole("checkbox", { name: "Scene Stats" }).click();
    await editor.page.keyboard.press("Escape");
    await expect(editor.tab("Stats")).toBeVisible();
  });
}

test("the tarball of npm pack installs as a working pozzo", async ({ project, openEditor }) => {
  await run(CHECKOUT, "npm", "pack", "--pack-destination", scratch);
  const tarball = path.join(
    scratch,
    fs.readdirSync(scratch).find((name) => name.endsWith(".tgz"))!,
  );
  expect(fs.statSync(tarball).size).toBeLessThan(MAX_PACKED_BYTES);
  await installAndUse(tarball, project, openEditor);
});

test("a git URL builds and installs as a working pozzo", async ({ project, openEditor }) => {
  const origin = path.join(scratch, "pozzo.git");
  // Only what is committed, so that a file which was never added is missed here too.
  if (fs.existsSync(path.join(CHECKOUT, ".git")))
    await run(scratch, "git", "clone", "--bare", "--single-branch", CHECKOUT, origin);
  else await commitDownload(origin);
  await installAndUse(`git+${pathToFileURL(origin)}`, project, openEditor);
});

/** Makes a repository of sources that came without one. */
async function commitDownload(origin: string): Promise<void> {
  await run(scratch, "git", "init", "--bare", origin);
  const git = (...args: string[]) => run(CHECKOUT, "git", `--git-dir=${origin}`, "--work-tree=.", ...args);
  await git("add", "--all");
  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await git(...settings.flatMap((it) => ["-c", it]), "commit", "--no-verify", "--message=Snapshot");
}
