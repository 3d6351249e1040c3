/* global pozzo */
import { exactly, median } from "../figures.js";

const ROUNDS = 7;

/** Selecting a box, moving it in the inspector, saving, and undoing the move. */
export default async function measure(session) {
  const { page } = session;
  await session.open();
  const field = page
    .getByRole("region", { name: "Inspector" })
    .getByRole("spinbutton", { name: /^Position.*y$/i });
  const times = { Select: [], Edit: [], Undo: [], Save: [] };
  const frames = [];
  const command = (id) => session.time((id) => pozzo.EditorInterface.executeCommand(id), id);
  for (let round = 0; round < ROUNDS; round++) {
    const box = `Group0/Box${round}`;
    const expectHeight = async (expected) => {
      const height = await page.evaluate(
        (box) => pozzo.EditorInterface.getEditedSceneRoot().getNode(box).position.y,
        box,
      );
      if (height !== expected) throw new Error(`${box} should be at a height of ${expected}, not ${height}.`);
    };
    times.Select.push(
      await session.time((box) => {
        const { EditorInterface } = pozzo;
        EditorInterface.editNode(EditorInterface.getEditedSceneRoot().getNode(box));
      }, box),
    );
    await field.fill("3");
    await session.run(() => undefined);
    const before = (await session.view()).frames;
    times.Edit.push(await session.timeInput(() => session.page.keyboard.press("Enter")));
    frames.push((await session.view()).frames - before);
    await expectHeight(3);
    times.Save.push(await command("scene.save"));
    times.Undo.push(await command("edit.undo"));
    await expectHeight(0);
  }
  await command("scene.save");
  return [
    ...Object.entries(times).map(([name, all]) => ({ name, unit: "ms", value: median(all) })),
    { name: "Frames per edit", value: frames.find((count) => count !== 1) ?? 1, limit: exactly(1) },
  ];
}
