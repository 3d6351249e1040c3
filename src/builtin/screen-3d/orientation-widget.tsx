import { type PointerEvent, type ReactElement, useLayoutEffect, useRef } from "react";
import type { Listeners } from "../../core/listeners";
import { useShortcuts } from "../../shell/shortcuts";
import { Vector2 } from "../../variant";
import { alongAxis, AXIS_VIEWS, type AxisView, axisViewOf } from "./camera/axis-views";
import { orbited } from "./camera/orbit";
import { AXIS_COLORS } from "./overlay/palette";
import { columnsOf } from "./transform/handles";
import type { Workspace } from "./workspace";

const ARM_PIXELS = 30;
const CLICK_PIXELS = 4;

/** The world's axes as the camera sees them. A click on an end looks from there, and a drag orbits. */
export function OrientationWidget({
  workspace,
  drawn,
}: {
  workspace: Workspace;
  drawn: Listeners;
}): ReactElement {
  const shortcutOf = useShortcuts(workspace.editor);
  const press = useRef<{ last: Vector2; isDrag: boolean }>(undefined);
  const group = useRef<HTMLDivElement>(null);
  // It turns at every frame of an orbit, where rendering it anew would cost as much as drawing the scene.
  useLayoutEffect(() => {
    const [buttons, lines] = [
      group.current!.querySelectorAll("button"),
      group.current!.querySelectorAll("line"),
    ];
    let shown = "";
    const turn = (): void => {
      const { yaw, pitch } = workspace.orbit;
      if (shown === (shown = `${yaw} ${pitch}`)) return;
      const seen = columnsOf(workspace.eye.basis.transposed()).map((axis) => axis.mul(ARM_PIXELS));
      seen.forEach(({ x, y }, axis) => {
        lines[axis].x2.baseVal.value = x;
        lines[axis].y2.baseVal.value = -y;
      });
      AXIS_VIEWS.forEach(({ axis, sign }, at) => {
        const { x, y, z } = seen[axis].mul(sign);
        buttons[at].style.translate = `${x}px ${-y}px`;
        buttons[at].style.zIndex = String(Math.round(z + ARM_PIXELS));
      });
    };
    turn();
    return drawn.add(turn);
  }, [workspace, drawn]);

  const drag = (event: PointerEvent): void => {
    const point = new Vector2(event.clientX, event.clientY);
    if (event.type === "pointerdown") press.current = { last: point, isDrag: false };
    const { current } = press;
    if (!current || !event.buttons || (!current.isDrag && point.distanceTo(current.last) < CLICK_PIXELS))
      return;
    // With the pointer captured, the release is no click on the button where it began.
    event.currentTarget.setPointerCapture(event.pointerId);
    workspace.orbit = orbited(workspace.orbit, point.sub(current.last).mul(2));
    press.current = { last: point, isDrag: true };
  };
  const look = (view: AxisView): void => {
    const opposite = AXIS_VIEWS.find(({ axis, sign }) => axis === view.axis && sign !== view.sign)!;
    workspace.orbit = alongAxis(workspace.orbit, axisViewOf(workspace.orbit) === view ? opposite : view);
  };
  return (
    <div
      ref={group}
      role="group"
      aria-label="Orientation"
      className="pz-orientation"
      onPointerDown={drag}
      onPointerMove={drag}
      onPointerUp={() => (press.current = undefined)}
    >
      <svg viewBox="-44 -44 88 88" aria-hidden>
        {[0, 1, 2].map((axis) => (
          <line key={axis} stroke={AXIS_COLORS[axis]} />
        ))}
      </svg>
      {AXIS_VIEWS.map((view) => (
        <button
          key={view.name}
          type="button"
          aria-label={`${view.name} View`}
          title={[`${view.name} View`, shortcutOf(`view3d.${view.name.toLowerCase()}`)]
            .filter(Boolean)
            .join(": ")}
          className={view.sign > 0 ? "pz-orientation-positive" : "pz-orientation-negative"}
          style={{ color: AXIS_COLORS[view.axis] }}
          onClick={() => look(view)}
        >
          <span>{view.sign > 0 && "XYZ"[view.axis]}</span>
        </button>
      ))}
    </div>
  );
}
