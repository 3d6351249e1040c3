import { imageMeta } from "image-meta";
import { quietly } from "../core/changes";
import type { Node } from "../core/node";
import { STATE } from "../core/object-state";
import type { Resource } from "../core/resource";
import { FileError, messageOf } from "../format/problem";
import { CompressedTexture2D, IMAGE, type Texture2D } from "../scene/resources/texture";
import { FONT_BYTES, FontFile } from "../scene/theme/font";
import { markAsInstance } from "./build-scene";
import { modelReader } from "./gltf/model-port";
import { importSettingsOf } from "./import-settings";
import { PackedScene, RECIPE } from "./packed-scene";
import type { ResourceFormat, ResourceLoader } from "./resource-loader";
import { fillSound, SOUND_TYPES } from "./sound-files";

const IMAGE_TYPES = { png: "png", jpg: "jpeg", jpeg: "jpeg", webp: "webp", svg: "svg+xml", bmp: "bmp" };
const FONT_EXTENSIONS = ["ttf", "otf", "woff", "woff2"];

/** The class that each kind of picture, font and sound loads as, by extension. */
export const MEDIA_CLASSES: ReadonlyMap<string, string> = new Map([
  ...Object.keys(IMAGE_TYPES).map((extension) => [extension, "CompressedTexture2D"] as const),
  ...FONT_EXTENSIONS.map((extension) => [extension, "FontFile"] as const),
  ["wav", "AudioStreamWAV"],
  ["ogg", "AudioStreamOggVorbis"],
  ["mp3", "AudioStreamMP3"],
]);

/** How models, pictures, fonts and sounds load, by extension. `awaiting` is given each read that is left to finish. */
export function mediaFormats(
  loader: ResourceLoader,
  awaiting: (arrival: Promise<void>) => void,
): Map<string, ResourceFormat> {
  const { files } = loader;
  const fetched = <Kind extends Resource>(
    noun: string,
    create: () => Kind,
    take: (resource: Kind, bytes: Uint8Array, path: string) => void,
  ): ResourceFormat => ({
    create,
    fill(resource, path) {
      const arrive = (bytes: Uint8Array | null): void => {
        if (!bytes) throw new Error("The file does not exist.");
        take(resource as Kind, bytes, path);
        resource.emitChanged();
      };
      const fail = (error: unknown): void => {
        const { problem } = FileError.about(path, `Cannot read this ${noun}: ${messageOf(error)}`);
        resource[STATE].missing = `${path}: ${problem.message}`;
        loader.problems.notify({ ...problem, severity: "warning" });
      };
      if (!loader.isImmediate) return awaiting(files.read(path).then(arrive).catch(fail));
      try {
        arrive(files.bytes(path));
      } catch (error) {
        fail(error);
      }
    },
  });
  const picture = (type: string): ResourceFormat =>
    fetched(
      "picture",
      () => new CompressedTexture2D(),
      (texture, bytes) => {
        const { width = 0, height = 0 } = imageMeta(bytes);
        texture[IMAGE] = { bytes, mimeType: `image/${type}`, width, height };
      },
    );
  const font = fetched(
    "font",
    () => new FontFile(),
    (made, bytes) => (made[FONT_BYTES] = bytes),
  );
  const sound = ([Stream, readHeader]: (typeof SOUND_TYPES)[string]): ResourceFormat =>
    fetched(
      "sound",
      () => new Stream(),
      (stream, bytes, path) => fillSound(stream, bytes, readHeader(bytes), importSettingsOf(loader, path)),
    );
  const model: ResourceFormat = {
    create: () => new PackedScene(),
    fill: (scene, path) => void ((scene as PackedScene)[RECIPE] = modelRecipe(loader, path)),
  };
  return new Map([
    ["glb", model],
    ["gltf", model],
    ...Object.entries(IMAGE_TYPES).map(([extension, type]) => [extension, picture(type)] as const),
    ...FONT_EXTENSIONS.map((extension) => [extension, font] as const),
    ...Object.entries(SOUND_TYPES).map(([extension, type]) => [extension, sound(type)] as const),
  ]);
}

function modelRecipe(loader: ResourceLoader, path: string): (scene: PackedScene) => Node {
  const { files } = loader;
  const build = modelReader.read({
    path,
    bytes: files.bytes(path) ?? new Uint8Array(),
    settings: importSettingsOf(loader, path),
    readFile: (other) => (files.has(other) ? files.bytes(other) : null),
    loadTexture: (other) =>
      (files.has(other)
        ? loader.load(other, "Texture2D")
        : loader.standIn(other, "Texture2D", `${other}: ${files.whyUnreadable(other)}`)) as Texture2D,
  });
  return (scene) => markAsInstance(quietly(build), scene, () => true);
}
