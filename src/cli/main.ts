import { version } from "../../package.json";
import { FileError, formatProblem, messageOf } from "../format/problem";
import { UsageError } from "./arguments";

const USAGE = `Usage:
  pozzo [DIR] [--port N] [--no-open] [--trust] [--safe] [--plugins DIR]
                                    Edit the project in DIR (default: here)
  pozzo new DIR [--template NAME]   Create a project (2d, 3d, empty or island)
  pozzo check PATH...               Report faults in projects or files; runs none of their code
  pozzo dump FILE                   Print a .tscn, .tres, .cfg or project.godot as JSON
  pozzo run SCRIPT --project DIR [--scene res://...] [--save] [--convert]
                                    Run an EditorScript with no browser. --convert lets it save Godot 3 files
  pozzo test [DIR...] [--filter TEXT]
                                    Run plugins' tests, check their types, and list what they leave behind
  pozzo plugin new NAME [--starter empty|dock|dockScene|mainScreen|inspector|customType|gizmo]
                        [--folder NAME] [--author TEXT] [--description TEXT]
  pozzo plugin add NAME|PACKAGE[@RANGE]|FILE.zip... [--only FOLDER]
  pozzo plugin update [NAME...]
  pozzo plugin remove NAME
  pozzo plugin list [WORD...] [--available]
                                    Each takes --project DIR (default: around here). Add, update
                                    and remove also take --yes, --force and --dry-run
  pozzo plugin pack [DIR] [--zip] [--name PACKAGE] [--out DIR]
                                    Make a tarball for npm publish, or a zip
  pozzo export DIR --out OUT        Write the game as a static site`;

/** A command gives its exit code, or nothing if it goes on running. Each is loaded only when it is used. */
const COMMANDS = new Map<
  string,
  () => Promise<{ default(args: string[]): Promise<number | undefined> | number }>
>([
  ["new", () => import("./commands/new")],
  ["check", () => import("./commands/check")],
  ["dump", () => import("./commands/dump")],
  ["run", () => import("./commands/run")],
  ["test", () => import("./commands/test")],
  ["plugin", () => import("./commands/plugin")],
  ["export", () => import("./commands/export")],
]);

async function main(args: string[]): Promise<number | undefined> {
  const answer =
    args.includes("--help") || args.includes("-h") ? USAGE : args.includes("--version") && version;
  if (answer) {
    console.log(answer);
    return 0;
  }
  try {
    const named = COMMANDS.get(args[0]);
    return await (named
      ? (await named()).default(args.slice(1))
      : (await import("./commands/edit")).default(args));
  } catch (error) {
    const isUsage =
      error instanceof UsageError || String((error as { code?: string }).code).startsWith("ERR_PARSE_ARGS");
    console.error(error instanceof FileError ? formatProblem(error.problem) : `pozzo: ${messageOf(error)}`);
    if (isUsage) console.error(`\n${USAGE}`);
    return isUsage ? 2 : 1;
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => process.exit());

void main(process.argv.slice(2)).then((code) => {
  // A script may have left a timer running, so the process is ended once its output is out.
  if (code !== undefined) process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
});
