import { quietly } from "../core/changes";
import { createForFile } from "../core/class-db";
import { inherits } from "../core/class-lineage";
import { addConnection, CONNECT_PERSIST, findConnection } from "../core/connections";
import { Node } from "../core/node";
import { resolvePath } from "../core/node-paths";
import { NODE, savedGroupsOf, subtreeOf } from "../core/node-state";
import { STATE } from "../core/object-state";
import { duplicateResource, Resource } from "../core/resource";
import { Snapshot } from "../core/snapshot";
import { attributeOf, attributeText, dropParts, type Section } from "../format/document";
import {
  type Literal,
  literalType,
  type Reference,
  stringsOf,
  valueOf,
  withoutReferences,
} from "../format/literal";
import { FileError, messageOf } from "../format/problem";
import { LARGE_TEXT } from "../format/resource-text";
import { TYPE_TRANSFORM3D, TYPE_VECTOR2 } from "../variant/variant-type";
import { noteLocalCopies } from "./local-copies";
import { PackedScene } from "./packed-scene";
import type { LoadedNode, ResourceFile } from "./resource-file";
import { checkInstances } from "./scene-limits";
import { instancedScene } from "./scene-membership";

/** The files that are being built right now, outermost first. */
const building: string[] = [];

/** Builds a scene to be edited: each node remembers its section, so that the file can be patched. */
export function buildForEditing(file: ResourceFile): Node {
  const { root, sections } = new SceneBuilder(file).build();
  subtreeOf(root).forEach((node, rank) => {
    const section = sections.get(node);
    if (!section) return;
    const { name, parent, index, origin } = node[NODE];
    node[NODE].loaded = {
      file,
      section,
      values: Snapshot.of(node),
      name,
      parent,
      index,
      rank,
      origin,
      className: node.getClass(),
      groups: savedGroupsOf(node),
    } satisfies LoadedNode;
  });
  return root;
}

/** Builds an instance of a scene. */
export function buildInstance(file: ResourceFile, scene: PackedScene): Node {
  const { root, sections } = new SceneBuilder(file, scene).build();
  return markAsInstance(root, scene, (node) => sections.has(node));
}

/** Notes on each node what it is now, so that a scene that holds this instance saves only its overrides. */
export function markAsInstance(root: Node, scene: PackedScene, wasTouched: (node: Node) => boolean): Node {
  for (const node of subtreeOf(root)) {
    if (node !== root && !node.owner) continue;
    const inner = node[NODE].origin;
    const isAsItWas = inner && !wasTouched(node);
    const values = isAsItWas ? inner.values : Snapshot.of(node);
    const groups = isAsItWas ? inner.groups : savedGroupsOf(node);
    node[NODE].origin = { root, scene, values, groups, inner, name: node.name, parent: node.getParent() };
  }
  quietly(() => (root.sceneFilePath = scene.resourcePath));
  root.notification(Node.NOTIFICATION_SCENE_INSTANTIATED);
  return root;
}

/** A value that a heading's `node_paths` names, with nodes in place of the paths that lead to one. */
export function withNodes(literal: Literal, from: Node, resolve: (reference: Reference) => unknown): unknown {
  const convert = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(convert);
    if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, convert(item)]));
    return typeof value === "string" ? (resolvePath(from, value) ?? value) : value;
  };
  return convert(valueOf(literal, resolve));
}

class SceneBuilder {
  readonly #file: ResourceFile;
  /** Absent when the scene is built to be edited. */
  readonly #scene: PackedScene | undefined;
  readonly #sections = new Map<Node, Section>();
  readonly #localCopies = new Map<Resource, Resource>();
  /** The nodes that have a value which leads to other nodes. */
  readonly #linking: Node[] = [];
  /** Siblings follow each other, so their parent is looked up once. */
  #lastParent: { path: string; node: Node } | undefined;
  #root!: Node;

  constructor(file: ResourceFile, scene?: PackedScene) {
    this.#file = file;
    this.#scene = scene;
  }

  build(): { root: Node; sections: ReadonlyMap<Node, Section> } {
    const { path, text } = this.#file;
    if (!text.isScene) throw FileError.about(path, "This is a resource, not a scene.");
    if (building.includes(path))
      throw new Error(`A scene cannot contain itself: ${[...building, path].join(" → ")}.`);
    if (!building.length) checkInstances(this.#file);
    building.push(path);
    try {
      quietly(() => {
        for (const section of text.sections) {
          if (section.tag !== "node") continue;
          this.#addNode(section);
          if (text.text.length > LARGE_TEXT) dropParts(section);
        }
        for (const node of this.#linking) this.#linkNodes(node, this.#sections.get(node)!);
        for (const section of text.others) {
          if (section.tag === "connection") this.#connect(section);
          else if (section.tag === "editable") this.#makeEditable(section);
        }
        this.#root.sceneFilePath = path;
        noteLocalCopies(this.#localCopies.values());
      });
    } finally {
      building.pop();
    }
    return { root: this.#root, sections: this.#sections };
  }

  readonly #resolve = (reference: Reference): Resource => {
    const resource = this.#file.resolve(reference);
    return this.#scene && isLocal(resource)
      ? duplicateResource(resource, isLocal, this.#localCopies)
      : resource;
  };

  #addNode(section: Section): void {
    const name = attributeText(section, "name") || "Node";
    const parentPath = attributeText(section, "parent");
    const parent = parentPath === undefined ? undefined : this.#findOrStandIn(parentPath, section);
    let node = this.#create(section);
    if (node || !parent) {
      node ??= standIn(kindOf(section), "The file gives this node no type.");
      giveName(node, name);
      if (!parent) this.#root = node;
      else this.#adopt(parent, node, section);
    } else {
      node =
        parent[NODE].childrenByName?.get(name) ??
        this.#vanished(parent, name, section, kindOf(section, parent));
      if (this.#sections.has(node)) {
        throw FileError.at(
          this.#file.text,
          section.offset,
          `The node "${name}" has two sections. Join them into one.`,
        );
      }
    }
    this.#sections.set(node, section);
    const nodePaths = stringsOf(attributeOf(section, "node_paths"));
    if (nodePaths.length) this.#linking.push(node);
    for (const entry of section.entries) {
      if (!nodePaths.includes(entry.key))
        this.#file.restore(node, entry, valueOf(entry.value, this.#resolve));
    }
    for (const group of stringsOf(attributeOf(section, "groups"))) node.addToGroup(group, true);
  }

  /** The node that a section declares. Undefined if the section overrides one that an instance brought. */
  #create(section: Section): Node | undefined {
    const instance = attributeOf(section, "instance");
    if (instance?.kind === "reference") return this.#instantiate(this.#file.resolve(instance), section);
    const type = attributeOf(section, "instance_placeholder")
      ? "InstancePlaceholder"
      : attributeText(section, "type");
    if (type === undefined) return undefined;
    return createForFile(type, "Node", inherits(type, "Node") ? "Node" : kindOf(section)) as Node;
  }

  #instantiate(scene: Resource, section: Section): Node {
    try {
      if (scene instanceof PackedScene) return scene.instantiate();
      throw new Error(scene[STATE].missing ?? `${scene.resourcePath} is not a scene that Pozzo can read.`);
    } catch (error) {
      if (!scene[STATE].missing) this.#file.warn(section.offset, messageOf(error));
      const node = standIn(kindOf(section), messageOf(error));
      node.sceneFilePath = scene.resourcePath;
      node[NODE].origin = { root: node, scene, values: Snapshot.EMPTY, groups: [], inner: undefined };
      return node;
    }
  }

  #adopt(parent: Node, node: Node, section: Section): void {
    const { name } = node;
    parent.addChild(node);
    // No one has seen the node yet, so the setter's checks and notice are not needed.
    node[NODE].owner = this.#root;
    node[NODE].hadOwner = true;
    if (node.name !== name)
      this.#file.warn(
        section.offset,
        `"${name}" is taken by a sibling, so this node shows as "${node.name}".`,
      );
    const index = Number(attributeText(section, "index"));
    if (index >= 0) parent.moveChild(node, index);
  }

  #findOrStandIn(path: string, section: Section): Node {
    if (this.#lastParent?.path === path) return this.#lastParent.node;
    let node = this.#root;
    for (const name of path.split("/")) {
      if (name && name !== ".")
        node =
          node[NODE].childrenByName?.get(name) ?? this.#vanished(node, name, section, kindOf(section, node));
    }
    this.#lastParent = { path, node };
    return node;
  }

  /** Stands in for a node that the file expects of an instance, so that its overrides and children are kept. */
  #vanished(parent: Node, name: string, section: Section, kind: string): Node {
    const { root = this.#root, scene = new Resource() } = parent[NODE].origin ?? {};
    const message = `There is no node "${name}" under "${parent.name}". What the scene sets on it is kept.`;
    if (!root[STATE].missing) this.#file.warn(section.offset, message);
    const node = standIn(kind, message);
    giveName(node, name);
    parent.addChild(node);
    node.owner = root;
    node[NODE].origin = { root, scene, values: Snapshot.EMPTY, groups: [], inner: undefined };
    return node;
  }

  #linkNodes(node: Node, section: Section): void {
    for (const key of stringsOf(attributeOf(section, "node_paths"))) {
      const entry = section.entries.findLast((it) => it.key === key);
      if (entry) this.#file.restore(node, entry, withNodes(entry.value, node, this.#resolve));
    }
  }

  #connect(section: Section): void {
    const [signal, from, to, method] = ["signal", "from", "to", "method"].map((key) =>
      attributeText(section, key)!,
    );
    const [source, target] = [resolvePath(this.#root, from), resolvePath(this.#root, to)];
    if (!source || !target || findConnection(source, signal, { target, method })) return;
    const bindsLiteral = attributeOf(section, "binds");
    const binds = bindsLiteral && valueOf(bindsLiteral, this.#resolve);
    const connection = {
      source,
      signal,
      receiver: { target, method },
      flags: Number(attributeText(section, "flags") ?? 0) | CONNECT_PERSIST,
      binds: Array.isArray(binds) ? binds : undefined,
      bindsSpelling: bindsLiteral && withoutReferences(bindsLiteral),
      unbinds: Number(attributeText(section, "unbinds")) || undefined,
      instance: this.#scene && this.#root,
    };
    addConnection(connection);
    if (!this.#scene) this.#file.loadedLinks.set(section, connection);
  }

  #makeEditable(section: Section): void {
    const node = resolvePath(this.#root, attributeText(section, "path")!);
    if (!node || this.#scene || node.editableChildren || !(instancedScene(node) || node.sceneFilePath))
      return;
    node.editableChildren = true;
    this.#file.loadedLinks.set(section, node);
  }
}

function isLocal(resource: Resource): boolean {
  return resource.resourceLocalToScene;
}

/** Names a new node as its file does. Godot writes names such as `@Node3D@2`, which a user could not type. */
function giveName(node: Node, name: string): void {
  node[NODE].name = /[/:%]/.test(name) ? name.replace(/[/:%]/g, "_") : name;
}

function standIn(kind: string, missing: string): Node {
  const node = createForFile(kind, "Node") as Node;
  node[STATE].missing = missing;
  return node;
}

/** What a node of no known class acts as, judged by its properties or else its parent. */
function kindOf(section: Section, parent?: Node): string {
  for (const { key, value } of section.entries) {
    if (key === "transform" && literalType(value) === TYPE_TRANSFORM3D) return "Node3D";
    if (key === "position" && literalType(value) === TYPE_VECTOR2) return "Node2D";
    if (key === "layout_mode" || key.startsWith("offset_")) return "Control";
  }
  return (parent && ["Node3D", "Node2D", "Control"].find((kind) => parent.isClass(kind))) ?? "Node";
}
