// Imports are edited as text, so that those of a template keep their layout.

const IMPORT =
  /^(import\s+(?:type\s+)?)(?:([\p{L}\d_$]+)\s*,?\s*)?(?:\{([^}]*)\}\s*)?from\s*["']([^"'\n]*)["'];?(?:[ \t]*\/\/.*)?\n?/gmu;
const ANY_IMPORT = /^import\b(?:[^"';(]*\bfrom)?\s*["'][^"'\n]*["'].*\n?/gm;

/** A name that an import brings in. */
export interface ImportedName {
  /** What the file calls it. */
  readonly name: string;
  readonly module: string;
  /** Whether it is imported with `type`, so that it cannot be extended. */
  readonly isType: boolean;
}

/** The names that a script imports, apart from namespaces. */
export function importedNames(code: string): ImportedName[] {
  return [...code.matchAll(IMPORT)].flatMap(([, head, main = "", list = "", module]) =>
    [main, ...list.split(",")]
      .map((item) => ({ name: nameIn(item), module, isType: /\btype\s/.test(head + item) }))
      .filter(({ name }) => name),
  );
}

/** A script without the imports of some names. A line that is left with none goes too. */
export function removeImports(code: string, goes: (name: string) => boolean): string {
  const edited = code.replace(IMPORT, (line, _head, main: string = "", list: string = "") => {
    const items = list.split(",");
    const isGone = (item: string): boolean => !!nameIn(item) && goes(nameIn(item));
    if (![main, ...items].some(isGone)) return line;
    const kept = items.filter((item) => !isGone(item));
    const [keepsMain, keepsList] = [!!main && !isGone(main), kept.some(nameIn)];
    if (!keepsMain && !keepsList) return "";
    if (!keepsList) return line.replace(/,\s*\{[^}]*\}/, "");
    const inside = list.match(/^\s*/)![0] + kept.join(",").trim() + list.match(/\s*$/)![0];
    const shorter = line.replace(`{${list}}`, () => `{${inside}}`);
    return isGone(main) ? shorter.replace(/[^\s,]+\s*,\s*\{/, "{") : shorter;
  });
  return edited === code ? code : edited.replace(/^\n+/, "");
}

/** A script with one more import line, below the others. */
export function addImport(code: string, line: string): string {
  const last = [...code.matchAll(ANY_IMPORT)].at(-1);
  if (!last) return `${line}\n\n${code}`;
  const end = last.index + last[0].length;
  return `${code.slice(0, end).trimEnd()}\n${line}\n${code.slice(end)}`;
}

/** A script's text apart from its imports. */
export function withoutImports(code: string): string {
  return code.replace(ANY_IMPORT, "");
}

function nameIn(item: string): string {
  return /[\p{L}\d_$]+(?=\s*$)/u.exec(item.replace(/\/\/.*|\/\*[^]*?\*\//g, ""))?.[0] ?? "";
}
