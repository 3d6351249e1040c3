import { FileError, formatProblem, type Problem, type SourceText } from "../format/problem";
import { readResourceText, type ResourceText } from "../format/resource-text";

/** A Godot 3 file in today's format. Problems in its text are reported at their lines in the user's file. */
export interface Conversion extends SourceText {
  /** What could not be converted. It is all still in the text. */
  readonly notes: readonly Problem[];
}

/** The other files of a project, which say what class an instance has. */
export interface Neighbours {
  locate(path: string, from?: string, uid?: string): string;
  text(path: string): string | undefined;
}

/** Throws a `FileError` if the text is broken. */
export type Converter = (source: SourceText, neighbours?: Neighbours) => Conversion;

/** Asks whether Godot 3 files may be written in today's format. Rejects where nobody can be asked. */
export type ConfirmConversion = (conversions: readonly Conversion[]) => Promise<boolean>;

/** The converter is large, so a page fetches it for a project that needs it. A game's files come converted. */
export const converter: { convert?: Converter; fetch?(): Promise<{ convert: Converter }> } = {};

/** Whether a text is that of a Godot 3 scene, resource or project.godot. */
export function isOlder(path: string, text = ""): boolean {
  if (/(^|[\\/])project\.godot$/.test(path)) return /^\uFEFF?[ \t]*config_version\s*=\s*[34]\b/m.test(text);
  const start = /\.(tscn|tres)$/i.test(path) ? text.search(/^\uFEFF?[ \t]*\[/m) : -1;
  return start >= 0 && /^[^\]]*\bformat\s*=\s*2\b/.test(text.slice(start, start + 400));
}

/** Fetches the converter, if one of some files needs it. Undefined if there is nothing to wait for. */
export function prepareConverter(
  files: readonly { path: string; text?: string }[],
): Promise<void> | undefined {
  if (converter.convert || !converter.fetch || !files.some(({ path, text }) => isOlder(path, text)))
    return undefined;
  // If it does not arrive, each file that needs it says so.
  return converter.fetch().then(
    ({ convert }) => void (converter.convert = convert),
    () => undefined,
  );
}

/** The conversion of a Godot 3 file. Undefined for any other. Throws a `FileError` if the text is broken. */
export function conversionOf(source: SourceText, neighbours?: Neighbours): Conversion | undefined {
  if (!isOlder(source.path, source.text)) return undefined;
  if (!converter.convert) {
    if (!source.path.endsWith(".godot")) readResourceText(source);
    throw FileError.about(source.path, "This is a Godot 3 file, and the converter is not loaded.");
  }
  return converter.convert(source, neighbours);
}

/** Reads a scene or resource file, as it is or as it converts. Throws a `FileError` if the text is broken. */
export function readUpToDate(source: SourceText, neighbours?: Neighbours): ResourceText {
  const current = upToDate(source, neighbours);
  const text = Object.assign(readResourceText(current), { origin: current.origin });
  if (text.format < 3)
    throw FileError.at(
      text,
      text.header.offset,
      `Format ${text.format} is too old. Save the file in Godot 3 first.`,
    );
  return text;
}

/** The answer where nobody can be asked. */
export const refuseConversion: ConfirmConversion = (conversions) => {
  const paths = conversions.map(({ path }) => path).join(", ");
  const notes = conversions.flatMap((conversion) => conversion.notes).map(formatProblem);
  const message = `Not saved: ${paths}. Saving converts a Godot 3 file, and Godot 3 will no longer open it. To agree, use Project › Convert Godot 3 Files in the editor, or pozzo run --convert.`;
  return Promise.reject(new Error([message, ...notes].join("\n")));
};

/** A file in today's format: itself, or its conversion. */
export function upToDate(source: SourceText, neighbours?: Neighbours): SourceText {
  return conversionOf(source, neighbours) ?? source;
}

/** The text of `upToDate`. A broken text stays as it is, and is reported when it is read. */
export function convertedIfWhole(source: SourceText, neighbours?: Neighbours): string {
  try {
    return upToDate(source, neighbours).text;
  } catch (error) {
    if (error instanceof FileError) return source.text;
    throw error;
  }
}
