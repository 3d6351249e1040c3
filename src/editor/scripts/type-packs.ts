/**
 * The sets of declaration files that the build makes, in build/declarations. `standard` is JavaScript's and the
 * browser's own, which any other editor already has.
 */
export type PackName = "pozzo" | "react" | "three" | "standard";

/** Reads a file of the built page's `types/` folder: a pack's texts by path, or with `stamps` each pack's hash. */
export type ReadPack = (name: PackName | "stamps") => Promise<Record<string, string>>;

/** Where the declarations lie, from the project's folder. */
export const TYPES_FOLDER = ".pozzo/types";

/** The declarations that are loaded whether or not a script imports them. */
export const ROOT_TYPES = ["pozzo.d.ts", "pozzo/editor.d.ts", "pozzo/test.d.ts", "style-sheets.d.ts"];

/** The options that describe how Pozzo runs scripts. Paths start at `.pozzo/`. */
export const COMPILER_OPTIONS = {
  target: "ES2021",
  module: "ESNext",
  moduleResolution: "bundler",
  lib: ["ES2023", "ESNext.Decorators", "DOM", "DOM.Iterable"],
  jsx: "react-jsx",
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  isolatedModules: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  typeRoots: ["./types"],
  paths: {
    "res://*": ["../*"],
    pozzo: ["./types/pozzo.d.ts"],
    "pozzo/*": ["./types/pozzo/*.d.ts"],
    react: ["./types/react/index.d.ts"],
    "react/jsx-runtime": ["./types/react/jsx-runtime.d.ts"],
    "react-dom": ["./types/react-dom/index.d.ts"],
    "react-dom/client": ["./types/react-dom/client.d.ts"],
    csstype: ["./types/csstype/index.d.ts"],
    three: ["./types/three/index.d.ts"],
  },
};

/** Whether a script needs the `three` pack, which is large, and so is left out until one does. */
export function importsThree(text: string): boolean {
  return /["']three["']/.test(text);
}
