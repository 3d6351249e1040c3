import { expect, test } from "vitest";
import { applyPlan } from "./install-plan";
import { openShelf, packagesIn, pluginFiles } from "./shelf.test-support";

const chosen = ({ steps }) => steps.map(({ plugin }) => `${plugin.id}@${plugin.version}`).join(" ");

test("takes the newest version that fits, of each dependency and of theirs, and writes nothing yet", async () => {
  const shelf = await openShelf();
  await shelf.publish("app", "1.0.0", { lib: "^1.1" });
  for (const version of ["1.0.0", "1.2.0", "1.3.0-beta.1", "2.0.0"])
    await shelf.publish("lib", version, { base: "*" });
  await shelf.publish("base", "0.1.0");
  expect(chosen(await shelf.plan("app"))).toBe("app@1.0.0 lib@1.2.0 base@0.1.0");
  expect(await shelf.versions()).toEqual({});
});

test("leaves a dependency that fits, and updates one that does not", async () => {
  const shelf = await openShelf();
  await shelf.publish("lib", "1.0.0");
  await shelf.install("lib");
  await shelf.publish("lib", "1.5.0");
  await shelf.publish("app", "1.0.0", { lib: "^1.0" });
  await shelf.publish("app", "2.0.0", { lib: "^1.5" });
  expect(chosen(await shelf.plan("app", "1"))).toBe("app@1.0.0");
  expect(chosen(await shelf.plan("app"))).toBe("app@2.0.0 lib@1.5.0");
});

test("fetches what a plugin of the project lacks, and leaves that plugin alone", async () => {
  const files = pluginFiles("mine", "1.0.0", { lib: "^1" }, "plugins/mine/");
  const shelf = await openShelf({ ...files, "plugins/mine/.git/HEAD": "" });
  for (const version of ["1.0.0", "2.0.0"]) await shelf.publish("lib", version);
  const [mine] = await packagesIn(files);
  expect(chosen(await shelf.sources().planNeeds(mine))).toBe("lib@1.0.0");
});

test("goes back on a choice that a later need rules out", async () => {
  const shelf = await openShelf();
  await shelf.publish("app", "1.0.0", { lib: "*", other: "*" });
  await shelf.publish("other", "1.0.0", { lib: "^1" });
  for (const version of ["1.0.0", "2.0.0"]) await shelf.publish("lib", version);
  expect(chosen(await shelf.plan("app"))).toBe("app@1.0.0 lib@1.0.0 other@1.0.0");
});

test("never breaks an installed plugin, and says what it passed over", async () => {
  const shelf = await openShelf(pluginFiles("mine", "1.0.0", { lib: "^1" }, "plugins/mine/"));
  await shelf.publish("lib", "1.0.0");
  await shelf.publish("free", "1.0.0");
  await shelf.install("lib");
  await shelf.install("free");
  await shelf.publish("lib", "2.0.0");
  await shelf.publish("free", "2.0.0");
  await expect(shelf.plan("lib", "2")).rejects.toThrow("lib 2.0.0 would break mine, which needs lib ^1.");
  const plan = await shelf.planUpdates();
  expect([chosen(plan), plan.notes]).toEqual(["free@2.0.0", [expect.stringContaining("would break mine")]]);
  await shelf.publish("lib", "1.1.0");
  expect(chosen(await shelf.planUpdates())).toBe("free@2.0.0 lib@1.1.0");
});

test("updates a plugin and its dependency together across a major version", async () => {
  const shelf = await openShelf();
  for (const version of ["1.0.0", "2.0.0"]) {
    await shelf.publish("lib", version);
    await shelf.publish("app", version, { lib: `^${version}` });
  }
  await shelf.install("app", "1");
  await applyPlan(shelf.project.files, await shelf.planUpdates());
  expect(await shelf.versions()).toEqual({ app: "2.0.0", lib: "2.0.0" });
});

test.each([
  [{ gone: "^1" }, "app 1.0.0 needs gone ^1, but no source has it."],
  [{ lib: "^3" }, "app 1.0.0 needs lib ^3, but the newest on offer is 1.0.0."],
  [{ pozzo: ">=99" }, "It needs pozzo >=99"],
  [{ lib: "*" }, "cycle: app → lib → app"],
])("refuses the needs %j", async (needs, message) => {
  const shelf = await openShelf();
  await shelf.publish("app", "1.0.0", needs);
  await shelf.publish("lib", "1.0.0", { app: "*" });
  await expect(shelf.plan("app")).rejects.toThrow(message);
});

test("a package.json's dependency on a plugin counts, and one on a library is warned of", async () => {
  const shelf = await openShelf();
  await shelf.publish("lib", "1.0.0", {}, {}, { name: "odd-name", pozzo: { folder: "lib" } });
  await shelf.publish("pad", "1.0.0", {}, {}, { name: "pad", keywords: [] });
  await shelf.publish("app", "1.0.0", {}, {}, { dependencies: { "odd-name": "^1", pad: "*", three: "*" } });
  const plan = await shelf.plan("app");
  expect([chosen(plan), plan.steps[0].warnings]).toEqual([
    "app@1.0.0 lib@1.0.0",
    [expect.stringContaining("library pad")],
  ]);
  await applyPlan(shelf.project.files, plan);
  expect(shelf.project.files.text("res://addons/app/plugin.cfg")).toContain('lib="^1"');
});

test("a scoped package's needs are never looked for outside its scope", async () => {
  const shelf = await openShelf();
  await shelf.publish("app", "1.0.0", { lib: "*" }, {}, { name: "@team/pozzo-plugin-app" });
  await shelf.publish("lib", "9.0.0");
  const plan = () => shelf.sources().plan([{ packageName: "@team/pozzo-plugin-app" }]);
  await expect(plan()).rejects.toThrow("no source has it");
  await shelf.publish("lib", "1.0.0", {}, {}, { name: "@team/pozzo-plugin-lib" });
  expect(chosen(await plan())).toBe("app@1.0.0 lib@1.0.0");
});

test("an archive brings its own dependencies, with the registry down", async () => {
  const shelf = await openShelf();
  shelf.link.get = () => Promise.reject(new Error("down"));
  const found = await packagesIn({
    ...pluginFiles("app", "1.0.0", { lib: "^1" }, "addons/app/"),
    ...pluginFiles("lib", "1.0.0", {}, "addons/lib/"),
    "addons/app/package.json": '{"dependencies":{"pozzo-plugin-lib":"^1"}}',
  });
  expect(chosen(await shelf.sources().plan([found[0]], {}, found))).toBe("app@1.0.0 lib@1.0.0");
});
