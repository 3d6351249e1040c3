import { quietly } from "../core/changes";
import { createForFile } from "../core/class-db";
import type { Connection } from "../core/connections";
import type { GodotObject } from "../core/godot-object";
import type { Node } from "../core/node";
import { NODE, type Origin } from "../core/node-state";
import { Snapshot } from "../core/snapshot";
import { reportFault } from "../core/owner";
import { WrongTypeError } from "../core/property-info";
import { codeOwnerOf } from "../core/user-code";
import { restoreValue } from "../core/property-access";
import type { Resource } from "../core/resource";
import { attributeText, type Entry, type Section } from "../format/document";
import { conflictInText } from "../format/scanner";
import { type Reference, valueOf } from "../format/literal";
import { FileError, problemAt, type SourceText } from "../format/problem";
import type { ResourceText } from "../format/resource-text";
import { readUpToDate } from "./older-files";
import type { ResourceLoader } from "./resource-loader";

/** An object's section, and what the object was just after it was loaded. A save writes only the difference. */
export interface Loaded {
  readonly section: Section;
  /** Absent when the section was another object's, as after a change of type. */
  readonly values?: Snapshot;
}

/** As `Loaded`, with what a node's heading says. */
export interface LoadedNode extends Loaded {
  readonly file: ResourceFile;
  readonly name: string;
  readonly parent: Node | null;
  readonly className: string;
  readonly index: number;
  /** The node's place in the whole scene, parents first. */
  readonly rank: number;
  readonly groups: readonly string[];
  readonly origin: Origin | undefined;
}

/**
 * A .tscn or .tres file, bound to the objects that were loaded from it. Every save patches the text as
 * it was first read, so undoing an edit brings back the very bytes, even after a save in between.
 */
export class ResourceFile {
  readonly text: ResourceText;
  path: string;
  /** Set when the file is saved under another name, and needs a `uid://` of its own. */
  uid: string | undefined;
  readonly loadedResources = new Map<Resource, Loaded>();
  /** The `[connection]` and `[editable]` sections that took effect. The others are saved as they are. */
  readonly loadedLinks = new Map<Section, Connection | GodotObject>();
  /** The loaded connection whose section a later one has taken over. */
  readonly linkForebears = new WeakMap<Connection | GodotObject, Connection | GodotObject>();
  /** Ids made up by earlier saves, so that the next gives the same ones. */
  readonly newIds = new WeakMap<GodotObject, Map<string, string>>();
  readonly #resources = new Map<Section, { resource: Resource; path: string }>();
  readonly #warned = new Set<number>();

  /** Throws a `FileError` if the text is broken. */
  constructor(
    source: SourceText,
    readonly loader: ResourceLoader,
  ) {
    this.text = readUpToDate(source, loader.files);
    this.path = source.path;
    const conflict = conflictInText(this.text.text);
    if (conflict >= 0)
      this.warn(conflict, "This text seems to hold an unresolved merge conflict. Keep one side of it.");
  }

  /** The resource that a reference means. One that cannot be loaded is a stand-in, which saves as it was. */
  readonly resolve = (reference: Reference): Resource => {
    if (reference.scope === "path") return this.#external(reference.id, "Resource", reference.offset);
    return this.resourceOf(this.text[reference.scope].get(reference.id)!);
  };

  /** The resource of an `[ext_resource]` or `[sub_resource]` section, loaded on first use. */
  resourceOf(section: Section): Resource {
    const known = this.#resources.get(section);
    if (known) return known.resource;
    const attribute = (key: string): string => attributeText(section, key) ?? "";
    if (section.tag === "ext_resource") {
      const resource = this.#external(attribute("path"), attribute("type"), section.offset, attribute("uid"));
      this.#resources.set(section, { resource, path: resource.resourcePath });
      return resource;
    }
    return quietly(() => {
      const resource = createForFile(attribute("type"), "Resource") as Resource;
      resource.resourcePath = `${this.path}::${attribute("id")}`;
      this.#resources.set(section, { resource, path: resource.resourcePath });
      this.fillResource(resource, section);
      return resource;
    });
  }

  /** Each section whose resource has been loaded, with the path that the resource had then. */
  get resources(): ReadonlyMap<Section, { resource: Resource; path: string }> {
    return this.#resources;
  }

  /** Gives a resource the values of its section. */
  fillResource(resource: Resource, section: Section): void {
    for (const entry of section.entries) this.restore(resource, entry, valueOf(entry.value, this.resolve));
    this.loadedResources.set(resource, { section, values: Snapshot.of(resource) });
  }

  /** Follows a move on disk. `map` gives each path's place afterwards. */
  moved(map: (path: string) => string): void {
    this.path = map(this.path);
    for (const { resource } of this.#resources.values()) {
      if (resource.isBuiltIn())
        quietly(() => (resource.resourcePath = resource.resourcePath.replace(/^.*(?=::)/, map)));
    }
  }

  /** What a node was when it was loaded from this file to be edited. */
  loadedNode(node: Node): LoadedNode | undefined {
    const loaded = node[NODE].loaded as LoadedNode | undefined;
    return loaded?.file === this ? loaded : undefined;
  }

  /** Lets a node that replaces another take over its section, so that its place, id and comments stay. */
  handOver(old: Node, replacement: Node): void {
    const loaded = this.loadedNode(old);
    if (loaded) replacement[NODE].loaded = { ...loaded, values: undefined };
  }

  /** As `handOver`, for a connection that was made again because one of its nodes was replaced. */
  handOverLink(old: Connection, replacement: Connection): void {
    this.linkForebears.set(replacement, this.linkForebears.get(old) ?? old);
  }

  /** Sets one property. A value that the property refuses gets a warning, and its line stays in the file. */
  restore(object: GodotObject, entry: Entry, value: unknown): void {
    try {
      restoreValue(object, entry.key, value, entry.value);
    } catch (error) {
      if (error instanceof WrongTypeError)
        this.warn(entry.offset, `${error.message} The line is kept, and has no effect.`);
      else reportFault(error, codeOwnerOf(object));
    }
  }

  /** Reports something that does not stop the file from loading. Each place is reported once. */
  warn(offset: number, message: string): void {
    if (this.#warned.has(offset)) return;
    this.#warned.add(offset);
    this.loader.problems.notify(problemAt({ ...this.text, path: this.path }, offset, message, "warning"));
  }

  #external(named: string, type: string, offset: number, uid?: string): Resource {
    const path = this.loader.files.locate(named, this.text.path, uid);
    const misspelling = this.loader.files.misspelling(named, this.text.path, uid);
    if (misspelling) this.warn(offset, misspelling);
    try {
      return this.loader.load(path, type);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const reason = this.loader.files.has(path) ? error.message : `${path}: ${error.problem.message}`;
      this.warn(offset, `Cannot load ${reason}`);
      return this.loader.standIn(path, type, reason);
    }
  }
}
