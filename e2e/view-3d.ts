import type { Page } from "@playwright/test";
import type { Editor } from "./fixtures";

export type Point = [x: number, y: number];
export type Place = [x: number, y: number, z: number];

/** Runs statements in the page, with `P` as `pozzo`, `E` as `EditorInterface` and `root` as the edited scene's. */
export async function inPage<Result = unknown>({ page, idle }: Editor, code: string): Promise<Result> {
  const result = await page.evaluate(
    `(() => { const P = pozzo, E = P.EditorInterface, root = E.getEditedSceneRoot(); ${code} })()`,
  );
  await idle();
  return result as Result;
}

/** The point of the page at which a place in a node's space is seen. */
export function onScreen(editor: Editor, place: Place, node = "."): Promise<Point> {
  return inPage(
    editor,
    `const place = root.getNode(${JSON.stringify(node)}).toGlobal(new P.Vector3(${place}));
    const point = E.getEditorViewport3D(0).getCamera3D().unprojectPosition(place);
    const box = E.getViewport3DElement().getBoundingClientRect();
    return [box.x + point.x, box.y + point.y];`,
  );
}

export function selectedNames(editor: Editor): Promise<string[]> {
  return inPage(editor, "return E.getSelection().getSelectedNodes().map(({ name }) => name)");
}

export async function click(editor: Editor, place: Place, node = "."): Promise<void> {
  await editor.page.mouse.click(...(await onScreen(editor, place, node)));
  await editor.idle();
}

export async function drag(
  { page, idle }: Editor,
  from: Point,
  to: Point,
  beforeRelease?: () => Promise<unknown>,
): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await beforeRelease?.();
  await page.mouse.up();
  await idle();
}

/** The share of the pixels around a point that are plainly of one of the colours below. */
export async function shareOf(
  page: Page,
  color: "red" | "green" | "magenta" | "yellow",
  [x, y]: Point,
  reach = 1,
): Promise<number> {
  const png = await page.screenshot({
    clip: { x: x - reach, y: y - reach, width: reach * 2, height: reach * 2 },
  });
  const wanted = { red: [1, 0, 0], green: [0, 1, 0], magenta: [1, 0, 1], yellow: [1, 1, 0] }[color];
  return page.evaluate(
    async ([bytes, wanted]) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);
      let count = 0;
      for (let at = 0; at < data.length; at += 4)
        count += Number(wanted.every((isOn, part) => (isOn ? data[at + part] > 180 : data[at + part] < 100)));
      return count / (data.length / 4);
    },
    [[...png], wanted],
  );
}
