/* global pozzo */
import { median } from "../figures.js";
import { SCENE } from "../session.js";

/** Opening the scene, up to its first frame. */
export default async function measure(session) {
  // The first opening also compiles shaders, whatever the scene's size.
  await session.open();
  const times = [];
  for (let round = 0; round < 3; round++) {
    await session.run(() => pozzo.EditorInterface.closeScene());
    times.push(await session.time((scene) => pozzo.EditorInterface.openSceneFromPath(scene), SCENE));
  }
  return [{ name: "Open", unit: "ms", value: median(times) }];
}
