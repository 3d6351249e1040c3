import { beforeAll, expect, test } from "vitest";
import { typeAssets } from "../../../../build/declarations/packs";
import { ScriptService } from "./script-service";

const MAIN = "res://game/main.tsx";
const service = new ScriptService();

beforeAll(() => {
  const assets = typeAssets();
  for (const pack of ["standard", "pozzo", "react", "three"])
    service.addTypes(JSON.parse(assets[`${pack}.json`]));
}, 180_000);

/** Sets the main script and others. Gives the offset that a bar marks. */
function write(text: string, others: Record<string, string | undefined> = {}): number {
  const files = Object.entries({ ...others, [MAIN]: text.replace("|", "") });
  const roots = files.flatMap(([path, text]) => (text && /\.tsx?$/.test(path) ? path : []));
  service.update({ files, roots, indent: { size: 2, usesSpaces: true } });
  return text.indexOf("|");
}

const errors = (): string[] =>
  service.check(MAIN).flatMap(({ level, message }) => (level === "error" ? message : []));

test("every kind of import is understood, also of a file that comes later", () => {
  const text = `import { Mesh } from "three"; import "./a.css"; import data from "../d.json"; import { b } from "res://lib/b";
    export const all = [<i title={data.name}>{b}</i>, new Mesh().position.x];`;
  write(text, { "res://d.json": '{"name": ""}' });
  expect(errors()).toEqual([expect.stringContaining("res://lib/b")]);
  write(text, { "res://lib/b.ts": "export const b = 1;" });
  expect(errors()).toEqual([]);
});

test.each([
  ["Vector3", 'import { Vector3 } from "pozzo";'],
  ["EditorPlugin", 'import { EditorPlugin } from "pozzo/editor";'],
  ["useState", 'import { useState } from "react";'],
  ["helper", 'import { helper } from "./help";'],
])("completing %s imports it", (name, line) => {
  const at = write(`export {};\n${name.slice(0, -1)}|`, {
    "res://game/help.ts": 'import "three"; export const helper = 1;',
  });
  const entries = service.complete(MAIN, at)!.entries.filter((it) => it.name === name);
  expect(entries.map((entry) => service.explain(MAIN, at, entry)!.edits[0].text.trim())).toEqual([line]);
});

test("a node's members are its own API, with docs and a place in the declarations", () => {
  const at = write('import { Node3D } from "pozzo"; new Node3D().|getGlobalTransform();');
  const names = service.complete(MAIN, at)!.entries.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(["addChild", "position", "setPosition"]));
  expect(names.filter((name) => !/^_?[a-z]\w*$/.test(name))).toEqual([]);
  expect(service.hover(MAIN, at)!.doc).toContain("Gives `globalTransform`.");
  expect(service.definitions(MAIN, at)).toMatchObject([{ path: "types://pozzo.d.ts" }]);
  expect(service.rename(MAIN, at, "other")).toContain("cannot be changed");
});

test("the project's tsconfig.json sets how strict the check is", () => {
  write("export const f = (a) => a;");
  expect(errors()).toHaveLength(1);
  write("export const f = (a) => a;", {
    "res://tsconfig.json": '{ "compilerOptions": { "strict": false, }, }',
  });
  expect(errors()).toEqual([]);
});
