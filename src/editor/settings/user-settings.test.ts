import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { flushDeferred } from "../../core/deferred";
import { MemoryStore } from "../../project/memory-store";
import { timeLimit } from "../../scripting/loop-guard";
import { Node3D } from "../../scene";
import { Color, Vector2 } from "../../variant";
import { THEME, TIME_LIMIT } from "./built-in-settings";
import { UserSettings } from "./user-settings";

const PATH = "config://editor_settings.cfg";

async function open(store = new MemoryStore()) {
  const warnings: string[] = [];
  const settings = new UserSettings(store, (text) => warnings.push(text));
  await settings.load();
  const text = async () => new TextDecoder().decode((await settings.written.then(() => store.read(PATH)))!);
  return { store, settings, api: settings.forScripts, warnings, text };
}

describe("editor settings", () => {
  it("come back in the next session, with their types", async () => {
    const { store, api, text } = await open();
    const value = new Map<string, unknown>([
      ["at", new Vector2(1, 2)],
      ["tags", ["a", 1.5]],
    ]);
    api.set("tool/state", value);
    api.setProjectMetadata("tool", "zoom", 2);
    expect(await text()).toMatch(/^version=1\n/);
    const next = (await open(store)).api;
    expect(next.get("tool/state")).toEqual(value);
    expect([next.getProjectMetadata("tool", "zoom"), next.getProjectMetadata("tool", "pan", 7)]).toEqual([
      2, 7,
    ]);
  });

  it("may have any name", async () => {
    const name = fc
      .string({ unit: fc.constantFrom(...'a/"\\\n[]=;# é'), minLength: 1 })
      .filter((it) => !!it.trim());
    const survives = async (key: string) => {
      const { store, api, text } = await open();
      api.setSetting(key, 1);
      await text();
      expect((await open(store)).api.getSetting(key)).toBe(1);
    };
    await fc.assert(fc.asyncProperty(name, survives), { seed: 1, numRuns: 50 });
  });

  it("keep what another editor saved meanwhile", async () => {
    const first = await open();
    const second = await open(first.store);
    first.api.setSetting("a/one", 1);
    await first.text();
    second.api.setSetting("a/two", 2);
    expect(await second.text()).toContain("a/one=1\na/two=2");
    await first.settings.refresh();
    expect(first.api.getSetting("a/two")).toBe(2);
  });

  it.each(["version=2\n", "version=1\n[settings]\na=(("])(
    "leave the file %j alone, and say so once",
    async (stored) => {
      const store = new MemoryStore();
      await store.write(PATH, stored);
      const { api, text, warnings } = await open(store);
      api.setSetting("a/b", 1);
      expect(await text()).toBe(stored);
      expect(api.getSetting("a/b")).toBe(1);
      expect(warnings).toEqual([expect.stringContaining(PATH)]);
    },
  );

  it("hold for the session when the store has no settings folder", async () => {
    const store = new MemoryStore();
    vi.spyOn(store, "read").mockRejectedValue(new Error("There is no settings folder."));
    const { api, settings, warnings } = await open(store);
    expect(warnings).toEqual([]);
    api.setSetting(THEME, "Light");
    await settings.written;
    expect([api.getSetting(THEME), warnings.length]).toEqual(["Light", 1]);
  });

  it("signal once for a batch, naming what changed", async () => {
    const { api } = await open();
    const heard: string[][] = [];
    api.settingsChanged.connect(() => heard.push(api.getChangedSettings()));
    api.setSetting("a/b", 1);
    api.setSetting(THEME, "Light");
    flushDeferred();
    api.setSetting("a/b", 1);
    flushDeferred();
    expect(heard).toEqual([["a/b", THEME, "interface/theme/accent_color", "interface/theme/base_color"]]);
    expect(api.getChangedSettings()).toEqual([]);
    expect(api.getSetting("interface/theme/base_color")).toEqual(Color.html("f4f5f8"));
  });

  it("take an initial value only when they have none", async () => {
    const { api } = await open();
    api.setInitialValue("a/b", 1);
    expect(api.getSetting("a/b")).toBe(1);
    api.setInitialValue("a/b", 2);
    expect(api.getSetting("a/b")).toBe(1);
    api.erase("a/b");
    expect([api.hasSetting("a/b"), api.getSetting("a/b")]).toEqual([false, null]);
  });

  it("set the time limit, and refuse what cannot be used", async () => {
    onTestFinished(() => void (timeLimit.seconds = 5));
    const { api } = await open();
    api.setSetting(TIME_LIMIT, 9);
    expect(timeLimit.seconds).toBe(9);
    expect(() => api.setSetting(TIME_LIMIT, 0)).toThrow("from 0.5 up");
    expect(() => api.setSetting("a/b", new Node3D())).toThrow('"a/b" takes only plain values');
    api.erase(TIME_LIMIT);
    expect(timeLimit.seconds).toBe(5);
  });
});
