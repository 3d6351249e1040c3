import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { readPackages } from "../../editor/assets/find-packages";
import { applyPlan, type FileChange, type InstallPlan } from "../../editor/assets/install-plan";
import { isPackageName, packageOfFolder } from "../../editor/assets/npm-manifest";
import { describeOrigin, type PluginPackage } from "../../editor/assets/plugin-package";
import { applyRemoval, planRemoval } from "../../editor/assets/removal";
import type { Wanted } from "../../editor/assets/sources";
import type { Work } from "../../editor/assets/work";
import { onlyArgument, UsageError } from "../arguments";
import { causeOf } from "../disk/failure";
import { installedAs, openShop, PROJECT_OPTION, type Shop } from "./shop";
import { CONSENT_OPTIONS, hasConsent, say, withProgress } from "./terminal";

const OPTIONS = { ...PROJECT_OPTION, ...CONSENT_OPTIONS };
const SIGNS: Record<FileChange["action"], string> = { add: "+", replace: "~", remove: "-", keep: "=" };

/** `pozzo plugin add`: installs from the catalogue, an archive or the registry. */
export async function add(args: string[]): Promise<number> {
  const options = { ...OPTIONS, only: { type: "string", multiple: true } } as const;
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  if (!positionals.length) throw new UsageError("Name a plugin of the catalogue, a package or a zip.");
  const shop = await openShop(values.project);
  const plan = await withProgress(async (work) => {
    const [wanted, beside]: [Wanted[], PluginPackage[]] = [[], []];
    for (const given of positionals) {
      if (!/\.(zip|tgz|tar\.gz)$/i.test(given)) wanted.push(await named(shop, given, work));
      else beside.push(...(await readPackages(path.basename(given), readArchiveFile(given))));
    }
    const unknown = values.only?.find((id) => !beside.some((it) => it.id === id));
    if (unknown)
      throw new Error(
        `No archive has a plugin "${unknown}". They have: ${beside.map(({ id }) => id).join(", ")}.`,
      );
    wanted.push(...beside.filter(({ id }) => values.only?.includes(id) ?? true));
    return shop.sources.plan(wanted, work, beside);
  });
  return install(shop, plan, values);
}

/** `pozzo plugin update`: updates the named plugins, or all that have a source. */
export async function update(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const shop = await openShop(values.project);
  const chosen = positionals.map((name) => installedAs(shop, name));
  const sourceless = chosen.find(({ origin }) => !origin || origin.kind === "archive");
  if (sourceless)
    throw new Error(
      `${sourceless.manifest.name} is not from the catalogue or a registry. To replace it, run: pozzo plugin add FILE.zip`,
    );
  const plan = await withProgress((work) =>
    shop.sources.planUpdates(chosen.length ? chosen : shop.installed, work),
  );
  if (plan.steps.length) return install(shop, plan, values);
  say(...plan.notes, plan.notes.length ? "Nothing can be updated." : "Nothing is out of date.");
  return plan.notes.length ? 1 : 0;
}

/** `pozzo plugin remove`: takes a plugin out of the project and of project.godot. */
export async function remove(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const name = onlyArgument(positionals, "NAME");
  const shop = await openShop(values.project);
  const removal = await planRemoval(shop.project, installedAs(shop, name).manifest);
  const { manifest, users, dependents, settings, isReplaced, keptAt } = removal;
  say(
    `Remove ${manifest.name} from ${manifest.folder}`,
    ...users.map((user) => `  used by ${user}`),
    ...dependents.map((other) => `  needed by the plugin ${other.name}, which will be off`),
    ...settings.map((setting) => `  the setting ${setting} goes with it`),
    ...(isReplaced ? ["  the editor's own copy takes its place"] : []),
  );
  const risk = users.length || dependents.length ? `${manifest.name} is in use.` : undefined;
  if (!(await hasConsent(values, risk))) return declined(values);
  await applyRemoval(shop.project, removal);
  say(keptAt ? `Removed. Its files are kept in ${keptAt}.` : "Removed.");
  return 0;
}

/** A folder's name means the catalogue's plugin, or else the package that has the usual name for it. */
async function named({ sources }: Shop, given: string, work: Work): Promise<Wanted> {
  const [, name, range] = /^(@?[^@]*)(?:@(.+))?$/.exec(given) ?? [];
  const listed = sources.catalogue.find(({ id }) => id === given);
  if (listed) return listed;
  if (!isPackageName(name ?? ""))
    throw new Error(
      `"${given}" is neither a package's name nor a .zip or .tgz file. For a folder, first run: pozzo plugin pack DIR`,
    );
  if (!(await sources.registry.address()))
    throw new Error(`The catalogue has no plugin "${given}", and no registry is set.`);
  const isPlugin = async (it: string): Promise<boolean> =>
    !!(await sources.registry.releasesOf(it, work))?.all.some((release) => release.isPlugin);
  const usual = packageOfFolder(name);
  const isUsual = !name.startsWith("@") && !(await isPlugin(name)) && (await isPlugin(usual));
  return { packageName: isUsual ? usual : name, range };
}

function readArchiveFile(file: string): Uint8Array {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`, { cause: error });
  }
}

async function install(
  shop: Shop,
  plan: InstallPlan,
  flags: Parameters<typeof hasConsent>[0],
): Promise<number> {
  for (const { plugin, from, folder, changes, warnings } of plan.steps) {
    const versions =
      from === undefined || from === plugin.version ? plugin.version : `${from} to ${plugin.version}`;
    const remark = ({ action, losesEdits }: FileChange): string =>
      losesEdits ? " (you edited it)" : action === "keep" ? " (yours, kept)" : "";
    say(
      `${plugin.name} ${versions}, from ${describeOrigin(plugin.origin)}, into ${folder}`,
      ...changes.map((change) => `  ${SIGNS[change.action]} ${change.path}${remark(change)}`),
      ...(changes.length ? [] : ["  no file changes"]),
      ...warnings.map((warning) => `  warning: ${warning}`),
    );
  }
  say(...plan.notes);
  const edited = plan.steps.filter(({ keptAt }) => keptAt);
  if (!(await hasConsent(flags, edited.length ? "Files that you edited would be replaced." : undefined)))
    return declined(flags);
  await withProgress((work) => applyPlan(shop.project.files, plan, work));
  const added = plan.steps.filter(({ from }) => from === undefined).map(({ plugin }) => plugin.name);
  say(
    ...edited.map(({ keptAt }) => `Your edited files are kept in ${keptAt}.`),
    added.length ? `Done. Switch on ${added.join(", ")} in Project Settings › Plugins.` : "Done.",
  );
  return 0;
}

function declined(flags: { "dry-run"?: boolean }): number {
  say("Nothing was changed.");
  return flags["dry-run"] ? 0 : 1;
}
