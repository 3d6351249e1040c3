/* global pozzo */
import { setTimeout as pause } from "node:timers/promises";
import { exactly, median, under } from "../figures.js";

/** What one frame of the 3D view costs with a box selected, and that none is drawn while nothing happens. */
export default async function measure(session) {
  await session.open();
  const draws = [];
  for (let round = 0; round < 5; round++) {
    await session.run((box) => {
      const { EditorInterface } = pozzo;
      EditorInterface.editNode(EditorInterface.getEditedSceneRoot().getNode(box));
    }, `Group0/Box${round}`);
    draws.push(await session.view());
  }
  await pause(1000);
  return [
    { name: "Draw a frame", unit: "ms", value: median(draws.map(({ drawMs }) => drawMs)) },
    { name: "Draw calls", value: Math.max(...draws.map(({ drawCalls }) => drawCalls)), limit: under(50) },
    {
      name: "Frames while idle",
      value: (await session.view()).frames - draws.at(-1).frames,
      limit: exactly(0),
    },
  ];
}
