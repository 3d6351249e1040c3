import { expect, onTestFinished, test, vi } from "vitest";
import { openEditor } from "../open-editor.test-support";
import { AUTOSAVE } from "../settings/built-in-settings";
import { keepAutosaving } from "./autosave";

async function open(seconds?: number) {
  const app = await openEditor({ "a.txt": "old" });
  const opened = await app.editor.documents.open("res://a.txt");
  if (seconds) app.editor.settings.set(AUTOSAVE, seconds);
  onTestFinished(keepAutosaving(app.editor));
  /** Types each text `pause` milliseconds before the next, and gives what the file then holds. */
  const type = async (pause: number, ...texts: string[]) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    for (const text of texts) {
      opened.text = text;
      vi.advanceTimersByTime(pause);
    }
    vi.useRealTimers();
    await app.editor.whenIdle();
    return app.read("a.txt");
  };
  return { ...app, type };
}

test("nothing is saved unless the setting asks", async () => {
  expect(await (await open()).type(60_000, "new")).toBe("old");
});

test("a file is saved when typing pauses, and not before", async () => {
  const { type } = await open(1);
  expect(await type(900, "n", "ne")).toBe("old");
  expect(await type(1000, "new")).toBe("new");
});

test("a file that has changed on disk is left for the user", async () => {
  const { editor, type, write, read } = await open(1);
  await type(0, "mine");
  await write("a.txt", "theirs");
  expect(await type(1000, "mine again")).toBe("theirs");
  editor.documents.keepEdits(editor.documents.current!);
  await vi.waitFor(() => expect(read("a.txt")).toBe("mine again"), 20_000);
});
