import type { Dispose } from "../../core/listeners";
import { isTestPath } from "../../project/paths";
import type { Editor } from "../editor";
import { dependentsOf } from "./dependencies";
import type { Manifest } from "./manifest";
import type { PluginRunner } from "./plugin-runner";

/** Godot and importers write sidecars by themselves, and the plugin host follows plugin.cfg. */
const NOT_HERE = /\.(import|uid)$|\/plugin\.cfg$/;

/** Makes a plugin reload as a whole, with the plugins that need it, when any file that it uses is saved. */
export function followReloads(
  { scripts, project, plugins }: Editor,
  runner: PluginRunner,
  manifests: () => readonly Manifest[],
): Dispose {
  const running = (): Manifest[] => manifests().filter(({ path }) => runner.running.has(path));
  const isOwnFile = ({ folder }: Manifest, path: string): boolean =>
    !NOT_HERE.test(path) && !isTestPath(path) && plugins.containing(path)?.folder === folder;

  const stopWidening = scripts.widening.add((paths) => {
    for (const manifest of running()) {
      const own = runner.modulesOf(manifest);
      const isHit =
        [manifest.script, ...own].some((path) => paths.has(path)) ||
        [...paths].some((path) => isOwnFile(manifest, path));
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
