import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { DiskStore } from "../../src/cli/disk/disk-store";
import { ENGINE_CLASSES } from "../../src/core/declare";
import * as pozzoEditor from "../../src/editor/api";
import { filesOfPlugin } from "../../src/editor/plugins/starters/new-plugin";
import { STARTERS, type StarterId } from "../../src/editor/plugins/starters/starters";
import { TSCONFIG_PATH, tsconfigText, writeDeclarations } from "../../src/editor/scripts/project-types";
import * as pozzo from "../../src/scripting/api";
import * as pozzoTest from "../../src/test-kit/api";
import { typeAssets } from "./packs";

const SLOW = 180_000;
let assets: Record<string, string>;
beforeAll(() => void (assets = typeAssets()), SLOW);

/** A project on disk with its types, as tsc reads it. */
async function projectWith(files: Record<string, string>, copies: Record<string, string> = {}) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-types-"));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  const store = new DiskStore({ projectDir: dir });
  for (const [file, text] of Object.entries(files)) await store.write(`res://${file}`, text);
  for (const [to, from] of Object.entries(copies)) fs.cpSync(from, path.join(dir, to), { recursive: true });
  await store.write(TSCONFIG_PATH, tsconfigText());
  await writeDeclarations(store, async (name) => JSON.parse(assets[`${name}.json`]), [
    "pozzo",
    "react",
    "three",
  ]);
  await store.close();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const config = ts.getParsedCommandLineOfConfigFile(path.join(dir, "tsconfig.json"), {}, host)!;
  const describeAll = (found: readonly ts.Diagnostic[]): string[] =>
    found.map(
      ({ file, messageText }) =>
        `${file && path.relative(dir, file.fileName)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  return { dir, config, describeAll };
}

const RIGHT = `
import { exportVar, HBoxContainer, Node3D, Slider, tool, VBoxContainer, type Control, type float } from "pozzo";
import { EditorInterface, ReactControl } from "pozzo/editor";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { Mesh } from "three";
import data from "./data.json";
import { twice } from "res://lib/twice";
import "./look.css";

function Count() {
  const [count] = useState(twice(data.start));
  return <b style={{ color: "red" }}>{count}</b>;
}

@tool
export default class Right extends Node3D {
  @exportVar speed: float = new Mesh().position.length();
  use(slider: Slider, box: Control): unknown[] {
    slider.setValue(this.getGlobalTransform().origin.x);
    if (box instanceof HBoxContainer || box instanceof VBoxContainer) box.setVisible(true);
    return [new ReactControl(<Count />), createRoot, EditorInterface.getScriptEditor().getCurrentScript()];
  }
}`;

const STARTER_FILES = (Object.keys(STARTERS) as StarterId[]).flatMap((starter) => {
  const details = { name: "Level Tools", description: "", author: "", version: "1.0.0", script: "plugin.ts" };
  return filesOfPlugin({ ...details, folder: starter, starter }).map(([name, text]) => [
    `addons/${starter}/${name}`,
    text,
  ]);
});

describe("the declarations", () => {
  test(
    "let tsc pass a right script, the bundled plugins and the starters with their tests, and fail a wrong one",
    { timeout: SLOW },
    async () => {
      const { config, describeAll } = await projectWith(
        {
          ...Object.fromEntries(STARTER_FILES),
          "right.tsx": RIGHT,
          "data.json": '{ "start": 1 }',
          "look.css": "",
          "lib/twice.ts": "export const twice = (n: number) => n * 2;",
          "wrong.ts":
            'import { Node3D } from "pozzo";\nnew Node3D().position.x = 1;\nnew Node3D().setVisible(3);',
          "script_templates/Node/mine.ts": "export default class _CLASS_ extends _BASE_ {}",
        },
        { plugins: "plugins", addons: "catalogue" },
      );
      const program = ts.createProgram(config.fileNames, config.options);
      expect(describeAll([...config.errors, ...ts.getPreEmitDiagnostics(program)])).toEqual([
        expect.stringMatching(/^wrong\.ts: Cannot assign to 'x'/),
        expect.stringMatching(/^wrong\.ts: Argument of type 'number'/),
      ]);
    },
  );

  test(
    "are sound, and have each export and method that exists, and no engine symbol",
    { timeout: SLOW },
    async () => {
      const { dir, config, describeAll } = await projectWith({});
      const program = ts.createProgram(config.fileNames, { ...config.options, skipLibCheck: false });
      const checker = program.getTypeChecker();
      for (const [name, library] of Object.entries({
        pozzo,
        "pozzo/editor": pozzoEditor,
        "pozzo/test": pozzoTest,
      })) {
        const file = program.getSourceFile(path.join(dir, `.pozzo/types/${name}.d.ts`))!;
        expect(describeAll(program.getSemanticDiagnostics(file))).toEqual([]);
        expect(file.text).not.toMatch(/unique symbol|declare class (Editor|NodeState|Owner)\b/);
        const exports = new Map(
          checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).map((it) => [it.name, it]),
        );
        expect(Object.keys(library).filter((it) => !exports.has(it))).toEqual([]);
        const mismatches = [...exports].flatMap(([className, symbol]) => {
          const prototype = (library as Record<string, { prototype?: object }>)[className]?.prototype;
          if (!prototype || !ENGINE_CLASSES.has(className) || !(symbol.flags & ts.SymbolFlags.Class))
            return [];
          const declared = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
          const isAccessorMethod = (member: string): boolean => /^([gs]et|is|has)[A-Z]/.test(member);
          const methods = declared.filter(({ flags }) => flags & ts.SymbolFlags.Method).map((it) => it.name);
          return [
            ...methods.filter((it) => isAccessorMethod(it) && !(it in prototype)),
            ...Object.getOwnPropertyNames(prototype).filter(
              (it) => isAccessorMethod(it) && !declared.some(({ name }) => name === it),
            ),
          ].map((member) => `${className}.${member}`);
        });
        expect(mismatches).toEqual([]);
      }
    },
  );
});
