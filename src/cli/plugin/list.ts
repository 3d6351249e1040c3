import { parseArgs } from "node:util";
import { describeOrigin } from "../../editor/assets/plugin-package";
import { whyUnmet } from "../../editor/plugins/dependencies";
import { ENABLED_SETTING } from "../../editor/plugins/manifest";
import { messageOf } from "../../format/problem";
import { openShop, PROJECT_OPTION, type Shop } from "./shop";
import { plain, say, sayTable, withProgress } from "./terminal";

/** `pozzo plugin list`: the project's plugins, or with `--available` those that it could get. */
export async function list(args: string[]): Promise<number> {
  const options = { ...PROJECT_OPTION, available: { type: "boolean" } } as const;
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const shop = await openShop(values.project);
  const [heading, ...rows] = values.available ? await available(shop) : installed(shop);
  const words = positionals.map((word) => word.toLowerCase());
  const shown = rows.filter((row) => words.every((word) => row.join(" ").toLowerCase().includes(word)));
  if (shown.length) sayTable([heading, ...shown]);
  else say("No plugin matches.");
  return 0;
}

function installed({ project, installed }: Shop): string[][] {
  const listed = project.settings.get(ENABLED_SETTING);
  const all = installed.map(({ manifest }) => manifest);
  const rows = installed.map(({ manifest, origin }) => [
    manifest.id,
    manifest.version,
    Array.isArray(listed) && listed.includes(manifest.path) ? "on" : "off",
    manifest.isEditorWide ? "the editor" : origin ? describeOrigin(origin) : manifest.folder,
    manifest.fault?.message ?? whyUnmet(manifest, all) ?? "",
  ]);
  return [["PLUGIN", "VERSION", "STATE", "FROM", rows.some((row) => row[4]) ? "PROBLEM" : ""], ...rows];
}

async function available({ sources: { catalogue, registry } }: Shop): Promise<string[][]> {
  const published = await withProgress(async (work) =>
    (await registry.address()) ? registry.search(work) : [],
  ).catch((error: unknown) => (console.error(`warning: ${plain(messageOf(error))}`), []));
  return [
    ["PLUGIN", "VERSION", "FROM", "DESCRIPTION"],
    ...catalogue.map(({ id, version, description }) => [id, version, "catalogue", description]),
    ...published.map(({ name, version, description }) => [name, version, "registry", description]),
  ];
}
