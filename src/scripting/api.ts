// The module that scripts import as "pozzo".

export * from "../scene";
export * from "./common-api";
