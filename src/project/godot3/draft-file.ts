import "../../scene";
import { ENGINE_CLASSES } from "../../core/declare";
import { attributeOf, attributeText, type Section } from "../../format/document";
import type { Literal } from "../../format/literal";
import { FileError, type SourceText } from "../../format/problem";
import { readResourceText, type ResourceText } from "../../format/resource-text";
import { quote } from "../../format/write-value";
import type { Neighbours } from "../older-files";
import { classNameFor, isGoneClass } from "./class-names";
import { applyRules } from "./class-rules";
import { Draft, type DraftHome, Spelled } from "./draft";
import { classHaving, convertTracks } from "./tracks";

/** A section that the conversion adds. */
export interface Addition {
  readonly tag: "ext_resource" | "sub_resource";
  readonly heading: string;
  readonly draft: Draft;
  readonly user: Draft;
}

/**
 * A scene or resource file as drafts in Godot 4's terms, each converted when it is first asked for.
 * A file that is in today's format already is only read, for what it tells of an instance or a font.
 */
export class DraftFile implements DraftHome {
  readonly text: ResourceText;
  readonly lineEnd: string;
  readonly notes: [offset: number, message: string][] = [];
  readonly additions: Addition[] = [];
  readonly #neighbours: Neighbours | undefined;
  readonly #opened: Map<string, DraftFile | undefined>;
  readonly #drafts = new Map<Section, Draft>();
  /** By the path from the root, whose own is empty. */
  readonly #nodes = new Map<string, Section>();
  /** The paths that are being looked up, which a scene that instances itself would come back to. */
  readonly #asked = new Set<string>();

  /** Throws a `FileError` if the text is broken. */
  constructor(
    source: SourceText,
    neighbours?: Neighbours,
    opened = new Map<string, DraftFile | undefined>(),
  ) {
    this.text = readResourceText(source);
    this.lineEnd = this.text.lineEnd;
    this.#neighbours = neighbours;
    this.#opened = opened.set(source.path, undefined);
    for (const section of this.text.sections)
      if (section.tag === "node") this.#nodes.set(pathOf(section), section);
  }

  note(offset: number, message: string): void {
    this.notes.push([offset, message]);
  }

  /** The draft of a `[node]`, `[sub_resource]` or `[resource]` section. */
  draftOf(section: Section): Draft {
    const known = this.#drafts.get(section);
    if (known) return known;
    const draft = new Draft(this, section.offset, section.entries);
    this.#drafts.set(section, draft);
    const type = attributeText(section.tag === "resource" ? this.text.header : section, "type");
    const isOld = this.text.format < 3;
    if (section.tag === "node") {
      const path = pathOf(section);
      draft.isOverride = type === undefined;
      draft.base = draft.isOverride ? this.#inherited(path) : undefined;
      draft.parent = path ? this.nodeAt(path.split("/").slice(0, -1).join("/")) : undefined;
    }
    draft.oldClass = type ?? "";
    draft.className =
      type === undefined
        ? draft.base?.className ||
          (section.entries.map(({ key }) => classHaving(key)).find(Boolean) ?? "Node")
        : isOld
          ? classNameFor(type)
          : type;
    if (isOld) this.#convert(draft, section);
    return draft;
  }

  /** The node at a path from the root, be it one that only an instance describes. */
  nodeAt(path: string): Draft | undefined {
    const section = this.#nodes.get(path);
    return section ? this.draftOf(section) : this.#inherited(path);
  }

  resourceOf(literal: Literal): Draft | undefined {
    if (literal.kind !== "reference") return undefined;
    const own = literal.scope === "sub" && this.text.sub.get(literal.id);
    if (own) return this.draftOf(own);
    const file = this.#open(literal, "tres");
    const main = file?.text.sections.find(({ tag }) => tag === "resource");
    return main && file!.draftOf(main);
  }

  addResource(className: string, values: Record<string, unknown>, user: Draft): Spelled {
    const id = this.#freeId(className);
    const draft = new Draft(this, user.offset);
    draft.set(values);
    this.additions.push({ tag: "sub_resource", heading: `type=${quote(className)} id=${id}`, draft, user });
    return new Spelled(`SubResource(${id})`);
  }

  addFile(className: string, path: string, user: Draft): Spelled {
    const id = this.#freeId(className);
    const heading = `type=${quote(className)} path=${quote(path)} id=${id}`;
    this.additions.push({ tag: "ext_resource", heading, draft: new Draft(this, user.offset), user });
    return new Spelled(`ExtResource(${id})`);
  }

  #freeId(className: string): string {
    let id = `${className}_${this.additions.length + 1}`;
    while (this.text.sub.has(id) || this.text.ext.has(id)) id += "x";
    return quote(id);
  }

  #convert(draft: Draft, section: Section): void {
    const { oldClass, className } = draft;
    if (className === "Animation") {
      const root = this.#rootOfAnimation(section);
      convertTracks(draft, (path) =>
        root === undefined ? undefined : this.nodeAt(joinNodePaths(root, path)),
      );
    }
    applyRules(draft);
    if (isGoneClass(oldClass)) {
      draft.set({ "metadata/godot3_class": oldClass });
      this.note(section.offset, `Godot 4 has no ${oldClass}. This node becomes a ${className}.`);
    } else if (oldClass && !ENGINE_CLASSES.has(className)) {
      this.note(section.offset, `Pozzo lacks ${className}, so its own properties stay as they are.`);
    }
  }

  /** Where the paths in an animation start: at the root of the first player that has it. */
  #rootOfAnimation(animation: Section): string | undefined {
    const id = animation.tag === "sub_resource" && attributeText(animation, "id");
    for (const [path, { entries }] of this.#nodes) {
      const isPlayer = entries.some(
        ({ key, value }) =>
          value.kind === "reference" && value.scope === "sub" && value.id === id && key.startsWith("anims/"),
      );
      if (isPlayer) return joinNodePaths(path, String(this.nodeAt(path)!.value("root_node") ?? ".."));
    }
    return undefined;
  }

  /** What the nearest instance at or above a path says of the node there. */
  #inherited(path: string): Draft | undefined {
    if (this.#asked.has(path)) return undefined;
    this.#asked.add(path);
    try {
      const names = path ? path.split("/") : [];
      for (let depth = names.length; depth >= 0; depth--) {
        const holder = this.#nodes.get(names.slice(0, depth).join("/"));
        const instance = holder && attributeOf(holder, "instance");
        const found = instance && this.#open(instance, "tscn")?.nodeAt(names.slice(depth).join("/"));
        if (found) return found;
      }
      return undefined;
    } finally {
      this.#asked.delete(path);
    }
  }

  #open(reference: Literal, extension: string): DraftFile | undefined {
    if (reference.kind !== "reference" || reference.scope === "sub" || !this.#neighbours) return undefined;
    const listed = this.text.ext.get(reference.id);
    const named = reference.scope === "path" ? reference.id : listed && attributeText(listed, "path");
    const path = this.#neighbours.locate(named ?? "", this.text.path, listed && attributeText(listed, "uid"));
    const text = path.toLowerCase().endsWith(extension) ? this.#neighbours.text(path) : undefined;
    if (text !== undefined && !this.#opened.has(path)) {
      try {
        this.#opened.set(path, new DraftFile({ path, text }, this.#neighbours, this.#opened));
      } catch (error) {
        // Loading that file reports its fault.
        if (!(error instanceof FileError)) throw error;
        this.#opened.set(path, undefined);
      }
    }
    return this.#opened.get(path);
  }
}

function pathOf(node: Section): string {
  const parent = attributeText(node, "parent");
  return parent === undefined ? "" : joinNodePaths(parent, "", attributeText(node, "name"));
}

/** A path from the scene's root, with `.` and `..` worked out. One that leaves the scene starts with `..`. */
export function joinNodePaths(from: string, path: string, name?: string): string {
  const names: string[] = [];
  for (const part of `${from}/${path}`.split("/")) {
    if (part === ".." && names.length && names.at(-1) !== "..") names.pop();
    else if (part && part !== ".") names.push(part);
  }
  return [...names, ...(name === undefined ? [] : [name.replaceAll("/", "_") || "_"])].join("/");
}
