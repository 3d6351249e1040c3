import fs from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { removeTypeHints } from "./type-hints";

test.each([
  ["function f(kind: abstract new () => object, b: 1) {}", "function f(kind, b) {}"],
  ["function f(a: int, b?: Map<string, int[]>, ...c: A[]): void {}", "function f(a, b?, ...c) {}"],
  [
    "const f = async ({ a }: { a: int }, b: int = 1): Promise<A | B> => a;",
    "const f = async ({ a }, b = 1) => a;",
  ],
  ["class A { f<T>(cb: (x: int) => void): { a: T } {} }", "class A { f<T>(cb) {} }"],
  [
    "class A { is(x: unknown): x is B.C { g((y: int): (A | B) => y); } }",
    "class A { is(x) { g((y) => y); } }",
  ],
  [
    "class A { f = (x: int) => `${g((y: int) => y)}: (z: int) {`; }",
    "class A { f = (x) => `${g((y) => y)}: (z: int) {`; }",
  ],
  ["o = { f: (a: int = x ? 1 : 2) => a, g(b: 'x' | -1) {} };", "o = { f: (a = x ? 1 : 2) => a, g(b) {} };"],
])("the hints of %s go", (code, bare) => expect(removeTypeHints(code)).toBe(bare));

test.each([
  "class A { @exportVar hp: int = 1; cb: (x: int) => void; hit = signal<[cb: (x: int) => void]>(); }",
  "class A { @exportRange(0, 1) get v(): float { return 1; } set v(to: float) {} }",
  "type F = (x: int) => void; interface I { f(x: int): void; g: (y: int) => void } let h: (z: int) => void;",
  "x = a ? f(b) : c; y = a ? (b) : { c }; switch (x) { case f(1): { break; } }",
  "// f(a: int): void {\nx = 'f(a: int) {' + /(a: int) {/.source;",
  "class A { f(a, b",
])("%s stays as it is", (code) => expect(removeTypeHints(code)).toBe(code));

test("an import goes only if nothing but hints used it", () => {
  const head = 'import { type float, type int, Node, tool } from "pozzo";\nimport type Foe from "./foe";\n';
  expect(removeTypeHints(`${head}\nclass A extends Node { hp: int; f(a: float, b: int): Foe {} }`)).toBe(
    'import { type int, Node, tool } from "pozzo";\n\nclass A extends Node { hp: int; f(a, b) {} }',
  );
});

test("the bundled plugins compile to the same code without their hints", () => {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, removeComments: true };
  const run = (code: string) => ts.transpileModule(code, { compilerOptions }).outputText.replace(/\s/g, "");
  const files = fs.readdirSync("plugins", { recursive: true, encoding: "utf8" });
  for (const file of files.filter((it) => it.endsWith(".ts"))) {
    const code = fs.readFileSync(`plugins/${file}`, "utf8");
    expect(run(removeTypeHints(code)), file).toBe(run(code));
  }
});
