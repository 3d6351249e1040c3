import { CONNECT_PERSIST, type Connection, connectionsOf, type MethodTarget } from "../core/connections";
import type { Node } from "../core/node";
import { resolvePath } from "../core/node-paths";
import { childrenOf, NODE, savedGroupsOf } from "../core/node-state";
import { STATE } from "../core/object-state";
import { attributeOf, attributeText, type Section } from "../format/document";
import { stringsOf } from "../format/literal";
import { newSection } from "../format/patch";
import { sameValue } from "../format/value-types";
import { quote } from "../format/write-value";
import { withNodes } from "./build-scene";
import { FileWriter, isAsLoaded, type Patched } from "./file-writer";
import type { LoadedNode, ResourceFile } from "./resource-file";
import { baseOf, instancedScene, isForeign, isListed, isOfScene, isWithinScene } from "./scene-membership";

const HEADING_ORDER =
  "name type parent parent_id_path owner index unique_id node_paths groups instance_placeholder instance".split(
    " ",
  );

const CONNECTION_ORDER = "signal from to method flags from_uid_path to_uid_path unbinds binds".split(" ");

/** The text of a scene: the file as it was read, with only what changed patched in. */
export function writeScene(file: ResourceFile, root: Node): string {
  return new SceneWriter(file, root).write();
}

class SceneWriter {
  readonly #file: ResourceFile;
  readonly #root: Node;
  readonly #writer: FileWriter;
  readonly #body: Patched[] = [];
  /** By a section's index, whether a node has it. */
  readonly #taken: Uint8Array;
  /** The nodes that have a connection, or Editable Children. */
  readonly #linked: Node[] = [];
  #lastRank = -1;
  #inOrder = true;

  constructor(file: ResourceFile, root: Node) {
    this.#file = file;
    this.#root = root;
    this.#writer = new FileWriter(file);
    this.#taken = new Uint8Array(file.text.sections.length);
  }

  write(): string {
    this.#visit(this.#root, true);
    return this.#writer.print([...this.#body, ...this.#connections(), ...this.#editables()], this.#inOrder);
  }

  /** `isInPlace` says that the path of the node's parent is what it was. */
  #visit(node: Node, isInPlace: boolean): void {
    const state = node[NODE];
    const known = this.#file.loadedNode(node);
    const loaded = known && !this.#taken[known.section.index] ? known : undefined;
    const isRoot = node === this.#root;
    const hasStayed = isInPlace && loaded?.parent === (isRoot ? null : state.parent);
    if (hasStayed && this.#isUntouched(node, loaded)) this.#copy(loaded);
    else {
      const patched = this.#patchNode(node, loaded);
      if (patched) this.#body.push(patched);
      if (patched) this.#note(loaded, !patched.patch.attributes!.has("parent"));
    }
    if (node[STATE].connections || node.editableChildren) this.#linked.push(node);
    // A node of another scene cannot be renamed or moved here.
    const keepsPath = loaded
      ? hasStayed && (isRoot || loaded.name === state.name)
      : isInPlace && isForeign(node, this.#root);
    for (const child of childrenOf(node)) if (isOfScene(child, this.#root)) this.#visit(child, keepsPath);
  }

  /** Whether a node that is where it was can keep its section's text, unread. */
  #isUntouched(node: Node, loaded: LoadedNode): boolean {
    const { name, origin, index, parent } = node[NODE];
    const mayShift = !this.#file.text.hasIndices && !parent?.[NODE].origin;
    return (
      name === loaded.name &&
      origin === loaded.origin &&
      (index === loaded.index || mayShift) &&
      !isForeign(node, this.#root) &&
      sameValue(savedGroupsOf(node), loaded.groups) &&
      isAsLoaded(node, loaded) &&
      this.#writer.keepUsesOf(loaded.section)
    );
  }

  #copy(loaded: LoadedNode): void {
    const { section } = loaded;
    const run = this.#body.at(-1);
    if (run?.last?.index === section.index - 1) run.last = section;
    else this.#body.push({ section, patch: {}, last: section });
    this.#note(loaded, true);
  }

  #note(loaded: LoadedNode | undefined, keepsParent: boolean): void {
    this.#inOrder &&= !!loaded && loaded.rank > this.#lastRank && keepsParent;
    if (!loaded) return;
    this.#taken[loaded.section.index] = 1;
    this.#lastRank = loaded.rank;
  }

  #patchNode(node: Node, loaded: LoadedNode | undefined): Patched | undefined {
    const base = baseOf(node, this.#root);
    if (isForeign(node, this.#root)) {
      // As in Godot, what a tool script does inside a closed instance is not saved.
      if (
        !loaded &&
        !isListed(node, this.#root) &&
        !childrenOf(node).some(({ owner }) => owner === this.#root)
      )
        return undefined;
      const { name = node.name, parent = node.getParent(), scene } = base!;
      if (name !== node.name || parent !== node.getParent()) {
        throw new Error(
          `"${name}" belongs to ${scene.resourcePath}, so this scene cannot rename or move it. Put it back, and save again.`,
        );
      }
    }
    const section = loaded?.section ?? newSection("node", "");
    const sameBase = loaded && loaded.origin === node[NODE].origin;
    const { entries, entryOrder, nodeKeys } = this.#writer.patchValues(
      node,
      sameBase ? loaded : loaded && { section },
      base?.values,
      (literal, value) => sameValue(withNodes(literal, node, this.#file.resolve), value),
    );
    const attributes = new Map<string, string | null>();

    const groups = savedGroupsOf(node);
    const ownGroups = groups.filter((group) => !base?.groups.includes(group)).sort();
    if (!sameValue(groups.toSorted(), sameBase ? loaded.groups.toSorted() : undefined)) {
      attributes.set("groups", ownGroups.length ? `[${ownGroups.map(quote).join(", ")}]` : null);
    }
    if (isForeign(node, this.#root)) {
      // An override that has nothing left to say goes; one that never had anything stays.
      const saysSomething =
        ownGroups.length ||
        [...entries.values()].some((text) => text !== null) ||
        section.entries.some(({ key }) => !entries.has(key));
      if (!saysSomething && (!loaded || entries.size)) return undefined;
    }

    const listed = stringsOf(attributeOf(section, "node_paths"));
    const paths = [
      ...new Set([...listed.filter((key) => !entries.has(key) || nodeKeys.includes(key)), ...nodeKeys]),
    ];
    if (!sameValue(paths, listed)) {
      attributes.set("node_paths", paths.length ? `PackedStringArray(${paths.map(quote).join(", ")})` : null);
    }
    this.#patchIdentity(node, section, loaded, attributes);
    this.#patchPlace(node, section, loaded, attributes);
    return { section, patch: { attributes, attributeOrder: HEADING_ORDER, entries, entryOrder } };
  }

  #patchIdentity(
    node: Node,
    section: Section,
    loaded: LoadedNode | undefined,
    attributes: Map<string, string | null>,
  ): void {
    if (node.name !== loaded?.name) attributes.set("name", quote(node.name));
    const scene = instancedScene(node);
    if (node.getClass() !== loaded?.className || loaded.origin !== node[NODE].origin) {
      attributes.set("type", scene || isForeign(node, this.#root) ? null : quote(node.getClass()));
    }
    attributes.set(
      "instance",
      scene ? this.#writer.write(scene, { previous: attributeOf(section, "instance") }) : null,
    );
    if (!loaded && this.#file.text.hasUniqueIds) {
      attributes.set(
        "unique_id",
        this.#writer.idFor(node, "node", () => String(1 + Math.floor(Math.random() * (2 ** 31 - 2)))),
      );
    }
  }

  #patchPlace(
    node: Node,
    section: Section,
    loaded: LoadedNode | undefined,
    attributes: Map<string, string | null>,
  ): void {
    const parent = node === this.#root ? null : node.getParent();
    const written = attributeText(section, "parent");
    const moved = parent ? resolvePath(this.#root, written ?? "") !== parent : written !== undefined;
    if (moved) {
      attributes.set("parent", parent && quote(this.#root.getPathTo(parent)));
      attributes.set("parent_id_path", null);
    }
    if (!moved && node.getIndex() === loaded?.index) return;
    // Among children that another scene declares, the order of sections does not give a node's place.
    const sharesParent =
      parent && baseOf(parent, this.#root) && childrenOf(parent).some((it) => isForeign(it, this.#root));
    const needsIndex = sharesParent || (!moved && attributeOf(section, "index"));
    attributes.set("index", needsIndex ? quote(String(node.getIndex())) : null);
  }

  /** Points an attribute at a node, unless what it says still leads there. */
  #aim(attributes: Map<string, string | null>, section: Section, key: string, node: Node): void {
    if (resolvePath(this.#root, attributeText(section, key) ?? "") === node) return;
    attributes.set(key, quote(this.#root.getPathTo(node)));
    attributes.set(`${key}_uid_path`, null);
  }

  /** The sections of a kind, in the file's order and then the new ones. Those that never took effect stay. */
  #links<Link extends Connection | Node>(
    tag: string,
    links: Link[],
    patch: (link: Link, section: Section) => Map<string, string | null>,
  ): Patched[] {
    const remaining = new Set(links);
    const heirs = new Map<unknown, Link>(links.map((it) => [this.#file.linkForebears.get(it) ?? it, it]));
    const patched = (link: Link, section: Section): Patched => ({
      section,
      patch: { attributes: patch(link, section), attributeOrder: CONNECTION_ORDER },
    });
    const old = this.#file.text.others.flatMap((section): Patched[] => {
      if (section.tag !== tag) return [];
      const loaded = this.#file.loadedLinks.get(section) as Link | undefined;
      const link = heirs.get(loaded) ?? loaded;
      if (link) return remaining.delete(link) ? [patched(link, section)] : [];
      for (const { value } of section.attributes) this.#writer.keep(value);
      return [{ section, patch: {} }];
    });
    return [...old, ...[...remaining].map((link) => patched(link, newSection(tag, "")))];
  }

  #connections(): Patched[] {
    const targetOf = ({ receiver }: Connection): Node => (receiver as MethodTarget).target as Node;
    const isSaved = (it: Connection): boolean =>
      (it.flags & CONNECT_PERSIST) !== 0 && !it.instance && isWithinScene(targetOf(it), this.#root);
    const saved = this.#linked.flatMap((node) => connectionsOf(node).filter(isSaved));
    return this.#links("connection", saved, (connection, section) => {
      const { signal, source, receiver, flags, unbinds, binds } = connection;
      const { method } = receiver as MethodTarget;
      const loaded = this.#file.loadedLinks.get(section) as Connection | undefined;
      const attributes = new Map<string, string | null>(loaded ? [] : [["signal", quote(signal)]]);
      this.#aim(attributes, section, "from", source as Node);
      this.#aim(attributes, section, "to", targetOf(connection));
      if (method !== attributeText(section, "method")) attributes.set("method", quote(method));
      if (flags !== loaded?.flags) attributes.set("flags", flags === CONNECT_PERSIST ? null : String(flags));
      if (unbinds !== loaded?.unbinds) attributes.set("unbinds", unbinds ? String(unbinds) : null);
      const written = attributeOf(section, "binds");
      if (binds?.length) {
        const previous = binds === loaded?.binds ? written : connection.bindsSpelling;
        // Godot puts a space after this one equals sign.
        attributes.set("binds", (written ? "" : " ") + this.#writer.write(binds, { previous }));
      } else if (loaded?.binds?.length) attributes.set("binds", null);
      return attributes;
    });
  }

  #editables(): Patched[] {
    const open = this.#linked.filter((node) => node.editableChildren && node !== this.#root);
    return this.#links("editable", open, (node, section) => {
      const attributes = new Map<string, string | null>();
      this.#aim(attributes, section, "path", node);
      return attributes;
    });
  }
}
