import { expect, test } from "vitest";
import { projectFromTemplate, projectInArchive, projectNameIn } from "./project-files";

const filesOf = (...names: string[]) => new Map(names.map((name) => [name, new Uint8Array()]));

test("a project from a template has its name, as text, and its .gitignore", () => {
  const name = 'A "quoted" \\ name';
  const files = projectFromTemplate(filesOf("project.godot", "_gitignore"), name);
  expect([...files.keys()]).toEqual(["project.godot", ".gitignore"]);
  expect(projectNameIn(new TextDecoder().decode(files.get("project.godot")))).toBe(name);
});

test("a broken project.godot names no project", () => {
  expect(projectNameIn('[application]\nconfig/name="open')).toBe("");
});

test("an archive's project is its outermost", () => {
  const files = filesOf("repo/README.md", "repo/game/project.godot", "repo/game/demo/project.godot");
  expect([...projectInArchive("a.zip", files).keys()]).toEqual(["project.godot", "demo/project.godot"]);
  expect(projectInArchive("a.zip", filesOf("project.godot", "art/a.png")).size).toBe(2);
});

test("an archive with several projects, or only a plugin, is refused with advice", () => {
  expect(() => projectInArchive("a.zip", filesOf("x/project.godot", "y/project.godot"))).toThrow(
    "a.zip holds 2 projects (x, y).",
  );
  expect(() => projectInArchive("a.zip", filesOf("addons/x/plugin.cfg"))).toThrow("AssetLib");
});
