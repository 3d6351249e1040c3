import fs from "node:fs";
import http from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { connectToServer } from "../../backends/storage/connect-to-server";
import type { FileChanges } from "../../project/file-store";
import { tempFolder } from "../disk/temp-folder.test-support";
import { type ServerOptions, startServer } from "./start-server";

vi.stubGlobal("WebSocket", WebSocket);

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 15_000, interval: 5 });

async function setUp(files: Record<string, string> = {}) {
  const disk = tempFolder({
    "game/project.godot": "",
    "page/index.html": "editor",
    "diary.txt": "mine",
    ...files,
  });
  const start = async (options: Partial<ServerOptions> = {}) => {
    const folders = { projectDir: disk.at("game"), configDir: disk.at("user"), page: disk.at("page") };
    const server = await startServer({ ...folders, trust: false, safe: false, ...options });
    onTestFinished(() => server.close());
    return server;
  };
  const server = await start({ port: 0 });
  const { port, pathname: base } = new URL(server.url);
  // Unlike `fetch`, this sends the path and the Host header as they are given.
  const get = (path: string, headers = {}) =>
    new Promise<{ status?: number; headers: http.IncomingHttpHeaders; body: string }>((resolve, reject) => {
      http
        .get({ host: "127.0.0.1", port, path, headers, agent: false }, async (response) => {
          resolve({ status: response.statusCode, headers: response.headers, body: await text(response) });
        })
        .on("error", reject);
    });
  const upgrade = (path: string, headers = {}) =>
    new Promise<string>((resolve) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers });
      socket.on("open", () => resolve("open")).on("error", (error) => resolve(error.message));
    });
  const connect = async (url = server.url) => {
    const connection = await connectToServer(url);
    onTestFinished(() => connection.close());
    return connection;
  };
  return { disk, server, port: Number(port), base, start, get, upgrade, connect };
}

describe("the guard", () => {
  test("serves the page unframed and with no referrer", async () => {
    const { base, port, get } = await setUp();
    expect(await get(base, { Host: `localhost:${port}` })).toMatchObject({
      body: "editor",
      headers: { "referrer-policy": "no-referrer", "content-security-policy": "frame-ancestors 'none'" },
    });
    expect((await get(base.slice(0, -1))).headers.location).toBe(base);
  });

  test("explains a missing or wrong secret", async () => {
    const { base, get, upgrade } = await setUp();
    for (const path of ["/", "/api/session", `/${"0".repeat(32)}/`, `${base.slice(0, -2)}/`]) {
      expect(await get(path)).toMatchObject({
        status: 403,
        body: expect.stringContaining("lacks its secret"),
      });
    }
    expect(await upgrade("/api/changes")).toContain("403");
    expect(await upgrade(`${base}api/changes`)).toBe("open");
  });

  test.each([
    { Host: "other.invalid" },
    { Origin: "http://other.invalid" },
    { Origin: "http://127.0.0.1:1" },
    { Origin: "null" },
  ])("refuses %j, even with the secret", async (headers) => {
    const { base, get, upgrade } = await setUp();
    expect((await get(`${base}api/session`, headers)).status).toBe(403);
    expect(await upgrade(`${base}api/changes`, headers)).toContain("403");
  });

  test("lets no path out of the page or the project", async () => {
    const { disk, base, get } = await setUp();
    disk.link("game/link.txt", "diary.txt");
    for (const route of ["../diary.txt", "..%2fdiary.txt", "%2e%2e/diary.txt", "%", "%00"]) {
      expect((await get(base + route)).status).toBe(404);
    }
    for (const path of ["res://../diary.txt", "res://link.txt", "config://private"]) {
      expect((await get(`${base}api/read?path=${path}`)).body).toMatch(/^Cannot read/);
    }
  });

  test("serves project files only as inert downloads, and changes nothing on a GET", async () => {
    const { disk, base, get } = await setUp({ "game/a.html": "<p>" });
    expect((await get(`${base}api/read?path=res://a.html`)).headers).toMatchObject({
      "content-type": "application/octet-stream",
      "content-disposition": "attachment",
      "x-content-type-options": "nosniff",
    });
    expect((await get(`${base}api/remove?path=res://a.html`)).status).toBe(405);
    expect(disk.exists("game/a.html")).toBe(true);
  });

  test("stands before a middleware too", async () => {
    const { start } = await setUp();
    const { url } = await start({ port: 0, page: (_request, response) => void response.end("live") });
    expect(await (await fetch(url)).text()).toBe("live");
    expect((await fetch(new URL("/", url))).status).toBe(403);
  });
});

describe("ports", () => {
  test("a busy port moves to a later one", async () => {
    const { port, start } = await setUp();
    expect(Number(new URL((await start({ port })).url).port)).toBeGreaterThan(port);
  });

  test("a bad port, project or page is named", async () => {
    const { disk, start } = await setUp();
    await expect(start({ port: 70000 })).rejects.toThrow(/0 to 65535, not 70000/);
    await expect(start({ projectDir: disk.at("none") })).rejects.toThrow(/none: there is no such/);
    await expect(start({ page: disk.at("none") })).rejects.toThrow(/npm run build/);
  });
});

describe("the page's store", () => {
  test("reads, writes in order, moves and removes", async () => {
    const { disk, connect } = await setUp();
    const { store } = await connect();
    const path = "res://a b/é#%+&.txt";
    const written = await Promise.all(
      ["x".repeat(5_000_000), "\ufeffshort"].map((text) => store.write(path, text)),
    );
    expect(written[1].text).toBe("\ufeffshort");
    await store.move(path, "res://b.txt");
    expect(await store.read("res://b.txt")).toEqual(new TextEncoder().encode("\ufeffshort"));
    await store.makeFolder("res://c/d");
    await store.remove("res://b.txt");
    expect([disk.exists("game/c/d"), await store.read("res://b.txt")]).toEqual([true, null]);
    await expect(store.remove("res://b.txt")).rejects.toThrow("Cannot remove res://b.txt: there is no such");
  });

  test("of two pages that save over the same text, one is refused", async () => {
    const { connect, disk } = await setUp({ "game/a.txt": "old" });
    const [first, second] = [(await connect()).store, (await connect()).store];
    const { revision } = (await first.list()).find(({ path }) => path === "res://a.txt")!;
    const results = await Promise.all(
      [first, second].map((store, at) => store.replace("res://a.txt", `page ${at}`, revision)),
    );
    expect(results.flatMap((entry) => entry?.text ?? [])).toEqual([
      fs.readFileSync(disk.at("game/a.txt"), "utf8"),
    ]);
  });

  test("a long text is reported whole, to the page that wrote it and to others", async () => {
    const { connect } = await setUp();
    const stores = [(await connect()).store, (await connect()).store];
    const heard: (string | undefined)[] = [];
    for (const store of stores) {
      await store.list();
      store.watch(({ changed }) => heard.push(...changed.map((entry) => entry.text)));
    }
    const long = "é".repeat(200_000);
    await stores[0].replace("res://long.txt", long, "");
    await eventually(() => expect(heard).toEqual([long, long]));
  });

  test("lists a project that needs several messages", async () => {
    const big = "x".repeat(3_000_000);
    const { store } = await (await setUp({ "game/a.txt": big, "game/b.txt": big })).connect();
    expect((await store.list()).map((entry) => entry.text?.length)).toEqual([big.length, big.length, 0]);
  });

  test("hears of changes made between listing and watching", async () => {
    const { disk, connect } = await setUp();
    const [late, prompt] = [(await connect()).store, (await connect()).store];
    await Promise.all([late.list(), prompt.list()]);
    const [heardLate, heardPromptly] = [vi.fn(), vi.fn()];
    prompt.watch(heardPromptly);
    disk.write("game/a.ts", "a");
    await eventually(() => expect(heardPromptly).toHaveBeenCalledOnce());
    late.watch(heardLate);
    await eventually(() => expect(heardLate.mock.calls).toEqual(heardPromptly.mock.calls));
  });

  test("survives a restart, and reports what changed meanwhile", async () => {
    const { disk, server, start, connect } = await setUp({ "game/old.ts": "old" });
    const { store, onConnection } = await connect();
    await store.list();
    const heard: (boolean | FileChanges)[] = [];
    store.watch((changes) => heard.push(changes));
    onConnection((connected) => heard.push(connected));
    await server.close();
    await expect(store.write("res://a.ts", "")).rejects.toThrow(/res:\/\/a.ts.*not answering/);
    disk.move("game/old.ts", "game/new.ts");
    expect((await start()).url).toBe(server.url);
    const changes = {
      changed: [expect.objectContaining({ path: "res://new.ts" })],
      removed: ["res://old.ts"],
    };
    await eventually(() => expect(heard).toEqual([false, changes, true]));
  });

  test("opens the settings folder, or says that nothing could", async () => {
    const { disk, start, connect } = await setUp();
    const openWith = async (openFolder: ServerOptions["openFolder"]) =>
      (await connect((await start({ port: 0, openFolder })).url)).openSettingsFolder();
    const working = vi.fn(async () => undefined);
    expect(await openWith(working)).toEqual({ path: disk.at("user"), isOpened: true });
    expect(working.mock.calls).toEqual([[disk.at("user")]]);
    expect(fs.existsSync(disk.at("user/script_templates"))).toBe(true);
    expect((await openWith(() => Promise.reject(new Error("No desktop")))).isOpened).toBe(false);
    expect((await openWith(undefined)).isOpened).toBe(false);
  });

  test("remembers the user's trust, but not the flag's", async () => {
    const { disk, start, connect } = await setUp();
    const sessionOf = async (options = {}) =>
      (await connect((await start({ port: 0, ...options })).url)).session;
    expect(await sessionOf({ trust: true, safe: true })).toEqual({
      projectDir: disk.at("game"),
      trusted: true,
      safe: true,
    });
    expect((await sessionOf()).trusted).toBe(false);
    await (await connect()).trust();
    expect((await sessionOf()).trusted).toBe(true);
  });
});
