export { layOutAsInGame } from "../../scene/gui/game-layout";
