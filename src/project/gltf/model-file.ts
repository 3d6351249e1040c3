import { messageOf } from "../../format/problem";
import type { Texture2D } from "../../scene/resources/texture";
import type { ImportSettings } from "../import-settings";
import { folderOf, joinPath } from "../paths";
import { cached, entryOf, type Gltf } from "./gltf-json";

/** A .glb or .gltf file, and the way to the files beside it. */
export interface ModelSource {
  path: string;
  bytes: Uint8Array;
  readFile(path: string): Uint8Array | null;
  loadTexture(path: string): Texture2D;
  /** What its `.import` file says. */
  settings?: ImportSettings;
}

/** An opened model. */
export interface ModelFile {
  readonly source: ModelSource;
  readonly json: Gltf;
  bytesOfView(index: number | undefined): Uint8Array;
}

const GLB_MAGIC = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

const UNDERSTOOD = new Set([
  "EXT_texture_webp",
  "GODOT_single_root",
  "KHR_lights_punctual",
  "KHR_materials_emissive_strength",
  "KHR_materials_pbrSpecularGlossiness",
  "KHR_materials_unlit",
  "KHR_mesh_quantization",
  "KHR_texture_transform",
]);

/** Reads a model's JSON, and checks that Pozzo can use it. Buffers are read when they are first needed. */
export function openModel(source: ModelSource): ModelFile {
  const { json, binary } = splitModel(source.bytes);
  const version = json.asset?.version;
  if (!version) throw new Error("It names no glTF version.");
  if (!String(version).startsWith("2")) throw new Error(`It is glTF ${version}. Export it as glTF 2.0.`);
  const lacking = json.extensionsRequired?.filter((name) => !UNDERSTOOD.has(name));
  if (lacking?.length)
    throw new Error(`It needs ${lacking.join(" and ")}, which Pozzo lacks. Export it without.`);

  const bufferOf = cached((index: number): Uint8Array => {
    const { uri } = entryOf(json.buffers, index, "buffer");
    const bytes = !uri
      ? binary
      : isDataUri(uri)
        ? decodeDataUri(uri)
        : source.readFile(pathOfUri(source.path, uri));
    if (bytes) return bytes;
    throw new Error(
      uri ? `Its data file ${pathOfUri(source.path, uri)} is missing.` : `Buffer ${index} has no data.`,
    );
  });
  const bytesOfView = (index: number | undefined): Uint8Array => {
    const { buffer, byteOffset = 0, byteLength } = entryOf(json.bufferViews, index, "buffer view");
    const bytes = bufferOf(buffer).subarray(byteOffset, byteOffset + byteLength);
    if (bytes.length !== byteLength) throw new Error(`Buffer view ${index} runs past the end of its buffer.`);
    return bytes;
  };
  return { source, json, bytesOfView };
}

/** A file's JSON and, for a .glb, its binary chunk. */
export function splitModel(bytes: Uint8Array): { json: Gltf; binary?: Uint8Array } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 4 || view.getUint32(0, true) !== GLB_MAGIC) return { json: parseJson(bytes) };
  if (bytes.length < 20) throw new Error("The file is cut short.");
  const version = view.getUint32(4, true);
  if (version !== 2) throw new Error(`It is glTF ${version}. Export it as glTF 2.0.`);
  const chunks = new Map<number, Uint8Array>();
  for (let at = 12; at + 8 <= Math.min(bytes.length, view.getUint32(8, true));) {
    const end = at + 8 + view.getUint32(at, true);
    if (end > bytes.length) throw new Error("The file is cut short.");
    chunks.set(view.getUint32(at + 4, true), bytes.subarray(at + 8, end));
    at = end;
  }
  const text = chunks.get(JSON_CHUNK);
  if (!text) throw new Error("It has no JSON chunk.");
  return { json: parseJson(text), binary: chunks.get(BINARY_CHUNK) };
}

function parseJson(bytes: Uint8Array): Gltf {
  const text = new TextDecoder().decode(bytes).replaceAll("\0", "");
  if (text.startsWith("version https://git-lfs"))
    throw new Error('It is only a Git LFS pointer. Run "git lfs pull".');
  try {
    return (JSON.parse(text) ?? {}) as Gltf;
  } catch (error) {
    throw new Error(`It is neither binary glTF nor valid JSON (${messageOf(error)}).`, { cause: error });
  }
}

/** Whether an address holds its own data. */
export function isDataUri(uri: string): boolean {
  return uri.startsWith("data:");
}

/** The bytes of a base64 `data:` address. */
export function decodeDataUri(uri: string): Uint8Array {
  let text: string;
  try {
    text = atob(uri.slice(uri.indexOf(",") + 1));
  } catch {
    throw new Error("Its embedded data is not valid base64.");
  }
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The project path of a file that a model names. */
export function pathOfUri(modelPath: string, uri: string): string {
  let name = uri;
  try {
    name = decodeURIComponent(uri);
  } catch {
    // Some exporters leave a "%" in a name unescaped.
  }
  return joinPath(folderOf(modelPath), name.replaceAll("\\", "/"));
}
