/** Something wrong at a place in a file. Lines and columns count from 1. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** A file's path and content. */
export interface SourceText {
  readonly path: string;
  readonly text: string;
  /** Set if the text was made from the user's own, where problems are then shown. */
  readonly origin?: { readonly text: string; offsetOf(offset: number): number };
}

let counted = { text: "", line: 1, lineStart: 0 };

/** A problem at an offset into a file's text. */
export function problemAt(
  source: SourceText,
  offset: number,
  message: string,
  severity: Problem["severity"] = "error",
): Problem {
  const { path, origin } = source;
  if (origin) return problemAt({ path, text: origin.text }, origin.offsetOf(offset), message, severity);
  // A file's problems come in order, so counting goes on from the last, or many would take quadratic time.
  const from =
    counted.text === source.text && counted.lineStart <= offset ? counted : { line: 1, lineStart: 0 };
  let { line, lineStart } = from;
  for (
    let at = source.text.indexOf("\n", lineStart);
    at >= 0 && at < offset;
    at = source.text.indexOf("\n", at + 1)
  ) {
    line++;
    lineStart = at + 1;
  }
  counted = { text: source.text, line, lineStart };
  return { severity, path, line, column: offset - lineStart + 1, message };
}

/** A problem in the `file:line:col: error: message` form that editors and terminals link. */
export function formatProblem({ path, line, column, severity, message }: Problem): string {
  return `${path}:${line}:${column}: ${severity}: ${message}`;
}

/** Thrown when a file cannot be used. */
export class FileError extends Error {
  constructor(readonly problem: Problem) {
    super(`${problem.path}:${problem.line}:${problem.column}: ${problem.message}`);
  }

  /** An error at an offset into a file. */
  static at(source: SourceText, offset: number, message: string): FileError {
    return new FileError(problemAt(source, offset, message));
  }

  /** An error about a file as a whole, or about a place in one that has no text. */
  static about(path: string, message: string, place = { line: 1, column: 1 }): FileError {
    return new FileError({ severity: "error", path, ...place, message });
  }
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
