import coerce from "semver/functions/coerce";
import satisfies from "semver/functions/satisfies";
import validRange from "semver/ranges/valid";
import { version as POZZO_VERSION } from "../../../package.json";
import type { Manifest } from "./manifest";

type Needer = Pick<Manifest, "id" | "version" | "dependencies">;

/** Whether a version, which a plugin.cfg may spell loosely, is within a range. */
export function meets(version: string, range: string): boolean {
  return satisfies(coerce(version, { includePrerelease: true }) ?? "0.0.0", range, {
    includePrerelease: true,
  });
}

/** The plugins that one names in its `[dependencies]`, as far as they exist. */
function needsOf<Kind extends Needer>(manifest: Kind, all: readonly Kind[]): Kind[] {
  return manifest.dependencies.flatMap(({ id }) => all.find((other) => other.id === id) ?? []);
}

/** These plugins and all that they need, each after what it needs. */
export function withNeedsFirst(manifests: readonly Manifest[], all: readonly Manifest[]): Manifest[] {
  const [ordered, seen] = [[] as Manifest[], new Set<Manifest>()];
  const visit = (manifest: Manifest): void => {
    if (seen.has(manifest)) return;
    seen.add(manifest);
    needsOf(manifest, all).forEach(visit);
    ordered.push(manifest);
  };
  manifests.forEach(visit);
  return ordered;
}

/** The plugins that need one, however indirectly, in the order they start. */
export function dependentsOf(manifest: Manifest, all: readonly Manifest[]): Manifest[] {
  return withNeedsFirst(all, all).filter(
    (other) => other !== manifest && withNeedsFirst([other], all).includes(manifest),
  );
}

/** Why a plugin's dependencies cannot be met, whatever is switched on. */
export function whyUnmet(manifest: Needer, all: readonly Needer[]): string | undefined {
  for (const { id, range } of manifest.dependencies) {
    if (validRange(range) === null)
      return `It asks for ${id} "${range}", which is not a version range. Write one such as "^1.2".`;
    const version = id === "pozzo" ? POZZO_VERSION : all.find((other) => other.id === id)?.version;
    if (version === undefined) return `It needs the plugin ${id} ${range}, which is not in the project.`;
    if (!meets(version, range)) return `It needs ${id} ${range}, but ${id} is at ${version || "no version"}.`;
  }
  const cycle = cycleThrough([manifest], all, new Set());
  return cycle && `Its dependencies form a cycle: ${cycle.map(({ id }) => id).join(" → ")}.`;
}

function cycleThrough(trail: Needer[], all: readonly Needer[], seen: Set<Needer>): Needer[] | undefined {
  for (const next of needsOf(trail.at(-1)!, all)) {
    if (next === trail[0]) return [...trail, next];
    const cycle = !seen.has(next) && cycleThrough([...trail, next], all, seen.add(next));
    if (cycle) return cycle;
  }
  return undefined;
}
