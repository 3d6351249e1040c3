import type { Dispose } from "../../core/listeners";
import type { Owner } from "../../core/owner";
import { Texture2D } from "../../scene";
import type { GlobalClass } from "../../scripting/global-classes";
import type { Script } from "../../scripting/script";
import type { Editor } from "../editor";

/** The picture at a path, or null if there is none there. */
export function iconAt({ project }: Editor, path: string | undefined): Texture2D | null {
  const isPicture = path && project.files.has(path) && /\.(svg|png|jpe?g|webp|bmp)$/i.test(path);
  const icon = isPicture ? project.resources.load(path) : null;
  return icon instanceof Texture2D ? icon : null;
}

/** Lists the global classes among the custom types, until the result is called. One that a plugin lists itself is left to it. */
export function listGlobalTypes(editor: Editor, owner: Owner): Dispose {
  const { customTypes } = editor.points;
  const { globalClasses } = editor.scripts;
  let listed: readonly GlobalClass[] = [];
  const update = (): void => {
    const plugins = customTypes.items.filter(({ isGlobal }) => !isGlobal);
    const wanted = globalClasses.all.filter(
      ({ name, path, ancestry }) =>
        !plugins.some((type) => type.name === name || type.script.resourcePath === path) &&
        !ancestry.some(
          (ancestor, at) => at > 0 && ancestor.startsWith("Editor") && !globalClasses.named(ancestor),
        ),
    );
    if (wanted.length === listed.length && wanted.every((it, at) => it === listed[at])) return;
    listed = wanted;
    customTypes.remove(({ isGlobal }) => !!isGlobal);
    for (const { name, path, ancestry, description, isAbstract, icon } of wanted) {
      const script = editor.project.resources.load(path) as Script;
      customTypes.add(owner, {
        name,
        base: ancestry[1],
        script,
        icon: iconAt(editor, icon),
        isGlobal: true,
        description,
        isAbstract,
      });
    }
  };
  const stops = [
    globalClasses.changed.add(update),
    customTypes.changed.add(() => editor.isClosed || update()),
  ];
  return () => stops.forEach((stop) => stop());
}
