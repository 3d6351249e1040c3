import fuzzysort from "fuzzysort";
import { guarded, type Owner } from "../../core/owner";
import { codeOwnerOf } from "../../core/user-code";
import { EditorPlugin } from "../../editor/api";
import { executeCommand, showCommands } from "../../editor/commands";
import type { Editor } from "../../editor/editor";
import { OWNER } from "../../editor/plugins/plugin-owner";

/** The id of the command that opens the palette. */
export const PALETTE_COMMAND = "editor.commandPalette";

const RECENT = ["command_palette", "recent"] as const;
const MAX_RECENT = 8;
/** The fuzzy score below which an entry is too far from the query to show. */
const MIN_SCORE = 0.25;

/** A line of the palette. */
export interface PaletteEntry {
  readonly id: string;
  readonly label: string;
  /** Its menu and its plugin, as far as it has them. */
  readonly origin: string;
  readonly shortcut?: string;
  readonly isEnabled: boolean;
  readonly isRecent: boolean;
  run(): unknown;
}

/** Every command, dock and main screen: the recently used first, then the rest by name. */
export function listEntries(editor: Editor): PaletteEntry[] {
  const added = editor.points.commands.contributions.map((it) => ({ ...it, kind: it.item.menu?.name }));
  const originOf = (kind: string | undefined, owner: Owner): string =>
    [kind, pluginNameOf(editor, owner)].filter(Boolean).join(" · ");
  const all = [...showCommands(editor), ...added].map(({ item, owner, kind }) => ({
    id: item.id,
    label: String(item.label),
    origin: originOf(kind, owner),
    shortcut: editor.settings.keymap.of(item)[0] ?? item.shortcutText,
    isEnabled: !item.isEnabled || !!guarded(owner, () => item.isEnabled!()),
    run: () => executeCommand(editor, item.id),
  }));
  const recent = recentIds(editor);
  const rank = (id: string): number => (recent.includes(id) ? recent.indexOf(id) : MAX_RECENT);
  // Of two commands with one id, the later is the one that runs.
  return [...new Map(all.map((entry) => [entry.id, entry])).values()]
    .filter(({ id }) => id !== PALETTE_COMMAND)
    .map((entry) => ({ ...entry, isRecent: recent.includes(entry.id) }))
    .sort((a, b) => rank(a.id) - rank(b.id) || a.label.localeCompare(b.label));
}

/** The entries that fit a query, best first, each with the places of the letters that match in its label. */
export function searchEntries(
  entries: readonly PaletteEntry[],
  query: string,
): { entry: PaletteEntry; marked: readonly number[] }[] {
  const needle = query.trim();
  if (!needle) return entries.map((entry) => ({ entry, marked: [] }));
  return entries
    .map((entry) => {
      const match = fuzzysort.single(needle, entry.label);
      const wider = fuzzysort.single(needle, `${entry.origin} ${entry.label}`)?.score ?? 0;
      const score = Math.max(match?.score ?? 0, wider * 0.6, entry.id === needle ? 1 : 0);
      return { entry, marked: match ? [...match.indexes] : [], score };
    })
    .filter(({ score, marked }) => marked.length || score >= MIN_SCORE)
    .sort((a, b) => b.score + bonusOf(b.entry) - a.score - bonusOf(a.entry));
}

/** Puts an entry first among the recent ones. */
export function noteUse(editor: Editor, { id }: PaletteEntry): void {
  editor.settings.metadata.set(...RECENT, [...new Set([id, ...recentIds(editor)])].slice(0, MAX_RECENT));
}

/** Enough to win among close matches, and too little to beat a name that was typed in full. */
function bonusOf({ isRecent }: PaletteEntry): number {
  return isRecent ? 0.04 : 0;
}

/** An owner is a script module, or a plugin, whose script then tells which one it is. */
function pluginNameOf({ pluginHolder, plugins }: Editor, owner: Owner): string | undefined {
  const plugin = pluginHolder.getChildren().find((it) => it instanceof EditorPlugin && it[OWNER] === owner);
  return plugins.containing((plugin ? codeOwnerOf(plugin) : owner)?.path ?? "")?.name;
}

function recentIds({ settings }: Editor): string[] {
  const stored = settings.metadata.get(...RECENT);
  return Array.isArray(stored) ? stored.map(String).slice(0, MAX_RECENT) : [];
}
