import { type ReactElement, useLayoutEffect, useState } from "react";
import { ControlHost } from "../../backends/dom/control-host";
import { onChange } from "../../core/changes";
import { currentEditor } from "../../editor/current-editor";
import { EditorPlugin } from "../../editor/editor-plugin";
import type { Control } from "../../scene";
import { repaints } from "../../scene/gui/layout-state";
import { Vector2 } from "../../variant";
import "./plugin-container.css";
import { useListeners } from "./use-changes";

type Shape = "toolbar" | "side" | "foot";

function shapeOf(id: number): Shape {
  const { CONTAINER_SPATIAL_EDITOR_MENU: spatial, CONTAINER_CANVAS_EDITOR_MENU: canvas } = EditorPlugin;
  if ([EditorPlugin.CONTAINER_TOOLBAR, spatial, canvas].includes(id)) return "toolbar";
  return [spatial + 1, spatial + 2, canvas + 1, canvas + 2].includes(id) ? "side" : "foot";
}

function SizedControl({
  box,
  control,
  shape,
}: {
  box: Control;
  control: Control;
  shape: Shape;
}): ReactElement {
  const [size, setSize] = useState(Vector2.ZERO);
  useLayoutEffect(() => {
    let isDue = false;
    const measure = (): void => {
      isDue = false;
      const next = control.visible ? box.getCombinedMinimumSize() : Vector2.ZERO;
      setSize((old) => (old.equals(next) ? old : next));
    };
    const measureSoon = (object: object): void => {
      if (isDue || (object !== box && object !== control)) return;
      isDue = true;
      queueMicrotask(measure);
    };
    const onResize = (): void => measureSoon(box);
    box.minimumSizeChanged.connect(onResize);
    const stops = [
      repaints.add(measureSoon),
      onChange(({ object }) => measureSoon(object)),
      () => box.minimumSizeChanged.disconnect(onResize),
    ];
    measure();
    return () => stops.forEach((stop) => stop());
  }, [box, control]);
  const style = {
    width: shape === "foot" ? undefined : size.x,
    height: shape === "side" ? undefined : size.y,
  };
  return (
    <div className="pz-plugin-control" hidden={!control.visible} style={style}>
      <ControlHost control={box} />
    </div>
  );
}

/** The controls that plugins added to one `EditorPlugin.CONTAINER_*`. With none, it takes no room. */
export function PluginContainer({ id }: { id: number }): ReactElement | null {
  const { containers } = currentEditor().points;
  useListeners(containers.changed);
  const items = containers.items.filter((item) => item.id === id);
  if (!items.length) return null;
  return (
    <div className={`pz-plugin-container pz-plugin-container-${shapeOf(id)}`}>
      {items.map(({ control, box }) => (
        <SizedControl key={control.getInstanceId()} box={box!} control={control} shape={shapeOf(id)} />
      ))}
    </div>
  );
}
