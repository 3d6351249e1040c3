import { meets, whyUnmet } from "../plugins/dependencies";
import type { PluginFacts } from "../plugins/manifest";
import type { PluginPackage } from "./plugin-package";

/** Each candidate may be a download, so a hopeless search has to end. */
const MAX_TRIES = 100;

/** A version that can be had. */
export interface Candidate {
  readonly version: string;
  load(): Promise<PluginPackage>;
}

/** A plugin that is installed, or would be. */
export interface Resident extends PluginFacts {
  readonly id: string;
}

/** What to choose from. Every list of candidates has the most wanted first. */
export interface Choices {
  readonly installed: readonly Resident[];
  /** One list for each plugin that was asked for. */
  readonly wanted: readonly (readonly Candidate[])[];
  candidatesFor(id: string, needer: Resident | PluginPackage): Promise<readonly Candidate[]>;
}

/** Versions that work together and with what stays. */
export interface Resolution {
  /** Those that were asked for, and then what they need. */
  readonly packages: readonly PluginPackage[];
  /** Why the most wanted versions would not do, if they would not. */
  readonly compromise?: string;
}

/** No set of versions fits. */
export class Conflict extends Error {}

/** Picks versions. What is installed stays if it fits, and no installed plugin is left without what it needs. */
export async function resolve({ installed, wanted, candidatesFor }: Choices): Promise<Resolution> {
  let firstFault: string | undefined;
  let tries = 0;
  const fail = (fault: string): undefined => void (firstFault ??= fault);

  async function tryEach(
    candidates: readonly Candidate[],
    chosen: readonly PluginPackage[],
  ): Promise<readonly PluginPackage[] | undefined> {
    for (const candidate of candidates) {
      if (++tries > MAX_TRIES) return undefined;
      const next = await candidate.load();
      const twin = chosen.find(({ id }) => id === next.id);
      const solved = twin
        ? fail(`${twin.name} and ${next.name} both want the folder ${next.id}.`)
        : await solve([...chosen, next]);
      if (solved) return solved;
    }
    return undefined;
  }

  async function solve(chosen: readonly PluginPackage[]): Promise<readonly PluginPackage[] | undefined> {
    if (chosen.length < wanted.length) return tryEach(wanted[chosen.length], chosen);
    const isChosen = (id: string): boolean => chosen.some((it) => it.id === id);
    const world: Resident[] = [...chosen, ...installed.filter(({ id }) => !isChosen(id))];
    const find = (id: string): Resident | undefined => world.find((it) => it.id === id);
    const reached = new Set<Resident>(chosen);
    for (const needer of reached) {
      for (const { id, range } of needer.dependencies) {
        const present = find(id);
        if (present && meets(present.version, range)) reached.add(present);
        else if (id === "pozzo") continue;
        else if (isChosen(id))
          return fail(`${titleOf(needer)} needs ${id} ${range}, not ${present!.version}.`);
        else {
          const all = await candidatesFor(id, needer);
          const fitting = all.filter(({ version }) => meets(version, range));
          const offer = all.length ? `the newest on offer is ${all[0].version}` : "no source has it";
          return fitting.length
            ? tryEach(fitting, chosen)
            : fail(`${titleOf(needer)} needs ${id} ${range}, but ${offer}.`);
        }
      }
    }
    for (const it of chosen) {
      const fault = whyUnmet(it, world);
      if (fault) return fail(`${titleOf(it)} cannot run here. ${fault}`);
      for (const other of world) {
        const need = other.dependencies.find(({ id, range }) => id === it.id && !meets(it.version, range));
        if (need)
          return fail(`${titleOf(it)} would break ${other.name}, which needs ${need.id} ${need.range}.`);
      }
    }
    return chosen;
  }

  const packages = await solve([]);
  if (!packages) throw new Conflict(firstFault ?? "There is no version to install.");
  return { packages, compromise: firstFault };
}

function titleOf({ name, version }: Resident): string {
  return `${name} ${version}`.trim();
}
