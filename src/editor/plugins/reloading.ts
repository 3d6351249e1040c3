import type { Dispose } from "../../core/listeners";
import { isWithin } from "../../project/paths";
import { allDependenciesOf } from "../../project/references";
import type { Editor } from "../editor";
import { dependentsOf } from "./dependencies";
import type { Manifest } from "./manifest";
import type { PluginRunner } from "./plugin-runner";

/** Scenes and pictures. A .tres follows its file in place, and is often data that the plugin itself saves. */
const RESTARTING_RESOURCE = /\.(tscn|svg|png|webp|jpe?g)$/;

/** Makes a plugin reload as a whole, with the plugins that need it, when any file that it uses is saved. */
export function followReloads(
  { scripts, project }: Editor,
  runner: PluginRunner,
  manifests: () => readonly Manifest[],
): Dispose {
  const running = (): Manifest[] => manifests().filter(({ path }) => runner.running.has(path));
  const usesResource = ({ folder, script }: Manifest, path: string): boolean =>
    RESTARTING_RESOURCE.test(path) &&
    !!project.resources.cached(path) &&
    isWithin(path, folder) &&
    (/\.(tscn|svg)$/.test(path) || allDependenciesOf(project.files, script).has(path));

  const stopWidening = scripts.widening.add((paths) => {
    for (const manifest of running()) {
      const own = runner.modulesOf(manifest);
      const isHit =
        [manifest.script, ...own].some((path) => paths.has(path)) ||
        [...paths].some((path) => usesResource(manifest, path));
      if (!isHit) continue;
      const dependents = dependentsOf(manifest, manifests()).filter(({ path }) => runner.running.has(path));
      for (const path of [manifest.script, ...own, ...dependents.map(({ script }) => script)])
        paths.add(path);
    }
  });
  const stopUnloading = scripts.unloading.add((paths, after) => {
    for (const { manifest } of [...runner.running.values()].reverse()) {
      if (!paths.has(manifest.script) || !runner.stop(manifest.path)) continue;
      // One whose script has moved starts from its new place, once that has been found.
      if (project.files.has(manifest.script)) after.unshift(() => runner.start(manifest, manifests()));
    }
  });
  return () => {
    stopWidening();
    stopUnloading();
  };
}
