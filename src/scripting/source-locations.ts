import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { FileError } from "../format/problem";
import type { Compiled } from "./compiled";

/** A place in a project's file. */
export interface SourceLocation {
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

const SCHEME = "pozzo-script:///";
/** `new Function` puts two lines above the code, and the loader a third. */
const LINES_ABOVE = 3;

/** Maps the stack frames of compiled scripts back to their authors' lines. */
export class SourceLocations {
  readonly #maps = new Map<string, { path: string; map: string }>();
  readonly #thrownObjects = new WeakMap<object, string>();
  #thrownValues: [value: unknown, stack: string][] = [];

  /** Notes where a value that has no stack, such as a string, is being thrown. Only the last few are remembered. */
  noteThrown(value: unknown): void {
    if (value instanceof Error) return;
    const stack = new Error().stack ?? "";
    if (Object(value) === value) this.#thrownObjects.set(value as object, stack);
    else this.#thrownValues = [...this.#thrownValues.slice(-8), [value, stack]];
  }

  /** Notes a module's map. Gives the comments that name it in stacks and in the browser's debugger. */
  register(path: string, source: string, { map }: Compiled, keepsOld = false): string {
    // With `keepsOld`, earlier code of the file may still run, and keeps its own lines.
    const name = keepsOld && this.#maps.has(path) ? `${path}?${this.#maps.size}` : path;
    this.#maps.set(name, { path, map });
    const { mappings, names } = JSON.parse(map) as { mappings: string; names: string[] };
    const shifted = {
      version: 3,
      sources: [path],
      sourcesContent: [source],
      names,
      mappings: ";".repeat(LINES_ABOVE) + mappings,
    };
    const address = encodeURI(name.replace("res://", SCHEME)).replace(/[()]/g, (sign) =>
      sign === "(" ? "%28" : "%29",
    );
    return `//# sourceURL=${address}\n//# sourceMappingURL=data:application/json,${encodeURIComponent(JSON.stringify(shifted))}`;
  }

  /** The places in scripts that an error passed through, innermost first. */
  of(error: unknown): SourceLocation[] {
    const noted =
      this.#thrownObjects.get(error as object) ??
      this.#thrownValues.findLast(([value]) => value === error)?.[1];
    const stack = (error instanceof Error ? error.stack : noted) ?? "";
    const traces = new Map<string, TraceMap>();
    const frames = [...stack.matchAll(/pozzo-script:\/\/\/(\S+?):(\d+):(\d+)/g)].flatMap(
      ([, address, line, column]) => {
        const { path, map } = this.#maps.get(`res://${decodeURI(address)}`) ?? {};
        if (!path || !map || Number(line) <= LINES_ABOVE) return [];
        if (!traces.has(address)) traces.set(address, new TraceMap(map));
        const found = originalPositionFor(traces.get(address)!, {
          line: Number(line) - LINES_ABOVE,
          column: Number(column) - 1,
        });
        return found.line === null ? [] : [{ path, line: found.line, column: found.column + 1 }];
      },
    );
    return error instanceof FileError ? [error.problem, ...frames] : frames;
  }
}
