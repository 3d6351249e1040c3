import { isPlaceholder } from "../../../core/class-db";
import { lineageOf } from "../../../core/class-lineage";
import { camelCase, looseName } from "../../../core/names";
import type { Node } from "../../../core/node";
import { pathBetween } from "../../../core/node-paths";
import { SCRIPT_CLASS } from "../../../core/object-state";
import { classesOf, type SignalInfo, signalsOf } from "../../../core/signal-info";
import { fileNameOf } from "../../../project/paths";
import { type SavedConnection, savedConnectionsOf } from "../../../project/saved-connections";
import type { TreeRow } from "../../../ui";
import { parameterList } from "../code/method-heading";
import { shownName } from "../code/script-methods";
import { bindsOf, bindText } from "./binds";

/** A class or a script, above its signals. */
export interface Heading {
  readonly kind: "heading";
  readonly title: string;
  /** A built-in class's name and its ancestors'. Absent for a script. */
  readonly ancestry?: readonly string[];
  readonly description: string;
}

/** A signal, above its connections. */
export interface SignalItem {
  readonly kind: "signal";
  /** The file spelling. */
  readonly name: string;
  readonly description: string;
  /** Set if the node surely lacks the signal that its connections name. */
  readonly warning?: string;
  readonly connections: readonly SavedConnection[];
}

/** What a row of the Signals tab stands for. */
export type RowItem =
  Heading | SignalItem | { readonly kind: "connection"; readonly connection: SavedConnection };

interface Section {
  readonly heading: Heading;
  readonly signals: readonly (SignalItem & { readonly label: string })[];
}

/** A signal with its parameters, as a script spells them. */
export function signatureOf({ member, args }: SignalInfo): string {
  return `${member}(${parameterList(args)})`;
}

/** A node's signals by class, with their connections. A filter keeps those that match, and unfolds them. */
export function signalRows(node: Node, filter: string, folded: ReadonlySet<string>): TreeRow<RowItem>[] {
  const needle = filter.replace(/[\s_]/g, "").toLowerCase();
  const matches = (text: string): boolean => text.replaceAll("_", "").toLowerCase().includes(needle);
  const branch = (key: string, item: RowItem, label: string, depth: number, inside: TreeRow<RowItem>[]) => {
    const expanded = !!needle || !folded.has(key);
    const expandable = !needle && inside.length > 0;
    return [{ key, item, label, depth, expandable, expanded, tooltip: label }, ...(expanded ? inside : [])];
  };
  return sectionsOf(node).flatMap(({ heading, signals }) => {
    const rows = signals.flatMap((signal) => {
      const key = `signal ${signal.name}`;
      const links = signal.connections.map((it) => connectionRow(node, it));
      // An edit or an undo changes the order of connecting, and the rows should stay where they are.
      links.sort((a, b) => a.label.localeCompare(b.label));
      const isMatch = matches(signal.name) || links.some(({ label }) => matches(label));
      return isMatch ? branch(key, signal, signal.label, 1, links) : [];
    });
    const key = `class ${heading.title} ${signals[0]?.name}`;
    return rows.length ? branch(key, heading, heading.title, 0, rows) : [];
  });
}

/** The key of a connection's row. */
export function connectionKey(signal: string, target: Node, method: string): string {
  return `connection ${looseName(signal)} ${target.getInstanceId()} ${looseName(method)}`;
}

function connectionRow(node: Node, connection: SavedConnection): TreeRow<RowItem> {
  const { target, method } = connection.receiver;
  const call = `${shownName(target, method)}(${bindsOf(connection).map(bindText).join(", ")})`;
  const label = `${pathBetween(node, target) ?? target.name} :: ${call}`;
  const key = connectionKey(connection.signal, target, method);
  return { key, item: { kind: "connection", connection }, label, depth: 2, tooltip: label };
}

function sectionsOf(node: Node): Section[] {
  const saved = savedConnectionsOf(node);
  const connectionsOf = (name: string) => saved.filter(({ signal }) => looseName(signal) === looseName(name));
  const seen = new Set<string>();
  const isNew = (name: string): boolean => !seen.has(looseName(name)) && !!seen.add(looseName(name));

  const declared = classesOf(node).map((info): Section => {
    const { name, description, owner } = info;
    const title = owner ? name || fileNameOf(owner.path) : name;
    const signals = signalsOf(info).filter(({ name }) => isNew(name));
    return {
      heading: { kind: "heading", title, description, ancestry: owner ? undefined : lineageOf(name) },
      signals: signals
        .sort((a, b) => a.name.localeCompare(b.name))
        .map((it) => ({
          ...it,
          kind: "signal",
          label: signatureOf(it),
          connections: connectionsOf(it.name),
        })),
    };
  });

  const unseen = unseenDeclarers(node);
  const description = unseen.length
    ? `Pozzo cannot list the signals of ${unseen.join(" or ")}. Their saved connections are kept.`
    : "The scene has connections from these, but the node's classes do not declare them.";
  const others = saved.filter(({ signal }) => isNew(signal));
  const kept: Section = {
    heading: { kind: "heading", title: unseen.join(", ") || "Other signals", description },
    signals: others.map(({ signal: name }) => ({
      kind: "signal",
      name,
      label: `${camelCase(name)}(…)`,
      description,
      warning:
        unseen.length || node.hasSignal(name)
          ? undefined
          : `"${node.name}" has no signal ${camelCase(name)}.`,
      connections: connectionsOf(name),
    })),
  };
  return [kept, ...declared];
}

/** The script that does not run, and the class that Pozzo lacks, whose signals are not known. */
function unseenDeclarers(node: Node): string[] {
  const { script } = node;
  const file = script && (script.isBuiltIn() ? "its built-in script" : fileNameOf(script.resourcePath));
  return [!node[SCRIPT_CLASS] && file, isPlaceholder(node) && node.getClass()].filter(
    (it): it is string => !!it,
  );
}
