import { extend, useFrame } from "@react-three/fiber";
import { useLayoutEffect } from "react";
import * as THREE from "three";
import type { Workspace } from "../workspace";
import { Axes, Grid } from "./ground-lines";
import { MoveGizmo } from "./move-gizmo";
import { NodeIcons } from "./node-icons";
import { SelectionOutline } from "./selection-outline";

const { BufferAttribute, BufferGeometry, CylinderGeometry, Group, LineBasicMaterial, LineSegments } = THREE;
const { Mesh, MeshBasicMaterial, PlaneGeometry, Points, ShaderMaterial } = THREE;
extend({ BufferAttribute, BufferGeometry, CylinderGeometry, Group, LineBasicMaterial, LineSegments });
extend({ Mesh, MeshBasicMaterial, PlaneGeometry, Points, ShaderMaterial });

/**
 * One frame: the scene, then the editor's marks over it, with the scene's depth. The marks read the
 * workspace in `useFrame` and never render again in React, so an edit cannot cause a second frame.
 */
export function Stage({ workspace, onReady }: { workspace: Workspace; onReady(): void }) {
  useFrame(() => workspace.view.sync(), -2);
  useFrame(({ gl, scene }) => {
    const { view, previewed, display, orbit } = workspace;
    gl.info.reset();
    gl.clear();
    view.render(gl, previewed ?? workspace.camera, {
      ...display,
      focusDistance: previewed ? undefined : orbit.distance,
    });
    if (!previewed) gl.render(scene, view.camera);
  }, 1);
  useLayoutEffect(onReady, [onReady]);
  return (
    <>
      <Grid workspace={workspace} />
      <Axes workspace={workspace} />
      <SelectionOutline workspace={workspace} />
      <NodeIcons workspace={workspace} />
      <MoveGizmo workspace={workspace} />
    </>
  );
}
