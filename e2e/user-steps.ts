import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { type Editor, expect } from "./fixtures";

const POZZO = fileURLToPath(new URL("../bin/pozzo.js", import.meta.url));

/** Runs `pozzo` in a folder, and gives what it printed. It must succeed. */
export function pozzoIn(cwd: string, ...args: string[]): string {
  const env = { ...process.env, POZZO_REGISTRY: "none", POZZO_CONFIG_DIR: `${cwd}/.config` };
  const { status, stdout, stderr } = spawnSync(process.execPath, [POZZO, ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** What a user does again and again, by real clicks and keys. */
export function stepsIn(editor: Editor) {
  const { page, inspector, idle } = editor;
  const { keyboard } = page;
  const press = (key: string) => keyboard.press(key).then(idle);
  const click = (name: string) => page.getByRole("button", { name, exact: true }).click().then(idle);
  const inScript = (path: string) => expect(page.getByRole("textbox", { name: path })).toBeFocused();
  const rename = async (name: string) => {
    await keyboard.press("F2");
    await keyboard.type(name);
    await press("Enter");
  };
  return {
    press,
    click,
    rename,
    inScript,
    async add(parent: string, type: string, name?: string) {
      await editor.select(parent);
      await keyboard.press("Control+a");
      await page.getByRole("dialog").getByRole("searchbox").fill(type);
      await press("Enter");
      if (name) await rename(name);
    },
    /** Types numbers or texts into the inspector's fields. */
    async set(values: Record<string, number | string>) {
      await editor.tab("Inspector").click();
      for (const [name, value] of Object.entries(values)) {
        const role = typeof value === "number" ? "spinbutton" : "textbox";
        await inspector.getByRole(role, { name, exact: true }).fill(String(value));
        await press("Tab");
      }
    },
    /** Opens the menu of a button, and picks from it. */
    async pick(button: string, item: string) {
      await page.getByRole("button", { name: button, exact: true }).first().click();
      await page.getByRole("menuitem", { name: item, exact: true }).click();
      await idle();
    },
    /** Connects a signal of the selected node with Make function, which leaves the caret in `script`. */
    async connect(signal: string, script: string) {
      await editor.tab("Node").click();
      const dock = page.getByRole("region", { name: "Node", exact: true });
      await dock.getByRole("treeitem", { name: new RegExp(`^${signal}\\(`) }).dblclick();
      await press("Enter");
      await inScript(script);
    },
    async open(path: string) {
      await keyboard.press("Control+Alt+o");
      await page.getByRole("searchbox", { name: "Search files" }).fill(path);
      await press("Enter");
      await inScript(path);
    },
    /** Pastes over the selection in the script editor, or with `whole` over the file. */
    async paste(text: string, { whole = false } = {}) {
      if (whole) await keyboard.press("Control+a");
      await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      await press("Control+v");
    },
  };
}
