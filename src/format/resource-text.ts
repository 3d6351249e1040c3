import {
  attributeOf,
  attributeText,
  dropParts,
  readDocument,
  type Section,
  type TextDocument,
} from "./document";
import { type Reference, referencesIn } from "./literal";
import { FileError, type SourceText } from "./problem";

/** A .tscn or .tres file whose structure holds: headings are whole and every reference has a target. */
export interface ResourceText extends TextDocument {
  readonly header: Section;
  readonly isScene: boolean;
  /** 2 is Godot 3's; 3 and 4 are Godot 4's. */
  readonly format: number;
  /** `[ext_resource]` and `[sub_resource]` sections by id. */
  readonly ext: ReadonlyMap<string, Section>;
  readonly sub: ReadonlyMap<string, Section>;
  /** By a section's index, the resource sections that it refers to. Sections that use the same one share a list. */
  readonly uses: readonly (readonly Section[])[];
  /** The resource sections that anything refers to. */
  readonly referenced: ReadonlySet<Section>;
  /** The sections that are no node. */
  readonly others: readonly Section[];
  /** How many nodes have a section, and the scene that each instance among them names. */
  readonly nodeCount: number;
  readonly instances: readonly Reference[];
  /** Whether its nodes have the ids that Godot 4.6 gives them. */
  readonly hasUniqueIds: boolean;
  /** Whether any node's heading gives its place among its siblings. */
  readonly hasIndices: boolean;
}

/** How many nodes a scene may have, with those of its instances, and how deep they may nest. */
export const MAX_NODES = 500_000;
export const MAX_NODE_DEPTH = 500;
export const TOO_MANY_NODES =
  "The scene has more than 500,000 nodes, with those of its instances. Split it into several.";
/** In a longer file, a node's section keeps its parsed parts only while it is being used. */
export const LARGE_TEXT = 100_000;

const NEWEST_FORMAT = 4;
const REQUIRED = new Map([
  ["ext_resource", ["id", "path"]],
  ["sub_resource", ["id", "type"]],
  ["node", ["name"]],
  ["connection", ["signal", "from", "to", "method"]],
  ["editable", ["path"]],
]);

const NO_SECTIONS: readonly Section[] = [];

/** Reads and checks a scene or resource file. Throws a `FileError` at the first fault. */
export function readResourceText(source: SourceText): ResourceText {
  const survey = new Survey(source);
  return survey.finish(readDocument(source, "resource", (section) => survey.take(section)));
}

/** Checks each section as it is read, and notes what would otherwise need another pass over all of them. */
class Survey {
  readonly #source: SourceText;
  readonly #ids = { ext: new Map<string, Section>(), sub: new Map<string, Section>() };
  readonly #uses: (readonly Section[])[] = [];
  /** Each section that is referred to, with the list of it alone. */
  readonly #referenced = new Map<Section, readonly Section[]>();
  /** The sections that refer to one that has not come yet. */
  readonly #early: Section[] = [];
  readonly #others: Section[] = [];
  readonly #instances: Reference[] = [];
  #isScene = false;
  #format = 3;
  #nodeCount = 0;
  #hasUniqueIds = false;
  #hasIndices = false;

  constructor(source: SourceText) {
    this.#source = source;
  }

  take(section: Section): void {
    const { tag } = section;
    if (section.index === 0) this.#takeHeader(section);
    else if (tag === "gd_scene" || tag === "gd_resource")
      this.#fail(
        section,
        `A file has one [${tag}] heading, and this is a second. Was a merge left unfinished?`,
      );
    for (const key of REQUIRED.get(tag) ?? [])
      if (attributeText(section, key) === undefined)
        this.#fail(section, `This [${tag}] heading has no "${key}".`);
    const byId = tag === "ext_resource" ? this.#ids.ext : tag === "sub_resource" && this.#ids.sub;
    if (byId) {
      const id = attributeText(section, "id")!;
      if (byId.has(id)) this.#fail(section, `The id "${id}" is given to two [${tag}] sections.`);
      byId.set(id, section);
    }
    if (this.#link(section)) this.#early.push(section);
    if (tag === "node" && this.#isScene) this.#takeNode(section);
    else this.#others.push(section);
  }

  finish(document: TextDocument): ResourceText {
    const header = document.sections[0] ?? this.#fail({ offset: 0 }, "The file is empty.");
    for (const section of this.#early) {
      const lost = this.#link(section);
      if (lost) this.#fail(lost, `No [${lost.scope}_resource] in this file has the id "${lost.id}".`);
    }
    if (this.#isScene && !this.#nodeCount) this.#fail(header, "The scene has no root node.");
    if (!this.#isScene && !this.#others.some(({ tag }) => tag === "resource"))
      this.#fail(header, "The file has no [resource] section.");
    return {
      ...document,
      ...this.#ids,
      header,
      isScene: this.#isScene,
      format: this.#format,
      uses: this.#uses,
      referenced: new Set(this.#referenced.keys()),
      others: this.#others,
      nodeCount: this.#nodeCount,
      instances: this.#instances,
      hasUniqueIds: this.#hasUniqueIds,
      hasIndices: this.#hasIndices,
    };
  }

  #takeHeader(header: Section): void {
    this.#isScene = header.tag === "gd_scene";
    if (!this.#isScene && header.tag !== "gd_resource")
      this.#fail(header, "The file must start with [gd_scene] or [gd_resource].");
    this.#format = Number(attributeText(header, "format") ?? 3);
    if (!(this.#format <= NEWEST_FORMAT))
      this.#fail(header, `Pozzo reads formats up to ${NEWEST_FORMAT}, and this is ${this.#format}.`);
  }

  #takeNode(section: Section): void {
    const parent = attributeText(section, "parent");
    const isFirst = this.#nodeCount++ === 0;
    if (isFirst !== (parent === undefined)) {
      const fault = isFirst
        ? "comes first, so it is the root and takes no parent"
        : "has no parent, but a scene has only one root";
      this.#fail(section, `"${attributeText(section, "name")}" ${fault}.`);
    }
    if (this.#nodeCount > MAX_NODES) this.#fail(section, TOO_MANY_NODES);
    if (parent && parent.length > MAX_NODE_DEPTH && parent.split("/").length >= MAX_NODE_DEPTH)
      this.#fail(section, `Nodes are nested more than ${MAX_NODE_DEPTH} deep.`);
    this.#hasUniqueIds ||= !!attributeOf(section, "unique_id");
    this.#hasIndices ||= !!attributeOf(section, "index");
    const instance = attributeOf(section, "instance");
    if (instance?.kind === "reference") this.#instances.push(instance);
    if (this.#source.text.length > LARGE_TEXT) dropParts(section);
  }

  /** Notes what a section uses. Gives the first reference that leads nowhere, if there is one. */
  #link(section: Section): Reference | undefined {
    const targets: Section[] = [];
    this.#uses[section.index] = NO_SECTIONS;
    for (const reference of referencesOf(section)) {
      if (reference.scope === "path") continue;
      const target = this.#ids[reference.scope].get(reference.id);
      if (!target) return reference;
      // A resource that only refers to itself is one that nothing uses.
      if (target === section) continue;
      if (!this.#referenced.has(target)) this.#referenced.set(target, [target]);
      targets.push(target);
    }
    if (targets.length)
      this.#uses[section.index] = targets.length === 1 ? this.#referenced.get(targets[0])! : targets.slice();
    return undefined;
  }

  #fail(at: { offset: number }, message: string): never {
    throw FileError.at(this.#source, at.offset, message);
  }
}

/** Every reference in a section's heading and lines. */
export function referencesOf(section: Section): Reference[] {
  const found: Reference[] = [];
  for (const { value } of section.attributes) referencesIn(value, found);
  for (const { value } of section.entries) referencesIn(value, found);
  return found;
}
