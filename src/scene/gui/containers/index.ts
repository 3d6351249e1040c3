export { MarginContainer } from "./margin-container";
