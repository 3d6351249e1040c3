import type { ReactElement } from "react";
import type { Workspace } from "./workspace";

const RULER_WIDTH = 16;
/** The least room, in screen pixels, between a ruler's numbers and between the grid's lines. */
const [LABEL_GAP, LINE_GAP] = [70, 6];
const MAIN_LINE_EVERY = 8;

/** The ticks that are `gap` apart and lie on a screen's side: each one's number, counted from `origin`, and its pixel. */
function ticks(origin: number, gap: number, length: number): [index: number, at: number][] {
  const first = Math.ceil(-origin / gap);
  return Array.from({ length: Math.ceil(length / gap) }, (_, count) => [
    first + count,
    Math.round(origin + (first + count) * gap) - 0.5,
  ]);
}

/** The snapping grid. From afar, only every second, fourth… line is drawn. */
export function Grid({ workspace: { view, screen, options } }: { workspace: Workspace }): ReactElement {
  const paths = ["", ""];
  for (const axis of ["x", "y"] as const) {
    const gap = options.gridStep[axis] * view.zoom;
    const stride = 2 ** Math.max(0, Math.ceil(Math.log2(LINE_GAP / gap)));
    const origin = view.origin[axis] + options.gridOffset[axis] * view.zoom;
    for (const [index, at] of ticks(origin, gap * stride, screen[axis]))
      paths[index % MAIN_LINE_EVERY ? 0 : 1] +=
        axis === "x" ? `M${at} 0V${screen.y}` : `M0 ${at}H${screen.x}`;
  }
  return (
    <g className="pz-2d-grid">
      <path d={paths[0]} />
      <path d={paths[1]} className="pz-2d-grid-main" />
    </g>
  );
}

/** The canvas's coordinates, along the top and the left of the view. */
export function Rulers({ workspace: { view, screen } }: { workspace: Workspace }): ReactElement {
  const least = LABEL_GAP / view.zoom;
  const step = [1, 2, 5, 10].map((it) => it * 10 ** Math.floor(Math.log10(least))).find((it) => it >= least)!;
  const labels: ReactElement[] = [];
  let path = "";
  for (const axis of ["x", "y"] as const) {
    for (const [index, at] of ticks(view.origin[axis], (step * view.zoom) / 10, screen[axis])) {
      if (at < RULER_WIDTH) continue;
      const length = index % 10 === 0 ? RULER_WIDTH : index % 5 === 0 ? 6 : 3;
      path += axis === "x" ? `M${at} ${RULER_WIDTH}v${-length}` : `M${RULER_WIDTH} ${at}h${-length}`;
      if (index % 10) continue;
      const place =
        axis === "x"
          ? { x: at + 3, y: 9 }
          : { transform: `translate(9 ${at + 3}) rotate(-90)`, textAnchor: "end" as const };
      labels.push(
        <text key={labels.length} {...place}>
          {(index / 10) * step}
        </text>,
      );
    }
  }
  return (
    <g className="pz-2d-rulers">
      <rect width="100%" height={RULER_WIDTH} />
      <rect width={RULER_WIDTH} height="100%" />
      <path d={path} />
      {labels}
    </g>
  );
}
