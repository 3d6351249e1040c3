export { startGame } from "./game";
