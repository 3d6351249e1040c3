import { imageMeta } from "image-meta";
import { derive, quietly } from "../core/changes";
import { createForFile } from "../core/class-db";
import { Listeners } from "../core/listeners";
import type { Node } from "../core/node";
import { STATE } from "../core/object-state";
import { classDefaultOf, restoreValue, storedValues } from "../core/property-access";
import type { Resource } from "../core/resource";
import { attributeText } from "../format/document";
import { FileError, messageOf, type Problem } from "../format/problem";
import { CompressedTexture2D, IMAGE, type Texture2D } from "../scene/resources/texture";
import { buildInstance, markAsInstance } from "./build-scene";
import type { FileIndex } from "./file-index";
import type { FileChanges } from "./file-store";
import { importModel, modelDependencies } from "./gltf/import-model";
import { newResourceFile, newSceneFile } from "./new-files";
import { PackedScene, RECIPE } from "./packed-scene";
import { extensionOf } from "./paths";
import { dependenciesOf } from "./references";
import { ResourceFile } from "./resource-file";
import { writeResource } from "./write-resource";
import { writeScene } from "./write-scene";

/** How one kind of file becomes a resource. */
export interface ResourceFormat {
  /** The empty resource. It is cached before it is filled, so files may refer to each other. */
  create(path: string): Resource;
  /** Gives it the file's content, at first and again whenever the file changes. Throws a `FileError`. */
  fill(resource: Resource, path: string): void;
}

const IMAGE_TYPES = { png: "png", jpg: "jpeg", jpeg: "jpeg", webp: "webp", svg: "svg+xml", bmp: "bmp" };

/** Loads each file once, and keeps the resource in step with it. */
export class ResourceLoader {
  /** Hears what is wrong in files that loaded all the same. */
  readonly problems = new Listeners<[problem: Problem]>();
  /** By extension. */
  readonly formats = new Map<string, ResourceFormat>();
  readonly #cache = new Map<string, Resource>();
  readonly #standIns = new Map<string, Resource>();
  /** The .tres files, each with the text that its resource last gave or came from. */
  readonly #textFiles = new Map<Resource, { file: ResourceFile; text: string }>();
  readonly #pending = new Set<Promise<unknown>>();

  constructor(readonly files: FileIndex) {
    const scene = (recipe: (path: string) => PackedScene[typeof RECIPE]): ResourceFormat => ({
      create: () => new PackedScene(),
      fill: (resource, path) => void ((resource as PackedScene)[RECIPE] = recipe(path)),
    });
    this.formats.set(
      "tscn",
      scene((path) => recipeOfFile(new ResourceFile(files.source(path), this))),
    );
    for (const extension of ["glb", "gltf"])
      this.formats.set(
        extension,
        scene((path) => this.#modelRecipe(path)),
      );
    for (const [extension, type] of Object.entries(IMAGE_TYPES)) {
      this.formats.set(extension, {
        create: () => new CompressedTexture2D(),
        fill: (resource, path) => this.#fetchImage(resource as Texture2D, path, `image/${type}`),
      });
    }
    this.formats.set("tres", {
      create: (path) =>
        createForFile(
          /\btype="([^"]*)"/.exec(files.source(path).text)?.[1] ?? "Resource",
          "Resource",
        ) as Resource,
      fill: (resource, path) => this.#fillFromText(resource, path),
    });
    files.changed.add((changes) => this.#follow(changes));
  }

  /** The resource of a file. One of a format that Pozzo lacks is a placeholder of `type`. Throws a `FileError`. */
  load(path: string, type = "Resource"): Resource {
    const cached = this.#cache.get(path);
    if (cached) return cached;
    if (this.files.entry(path)?.kind !== "file") throw FileError.about(path, this.files.whyUnreadable(path));
    const format = this.formats.get(extensionOf(path));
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
    try {
      const bytes = isModel && (await this.files.prefetch(path));
      if (bytes)
        await Promise.all(modelDependencies(path, bytes).map((buffer) => this.files.prefetch(buffer)));
    } catch {
      // Loading it meets the same fault, and reports it with its place.
    }
    await Promise.all(dependenciesOf(this.files, path).map((dependency) => this.prepare(dependency, seen)));
  }

  /** The pictures that are on their way. */
  get pending(): Promise<unknown>[] {
    return [...this.#pending];
  }

  /** A snapshot of a branch, for `PackedScene.pack`. */
  recipeOf(root: Node): (scene: PackedScene) => Node {
    const path = `packed://${root.getInstanceId()}`;
    return recipeOfFile(new ResourceFile({ path, text: writeScene(newSceneFile(this, path), root) }, this));
  }

  /** Saves a resource as a .tres file, which becomes its home. */
  async save(resource: Resource, path = resource.resourcePath): Promise<void> {
    const known = path === resource.resourcePath ? this.#textFiles.get(resource) : undefined;
    const file = known?.file ?? newResourceFile(this, path, resource);
    const text = writeResource(file, resource);
    const before = this.#textFiles.get(resource);
    this.#textFiles.set(resource, { file, text });
    try {
      await this.files.write(path, text);
    } catch (error) {
      if (before) this.#textFiles.set(resource, before);
      else this.#textFiles.delete(resource);
      throw error;
    }
    this.#cache.delete(resource.resourcePath);
    this.#cache.set(path, resource);
    derive(() => (resource.resourcePath = path));
  }

  /** The resources of .tres files that differ from their file. */
  unsaved(): Resource[] {
    return [...this.#textFiles]
      .filter(([resource, { file, text }]) => writeResource(file, resource) !== text)
      .map(([resource]) => resource);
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
      known.text = rewritten.get(known.file.path) ?? known.text;
    }
  }

  #follow({ changed, removed }: FileChanges): void {
    for (const path of removed) {
      const resource = this.#cache.get(path);
      // It stays cached, so that the nodes that hold it follow the file if it comes back.
      if (resource) resource[STATE].missing = `${path}: The file does not exist.`;
      if (resource) this.#textFiles.delete(resource);
    }
    for (const { path, text } of changed) {
      const resource = this.#cache.get(path);
      if (!resource || (text !== undefined && this.#textFiles.get(resource)?.text === text)) continue;
      try {
        delete resource[STATE].missing;
        derive(() => this.formats.get(extensionOf(path))?.fill(resource, path));
        resource.emitChanged();
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        // The last good content stays in use, and is never written over the broken file.
        this.#textFiles.delete(resource);
        this.problems.notify(error.problem);
      }
    }
  }

  #fillFromText(resource: Resource, path: string): void {
    const file = new ResourceFile(this.files.source(path), this);
    const section = file.text.sections.find(({ tag }) => tag === "resource");
    if (!section) throw FileError.about(path, "This is a scene. Its name should end in .tscn.");
    if (!attributeText(file.text.header, "type"))
      throw FileError.about(path, 'The [gd_resource] heading has no "type".');
    for (const name of [...storedValues(resource).keys()].reverse())
      restoreValue(resource, name, classDefaultOf(resource, name));
    file.fillResource(resource, section);
    this.#textFiles.set(resource, { file, text: file.text.text });
  }

  #modelRecipe(path: string): (scene: PackedScene) => Node {
    const build = importModel({
      path,
      bytes: this.files.bytes(path) ?? new Uint8Array(),
      readFile: (other) => (this.files.has(other) ? this.files.bytes(other) : null),
      loadTexture: (other) =>
        (this.files.has(other)
          ? this.load(other, "Texture2D")
          : this.standIn(other, "Texture2D", `${other}: ${this.files.whyUnreadable(other)}`)) as Texture2D,
    });
    return (scene) => markAsInstance(quietly(build), scene, () => true);
  }

  #fetchImage(texture: Texture2D, path: string, mimeType: string): void {
    const arrival = this.files.store
      .read(path)
      .then((bytes) => {
        if (!bytes) throw new Error("The file does not exist.");
        const { width = 0, height = 0 } = imageMeta(bytes);
        texture[IMAGE] = { bytes, mimeType, width, height };
        texture.emitChanged();
      })
      .catch((error: unknown) => {
        const { problem } = FileError.about(path, `Cannot read this picture: ${messageOf(error)}`);
        texture[STATE].missing = `${path}: ${problem.message}`;
        this.problems.notify({ ...problem, severity: "warning" });
      })
      .finally(() => this.#pending.delete(arrival));
    this.#pending.add(arrival);
  }
}

function recipeOfFile(file: ResourceFile): (scene: PackedScene) => Node {
  return (scene) => buildInstance(file, scene);
}
