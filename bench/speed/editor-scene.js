/* global pozzo */
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { median } from "../figures.js";
import { SCENE, timeOrbit, withSession } from "../session.js";
import { measureEdits, unfoldAll } from "./edits.js";

async function medianOf(rounds, measure) {
  const times = [];
  for (let round = 0; round < rounds; round++) times.push(await measure(round));
  return median(times);
}

/** The bytes of the heap, and of the typed arrays, with a scene open and fully unfolded. */
export function measureHeap(browser, scene) {
  return withSession(browser, scene, async (session) => {
    await session.open();
    await unfoldAll(session);
    return session.heap();
  });
}

/** All that is measured on one scene in the editor. Times are in milliseconds. */
export function measureScene(browser, { scene, files, hasEdits }) {
  const measure = async (session) => {
    const { page, run, time, project } = session;
    // The first opening also compiles shaders, whatever the scene's size.
    await session.open();
    const open = await medianOf(5, async () => {
      await run(() => pozzo.EditorInterface.closeScene());
      return time((scene) => pozzo.EditorInterface.openSceneFromPath(scene), SCENE);
    });
    const orbit = await timeOrbit(page, session.timed);
    await run(() => undefined);
    const { frames, drawCalls } = await session.view();
    await pause(500);
    const idleFrames = (await session.view()).frames - frames;
    await unfoldAll(session);
    const edits = hasEdits && (await measureEdits(session));
    const edit = (height) =>
      run((height) => {
        const [history, root] = [
          pozzo.EditorInterface.getEditorUndoRedo(),
          pozzo.EditorInterface.getEditedSceneRoot(),
        ];
        const box = root.getNode("Group0/Box9");
        history.createAction("Lift");
        history.addDoProperty(box, "position", box.position.withY(height));
        history.addUndoProperty(box, "position", box.position);
        history.commitAction();
      }, height);
    const save = await medianOf(5, async (round) => {
      await edit(round + 1);
      const [clock, saved] = await page.evaluate(async () => {
        const start = performance.now();
        await pozzo.EditorInterface.saveScene();
        return [
          performance.now() - start,
          pozzo.EditorInterface.getEditedSceneRoot().getNode("Group0/Box9").position.y,
        ];
      });
      await run(() => undefined);
      if (!fs.readFileSync(path.join(project, "boxes.tscn"), "utf8").includes(`18, ${saved}, 0)`))
        throw new Error("The edit was not saved.");
      return clock;
    });
    const backup = await medianOf(3, async (round) => {
      await edit(round + 10);
      return session.timed(() => pause(1000).then(() => run(() => undefined)));
    });
    await run(() => pozzo.EditorInterface.saveScene().then(() => pozzo.EditorInterface.closeScene()));
    // A file is parsed once and then shared, so each round reads a copy.
    const load = await medianOf(3, async (round) => {
      const copy = `res://copy${round}.tscn`;
      // It is moved in whole, or the editor could list it half written.
      fs.writeFileSync(path.join(project, "../copy"), scene);
      fs.renameSync(path.join(project, "../copy"), path.join(project, `copy${round}.tscn`));
      await page.waitForFunction((copy) => pozzo.FileAccess.fileExists(copy), copy);
      await run(() => undefined);
      return page.evaluate((copy) => {
        const start = performance.now();
        pozzo.load(copy).instantiate();
        return performance.now() - start;
      }, copy);
    });
    return { load, open, orbit, save, backup, edits, drawCalls, idleFrames };
  };
  return withSession(browser, scene, measure, files);
}
