import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { tempFolder } from "./disk/temp-folder.test-support";
import { readProjectRecord, updateProjectRecord, userConfigDir } from "./user-config";

async function setUp() {
  const disk = tempFolder({ "a/project.godot": "", "b/project.godot": "" });
  const record = await updateProjectRecord(disk.at("a"), { trusted: true }, disk.at("user"));
  return { disk, record, file: `user/private/${fs.readdirSync(disk.at("user/private"))[0]}` };
}

test("POZZO_CONFIG_DIR replaces the platform's folder", () => {
  expect(userConfigDir({ POZZO_CONFIG_DIR: "mine" }, "linux")).toBe(path.resolve("mine"));
  expect(userConfigDir({ XDG_CONFIG_HOME: "/xdg" }, "linux")).toBe(path.join("/xdg", "pozzo"));
  expect(userConfigDir({ APPDATA: "/roaming" }, "win32")).toBe(path.join("/roaming", "Pozzo"));
  expect(userConfigDir({}, "darwin")).toContain("Application Support");
});

test("each project keeps its own secret and trust", async () => {
  const { disk, record } = await setUp();
  expect(await updateProjectRecord(disk.at("a"), { port: 9 }, disk.at("user"))).toEqual({
    ...record,
    port: 9,
  });
  const other = await updateProjectRecord(disk.at("b"), {}, disk.at("user"));
  expect(other.secret).not.toBe(record.secret);
  expect(other.trusted).toBe(false);
});

test.skipIf(process.platform === "win32")("only the user can read a record", async () => {
  const { disk, file } = await setUp();
  expect(fs.statSync(disk.at(file)).mode & 0o777).toBe(0o600);
});

test("a damaged record trusts nothing, and a newer one is left alone", async () => {
  const { disk, file } = await setUp();
  disk.write(file, "{");
  expect(readProjectRecord(disk.at("a"), disk.at("user"))).toBeNull();
  disk.write(file, '{"version":2}');
  await expect(updateProjectRecord(disk.at("a"), {}, disk.at("user"))).rejects.toThrow(/newer Pozzo/);
});
