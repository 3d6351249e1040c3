import { useLayoutEffect, useRef } from "react";
import type { Control } from "../../scene/gui";
import { mountControl } from "./mount-control";

/** Shows a control, which fills the element that this is rendered in. */
export function ControlHost({ control, className }: { control: Control; className?: string }) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mountControl(control, host.current!), [control]);
  return <div ref={host} className={className ? `pz-control-host ${className}` : "pz-control-host"} />;
}
