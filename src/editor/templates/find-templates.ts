import { messageOf } from "../../format/problem";
import { isWithin } from "../../project/paths";
import { TEMPLATES_FOLDER, TEMPLATES_SETTING } from "../../project/template-folder";
import type { Editor } from "../editor";
import { type BaseClass, baseNames, findBase } from "./base-classes";
import { BUILT_IN_TEMPLATES } from "./built-in-templates";
import { readTemplate, type ScriptTemplate, type TemplateOrigin } from "./template-file";

/** The user's own templates. */
const USER_TEMPLATES = `config://${TEMPLATES_FOLDER}`;

/** Why a file is not offered as a template, or what in it was passed over. */
export interface TemplateHint {
  readonly path: string;
  readonly message: string;
}

/** What all the places hold. */
export interface FoundTemplates {
  /** The project's, then the user's, the plugins' and the built-in ones. */
  readonly templates: readonly ScriptTemplate[];
  readonly hints: readonly TemplateHint[];
}

interface Place {
  readonly origin: TemplateOrigin;
  readonly folder: string;
  /** The paths of the files at any depth below the folder. */
  list(): string[];
  read(path: string): string;
}

/** Godot's own templates may lie beside Pozzo's, as may notes. */
const MEANT_AS_TEMPLATE = /(?<!\.d)\.(tsx?|jsx?)(\.txt)?$/i;

/** Reads every place. The user's folder is not watched, so this blocks while it is read. */
export function findTemplates(editor: Editor): FoundTemplates {
  const templates: ScriptTemplate[] = [];
  const hints: TemplateHint[] = [];
  const noting = (path: string, work: (complain: (message: string) => void) => unknown): void => {
    const complain = (message: string): void => void hints.push({ path, message });
    try {
      work(complain);
    } catch (error) {
      complain(messageOf(error));
    }
  };
  const add = ({ origin, folder, read }: Place, path: string): void =>
    noting(path, (complain) => {
      const type = typeOfFile(editor, path.slice(folder.length + 1));
      const template = readTemplate({ origin, type, path }, read(path), complain);
      const rival = templates.find((it) => it.isDefault && it.type === type);
      if (template.isDefault && rival?.origin === origin)
        complain(`${type} can have one default, and that is ${rival.path}.`);
      templates.push({ ...template, isDefault: template.isDefault && !rival });
    });

  if (!editor.project.files.templateFolder) {
    const message = `${TEMPLATES_SETTING} must name a folder inside the project, such as res://${TEMPLATES_FOLDER}.`;
    hints.push({ path: "res://project.godot", message });
  }
  for (const place of placesOf(editor)) {
    noting(place.folder, () => {
      const paths = place.list().filter((path) => MEANT_AS_TEMPLATE.test(path));
      for (const path of paths.sort((a, b) => a.localeCompare(b, "en", { numeric: true }))) add(place, path);
    });
  }
  return { templates, hints };
}

/** The templates of a class and of its ancestors, nearest first. */
export function templatesFor({ templates }: FoundTemplates, { ancestry }: BaseClass): ScriptTemplate[] {
  return ancestry.flatMap((name) => templates.filter(({ type }) => type === name));
}

/** The class that a file is a template for, from its path below a place. Throws if it is misplaced. */
function typeOfFile(editor: Editor, inPlace: string): string {
  const parts = inPlace.split("/");
  const [folder, file] = [parts[0], parts.at(-1)!];
  if (parts.length === 1) throw new Error(`Move it into a folder named for a class, such as Node/${file}.`);
  if (!findBase(editor, folder)) {
    const meant = baseNames(editor).find((name) => name.toLowerCase() === folder.toLowerCase());
    throw new Error(
      meant
        ? `Rename its folder to ${meant}: the letter case matters.`
        : `There is no class "${folder}". Name its folder for a built-in or a global class.`,
    );
  }
  if (parts.length > 2) throw new Error(`It lies too deep. Move it to ${folder}/${file}.`);
  if (!file.endsWith(".ts")) throw new Error("A template's name must end in .ts.");
  return folder === "GodotObject" ? "Object" : folder;
}

/** In the order in which their defaults win. */
function placesOf({ project: { files }, plugins }: Editor): Place[] {
  const inProject = (origin: TemplateOrigin, folder: string): Place => ({
    origin,
    folder,
    list: () =>
      files.entries.flatMap(({ path, kind }) => (kind === "file" && isWithin(path, folder) ? path : [])),
    read(path) {
      const text = files.text(path);
      if (text === undefined) throw new Error(files.whyUnreadable(path));
      return text;
    },
  });
  const listBelow = (folder: string): string[] =>
    files.store
      .listNow(folder)
      .filter(([name]) => !/^(\.|node_modules$)/.test(name))
      .flatMap(([name, kind]) => (kind === "folder" ? listBelow(`${folder}/${name}`) : `${folder}/${name}`));
  const ofPlugins = plugins.all
    .filter(({ isListed, isRunning }) => isListed || isRunning)
    .map(({ manifest }) => `${manifest.folder}/${TEMPLATES_FOLDER}`)
    .filter((folder) => folder !== files.templateFolder);
  return [
    ...(files.templateFolder ? [inProject("project", files.templateFolder)] : []),
    {
      origin: "editor",
      folder: USER_TEMPLATES,
      list: () => listBelow(USER_TEMPLATES),
      read: (path) => decode(files.store.readNow(path)),
    },
    ...ofPlugins.map((folder) => inProject("plugin", folder)),
    {
      origin: "built-in",
      folder: "built-in",
      list: () => Object.keys(BUILT_IN_TEMPLATES).map((path) => `built-in/${path}`),
      read: (path) => BUILT_IN_TEMPLATES[path.slice("built-in/".length)],
    },
  ];
}

function decode(bytes: Uint8Array | null): string {
  if (!bytes) throw new Error("The file does not exist.");
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error("It is not UTF-8 text. Save it in that encoding.", { cause });
  }
}
