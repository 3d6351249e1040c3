import { parseArgs } from "node:util";
import { folderFor, writePlugin } from "../../editor/plugins/starters/new-plugin";
import { STARTERS, type StarterId } from "../../editor/plugins/starters/starters";
import { onlyArgument, UsageError } from "../arguments";
import { openShop, PROJECT_OPTION } from "./shop";
import { say } from "./terminal";

/** `pozzo plugin new`: what Create New Plugin does. */
export async function create(args: string[]): Promise<number> {
  const text = { type: "string", default: "" } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      ...PROJECT_OPTION,
      starter: { type: "string", default: "dock" },
      folder: text,
      author: text,
      description: text,
    },
  });
  const name = onlyArgument(positionals, "NAME");
  const { starter, author, description } = values;
  if (!Object.hasOwn(STARTERS, starter))
    throw new UsageError(
      `There is no starter "${starter}". Choose from ${Object.keys(STARTERS).join(", ")}.`,
    );
  const { project } = await openShop(values.project);
  const folder = values.folder || folderFor(name);
  const details = { name, folder, author, description, version: "1.0.0", script: "plugin.ts" };
  const made = await writePlugin(project.files, { ...details, starter: starter as StarterId });
  say(`Created ${made}. Switch it on in Project Settings › Plugins.`);
  return 0;
}
