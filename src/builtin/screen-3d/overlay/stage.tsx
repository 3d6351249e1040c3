import { extend, useFrame } from "@react-three/fiber";
import { type ReactElement, useLayoutEffect, useMemo } from "react";
import * as THREE from "three";
import type { Workspace } from "../workspace";
import { GizmoLayer } from "./gizmo-layer";
import { Axes, Grid } from "./ground-lines";
import { SelectionOutline } from "./selection-outline";
import { TransformGizmo } from "./transform-gizmo";

const { BufferAttribute, BufferGeometry, Group, LineBasicMaterial, LineSegments, Mesh, ShaderMaterial } =
  THREE;
extend({ BufferAttribute, BufferGeometry, Group, LineBasicMaterial, LineSegments, Mesh, ShaderMaterial });

/**
 * One frame: the scene, then the editor's marks over it, with the scene's depth. The marks read the
 * workspace in `useFrame` and never render again in React, so an edit cannot cause a second frame.
 */
export function Stage({ workspace, onReady }: { workspace: Workspace; onReady(): void }): ReactElement {
  const gizmos = useMemo(() => new GizmoLayer(workspace), [workspace]);
  useLayoutEffect(() => gizmos.follow(), [gizmos]);
  useFrame(() => {
    workspace.editor.gizmos.sync();
    workspace.view.sync();
    gizmos.update();
  }, -2);
  useFrame(({ gl, scene }) => {
    const { view, previewed, display, orbit, lens } = workspace;
    gl.info.reset();
    gl.clear();
    view.render(gl, previewed ?? workspace.camera, {
      ...display,
      extras: !previewed,
      focusDistance: previewed ? undefined : lens.depthOf(orbit.pivot),
    });
    if (!previewed) gl.render(scene, view.camera);
  }, 1);
  useLayoutEffect(onReady, [onReady]);
  return (
    <>
      <Grid workspace={workspace} />
      <Axes workspace={workspace} />
      <SelectionOutline workspace={workspace} />
      <primitive object={gizmos} />
      <TransformGizmo workspace={workspace} />
    </>
  );
}
