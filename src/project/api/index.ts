export * from "../../core/error-codes";
export { ConfigFile } from "./config-file";
export { DirAccess } from "./dir-access";
export { FileAccess } from "./file-access";
export { ProjectSettings } from "./project-settings";
export { ResourceLoader, ResourceSaver } from "./resource-access";
export { InputMap } from "./input-map";
