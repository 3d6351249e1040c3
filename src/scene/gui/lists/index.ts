export { ItemList } from "./item-list";
export { Tree } from "./tree";
export { TreeItem } from "./tree-item";
