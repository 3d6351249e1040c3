import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { expect, test } from "./fixtures";

function pozzo(cwd: string, ...args: string[]) {
  const env = { ...process.env, FORCE_COLOR: undefined, POZZO_CONFIG_DIR: `${cwd}/.config` };
  const { status, stdout, stderr } = spawnSync(process.execPath, [`${process.cwd()}/bin/pozzo.js`, ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

const SCENE = '[gd_scene format=3]\n\n[node name="Lamp" type="OmniLight3D"]\nomni_range = 4.0\n';
const job = (body: string) => `import { print, tool } from "pozzo";
import { EditorInterface, EditorScript } from "pozzo/editor";
@tool
export default class Job extends EditorScript {
  async _run() {
    ${body}
  }
}`;

test("new makes a project that check finds sound, and never writes into a full folder", ({ project }) => {
  for (const template of ["2d", "3d", "empty", "island"]) {
    expect(pozzo(project.dir, "new", template, "--template", template).status).toBe(0);
    expect(project.read(`${template}/project.godot`)).toContain(`config/name="${template}"`);
    expect(project.exists(`${template}/tsconfig.json`)).toBe(true);
    expect(project.read(`${template}/.pozzo/types/pozzo.d.ts`)).toContain("class Node3D");
    expect(pozzo(project.dir, "check", template).stdout).toMatch(
      /^Files: \d+\. Errors: 0\. Warnings: 0\.\n$/,
    );
  }
  expect(pozzo(project.dir, "new", "island")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not an empty folder"),
  });
});

test("check names the file, line and cause, and fails only on an error", ({ project }) => {
  project.write(
    "a.tscn",
    SCENE.replace("[node", '[ext_resource type="Script" path="res://gone.gd" id="1"]\n[node'),
  );
  expect(pozzo(project.dir, "check", ".")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^a\.tscn:3:1: warning: .*gone\.gd/),
  });
  project.write("b.tscn", SCENE.replace("4.0", "four"));
  expect(pozzo(project.dir, "check", "b.tscn")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^b\.tscn:4:14: error: "four" is not a value/),
  });
});

test("dump prints parsed values", ({ project }) => {
  project.write("a.cfg", "[s]\nat=Vector2(1, 2.50)\n");
  expect(JSON.parse(pozzo(project.dir, "dump", "a.cfg").stdout).sections).toEqual([
    { tag: "s", attributes: {}, values: { at: { type: "Vector2", value: [1, 2.5] } } },
  ]);
});

test("run saves what a script changed, and nothing if it throws", ({ project }) => {
  const args = ["run", "res://job.ts", "--project", ".", "--scene", "res://a.tscn", "--save"];
  const widen = "print((EditorInterface.getEditedSceneRoot().omniRange *= 2));";
  project.write("a.tscn", SCENE);
  project.write("job.ts", job(`${widen} throw new Error("bad luck");`));
  expect(pozzo(project.dir, ...args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/job\.ts:6:\d+: bad luck/),
  });
  expect(project.read("a.tscn")).toBe(SCENE);
  project.write("job.ts", job(widen));
  expect(pozzo(project.dir, ...args)).toEqual({ status: 0, stdout: "8\n", stderr: "" });
  expect(project.read("a.tscn")).toBe(SCENE.replace("4.0", "8.0"));
});

test("a mistyped flag shows the usage", ({ project }) => {
  expect(pozzo(project.dir, "--prot", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Usage:"),
  });
});

test("test checks a plugin's types and runs its tests, and leaves its folder as it was", ({ project }) => {
  project.copyFrom("plugins/scene_stats", "scene_stats");
  const before = fs.readdirSync(`${project.dir}/scene_stats`);
  expect(pozzo(project.dir, "test", "scene_stats", "--filter", "comes and goes")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/✓ types[^]*plugin\.ts:\d+:\d+: Dock "Stats"\n\n1 test passed\.\n$/),
  });
  expect(fs.readdirSync(`${project.dir}/scene_stats`)).toEqual(before);

  project.copyFrom("plugins/print_button", "print_button");
  project.write(
    "print_button/wrong.test.ts",
    'import { expect, test } from "pozzo/test";\ntest("wrong", () => expect(1).toBe("1"));',
  );
  const { status, stdout } = pozzo(project.dir, "test", "print_button", "scene_stats");
  expect(stdout).toMatch(/print_button.wrong\.test\.ts:2:36: error: Argument of type 'string'/);
  expect(stdout).toMatch(/✗ wrong\.test\.ts › wrong\n.*wrong\.test\.ts:2:31: error: expected 1 to be '1'/);
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([1, "5 tests passed, 1 failed, 1 type error."]);
});
