import { quote } from "../format/write-value";
import type { FileIndex } from "./file-index";
import { isOlder } from "./older-files";
import { folderOf, isScriptPath, joinPath, relativePath, ROOT } from "./paths";

// Paths are found by pattern, not by parsing, so that a file with a fault elsewhere is still followed.

const EXTERNAL = /^[ \t]*\[ext_resource\b.*?\bpath\s*=\s*"((?:[^"\\\n]|\\.)*)".*$/gm;
const QUOTED_PATH = /(["'`])(\*?)((?:res:\/\/|\.\.?\/)(?:(?!\1)[^\\\n$])*)\1/g;
const QUOTED_UID = /["'`]\*?(uid:\/\/\w+)["'`]/g;
/** In Godot 3's files, a font's file and the enabled plugins are named in other ways. */
const OLD_FONT = /^(font_path = ")([^"\n]*)/gm;
const OLD_PLUGINS = /^enabled=PoolStringArray\(.*/m;
const MODEL_URI = /("uri"\s*:\s*")([^":]*)"/g;

/** The extensions that an import may leave out, in the order they are tried. */
export const IMPORT_ENDINGS = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.tsx", "/index.js"];

/** The file that a script's import or `preload` names, if there is one. */
export function resolveImport(files: FileIndex, from: string, specifier: string): string | undefined {
  const named = files.resolve(specifier, from);
  const candidates = [...IMPORT_ENDINGS.map((ending) => named + ending), named.replace(/\.js$/, ".ts")];
  return candidates.find((path) => files.entry(path)?.kind === "file");
}

/** As `resolveImport`, for any path in quotes, which may be in the wrong letter case. */
function quotedTarget(files: FileIndex, from: string, named: string): string | undefined {
  const found = resolveImport(files, from, named) ?? files.twinOf(files.resolve(named, from));
  return found && files.entry(found)?.kind === "file" ? found : undefined;
}

function externalTarget(files: FileIndex, from: string, line: string, named: string): string {
  return files.locate(named.replace(/\\(.)/g, "$1"), from, /\buid="([^"]*)"/.exec(line)?.[1]);
}

/** A plain search passes over a large scene's nodes far faster than a pattern does. */
function upToLastExternal(text: string): string {
  let end = 0;
  for (let at; end >= 0 && (at = text.indexOf("ext_resource", end)) >= 0;) end = text.indexOf("\n", at);
  return end < 0 ? text : text.slice(0, end);
}

function modelTarget(from: string, uri: string): string {
  try {
    return joinPath(folderOf(from), decodeURIComponent(uri));
  } catch {
    // Some exporters leave a % as it is.
    return joinPath(folderOf(from), uri);
  }
}

/** The files that a scene, resource, model, script or config file names directly. */
export function dependenciesOf(files: FileIndex, path: string, text = files.text(path) ?? ""): string[] {
  if (path.endsWith(".gltf")) return [...text.matchAll(MODEL_URI)].map(([, , uri]) => modelTarget(path, uri));
  if (/\.(tscn|tres)$/.test(path)) {
    return [...upToLastExternal(text).matchAll(EXTERNAL)].map(([line, named]) =>
      externalTarget(files, path, line, named),
    );
  }
  if (!isScriptPath(path) && !path.endsWith("project.godot")) return [];
  return [...text.matchAll(QUOTED_PATH), ...text.matchAll(QUOTED_UID)].flatMap(
    (match) => quotedTarget(files, path, match.at(-1)!) ?? [],
  );
}

/** Every file that a file needs, however indirectly. */
export function allDependenciesOf(files: FileIndex, path: string): Set<string> {
  const found = new Set(dependenciesOf(files, path));
  for (const other of found) for (const next of dependenciesOf(files, other)) found.add(next);
  return found;
}

/** Follows a move in a list of plugins that are named by their folders below `addons`. */
function followPlugins(list: string, map: (path: string) => string): string {
  const home = `${ROOT}addons/`;
  return list.replace(/"([^":]*)"/g, (_, name: string) => {
    const folder = map(home + name);
    return `"${folder.startsWith(home) ? folder.slice(home.length) : `${folder}/plugin.cfg`}"`;
  });
}

/** A file's text with its references following a move. `map` gives each path's place afterwards. */
export function followMove(
  files: FileIndex,
  path: string,
  map: (path: string) => string,
): string | undefined {
  const text = files.text(path);
  if (text === undefined) return undefined;
  const respell = (named: string, target: string): string => {
    const whole = joinPath(folderOf(path), named);
    if (map(target) === target && (named.startsWith(ROOT) || map(path) === path)) return named;
    // An import that left out the extension goes on doing so.
    const ending = target.startsWith(whole) ? target.slice(whole.length) : "";
    const next = ending && map(target).endsWith(ending) ? map(target).slice(0, -ending.length) : map(target);
    if (named.startsWith(ROOT)) return next;
    const folder = folderOf(map(path));
    return joinPath(folder, named) === next ? named : relativePath(folder, next);
  };
  if (/\.(tscn|tres)$/.test(path)) {
    const fonts = isOlder(path, text)
      ? text.replace(OLD_FONT, (_, head: string, named: string) => head + map(named))
      : text;
    return fonts.replace(EXTERNAL, (line, named: string) => {
      const target = externalTarget(files, path, line, named);
      const holds = map(target) === target && (named.includes("://") || map(path) === path);
      return holds ? line : line.replace(/(?<=\bpath\s*=\s*)"(?:[^"\\]|\\.)*"/, () => quote(map(target)));
    });
  }
  if (path.endsWith(".gltf")) {
    return text.replace(MODEL_URI, (all, head: string, uri: string) => {
      const next = map(modelTarget(path, uri));
      if (modelTarget(map(path), uri) === next) return all;
      const parts = relativePath(folderOf(map(path)), next)
        .replace(/^\.\//, "")
        .split("/");
      return `${head}${parts.map(encodeURIComponent).join("/")}"`;
    });
  }
  if (path.endsWith("/plugin.cfg")) {
    return text.replace(
      /^([ \t]*script\s*=\s*["']?)([^"'\r\n;#]*[^"'\s;#])/m,
      (_, head: string, named: string) =>
        head + respell(named, files.locate(named, path)).replace(/^\.\//, ""),
    );
  }
  if (!isScriptPath(path) && !/\.(godot|import|gd)$/.test(path)) return text;
  const listed = isOlder(path, text) ? text.replace(OLD_PLUGINS, (line) => followPlugins(line, map)) : text;
  return listed.replace(QUOTED_PATH, (all, mark: string, star: string, named: string) => {
    const target =
      quotedTarget(files, path, named) ?? (named.startsWith(ROOT) && files.has(named) ? named : undefined);
    return target ? mark + star + respell(named, target) + mark : all;
  });
}
