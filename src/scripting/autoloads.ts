import { ClassDB } from "../core/class-db";
import { Node } from "../core/node";
import type { Project } from "../project/project";
import type { Script } from "./script";

/** The project's autoloads: each one's file, by name. */
export function autoloadsOf({ settings, files }: Project): Map<string, string> {
  const pathOf = (name: string): string =>
    files.locate(String(settings.get(`autoload/${name}`)).replace(/^\*/, ""));
  return new Map(settings.keysIn("autoload").map((name) => [name, pathOf(name)]));
}

/** A new node that carries an autoload's script. */
export function nodeForAutoload(script: Script): Node {
  const node = ClassDB.instantiate(script.getInstanceBaseType());
  if (!(node instanceof Node)) throw new Error(`The autoload ${script.resourcePath} must extend Node.`);
  node.script = script;
  return node;
}
