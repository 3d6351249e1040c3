/* global pozzo */
import { textScene } from "./speed/scenes.js";
import { median } from "./figures.js";
import { withSession } from "./session.js";

const MOVES = 20;
const PICK_LIMIT = 3;

const PLUGIN = `import { Color, tool, Vector3 } from "pozzo";
import { EditorNode3DGizmoPlugin, EditorPlugin } from "pozzo/editor";
class Rods extends EditorNode3DGizmoPlugin {
  _hasGizmo(node) { return node.name.startsWith("Rod"); }
  _redraw(gizmo) {
    globalThis.redrawn?.push(gizmo.getNode3D().name);
    const line = [Vector3.ZERO, new Vector3(0, gizmo.getNode3D().getMeta("height", 8), 0)];
    gizmo.addLines(line, this.getMaterial("line", gizmo));
    gizmo.addCollisionSegments(line);
    gizmo.addHandles([line[1]], this.getMaterial("dot"));
  }
  _setHandle(gizmo, id, secondary, camera, point) { gizmo.getNode3D().setMeta("height", point.y / 50); }
}
@tool
export default class extends EditorPlugin {
  _enterTree() {
    const rods = new Rods();
    rods.createMaterial("line", Color.ORANGE);
    rods.createHandleMaterial("dot");
    this.addNode3DGizmoPlugin(rods);
  }
}`;

/** The point of the page at which a place above a node is seen. */
function onScreen({ page }, node, height) {
  return page.evaluate(
    ([node, height]) => {
      const { EditorInterface: editor, Vector3 } = pozzo;
      const place = editor
        .getEditedSceneRoot()
        .getNode(node)
        .toGlobal(new Vector3(0, height, 0));
      const { x, y } = editor.getEditorViewport3D(0).getCamera3D().unprojectPosition(place);
      const box = editor.getViewport3DElement().getBoundingClientRect();
      return [box.x + x, box.y + y];
    },
    [node, height],
  );
}

/** Drags one handle in a scene where 1,000 nodes have a gizmo. */
export function measureHandleDrag(browser) {
  const scene = textScene(1000).replaceAll(
    /"Box(\d+)" type="MeshInstance3D"(.*\n.*)\nmesh.*/g,
    '"Rod$1" type="Node3D"$2',
  );
  const work = async (session) => {
    const { page, run, timeInput } = session;
    await run(() => pozzo.EditorInterface.setPluginEnabled("rods", true));
    await session.open();
    await run(() =>
      pozzo.EditorInterface.editNode(pozzo.EditorInterface.getEditedSceneRoot().getNode("Group5/Rod0")),
    );
    const [x, y] = await onScreen(session, "Group5/Rod0", 8);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await run(() => void (globalThis.redrawn = []));
    const times = [];
    for (let move = 1; move <= MOVES; move++)
      times.push(await timeInput(() => page.mouse.move(x, y - 5 * move)));
    const redrawn = await page.evaluate(() => globalThis.redrawn);
    const { drawCalls } = await session.view();
    await page.mouse.up();
    const holds = new Set(redrawn).size === 1 && redrawn.length === MOVES;
    return {
      lines: [
        `Among 1,000 gizmos, ${MOVES} moves of one handle redrew ${new Set(redrawn).size} gizmo ${redrawn.length} times (limit: 1, once a move).`,
        `A move took ${median(times).toFixed(1)} ms with its frame, which had ${drawCalls} draw calls.`,
      ],
      broken: holds ? [] : ["Gizmos redrawn by a drag"],
    };
  };
  const manifest = '[plugin]\nname="Rods"\nscript="plugin.ts"\n';
  return withSession(browser, scene, work, {
    "plugins/rods/plugin.cfg": manifest,
    "plugins/rods/plugin.ts": PLUGIN,
  });
}

/** What finding the box at a pixel costs, and a whole click that selects it. */
function measurePicks(browser, groups) {
  return withSession(browser, textScene(groups * 100), async (session) => {
    const { page, run, time, timeInput } = session;
    await session.open();
    const castAtBoxes = ([groups, count]) => {
      const { EditorInterface: editor } = pozzo;
      const eye = editor.getEditorViewport3D(0).getCamera3D().globalPosition;
      const root = editor.getEditedSceneRoot();
      const places = Array.from(
        { length: count },
        (_, at) => root.getChild((at * 7919) % groups).getChild(at % 100).globalPosition,
      );
      const start = performance.now();
      for (const place of places)
        if (!editor.castRay3D(eye, place.sub(eye))) throw new Error("A ray missed its box.");
      return (performance.now() - start) / count;
    };
    const first = await time(castAtBoxes, [groups, 1]);
    const casts = [];
    for (let round = 0; round < 7; round++) casts.push(await page.evaluate(castAtBoxes, [groups, 5000]));
    // Close up, as one picks: from afar a box is smaller than a pixel.
    await run(() =>
      pozzo.EditorInterface.editNode(pozzo.EditorInterface.getEditedSceneRoot().getNode("Group5")),
    );
    await run(() => pozzo.EditorInterface.executeCommand("view3d.focus"));
    const clicks = [];
    for (const box of [11, 88, 18, 81, 22, 77, 27]) {
      const point = await onScreen(session, `Group5/Box${box}`, 0.5);
      clicks.push(await timeInput(() => page.mouse.click(...point)));
      const selected = await page.evaluate(
        () => pozzo.EditorInterface.getSelection().getSelectedNodes()[0]?.name,
      );
      if (selected !== `Box${box}`) throw new Error(`A click on Box${box} selected ${selected}.`);
    }
    return { first, cast: median(casts), click: median(clicks) };
  });
}

/** Picks among 1,000 boxes and among 100,000. */
export async function measurePicking(browser) {
  const [small, large] = [await measurePicks(browser, 10), await measurePicks(browser, 1000)];
  const line = (name, key, digits) =>
    `${name}: ${small[key].toFixed(digits)} ms among 1,000 boxes, ${large[key].toFixed(digits)} ms among 100,000 = ${(large[key] / small[key]).toFixed(1)}×`;
  return {
    lines: [
      `${line("Finding the box along a ray", "cast", 4)} (limit: ${PICK_LIMIT})`,
      `${line("A click, with the docks and the frame", "click", 1)} (limit: ${PICK_LIMIT})`,
      line("The first pick, which builds the search tree", "first", 0),
    ],
    broken: ["cast", "click"]
      .filter((key) => large[key] > PICK_LIMIT * small[key])
      .map((key) => `Picking (${key})`),
  };
}
