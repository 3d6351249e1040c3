import { derive, quietly } from "../core/changes";
import { createForFile } from "../core/class-db";
import { Listeners } from "../core/listeners";
import type { Node } from "../core/node";
import { STATE } from "../core/object-state";
import { classDefaultOf, restoreValue, storedValues } from "../core/property-access";
import type { Resource } from "../core/resource";
import { attributeText } from "../format/document";
import { FileError, type Problem, type SourceText } from "../format/problem";
import type { FileIndex } from "./file-index";
import type { FileChanges } from "./file-store";
import { modelReader } from "./gltf/model-port";
import { resultNamedIn } from "./import-record";
import { mediaFormats } from "./media-formats";
import { newResourceFile } from "./new-files";
import { convertedIfWhole, upToDate } from "./older-files";
import { PackedScene, RECIPE } from "./packed-scene";
import { extensionOf } from "./paths";
import { dependenciesOf } from "./references";
import { ResourceFile } from "./resource-file";
import { recipeOfBranch, recipeOfFile } from "./scene-recipes";
import { writeResource } from "./write-resource";

/** How one kind of file becomes a resource. */
export interface ResourceFormat {
  /** The empty resource. It is cached before it is filled, so files may refer to each other. */
  create(path: string): Resource;
  /** Gives it the file's content, at first and again whenever the file changes. Throws a `FileError`. */
  fill(resource: Resource, path: string): void;
}

/** Loads each file once, and keeps the resource in step with it. */
export class ResourceLoader {
  /** Hears what is wrong in files that loaded all the same. */
  readonly problems = new Listeners<[problem: Problem]>();
  /** The .tres files that changed on disk while their resource had unsaved edits, which it keeps until the user chooses. */
  readonly conflicts = new Set<Resource>();
  readonly conflictsChanged = new Listeners();
  /** By extension. */
  readonly formats: Map<string, ResourceFormat>;
  /** Set where all files are in memory, so that a picture has its size as soon as it is loaded. */
  isImmediate = false;
  readonly #cache = new Map<string, Resource>();
  readonly #standIns = new Map<string, Resource>();
  /** The .tres files, each with the text that its resource last gave or came from. */
  readonly #textFiles = new Map<Resource, { file: ResourceFile; text: string; isUnwritten?: boolean }>();
  /** The text that each imported resource came from. */
  readonly #imported = new WeakMap<Resource, string>();
  readonly #pending = new Set<Promise<unknown>>();

  constructor(readonly files: FileIndex) {
    this.formats = mediaFormats(this, (arrival) => {
      const waiting = arrival.finally(() => this.#pending.delete(waiting));
      this.#pending.add(waiting);
    });
    this.formats.set("tscn", {
      create: () => new PackedScene(),
      fill: (scene, path) =>
        void ((scene as PackedScene)[RECIPE] = recipeOfFile(new ResourceFile(files.source(path), this))),
    });
    this.formats.set("tres", {
      create: (path) => blankResource(upToDate(files.source(path), files).text),
      fill: (resource, path) => {
        const file = this.#fillFromText(resource, files.source(path));
        this.#textFiles.set(resource, { file, text: file.text.text });
      },
    });
    files.changed.add((changes) => this.#follow(changes));
  }

  /** The resource of a file. One of a format that Pozzo lacks is a placeholder of `type`. Throws a `FileError`. */
  load(path: string, type = "Resource"): Resource {
    const cached = this.#cache.get(path);
    if (cached) return cached;
    if (this.files.entry(path)?.kind !== "file") throw FileError.about(path, this.files.whyUnreadable(path));
    const format = this.#formatOf(path);
    return quietly(() => {
      const resource = format?.create(path) ?? (createForFile(type, "Resource") as Resource);
      resource.resourcePath = path;
      this.#cache.set(path, resource);
      try {
        format?.fill(resource, path);
      } catch (error) {
        this.#cache.delete(path);
        throw error;
      }
      this.#standIns.delete(path);
      return resource;
    });
  }

  /** Whether a file is of a format that Pozzo has, or has been imported. */
  canLoad(path: string): boolean {
    return !!this.#formatOf(path);
  }

  /** A resource or scene from text. It is not shared, and follows no file. Throws a `FileError`. */
  fromText(source: SourceText): Resource {
    const format = this.#textFormat(upToDate(source, this.files).text);
    return quietly(() => {
      const resource = format.create(source.path);
      format.fill(resource, source.path);
      return resource;
    });
  }

  /** The resource of a file, if it has been loaded. */
  cached(path: string): Resource | undefined {
    return this.#cache.get(path);
  }

  /** Holds the place of a file that cannot be loaded, so that references to it are saved again. */
  standIn(path: string, type: string, reason: string): Resource {
    const resource = this.#standIns.get(path) ?? (createForFile(type, "Resource") as Resource);
    quietly(() => (resource.resourcePath = path));
    resource[STATE].missing = reason;
    this.#standIns.set(path, resource);
    return resource;
  }

  /** Fetches the models that a file needs, so that loading it does not block. */
  async prepare(path: string, seen = new Set<string>()): Promise<void> {
    if (seen.has(path) || this.#cache.has(path)) return;
    seen.add(path);
    const isModel = ["glb", "gltf"].includes(extensionOf(path));
    const result = resultNamedIn(this.files.text(`${path}.import`));
    try {
      if (result) await this.files.prefetch(result);
      const bytes = isModel && (await this.files.prefetch(path));
      if (bytes)
        await Promise.all(
          modelReader.dependenciesOf(path, bytes).map((buffer) => this.files.prefetch(buffer)),
        );
    } catch {
      // Loading it meets the same fault, and reports it with its place.
    }
    await Promise.all(dependenciesOf(this.files, path).map((dependency) => this.prepare(dependency, seen)));
  }

  /** The pictures, fonts and sounds that are on their way. */
  get pending(): Promise<unknown>[] {
    return [...this.#pending];
  }

  /** A snapshot of a branch, for `PackedScene.pack`. */
  recipeOf(root: Node): (scene: PackedScene) => Node {
    return recipeOfBranch(this, root);
  }

  /** Saves a resource as a .tres file, which becomes its home. Throws if the file has a change that was not seen. */
  async save(resource: Resource, path = resource.resourcePath): Promise<void> {
    const file = this.#fileFor(resource, path);
    const text = writeResource(file, resource);
    const before = this.#textFiles.get(resource);
    const saving = { file, text, isUnwritten: true };
    this.#textFiles.set(resource, saving);
    try {
      if (!(await this.files.replace(path, text)))
        throw new Error(`${path} has just changed on disk, and was not saved.`);
    } catch (error) {
      if (before) this.#textFiles.set(resource, before);
      else this.#textFiles.delete(resource);
      throw error;
    }
    saving.isUnwritten = false;
    this.#setConflict(resource, false);
    this.#house(resource, path);
  }

  /** Ends a conflict. Either the resource takes what its file holds, or its next save replaces that. */
  settle(resource: Resource, keepsEdits: boolean): void {
    const source = this.files.source(resource.resourcePath);
    const file = keepsEdits
      ? this.#textFiles.get(resource)!.file
      : derive(() => this.#fillFromText(resource, source));
    this.#textFiles.set(resource, { file, text: convertedIfWhole(source, this.files) });
    this.#setConflict(resource, false);
    resource.emitChanged();
  }

  /** Gives up the unsaved edits of a file that the user has deleted, so that no save brings it back. */
  dropEdits(isDeleted: (path: string) => boolean): void {
    for (const resource of this.#textFiles.keys())
      if (isDeleted(resource.resourcePath)) this.#textFiles.delete(resource);
  }

  /** Gives a .tres file's resource the unsaved `text`. `isOutdated` says that the file has changed since. */
  recover(source: SourceText, isOutdated: boolean): void {
    const resource = this.load(source.path);
    const file = derive(() => this.#fillFromText(resource, source));
    // With no text to match, it stays unsaved and the file is not taken for the one that it was edited from.
    this.#textFiles.set(resource, {
      file,
      text: isOutdated ? "" : convertedIfWhole(this.files.source(source.path), this.files),
    });
    this.#setConflict(resource, isOutdated);
    resource.emitChanged();
  }

  /** As `save`, with the write left to follow. A scene comes with its text. */
  saveNow(resource: Resource, path: string, sceneText?: string): void {
    const file = sceneText === undefined ? this.#fileFor(resource, path) : undefined;
    const text = sceneText ?? writeResource(file!, resource);
    if (file) this.#textFiles.set(resource, { file, text });
    // Whoever holds the resource that had the file until now follows the write, and then it gives way.
    const former = this.#cache.get(path);
    this.files.now.write(path, text);
    if (former && former !== resource) this.#textFiles.delete(former);
    this.#house(resource, path);
  }

  /** The text of a copy of a resource, for a .tres file at `path`. */
  textOf(resource: Resource, path: string): string {
    return writeResource(newResourceFile(this, path, resource), resource);
  }

  /** The resources of .tres files that differ from their file. */
  unsaved(): Resource[] {
    return this.unsavedTexts().map(({ resource }) => resource);
  }

  /** The same, each with the text that a save would write. */
  unsavedTexts(): { resource: Resource; text: string }[] {
    return [...this.#textFiles]
      .map(([resource, { file, text }]) => ({ resource, text: writeResource(file, resource), known: text }))
      .filter(({ resource, text, known }) => text !== known || this.conflicts.has(resource));
  }

  /**
   * Tells the loaded resources of a move. `map` gives each path's place afterwards. `rewritten` has, by that
   * place, the new text of the files whose references follow: those are not read again, so their edits stay.
   */
  moved(map: (path: string) => string, rewritten: ReadonlyMap<string, string>): void {
    for (const byPath of [this.#cache, this.#standIns]) {
      for (const [path, resource] of [...byPath]) {
        if (map(path) === path) continue;
        byPath.delete(path);
        byPath.set(map(path), resource);
        derive(() => (resource.resourcePath = map(path)));
      }
    }
    for (const known of this.#textFiles.values()) {
      known.file.moved(map);
      const text = rewritten.get(known.file.path);
      if (text !== undefined) known.text = convertedIfWhole({ path: known.file.path, text }, this.files);
    }
  }

  #setConflict(resource: Resource, isInConflict: boolean): void {
    if (this.conflicts.has(resource) === isInConflict) return;
    this.conflicts[isInConflict ? "add" : "delete"](resource);
    this.conflictsChanged.notify();
  }

  #fileFor(resource: Resource, path: string): ResourceFile {
    const known = this.#textFiles.get(resource)?.file;
    return known?.path === path ? known : newResourceFile(this, path, resource);
  }

  #house(resource: Resource, path: string): void {
    if (this.#cache.get(resource.resourcePath) === resource) this.#cache.delete(resource.resourcePath);
    this.#cache.set(path, resource);
    derive(() => (resource.resourcePath = path));
  }

  #formatOf(path: string): ResourceFormat | undefined {
    const text = this.#importedText(path);
    return text === undefined ? this.formats.get(extensionOf(path)) : this.#textFormat(text);
  }

  #importedText(path: string): string | undefined {
    const result = resultNamedIn(this.files.text(`${path}.import`));
    const bytes = result && this.files.bytes(result);
    return bytes ? new TextDecoder().decode(bytes) : undefined;
  }

  /** For a text that is not the file's own, and so is never saved back. */
  #textFormat(text: string): ResourceFormat {
    return {
      create: () => (/^[^[]*\[gd_scene\b/.test(text) ? new PackedScene() : blankResource(text)),
      fill: (resource, path) => {
        if (resource instanceof PackedScene)
          resource[RECIPE] = recipeOfFile(new ResourceFile({ path, text }, this));
        else this.#fillFromText(resource, { path, text });
        this.#imported.set(resource, text);
      },
    };
  }

  /** Lets go of a resource whose file now gives another class. Open scenes then load it anew, as do unedited .tres files. */
  #retire(resource: Resource, path: string): void {
    const holders = [...this.#textFiles].filter(
      ([holder, { file, text }]) =>
        [...file.resources.values()].some((it) => it.resource === resource) &&
        writeResource(file, holder) === text,
    );
    const scenes = [...this.#cache.keys()].filter(
      (other) => extensionOf(other) === "tscn" && dependenciesOf(this.files, other).includes(path),
    );
    this.#cache.delete(path);
    this.#textFiles.delete(resource);
    resource[STATE].missing = `${path}: The file now holds another kind of resource.`;
    for (const [holder] of holders) this.#textFiles.delete(holder);
    for (const other of [...holders.map(([holder]) => holder.resourcePath), ...scenes])
      this.files.touch(other);
  }

  #follow({ changed, removed, byScripts }: FileChanges): void {
    for (const path of removed) {
      const resource = this.#cache.get(path);
      if (!resource) continue;
      const known = this.#textFiles.get(resource);
      this.#setConflict(resource, false);
      // Unsaved edits outlast the file, which a checkout may bring back.
      if (known && !byScripts && writeResource(known.file, resource) !== known.text) continue;
      // It stays cached, so that the nodes that hold it follow the file if it comes back.
      resource[STATE].missing = `${path}: The file does not exist.`;
      this.#textFiles.delete(resource);
    }
    for (const { path, text } of changed) {
      const resource = this.#cache.get(path);
      if (!resource) continue;
      const known = this.#textFiles.get(resource);
      const isKnown =
        !!known && text !== undefined && known.text === convertedIfWhole({ path, text }, this.files);
      const own = known && !isKnown && !byScripts ? writeResource(known.file, resource) : undefined;
      const hasEdits =
        own !== undefined &&
        own !== text &&
        (own !== known!.text || !!known!.isUnwritten || this.conflicts.has(resource));
      this.#setConflict(resource, hasEdits);
      if (isKnown || hasEdits) continue;
      try {
        const imported = this.#importedText(path);
        const format =
          imported === undefined ? this.formats.get(extensionOf(path)) : this.#textFormat(imported);
        delete resource[STATE].missing;
        if (imported !== undefined && imported === this.#imported.get(resource)) continue;
        const mayChangeClass = imported !== undefined || this.#imported.has(resource);
        if (mayChangeClass && quietly(() => format?.create(path))?.getClass() !== resource.getClass()) {
          this.#retire(resource, path);
          continue;
        }
        derive(() => format?.fill(resource, path));
        resource.emitChanged();
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        // The last good content stays in use, and is never written over the broken file.
        this.#textFiles.delete(resource);
        this.problems.notify(error.problem);
      }
    }
  }

  #fillFromText(resource: Resource, { path, text }: SourceText): ResourceFile {
    const file = new ResourceFile({ path, text }, this);
    const section = file.text.sections.find(({ tag }) => tag === "resource");
    if (!section) throw FileError.about(path, "This is a scene. Its name should end in .tscn.");
    if (!attributeText(file.text.header, "type"))
      throw FileError.about(path, 'The [gd_resource] heading has no "type".');
    for (const name of [...storedValues(resource).keys()].reverse())
      restoreValue(resource, name, classDefaultOf(resource, name));
    file.fillResource(resource, section);
    return file;
  }
}

function blankResource(text: string): Resource {
  return createForFile(/\btype="([^"]*)"/.exec(text)?.[1] ?? "Resource", "Resource") as Resource;
}
