import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export { expect };

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MINIMAL_PROJECT = 'config_version=5\n\n[application]\n\nconfig/name="Test"\n';

/** A project in a temporary folder. Paths are relative to it. */
export interface Project {
  readonly dir: string;
  /** A file's path on disk. */
  at(file: string): string;
  read(file: string): string;
  /** Writes a file, making its folders. */
  write(file: string, content: string | Uint8Array): void;
  exists(file: string): boolean;
  /** Copies a folder's contents in, or into its folder `to`. A relative `folder` starts at the checkout. */
  copyFrom(folder: string, to?: string): void;
}

export interface EditorOptions {
  /** The scene to open, with or without `res://`. */
  scene?: string;
  /** More arguments for `pozzo`. */
  flags?: string[];
  /** More of its environment. No registry is asked unless this names one. */
  env?: Record<string, string>;
  /** False leaves out `--trust`, and does not wait for the editor, which will be asking. */
  trust?: boolean;
  /** An installed `pozzo` to run in place of the checkout's. */
  bin?: string;
  /** A command that runs the rest of its arguments, to start the server under. */
  under?: string[];
}

/** The editor in the test's page. Whatever acts also waits until the editor is idle. */
export interface Editor {
  readonly page: Page;
  readonly url: string;
  readonly inspector: Locator;
  idle(): Promise<void>;
  /** A node's row in the Scene dock. */
  row(name: string): Locator;
  /** Clicks a node's row. */
  select(name: string): Promise<void>;
  tab(name: string): Locator;
  /** The text of the Output panel. */
  output(): Promise<string>;
  /** Runs a command, such as `scene.save`. */
  command(id: string): Promise<void>;
  /** A property of a node in the edited scene. */
  get(nodePath: string, property: string): Promise<unknown>;
  /** Picks the item whose name begins with `item` from a menu of the menu bar. */
  menu(top: string, item: string): Promise<void>;
}

export interface Server {
  /** Starts `pozzo` on the project, and gives its address. */
  start(options?: EditorOptions): Promise<string>;
  /** Kills them all, with no chance to finish anything. */
  kill(): Promise<void>;
}

interface Fixtures {
  project: Project;
  /** Serves `project` and opens it. Calls within one test share their per-user settings. */
  openEditor(options?: EditorOptions): Promise<Editor>;
  /** The servers of this test, those of `openEditor` included. */
  server: Server;
  /** Lets page and console errors that match pass. Any other fails the test. */
  allowErrors(...patterns: (RegExp | string)[]): void;
}

/** The part of `window.pozzo` that is used here, inside the page. */
declare const pozzo: {
  EditorInterface: {
    whenIdle(): Promise<void>;
    openSceneFromPath(path: string): Promise<unknown>;
    executeCommand(id: string): unknown;
    getEditedSceneRoot(): { getNode(path: string): { get(property: string): unknown } };
  };
};

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  project: async ({}, use) => {
    const dir = makeTempFolder();
    const project = projectAt(dir);
    project.write("project.godot", MINIMAL_PROJECT);
    await use(project);
    removeFolder(dir);
  },

  allowErrors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      const allowed: (RegExp | string)[] = [];
      page.on("pageerror", (error) => errors.push(error.stack || error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await use((...patterns) => allowed.push(...patterns));
      const isAllowed = (text: string) =>
        allowed.some((pattern) =>
          typeof pattern === "string" ? text.includes(pattern) : pattern.test(text),
        );
      expect(
        errors.filter((text) => !isAllowed(text)),
        "errors in the page",
      ).toEqual([]);
    },
    { auto: true },
  ],

  server: async ({ page, project }, use) => {
    const configDir = makeTempFolder();
    const servers: ChildProcess[] = [];
    const kill = async () => {
      const running = servers.filter((server) => server.exitCode === null && server.signalCode === null);
      await Promise.all(running.map((server) => server.kill("SIGKILL") && once(server, "exit")));
    };
    await use({
      kill,
      start({ flags = [], env: more, trust = true, bin, under = [] } = {}) {
        const args = [project.dir, "--port", "0", "--no-open", ...(trust ? ["--trust"] : []), ...flags];
        const env = { ...process.env, POZZO_CONFIG_DIR: configDir, POZZO_REGISTRY: "none", ...more };
        const [program, ...rest] = [
          ...under,
          process.execPath,
          bin ?? path.join(ROOT, "bin/pozzo.js"),
          ...args,
        ];
        const server = spawn(program, rest, { env: bin ? { ...env, POZZO_DIST: undefined } : env });
        servers.push(server);
        return printedAddress(server);
      },
    });
    // The page goes first, or it would report its server's end as an error.
    await page.close();
    await kill();
    removeFolder(configDir);
  },

  openEditor: async ({ page, server }, use) => {
    await use(async (options = {}) => {
      const { scene, trust = true } = options;
      const editor = editorIn(page, await server.start(options));
      await page.goto(editor.url);
      if (trust) await editor.idle();
      if (scene) {
        const file = scene.startsWith("res://") ? scene : `res://${scene}`;
        await page.evaluate(async (file) => void (await pozzo.EditorInterface.openSceneFromPath(file)), file);
        await editor.idle();
      }
      return editor;
    });
  },
});

function projectAt(dir: string): Project {
  const at = (file: string) => path.join(dir, file);
  const write = (file: string, content: string | Uint8Array) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), content);
  };
  return {
    dir,
    at,
    write,
    read: (file) => fs.readFileSync(at(file), "utf8"),
    exists: (file) => fs.existsSync(at(file)),
    copyFrom(folder, to = "") {
      const source = path.resolve(ROOT, folder);
      // File by file, so that the copy of a read-only folder is writable.
      for (const file of fs.readdirSync(source, { recursive: true, encoding: "utf8" })) {
        const from = path.join(source, file);
        if (fs.statSync(from).isFile()) write(path.join(to, file), fs.readFileSync(from));
      }
    },
  };
}

/** Drives the editor in a page, however it came there. */
export function editorIn(page: Page, url: string): Editor {
  const idle = async () => {
    await page.waitForFunction(() => typeof pozzo !== "undefined" && !!pozzo.EditorInterface);
    await page.evaluate(() => pozzo.EditorInterface.whenIdle());
  };
  const row = (name: string) =>
    page
      .getByRole("tree", { name: "Scene", exact: true })
      .getByRole("treeitem", { name: beginningWith(name) })
      .first();
  return {
    page,
    url,
    idle,
    row,
    inspector: page.getByRole("region", { name: "Inspector", exact: true }),
    select: (name) => row(name).getByText(name, { exact: true }).first().click().then(idle),
    tab: (name) => page.getByRole("tab", { name, exact: true }),
    output: () => page.getByRole("log", { name: "Output" }).innerText(),
    command: (id) =>
      page.evaluate(async (id) => void (await pozzo.EditorInterface.executeCommand(id)), id).then(idle),
    get: (nodePath, property) =>
      page.evaluate(
        ([nodePath, property]) => pozzo.EditorInterface.getEditedSceneRoot().getNode(nodePath).get(property),
        [nodePath, property],
      ),
    async menu(top, item) {
      await page.getByRole("menubar").getByRole("menuitem", { name: top, exact: true }).click();
      const menu = page.getByRole("menu");
      const name = beginningWith(item);
      const matches = menu.getByRole("menuitem", { name }).or(menu.getByRole("menuitemcheckbox", { name }));
      await matches.first().waitFor();
      // "Save Scene" also begins "Save Scene As…".
      const exact = matches.filter({ has: page.getByText(item, { exact: true }) });
      await ((await exact.count()) > 0 ? exact : matches).first().click();
      await idle();
    },
  };
}

/** Presses a key that stops the game. Its last release removes the frame, which may then never confirm it. */
export async function stopGameWith(page: Page, key: string): Promise<void> {
  const [first, ...rest] = key.split("+");
  for (const held of [first, ...rest]) await page.keyboard.down(held);
  for (const held of rest.reverse()) await page.keyboard.up(held);
  page.keyboard.up(first).catch(() => undefined);
  await expect(page.getByTitle("Game", { exact: true })).toHaveCount(0);
}

function beginningWith(words: string): RegExp {
  return new RegExp(`^${words.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")}(?!\\w)`);
}

function printedAddress(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let printed = "";
    const hear = (data: Buffer) => {
      printed += data;
      const address = /(http:\/\/[\w.:/-]+)[^\w.:/-]/.exec(printed)?.[1];
      if (address) resolve(address);
    };
    server.stdout?.on("data", hear);
    server.stderr?.on("data", hear);
    server.on("error", reject);
    server.on("close", () => reject(new Error(`pozzo ended without printing an address:\n${printed}`)));
  });
}

function makeTempFolder(): string {
  return fs.mkdtempSync(path.join(os.tmpdir(), "pozzo-e2e-"));
}

function removeFolder(dir: string): void {
  fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 });
}
