import { isPlaceholder } from "../core/class-db";
import { isKnownClass } from "../core/class-lineage";
import { GodotObject } from "../core/godot-object";
import { Node } from "../core/node";
import { pathBetween } from "../core/node-paths";
import { DYNAMIC_PROPERTIES, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "../core/object-state";
import { classDefaultOf, declarationOf, storedValues } from "../core/property-access";
import { COPY_CONTENT, Resource, UNSAVED } from "../core/resource";
import { scriptedProperties } from "../core/scripted-properties";
import type { Snapshot } from "../core/snapshot";
import { attributeOf, attributeText, type Section } from "../format/document";
import { type Literal, type Reference, referencesIn, valueOf, withoutReferences } from "../format/literal";
import { commentsIn, newSection, printSection, type SectionPatch } from "../format/patch";
import { referencesOf } from "../format/resource-text";
import { sameValue, someLeaf, typeNamed } from "../format/value-types";
import { quote, type Spelling, type WriteContext, writeValue } from "../format/write-value";
import { holdsEditedCopy } from "./local-copies";
import type { Loaded, ResourceFile } from "./resource-file";

/** The textures whose properties say all that they show. */
const STORED_TEXTURES = ["ImageTexture", "AtlasTexture", "GradientTexture1D", "GradientTexture2D"];

/** A section as a save leaves it. */
export interface Patched {
  readonly section: Section;
  readonly patch: SectionPatch;
  /** Set on a run of sections that are copied as they are, from `section` to this one. */
  last?: Section;
}

const ONE_LINE_TAGS = ["ext_resource", "connection", "editable"];

/** One save of one file: finds what changed on each object, and the resources that it needs. */
export class FileWriter {
  readonly #file: ResourceFile;
  readonly #sectionOf = new Map<Resource, Section>();
  /** The resource sections in use. `needs` are the sub-resources that must come first. */
  readonly #used = new Map<Section, Patched & { needs: Section[] }>();
  #needs: Section[] = [];
  #addedFiles = 0;

  constructor(file: ResourceFile) {
    this.#file = file;
    for (const [section, { resource }] of file.resources) {
      const fits = resource.isBuiltIn() === (section.tag === "sub_resource");
      if (fits && !this.#sectionOf.has(resource)) this.#sectionOf.set(resource, section);
    }
  }

  /** Spells a value. A node in it becomes the path from `holder`. */
  write(value: unknown, spelling: Spelling, holder?: GodotObject): string {
    const context: WriteContext = {
      lineEnd: this.#file.text.lineEnd,
      resolve: this.#file.resolve,
      refer: (object, previous) => {
        if (isUnsaved(object)) return "null";
        if (object instanceof Resource) return this.#refer(object, previous);
        if (!(object instanceof Node)) {
          const kind =
            object instanceof GodotObject ? object.getClass() : (object as object).constructor?.name;
          throw new Error(
            `${holder ?? "The scene"} holds a ${kind}, which a file cannot. Use an array, a Map or a Resource.`,
          );
        }
        const path = holder instanceof Node ? pathBetween(holder, object) : null;
        return path === null ? "null" : `NodePath(${quote(path)})`;
      },
    };
    return writeValue(value, spelling, context);
  }

  /** Keeps what a literal refers to, and gives new text only if a resource in it has moved. */
  keep(literal: Literal): string | undefined {
    if (!referencesIn(literal).length) return undefined;
    const text = this.write(valueOf(literal, this.#file.resolve), { previous: literal });
    return text === literal.text ? undefined : text;
  }

  /** Keeps all that a section refers to. False if a resource has moved, so that the section's text no longer holds. */
  keepUsesOf(section: Section): boolean {
    const targets = this.#file.text.uses[section.index];
    if (!targets.length) return true;
    const holds = (target: Section): boolean => {
      const resource = this.#file.resourceOf(target);
      return !isUnsaved(resource) && resource.isBuiltIn() === (target.tag === "sub_resource");
    };
    if (!targets.every(holds)) return false;
    for (const target of targets) {
      this.#use(target, this.#file.resourceOf(target));
      if (target.tag === "sub_resource") this.#needs.push(target);
    }
    return true;
  }

  /**
   * The lines to change in an object's section. `base` has the values that an instance brought, and
   * `stillHolds` says whether a line that refers to nodes leads to the same ones.
   */
  patchValues(
    object: GodotObject,
    loaded: Loaded | undefined,
    base?: Snapshot,
    stillHolds?: (literal: Literal, value: unknown) => boolean,
  ): SectionPatch & { entries: Map<string, string | null>; nodeKeys: string[] } {
    const canonical = (name: string): string => declarationOf(object, name)?.name ?? name;
    const now = storedValues(object);
    const then =
      loaded?.values && new Map([...loaded.values].map(([name, value]) => [canonical(name), value]));
    const lines = new Map(loaded?.section.entries.map((entry) => [canonical(entry.key), entry]));
    const at = (values: Map<string, unknown> | Snapshot | undefined, name: string): unknown =>
      values?.has(name) ? values.get(name) : classDefaultOf(object, name);
    const entries = new Map<string, string | null>();
    const nodeKeys: string[] = [];
    for (const name of new Set([
      ...now.keys(),
      ...lines.keys(),
      ...(then?.keys() ?? []),
      ...(base?.keys() ?? []),
    ])) {
      const [value, line] = [at(now, name), lines.get(name)];
      const key = line?.key ?? name;
      const holdsNodes = someLeaf(value, (leaf) => leaf instanceof Node);
      const isClaimed = object[STATE].claimed?.has(name) || (base && holdsEditedCopy(value));
      const isUnchanged = then && (line || !isClaimed) && sameValue(value, at(then, name));
      let text: string | null | undefined;
      if (isUnsaved(value) || (isUnchanged && (!holdsNodes || !line || stillHolds?.(line.value, value))))
        text = line && this.keep(line.value);
      else if (!isClaimed && sameValue(value, at(base, name))) text = line ? null : undefined;
      else text = this.write(value, spellingOf(object, name, line?.value, holdsNodes), object);
      if (text !== undefined) entries.set(key, text);
      if (holdsNodes && text !== null && (line || text)) nodeKeys.push(key);
    }
    const addsLines = [...entries.keys()].some((key) => !lines.has(canonical(key)));
    return { entries, nodeKeys, entryOrder: addsLines ? orderOf(object) : undefined };
  }

  /** An id for something new, the same at each save. */
  idFor(object: GodotObject, kind: string, make: () => string): string {
    const ids = this.#file.newIds.get(object) ?? new Map<string, string>();
    this.#file.newIds.set(object, ids.set(kind, ids.get(kind) ?? make()));
    return ids.get(kind)!;
  }

  /** The whole text, given the sections that follow the resources. `inOrder` says that they were not reordered. */
  print(body: Patched[], inOrder = true): string {
    const { text } = this.#file;
    const known = [
      text.header.tag,
      "ext_resource",
      "sub_resource",
      ...(text.isScene ? ["node", "connection", "editable"] : ["resource"]),
    ];
    const unknown = text.others.filter(({ tag }) => !known.includes(tag));
    // What nothing referred to when the file was read is not ours to clean up.
    for (const section of [...text.ext.values(), ...text.sub.values()])
      if (!text.referenced.has(section)) this.#use(section, this.#file.resourceOf(section));
    for (const section of unknown) for (const reference of referencesOf(section)) this.keep(reference);

    const usedOf = (tag: string): Section[] =>
      [...new Set([...text.others, ...this.#used.keys()])].filter(
        (it) => it.tag === tag && this.#used.has(it),
      );
    const [ext, listed] = [usedOf("ext_resource"), usedOf("sub_resource")];
    const sub = this.#neededFirst(listed);
    const count = ext.length + sub.length;
    const stepsChanged = attributeOf(text.header, "load_steps") && count !== text.ext.size + text.sub.size;
    const heading = new Map(stepsChanged ? [["load_steps", String(count + 1)]] : []);
    if (this.#file.uid) heading.set("uid", quote(this.#file.uid));
    const all: Patched[] = [
      { section: text.header, patch: { attributes: heading } },
      ...[...ext, ...sub].map((section) => this.#used.get(section)!),
      ...body,
      ...unknown.map((section) => ({ section, patch: {} })),
    ];
    const total = all.reduce((sum, { section, last = section }) => sum + last.index - section.index + 1, 0);
    const sameSections = total === text.sections.length && all.every(({ section }) => section.index >= 0);
    if (sameSections && inOrder && sameValue(sub.map(offsetOf), listed.map(offsetOf)))
      all.sort((a, b) => a.section.offset - b.section.offset);
    return this.#join(all);
  }

  #join(all: Patched[]): string {
    const { sections, lineEnd, trailer, text } = this.#file.text;
    const parts = all.map(({ section, patch, last }, at) => {
      const above = all[at - 1]?.section.tag;
      const gap = lineEnd.repeat(above === section.tag && ONE_LINE_TAGS.includes(above) ? 1 : 2);
      const sameGap =
        section.index >= 0 && (sections[section.index - 1]?.tag === section.tag) === (above === section.tag);
      const lead = sameGap || commentsIn(section.lead) ? section.lead : gap;
      const own = last
        ? text.slice(section.offset, last.end)
        : printSection(section, patch, { lineEnd, equals: " = " });
      return lead + own;
    });
    return parts.join("") + trailer;
  }

  /** Godot reads a file in one pass, so a sub-resource must stand above those that use it. */
  #neededFirst(sections: Section[]): Section[] {
    const [ordered, seen] = [[] as Section[], new Set<Section>()];
    const visit = (section: Section): void => {
      if (seen.has(section)) return;
      seen.add(section);
      this.#used.get(section)!.needs.forEach(visit);
      ordered.push(section);
    };
    sections.forEach(visit);
    return ordered;
  }

  #refer(resource: Resource, previous?: Reference): string {
    const { text } = this.#file;
    const scope = resource.isBuiltIn() ? "sub" : "ext";
    const isSame = previous && this.#file.resolve(previous) === resource;
    if (isSame && previous.scope === "path") return previous.text;
    const isSpelled = isSame && previous.scope === scope;
    const section = isSpelled
      ? text[scope].get(previous.id)!
      : (this.#sectionOf.get(resource) ?? this.#add(resource));
    this.#use(section, resource);
    if (scope === "sub") this.#needs.push(section);
    if (isSpelled) return previous.text;
    const id = attributeText(section, "id") ?? this.#file.newIds.get(resource)!.get(scope)!;
    return `${scope === "sub" ? "Sub" : "Ext"}Resource(${quote(id)})`;
  }

  #add(resource: Resource): Section {
    const isBuiltIn = resource.isBuiltIn();
    const hasLooseContent =
      COPY_CONTENT in resource && !STORED_TEXTURES.some((name) => resource.isClass(name));
    if (isBuiltIn && hasLooseContent && !isPlaceholder(resource) && !resource[STATE].extras?.size) {
      const name = resource.resourceName || resource.resourcePath || "with no name";
      throw new Error(
        `The ${resource.getClass()} ${name} cannot be stored inside ${this.#file.path}. Refer to its file instead.`,
      );
    }
    const section = newSection(isBuiltIn ? "sub_resource" : "ext_resource", "");
    this.#sectionOf.set(resource, section);
    return section;
  }

  #use(section: Section, resource: Resource): void {
    if (this.#used.has(section)) return;
    const attributes = new Map<string, string | null>();
    const used = { section, patch: { attributes } as SectionPatch, needs: [] };
    this.#used.set(section, used);
    const isExternal = section.tag === "ext_resource";
    const { text, loader } = this.#file;
    if (section.index < 0) {
      const type = isExternal ? externalTypeOf(resource) : resource.getClass();
      const uid = isExternal && loader.files.uidOf(resource.resourcePath);
      attributes.set("type", quote(type));
      if (uid) attributes.set("uid", quote(uid));
      if (isExternal) attributes.set("path", quote(resource.resourcePath));
      const prefix = isExternal ? text.ext.size + ++this.#addedFiles : type;
      attributes.set(
        "id",
        quote(this.idFor(resource, isExternal ? "ext" : "sub", () => `${prefix}_${randomSuffix()}`)),
      );
    } else if (isExternal) {
      const isRelative = !attributeText(section, "path")!.includes("://");
      const moved =
        this.#file.resources.get(section)!.path !== resource.resourcePath ||
        (isRelative && text.path !== this.#file.path);
      if (moved) attributes.set("path", quote(resource.resourcePath));
    }
    if (isExternal) return;
    const outer = this.#needs;
    this.#needs = used.needs;
    const loaded = this.#file.loadedResources.get(resource);
    const own = loaded?.section === section ? loaded : undefined;
    if (!(isAsLoaded(resource, own) && this.keepUsesOf(section)))
      used.patch = { ...this.patchValues(resource, own), attributes };
    this.#needs = outer;
  }
}

/** Whether an object's lines hold as they are, but for the resources that they name. Most do, and this is quick to tell. */
export function isAsLoaded(object: GodotObject, loaded: Loaded | undefined): boolean {
  const values = loaded?.values;
  return !!values?.matches(object) && !object[STATE].claimed?.size && !values.some(isContextual);
}

/** A node's path, and whether an instance's own copy of a resource is saved, depend on more than the value. */
function isContextual(leaf: unknown): boolean {
  return leaf instanceof Node || (leaf instanceof Resource && leaf.resourceLocalToScene);
}

function isUnsaved(value: unknown): boolean {
  return value instanceof Resource && UNSAVED in value;
}

function offsetOf(section: Section): number {
  return section.offset;
}

function randomSuffix(): string {
  return Math.floor(Math.random() * 36 ** 5)
    .toString(36)
    .padStart(5, "0");
}

function externalTypeOf(resource: Resource): string {
  return ["Script", "Texture2D", "Material"].find((type) => resource.isClass(type)) ?? resource.getClass();
}

function spellingOf(
  object: GodotObject,
  name: string,
  line: Literal | undefined,
  holdsNodes: boolean,
): Spelling {
  const declared =
    declarationOf(object, name) ??
    [...object[DYNAMIC_PROPERTIES](), ...scriptedProperties(object)].find((info) => info.name === name);
  const canBeNamed = (type: string): boolean => typeNamed(type) !== undefined || isKnownClass(type);
  const elementTypes = !holdsNodes && declared?.elementTypes.every(canBeNamed) ? declared.elementTypes : [];
  const remembered = object[STATE].spellings?.get(name);
  // A spelling may come from another file, whose ids mean nothing in this one.
  const previous = line ?? (remembered && withoutReferences(remembered));
  return { type: declared?.type, elementTypes, entryTypes: declared?.entryTypes, previous };
}

/** The order in which Godot writes lines. Metadata is left out, and so goes last. */
function orderOf(object: GodotObject): string[] {
  const names = (list: readonly { name: string }[] = []): string[] => list.map(({ name }) => name);
  return [
    ...names(object[ENGINE_CLASS].properties),
    "script",
    ...names(object[SCRIPT_CLASS]?.properties),
    ...names(scriptedProperties(object)),
  ];
}
