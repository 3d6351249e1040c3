import { IMPORTED_FOLDER } from "../project/import-record";
import { isWithin } from "../project/paths";
import type { GamePack } from "./game-pack";

/** The large parts of the player that only some games load. */
export interface GameNeeds {
  readonly react: boolean;
  /** The controls for rich and many-lined text. */
  readonly longText: boolean;
  /** The whole library, for scripts that import it. */
  readonly three: boolean;
  readonly space3D: boolean;
  /** For scripts that read or write the pixels of a file. */
  readonly png: boolean;
  /** The reader of glTF files. */
  readonly models: boolean;
  /** The physics classes, without the simulation. */
  readonly shapes: boolean;
  readonly physics2D: boolean;
  readonly physics3D: boolean;
}

/** What counts in a scene or resource. A node that is only named "Tree" needs no React. */
const CLASS_OR_MODEL = /\btype\s*=\s*"\w+"|\bObject\(\s*\w+|\.gl(?:b|tf)\b/g;

/** Goes by the class names in a game's scenes, resources and code, so it may ask for too much but not too little. */
export function needsOf({ files, scripts }: GamePack): GameNeeds {
  const decoder = new TextDecoder();
  const texts = [
    ...[...files]
      .filter(([path]) => holdsResources(path))
      .flatMap(([, bytes]) => decoder.decode(bytes).match(CLASS_OR_MODEL) ?? []),
    ...[...scripts.values()].map(({ code }) => code),
  ];
  const mentions = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  return {
    space3D: mentions(/Camera3D|\.gl(b|tf)\b/),
    three: mentions(/require\(["']three["']\)/),
    react: mentions(
      /\b(Tab(Bar|Container)|ItemList|Tree(Item)?|ColorPicker\w*|FileDialog)\b|require\(["']react/,
    ),
    longText: mentions(/RichTextLabel|TextEdit|CodeEdit/),
    png: mentions(/\.Image\b|get_?image|(load|save)_?png/i),
    models: [...files.keys()].some((path) => /\.gl(b|tf)$/i.test(path)),
    shapes: mentions(
      /(Body|Area|RayCast|World|Shape|Collision\w*)[23]D|\bPhysics(Material|Direct|Ray)|create\w*(Shape|Collision)/,
    ),
    physics2D: mentions(/(Body|Area|RayCast|getWorld)2D/),
    physics3D: mentions(/(Body|Area|RayCast|getWorld)3D/),
  };
}

/** An import plugin chooses the extension of its results. */
function holdsResources(path: string): boolean {
  return /\.(tscn|tres)$/.test(path) || isWithin(path, IMPORTED_FOLDER);
}
