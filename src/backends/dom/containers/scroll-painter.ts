import { derive } from "../../../core/changes";
import type { ScrollContainer } from "../../../scene/gui";
import { offsetOf, viewOf } from "../../../scene/gui/containers/scroll-container";
import { insidePanel } from "../../../scene/gui/containers/panel";
import { createElement, type Painting } from "../painter";
import { applyStyleBox } from "../style-box";
import { boxStyleOf } from "./part-looks";
import { Scroller } from "./scroller";

/** Paints a scroll container as an element that scrolls natively, with the children inside it. */
export function paintScrollContainer(container: ScrollContainer): Painting {
  const element = document.createElement("div");
  const port = element.appendChild(createElement("div", "pz-control-part"));
  const scroller = new Scroller(port, ({ x, y }) =>
    derive(() => Object.assign(container, { scrollHorizontal: x, scrollVertical: y })),
  );
  const childHost = scroller.content.appendChild(createElement("div", "pz-control-part"));
  return {
    element,
    childHost,
    update() {
      const [inside, offset] = [insidePanel(container), offsetOf(container)];
      applyStyleBox(element, container, "panel");
      Object.assign(port.style, boxStyleOf(inside));
      // The children's positions already hold the offset, which the browser applies a second time.
      const { x, y } = offset.sub(inside.position);
      Object.assign(childHost.style, { left: `${x}px`, top: `${y}px` });
      scroller.update(viewOf(container), offset);
    },
    dispose: () => scroller.dispose(),
  };
}
