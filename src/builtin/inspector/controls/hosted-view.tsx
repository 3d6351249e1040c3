import { type ReactElement, useLayoutEffect, useRef } from "react";
import { mountControl } from "../../../backends/dom/mount-control";
import { trackViewWork } from "../../../backends/pending-work";
import { labelWidthOf } from "../../../editor/inspector/editor-property";
import type { HostedControl } from "../../../editor/inspector/hosted-control";
import { repaints } from "../../../scene/gui/layout-state";

/** Shows a plugin's control, as tall as it needs to be. In a row, it tells the label how much room is left. */
export function HostedView({ hosted }: { hosted: HostedControl }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mount(hosted, host.current!), [hosted]);
  return <div ref={host} className="pz-inspector-hosted" />;
}

// React may keep these closures after the plugin has gone, so they reach its control only through `hosted`.
function mount(hosted: HostedControl, host: HTMLElement): (() => void) | undefined {
  if (!hosted.frame) return undefined;
  let isDue = false;
  const fit = (): void => {
    isDue = false;
    const { frame, property } = hosted;
    if (!frame) return;
    const height = Math.ceil(frame.getCombinedMinimumSize().y);
    host.style.height = `${height}px`;
    host.toggleAttribute("data-empty", !height);
    if (property) host.parentElement?.style.setProperty("--pz-label-room", `${labelWidthOf(property)}px`);
  };
  const stops = [
    mountControl(hosted.frame, host),
    repaints.add((control) => {
      if (isDue || (control !== hosted.frame && control !== hosted.property)) return;
      isDue = true;
      trackViewWork(Promise.resolve().then(fit));
    }),
  ];
  const unmount = (): void => stops.splice(0).forEach((stop) => stop());
  stops.push(hosted.freeing.add(unmount));
  fit();
  return unmount;
}
