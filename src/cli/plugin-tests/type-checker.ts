import fs from "node:fs";
import path from "node:path";
import { ScriptService } from "../../builtin/screen-script/language/script-service";
import { importsThree, type PackName } from "../../editor/scripts/type-packs";
import { type Problem, problemAt } from "../../format/problem";
import { PAGE_DIR } from "../installation";
import type { PluginFiles } from "./plugin-files";

/** Checks plugins as the Script screen does, against the declarations that ship with the editor. */
export class TypeChecker {
  readonly #service = new ScriptService();
  readonly #packs = new Set<PackName>();
  #earlier: string[] = [];

  /** The type errors in a plugin's own scripts. */
  check({ index, scripts, folder, tsconfig }: PluginFiles): Problem[] {
    const texts = new Map(
      index.entries.flatMap(({ path, text }) =>
        text !== undefined && /\.(tsx?|js|json)$/.test(path) ? [[path, text]] : [],
      ),
    );
    texts.set("res://tsconfig.json", tsconfig ?? "{}");
    for (const pack of ["standard", "pozzo", "react"] as const) this.#load(pack);
    if ([...texts.values()].some(importsThree)) this.#load("three");
    const declarations = [...texts.keys()].filter(
      (it) => it.endsWith(".d.ts") && it.startsWith(`${folder}/`),
    );
    this.#service.update({
      files: [...this.#earlier.map((it): [string, undefined] => [it, undefined]), ...texts],
      roots: [...scripts, ...declarations],
      indent: { size: 2, usesSpaces: true },
    });
    this.#earlier = [...texts.keys()];
    return scripts.flatMap((script) =>
      this.#service
        .check(script)
        .filter(({ level }) => level === "error")
        .map(({ start, message }) => problemAt(index.source(script), start, message)),
    );
  }

  #load(pack: PackName): void {
    if (this.#packs.has(pack)) return;
    this.#packs.add(pack);
    const text = fs.readFileSync(path.join(PAGE_DIR, "types", `${pack}.json`), "utf8");
    this.#service.addTypes(JSON.parse(text) as Record<string, string>);
  }
}
