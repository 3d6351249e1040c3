import { derive } from "../../core/changes";
import type { Owner } from "../../core/owner";
import { faults, promised, reportFault } from "../../core/owner";
import { callVirtual, codeOwnerOf, hasVirtual } from "../../core/user-code";
import { isWithin } from "../../project/paths";
import type { Texture2D } from "../../scene";
import type { Editor } from "../editor";
import type { EditorPlugin } from "../editor-plugin";
import type { ExtensionPoints } from "../extension-points";
import { Slot } from "../slot";
import { OWNER, stopping } from "./plugin-owner";

/**
 * Puts a plugin in the editor. Throws the first fault of its start, which has been reported, having taken it out again.
 * Gives the promises of callbacks that are async, and so may still fail.
 */
export function startPlugin(editor: Editor, plugin: EditorPlugin, name: string): Promise<unknown>[] {
  const owner = plugin[OWNER];
  const errors: unknown[] = [];
  const promises: Promise<unknown>[] = [];
  const isIts = (code: Owner | undefined): boolean => !editor.plugins.isBystander(code, codeOwnerOf(plugin));
  const stops = [
    faults.add((error, code) => isIts(code) && errors.push(error)),
    promised.add((promise, code) => isIts(code) && promises.push(promise)),
  ];
  try {
    derive(() => {
      plugin.name = name;
      editor.pluginHolder.addChild(plugin);
      if (!errors.length) addVirtuals(editor, plugin, owner, name);
    });
  } finally {
    for (const stop of stops) stop();
  }
  if (!errors.length) return promises;
  stopPlugin(plugin);
  throw new ReportedFault(errors[0]);
}

/** Wraps an error that is already in Output. */
export class ReportedFault extends Error {
  constructor(cause: unknown) {
    super("The code failed, as Output says.", { cause });
  }
}

/** Takes a plugin out: its `_exitTree` runs, and then whatever it left is removed. */
export function stopPlugin(plugin: EditorPlugin): void {
  stopping.add(plugin);
  derive(() => {
    plugin.free();
    plugin[OWNER].dispose();
  });
}

/** Names all that a plugin, or a module in its folder, has put in the editor's slots. */
export function additionsOf(points: ExtensionPoints, plugin: EditorPlugin, folder: string): string[] {
  const slots = Object.values(points).filter((point): point is Slot<unknown> => point instanceof Slot);
  const isIts = (owner: Owner): boolean => owner === plugin[OWNER] || isWithin(owner.path, folder);
  return slots.flatMap((slot) =>
    slot.contributions.filter(({ owner }) => isIts(owner)).map(({ item }) => slot.describe(item)),
  );
}

/** Adds what a plugin offers by having certain methods. */
function addVirtuals({ points }: Editor, plugin: EditorPlugin, owner: Owner, fallbackName: string): void {
  const name = String(callVirtual(plugin, "_getPluginName") || fallbackName);
  const hasMainScreen = !!callVirtual(plugin, "_hasMainScreen");
  const makeVisible = (visible: boolean): void =>
    void derive(() => callVirtual(plugin, "_makeVisible", visible));
  if (hasMainScreen) {
    if (points.mainScreens.items.some((screen) => screen.name === name)) {
      return reportFault(
        new Error(`There is already a main screen named "${name}". Return another name from _getPluginName.`),
        codeOwnerOf(plugin),
      );
    }
    makeVisible(false);
    points.mainScreens.add(owner, {
      name,
      icon: callVirtual<Texture2D>(plugin, "_getPluginIcon"),
      makeVisible,
    });
  }
  if (!hasVirtual(plugin, "_handles")) return;
  points.objectEditors.add(owner, {
    name,
    plugin,
    hasMainScreen,
    makeVisible,
    handles: (object) => !!callVirtual(plugin, "_handles", object),
    edit: (object) => void callVirtual(plugin, "_edit", object),
  });
}
