import type { Resource } from "../core/resource";
import { quote } from "../format/write-value";
import { ResourceFile } from "./resource-file";
import type { ResourceLoader } from "./resource-loader";

/** A new `uid://`, as Godot spells one: a 63-bit number in its alphabet of 34 signs. */
export function newUid(): string {
  const signs = "abcdefghijklmnopqrstuvwxy012345678";
  let text = "";
  for (let id = crypto.getRandomValues(new BigUint64Array(1))[0] >> 1n; id > 0n; id /= 34n)
    text = signs[Number(id % 34n)] + text;
  return `uid://${text}`;
}

/** The file of a scene that has never been saved. Its one node is never loaded, and so is not written. */
export function newSceneFile(loader: ResourceLoader, path: string): ResourceFile {
  const uid = loader.files.uidOf(path) ?? newUid();
  return new ResourceFile({ path, text: `[gd_scene format=3 uid="${uid}"]\n\n[node name="Root"]\n` }, loader);
}

/** The file of a resource that has never been saved. */
export function newResourceFile(loader: ResourceLoader, path: string, resource: Resource): ResourceFile {
  const uid = loader.files.uidOf(path) ?? newUid();
  const text = `[gd_resource type=${quote(resource.getClass())} format=3 uid="${uid}"]\n\n[resource]\n`;
  const file = new ResourceFile({ path, text }, loader);
  file.loadedResources.set(resource, { section: file.text.sections[1] });
  return file;
}
