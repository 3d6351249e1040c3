export { ConfigFile } from "./config-file";
export * from "./error-codes";
