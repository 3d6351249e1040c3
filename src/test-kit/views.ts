import { quietly } from "../core/changes";
import { forwardInput, strokeName, type ViewName } from "../editor/contributions/viewport-input";
import { askGizmo } from "../editor/gizmos/gizmo-calls";
import { placeOfHandle, shownHandles } from "../editor/gizmos/gizmo-picking";
import { HandleDrag } from "../editor/gizmos/handle-drag";
import type { Recording } from "../editor/history/recording";
import { Lens } from "../editor/space/lens";
import { InputEvent, InputEventKey, InputEventMouse, InputEventMouseButton } from "../scene";
import { InputEventMouseMotion, MOUSE_BUTTON_LEFT, MOUSE_BUTTON_MASK_LEFT } from "../scene";
import { Vector2, Vector3 } from "../variant";
import type { Bench } from "./bench";
import { shortTextOf } from "./show-value";
import { missing } from "./shown-controls";
import type { HeldKeys, TestView, TestView3D } from "./test-view";

/** The 2D view of a bench. */
export function view2DOf(bench: Bench): TestView<Vector2> {
  return viewOf(bench, "2D", (point) => {
    if (point instanceof Vector2) return point;
    throw new TypeError(`A point of the 2D view is a Vector2, not ${shortTextOf(point)}.`);
  });
}

/** The 3D view of a bench. */
export function view3DOf(bench: Bench): TestView3D {
  const { editor } = bench;
  const camera = editor.viewport3D.getCamera3D()!;
  const pixelOf = (point: Vector3 | Vector2): Vector2 => {
    if (point instanceof Vector2) return point;
    if (!(point instanceof Vector3))
      throw new TypeError(`A point of the 3D view is a Vector3 or a Vector2, not ${shortTextOf(point)}.`);
    const pixel = new Lens(camera).toScreen(point);
    if (!pixel) throw new Error(`${shortTextOf(point)} is behind the camera. Move view3D.camera first.`);
    return pixel;
  };
  const list = () => {
    editor.gizmos.sync();
    const lens = new Lens(camera);
    return editor.gizmos.active.flatMap((gizmo) =>
      shownHandles(gizmo, lens).map((drawn) => {
        const { id, secondary } = drawn;
        const name = String(askGizmo(gizmo, "_getHandleName", id, secondary) ?? "");
        return { gizmo, handle: { name, id, secondary, position: placeOfHandle(gizmo, drawn, lens) } };
      }),
    );
  };
  return {
    ...viewOf(bench, "3D", pixelOf),
    camera,
    handles: () => list().map(({ handle }) => handle),
    async dragHandle(wanted, to, { cancel = false } = {}) {
      if (!editor.gizmos.edited) throw new Error("Handles show only while one 3D node is selected.");
      const [all, name] = [list(), typeof wanted === "string" ? wanted : wanted.name];
      const found = all.filter(
        ({ handle }) =>
          handle.name === name &&
          (typeof wanted === "string" || (handle.id === wanted.id && handle.secondary === wanted.secondary)),
      );
      if (!found.length)
        throw missing(
          "handle",
          name,
          all.map(({ handle }) => handle.name),
        );
      if (found.length > 1 && typeof wanted === "string")
        throw new Error(
          `${found.length} handles are named "${name}". Give one of those that handles() lists.`,
        );
      const [{ gizmo, handle }] = found;
      const [start, end] = [pixelOf(handle.position), pixelOf(to)];
      const drag = await bench.act(
        () => new HandleDrag(editor, { gizmo, id: handle.id, secondary: handle.secondary }),
      );
      for (const pixel of [start.lerp(end, 0.5), end]) await bench.act(() => drag.move(camera, pixel));
      await bench.act(() => (cancel ? drag.cancel() : drag.finish()));
    },
  };
}

function viewOf<Point>(bench: Bench, view: ViewName, pixelOf: (point: Point) => Vector2): TestView<Point> {
  const { editor } = bench;
  let stroke: Recording | undefined;
  let pointer = Vector2.ZERO;
  let isHeld = false;

  const send = (event: InputEvent): Promise<boolean> =>
    bench.act(() => {
      if (!(event instanceof InputEvent))
        throw new TypeError(`send takes an InputEvent, not ${shortTextOf(event)}.`);
      stroke ??= editor.undo.begin(strokeName(editor, view));
      const answer = editor.undo.within(stroke, () => forwardInput(editor, view, event));
      if (event instanceof InputEventMouse) isHeld = !!event.buttonMask;
      if (!isHeld) {
        stroke.commit();
        stroke = undefined;
      }
      return answer !== "pass";
    });
  const sendNew = <Event extends InputEvent>(
    Kind: new () => Event,
    keys: HeldKeys = {},
    values: Partial<Event>,
  ) => {
    const modifiers = { shiftPressed: !!keys.shift, ctrlPressed: !!keys.ctrl, altPressed: !!keys.alt };
    return send(quietly(() => Object.assign(new Kind(), modifiers, values)));
  };
  const move = (position: Vector2, keys: HeldKeys | undefined, buttonMask: number) => {
    const relative = position.sub(pointer);
    pointer = position;
    const values = { position, globalPosition: position, relative, screenRelative: relative, buttonMask };
    return sendNew(InputEventMouseMotion, keys, values);
  };
  const setButton = (pressed: boolean, keys: HeldKeys | undefined) =>
    sendNew(InputEventMouseButton, keys, {
      position: pointer,
      globalPosition: pointer,
      buttonIndex: MOUSE_BUTTON_LEFT,
      buttonMask: pressed ? MOUSE_BUTTON_MASK_LEFT : 0,
      pressed,
    });
  const drag = async (points: readonly Point[], keys?: HeldKeys): Promise<void> => {
    if (!Array.isArray(points) || !points.length) throw new TypeError("drag takes an array of points.");
    const [first, ...others] = points.map(pixelOf);
    await move(first, keys, 0);
    await setButton(true, keys);
    for (const pixel of others) await move(pixel, keys, MOUSE_BUTTON_MASK_LEFT);
    await setButton(false, keys);
  };
  return {
    send,
    drag,
    click: (at, keys) => drag([at], keys),
    hover: async (at, keys) => void (await move(pixelOf(at), keys, 0)),
    async pressKey(keycode, keys) {
      if (!Number.isInteger(keycode))
        throw new TypeError(`pressKey takes a KEY_*, not ${shortTextOf(keycode)}.`);
      for (const pressed of [true, false])
        await sendNew(InputEventKey, keys, { keycode, physicalKeycode: keycode, pressed });
    },
  };
}
