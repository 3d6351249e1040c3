import { type Entries, tarballOf, zipOf } from "../../project/archive/archives.test-support";
import { MemoryStore } from "../../project/memory-store";
import { openProject } from "../../project/project";
import type { RegistryLink } from "../../project/registry-link";
import { readPackages } from "./find-packages";
import { applyPlan } from "./install-plan";
import { KEYWORD, packageOfFolder } from "./npm-manifest";
import { NpmRegistry } from "./registry/npm-registry";
import { installedIn, Sources, type Wanted } from "./sources";

/** The files of a plugin. */
export function pluginFiles(
  id: string,
  version: string,
  needs: Record<string, string> = {},
  folder = "",
): Record<string, string> {
  const lines = Object.entries(needs).map(([other, range]) => `${other}="${range}"\n`);
  return {
    [`${folder}plugin.cfg`]: `[plugin]\nname="${id}"\nversion="${version}"\nscript="plugin.ts"\n[dependencies]\n${lines.join("")}`,
    [`${folder}plugin.ts`]: `// ${version}\n`,
  };
}

/** A project in memory, and a registry in memory to install from. */
export async function openShelf(content: Record<string, string> = {}) {
  const store = new MemoryStore({ "project.godot": "config_version=5\n", ...content });
  const project = await openProject(store);
  const packages = new Map<string, { versions: Record<string, Record<string, unknown>> }>();
  const tarballs = new Map<string, Uint8Array>();
  const link: RegistryLink = {
    address: async () => "http://registry.test/",
    async get({ path, tarball }) {
      const json = packages.has(path) ? JSON.stringify(packages.get(path)) : undefined;
      const answer = tarball ? tarballs.get(`${path}@${tarball}`) : json;
      return answer ? { body: new Blob([answer as BlobPart]).stream() } : null;
    },
  };
  const sources = (): Sources => new Sources(project.files, [], new NpmRegistry(link));
  return {
    store,
    project,
    link,
    packages,
    tarballs,
    sources,
    async publish(
      id: string,
      version: string,
      needs = {},
      more: Entries = {},
      json: Record<string, unknown> = {},
    ) {
      const manifest = { name: packageOfFolder(id), version, keywords: [KEYWORD], ...json };
      const files = { ...pluginFiles(id, version, needs), "package.json": JSON.stringify(manifest), ...more };
      const bytes = await tarballOf(
        Object.fromEntries(Object.entries(files).map(([path, it]) => [`package/${path}`, it])),
      );
      const digest = new Uint8Array(await crypto.subtle.digest("SHA-512", bytes.slice()));
      const dist = { integrity: `sha512-${btoa(String.fromCharCode(...digest))}` };
      const { versions = {} } = packages.get(manifest.name) ?? {};
      packages.set(manifest.name, { versions: { ...versions, [version]: { ...manifest, dist } } });
      tarballs.set(`${manifest.name}@${version}`, bytes);
    },
    plan: (id: string, range?: string) => sources().plan([{ packageName: packageOfFolder(id), range }]),
    async install(wanted: string | Wanted, range?: string) {
      const one = typeof wanted === "string" ? { packageName: packageOfFolder(wanted), range } : wanted;
      await applyPlan(project.files, await sources().plan([one]));
    },
    planUpdates: async () => sources().planUpdates(await installedIn(project.files)),
    versions: async () =>
      Object.fromEntries(
        (await installedIn(project.files)).map(({ manifest }) => [manifest.id, manifest.version]),
      ),
    /** Every listed file's text. */
    snapshot: async () =>
      Object.fromEntries(
        (await store.list()).filter(({ text }) => text).map(({ path, text }) => [path, text]),
      ),
  };
}

/** The plugins in a zip of these files. */
export function packagesIn(entries: Entries, name = "download.zip") {
  return readPackages(name, zipOf(entries));
}
