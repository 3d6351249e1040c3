import { WebGLRenderer } from "three";
import { SceneView } from "../backends/three/scene-view";
import { ResourceLoader } from "../project/api/resource-access";
import { currentProject } from "../project/current-project";
import type { SubViewport } from "../scene";
import { Environment } from "../scene/resources/environment";
import type { Stage } from "./stage";

/** One that cannot be loaded is reported, and the game goes on without it. */
function defaultEnvironment(): Environment | undefined {
  const path = currentProject().settings.get("rendering/environment/defaults/default_environment");
  const loaded = path ? ResourceLoader.load(String(path)) : null;
  return loaded instanceof Environment ? loaded : undefined;
}

/** Gives the function that draws what the current 3D camera sees, behind all that is 2D. */
export function showSpace(viewport: SubViewport, stage: Stage): () => void {
  const view = new SceneView();
  view.setRoot(viewport);
  let renderer: WebGLRenderer | undefined;
  let fitted = "";
  const environment = defaultEnvironment();
  const open = (): WebGLRenderer => {
    const opened = new WebGLRenderer({ antialias: true, alpha: true });
    opened.domElement.className = "pz-stage-space";
    opened.domElement.addEventListener("webglcontextrestored", () => view.forgetShadows());
    stage.element.prepend(opened.domElement);
    return opened;
  };
  return () => {
    const camera = viewport.getCamera3D();
    if (renderer) renderer.domElement.hidden = !camera;
    if (!camera) return view.sync();
    renderer ??= open();
    const wanted = [viewport.size.x, viewport.size.y, stage.pixelRatio] as const;
    if (fitted !== wanted.join()) renderer.setDrawingBufferSize(...wanted);
    fitted = wanted.join();
    view.render(renderer, camera, { environment });
  };
}
