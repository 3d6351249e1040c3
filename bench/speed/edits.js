/* global pozzo */
import { median } from "../figures.js";

const ROUNDS = 7;

/** Unfolds the whole Scene dock, as Shift on the root's arrow does. */
export async function unfoldAll({ page, run }) {
  const arrow = page.locator("[aria-label='Scene'] [role='treeitem'] .pz-tree-arrow").first();
  for (let click = 0; click < 2; click++) await arrow.click({ modifiers: ["Shift"] });
  await run(() => undefined);
}

/** The main-thread milliseconds of each kind of edit, made with the mouse and the keys. Finding the target is not timed. */
export async function measureEdits(session) {
  const { page, timeInput, run } = session;
  const tree = page.getByRole("tree", { name: "Scene", exact: true });
  const field = page
    .getByRole("region", { name: "Inspector" })
    .getByRole("spinbutton", { name: /^Position.*y$/i });
  const times = { Select: [], "Set a property": [], Rename: [], Add: [], Delete: [], Undo: [] };
  const press = async (name, key) => {
    await run(() => undefined);
    times[name].push(await timeInput(() => page.keyboard.press(key)));
  };
  const expectBox = async (name, height, children) => {
    const found = await page.evaluate((name) => {
      const box = pozzo.EditorInterface.getEditedSceneRoot().getNodeOrNull(`Group0/${name}`);
      return `${box?.position.y} ${box?.getChildCount()}`;
    }, name);
    if (found !== `${height} ${children}`)
      throw new Error(`An edit of ${name} did not take: found ${found}.`);
  };
  let framesPerEdit = 0;
  for (let round = 0; round < ROUNDS; round++) {
    await tree.evaluate((element) => (element.scrollTop = 0));
    const { x, y } = await tree
      .getByText(`Box${round % 4}`, { exact: true })
      .first()
      .boundingBox();
    times.Select.push(await timeInput(() => page.mouse.click(x + 5, y + 5)));
    await field.fill(String(round + 1));
    await run(() => undefined);
    const { frames } = await session.view();
    await press("Set a property", "Enter");
    framesPerEdit = Math.max(framesPerEdit, (await session.view()).frames - frames);
    await tree.press("F2");
    await page.keyboard.insertText("Renamed");
    await press("Rename", "Enter");
    await page.getByRole("button", { name: "Add Child Node" }).click();
    await page.getByRole("dialog").getByRole("searchbox").fill("Marker3D");
    await press("Add", "Enter");
    await expectBox("Renamed", round + 1, 1);
    await tree.focus();
    await press("Delete", "Delete");
    await expectBox("Renamed", round + 1, 0);
    await press("Undo", "Control+z");
    await expectBox("Renamed", round + 1, 1);
    for (let step = 0; step < 3; step++) await run(() => pozzo.EditorInterface.executeCommand("edit.undo"));
  }
  return {
    framesPerEdit,
    times: Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)])),
  };
}
