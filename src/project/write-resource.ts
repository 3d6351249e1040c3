import type { Resource } from "../core/resource";
import { FileWriter } from "./file-writer";
import type { ResourceFile } from "./resource-file";

/** The text of a .tres file whose main resource is `resource`. */
export function writeResource(file: ResourceFile, resource: Resource): string {
  const writer = new FileWriter(file);
  const loaded = file.loadedResources.get(resource)!;
  return writer.print([{ section: loaded.section, patch: writer.patchValues(resource, loaded) }]);
}
