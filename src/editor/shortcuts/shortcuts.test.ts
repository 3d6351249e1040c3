import fs from "node:fs";
import { expect, it } from "vitest";
import { type KeyPress, shortcutOf, spellShortcut, tidyShortcut } from "../../backends/input/shortcut-text";
import { Owner } from "../../core/owner";
import { findCommand } from "../commands";
import type { Command } from "../extension-points";
import { openEditor } from "../open-editor.test-support";
import { UserSettings } from "../settings/user-settings";
import { commandWithKey, rivalry } from "./key-claims";
import { whyReserved } from "./reserved-keys";

const press = (key: string, code: string, held: Partial<KeyPress> = {}) =>
  shortcutOf({ key, code, ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...held });
const command = (id: string, more: Partial<Command> = {}): Command => ({ id, label: id, run() {}, ...more });

it("reads a key press alike on every system and layout", () => {
  expect(press("s", "KeyS", { metaKey: true })).toBe("Ctrl+S");
  expect(press("ß", "KeyS", { metaKey: true, altKey: true })).toBe("Ctrl+Alt+S");
  expect(press("Dead", "KeyN", { metaKey: true, altKey: true })).toBe("Ctrl+Alt+N");
  expect(press("ы", "KeyS", { ctrlKey: true })).toBe("Ctrl+S");
  expect(press("+", "Equal", { shiftKey: true })).toBe("+");
  expect(press("!", "Digit1", { ctrlKey: true, shiftKey: true })).toBe("Ctrl+Shift+1");
  expect(press("ArrowUp", "ArrowUp", { ctrlKey: true })).toBe("Ctrl+Up");
  expect(press(" ", "Space", { shiftKey: true })).toBe("Shift+Space");
  expect(press("Backspace", "Backspace", { metaKey: true })).toBe("Delete");
  expect(press("Shift", "ShiftLeft", { shiftKey: true })).toBeUndefined();
});

it("has one spelling for a shortcut, and shows Cmd on macOS", () => {
  expect(["shift+cmd+k", "Ctrl+Comma", "Ctrl++"].map(tidyShortcut)).toEqual([
    "Ctrl+Shift+K",
    "Ctrl+,",
    "Ctrl++",
  ]);
  expect(spellShortcut("Ctrl+Alt+S", true)).toBe("Cmd+Option+S");
});

it("refuses the keys that browsers keep, with the reason", () => {
  expect(whyReserved("Ctrl+W", false)).toMatch(/Ctrl\+W to close a tab/);
  expect(whyReserved("Ctrl+Q", true)).toMatch(/Cmd\+Q to quit/);
  expect(whyReserved("Shift+Ctrl+N", false)).toMatch(/open a window/);
  expect([true, false].map((isMac) => !!whyReserved("Ctrl+H", isMac))).toEqual([true, false]);
});

it("has no default that a browser keeps", () => {
  // Most commands need a page to be made, so their keys are read from the source.
  const keys = ["src/editor", "src/shell", "src/builtin", "plugins", "catalogue"]
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.|reserved-keys/.test(file))
    .flatMap(
      (file) => fs.readFileSync(file, "utf8").match(/(?<=")((Ctrl|Alt|Shift)\+[^\s"]+|F\d+)(?=")/g) ?? [],
    );
  expect(keys).toEqual(expect.arrayContaining(["Ctrl+S", "F5", "Ctrl+K", "Ctrl+Alt+N"]));
  expect(keys.flatMap((key) => whyReserved(key, true) ?? whyReserved(key, false) ?? [])).toEqual([]);
});

it("stores only what the user changed, with the settings", async () => {
  const { editor } = await openEditor({});
  const { keymap } = editor.settings;
  const [save, undo] = ["scene.save", "edit.undo"].map((id) => findCommand(editor, id)!);
  keymap.set(save, ["alt+k"]);
  keymap.set(undo, []);
  expect(["Alt+K", "Ctrl+S", "Ctrl+Z"].map((key) => commandWithKey(editor, key))).toEqual([
    save,
    undefined,
    undefined,
  ]);
  await editor.whenIdle();
  const { store } = editor.project.files;
  const text = async () => new TextDecoder().decode((await store.read("config://editor_settings.cfg"))!);
  expect(await text()).toMatch(/^version=1\s+\[shortcuts]\s+scene.save=\["Alt\+K"]\s+edit.undo=\[]/);
  const later = new UserSettings(store, () => {});
  await later.load();
  expect([save, undo].map((it) => later.keymap.of(it))).toEqual([["Alt+K"], []]);
  keymap.set(save, ["Ctrl+S"]);
  await editor.whenIdle();
  expect(await text()).not.toContain("scene.save");
  keymap.resetAll();
  expect(keymap.of(undo)).toEqual(["Ctrl+Z"]);
});

it("gives a key to the shown screen's command first, and never to a panel's", async () => {
  const { editor } = await openEditor({});
  const owner = new Owner("test");
  for (const name of ["A", "B"]) editor.points.mainScreens.add(owner, { name, makeVisible() {} });
  const [onA, anywhere, inPanel] = [{ screen: "A" }, {}, { panel: "a dock" }].map((more, at) =>
    command(`c${at}`, { shortcuts: ["K"], ...more }),
  );
  for (const it of [onA, anywhere, inPanel]) editor.points.commands.add(owner, it);
  expect(commandWithKey(editor, "K")).toBe(onA);
  editor.screens.select("B");
  expect(commandWithKey(editor, "K")).toBe(anywhere);
  expect(rivalry(onA, command("b", { screen: "B" }))).toBeUndefined();
  expect([rivalry(onA, anywhere), rivalry(onA, inPanel), rivalry(anywhere, command("b"))]).toEqual([
    "wins",
    "loses",
    "clash",
  ]);
});
