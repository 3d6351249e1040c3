import type { GamePack } from "./game-pack";

/** The large parts of the player that only some games load. */
export interface GameNeeds {
  readonly react: boolean;
  /** The whole library, for scripts that import it. */
  readonly three: boolean;
  readonly space3D: boolean;
  /** For scripts that read or write the pixels of a file. */
  readonly png: boolean;
  /** The physics classes, without the simulation. */
  readonly shapes: boolean;
  readonly physics2D: boolean;
  readonly physics3D: boolean;
}

/** Goes by the class names in a game's scenes, resources and code, so it may ask for too much but not too little. */
export function needsOf({ files, scripts }: GamePack): GameNeeds {
  const decoder = new TextDecoder();
  const texts = [
    ...[...files].filter(([path]) => /\.(tscn|tres)$/.test(path)).map(([, bytes]) => decoder.decode(bytes)),
    ...[...scripts.values()].map(({ code }) => code),
  ];
  const mentions = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  return {
    space3D: mentions(/Camera3D|\.gl(b|tf)\b/),
    three: mentions(/require\(["']three["']\)/),
    react: mentions(
      /\b(Tab(Bar|Container)|ItemList|Tree(Item)?|ColorPicker\w*|FileDialog|ReactControl)\b|require\(["']react/,
    ),
    png: mentions(/\.Image\b|get_?image|(load|save)_?png/i),
    shapes: mentions(
      /(Body|Area|RayCast|World|Shape|Collision\w*)[23]D|\bPhysics(Material|Direct|Ray)|create\w*(Shape|Collision)/,
    ),
    physics2D: mentions(/(Body|Area|RayCast|getWorld)2D/),
    physics3D: mentions(/(Body|Area|RayCast|getWorld)3D/),
  };
}
