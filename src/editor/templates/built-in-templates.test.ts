import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ScriptTemplates } from "../api";
import { openEditor } from "../open-editor.test-support";
import { TYPE_HINTS } from "../settings/built-in-settings";
import { BUILT_IN_TEMPLATES } from "./built-in-templates";

const TYPES = Object.keys(BUILT_IN_TEMPLATES).map((file) => file.split("/")[0]);

const render = (baseType: string): string =>
  ScriptTemplates.render(ScriptTemplates.list(baseType)[0], { className: "Mine", baseType });

test("each built-in template's output passes the type checker", { timeout: 180_000 }, async () => {
  await openEditor({});
  const texts = new Map(
    TYPES.map((type) => [path.resolve(`${type}.ts`).replaceAll("\\", "/"), render(type)]),
  );
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, path.resolve());
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], { ...options, noUnusedLocals: true }, host);
  const faults = [...texts.keys()].flatMap((file) => {
    const source = program.getSourceFile(file)!;
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  expect(ts.formatDiagnostics(faults, host)).toBe("");
});

test.each(TYPES)("the template for %s compiles and loads with type hints off", async (type) => {
  const { editor, write, output } = await openEditor({});
  editor.settings.set(TYPE_HINTS, false);
  const code = render(type);
  expect(code).not.toMatch(/\): |\(\w+: |\btype \w/);
  await write("mine.ts", code);
  const Mine = editor.scripts.modules.require("res://mine.ts").default as new () => { getClass(): string };
  expect(new Mine().getClass()).toBe(type);
  expect(output()).toBe("");
});
