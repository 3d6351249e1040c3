import { lineageOf } from "../../core/class-lineage";
import { ENGINE_CLASSES } from "../../core/declare";
import godotClasses from "../../core/godot-subclasses.json";
import { looseName } from "../../core/names";
import type { ApiMember, ApiPage, ApiReference } from "../../editor/scripts/api-reference";
import type { Topic } from "../../shell/shared/documentation";

/** A page of the declarations, or one for a class of Godot's that Pozzo lacks. */
export interface Page extends Omit<ApiPage, "kind"> {
  readonly kind: ApiPage["kind"] | "kept";
}

/** Godot's name for a class is the one that scripts import, but for this. */
const scriptName = (name: string): string => (name === "Object" ? "GodotObject" : name);

/** Whether a member goes by a name, in either spelling or by an accessor method's. */
export function isCalled({ name, aliases = [] }: ApiMember, wanted: string): boolean {
  return [name, ...aliases].some((it) => looseName(it) === looseName(wanted));
}

/** Every page, and how they are related. */
export class Reference {
  readonly pages: readonly Page[];
  readonly #byName = new Map<string, Page>();

  constructor(declared: ApiReference) {
    for (const page of declared)
      for (const name of [page.name, ...(page.aliases ?? [])])
        if (!this.#byName.has(name)) this.#byName.set(name, page);
    const lacking = Object.values(godotClasses)
      .flatMap((names) => names.split(" "))
      .filter((name) => !this.#byName.has(name) && !ENGINE_CLASSES.has(name));
    for (const name of lacking)
      this.#byName.set(name, { name, kind: "kept", module: "", doc: "", members: [] });
    this.pages = [...new Set(this.#byName.values())].sort((a, b) => a.name.localeCompare(b.name));
  }

  page(name: string): Page | undefined {
    return this.#byName.get(scriptName(name));
  }

  /** Nearest first. A kept class has Godot's, and any other those that it really extends. */
  ancestorsOf(page: Page): Page[] {
    const parent = this.#parentOf(page);
    return parent ? [parent, ...this.ancestorsOf(parent)] : [];
  }

  childrenOf(page: Page): Page[] {
    return this.pages.filter((other) => this.#parentOf(other) === page);
  }

  /** The class that a kept one loads as. */
  standInFor({ name }: Page): Page {
    return this.page(lineageOf(name).find((it) => ENGINE_CLASSES.has(it) && this.page(it)) ?? "Object")!;
  }

  /** Where a topic is told: a member on the page that declares it, and under the name that it has there. */
  locate({ page: name, member }: Topic): Topic {
    const page =
      this.page(name) ??
      lineageOf(name)
        .map((it) => this.page(it))
        .find(Boolean);
    if (!page || !member) return { page: page?.name ?? name };
    for (const holder of [page, ...this.ancestorsOf(page)]) {
      const found =
        holder.members.find((it) => it.name === member) ?? holder.members.find((it) => isCalled(it, member));
      if (found) return { page: holder.name, member: found.name };
    }
    return { page: page.name };
  }

  #parentOf({ name, kind, parent }: Page): Page | undefined {
    const names = kind === "kept" ? lineageOf(name).slice(1) : parent ? [parent] : [];
    return names.map((it) => this.page(it)).find(Boolean);
  }
}
