import util from "node:util";

const OPTIONS = {
  port: { type: "string" },
  plugins: { type: "string" },
  "no-open": { type: "boolean" },
  trust: { type: "boolean" },
  safe: { type: "boolean" },
};

/** Reads the arguments of `pozzo [DIR]`. Throws on any other. */
export function parseEditorArguments(args) {
  const { values, positionals } = util.parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length > 1) throw new Error(`Name one project folder, not ${positionals.join(" and ")}.`);
  return { ...values, dir: positionals[0] };
}

/** Whether the arguments ask for the editor but name no project. */
export function namesNoProject(args) {
  try {
    return parseEditorArguments(args).dir === undefined;
  } catch {
    // Another command, --help or a mistake: pozzo itself answers those.
    return false;
  }
}

/** npm runs scripts in the checkout. This goes back to where the user typed the relative paths. */
export function returnToTypedFolder() {
  if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
}
