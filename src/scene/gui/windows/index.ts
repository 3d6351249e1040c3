export { Popup, PopupPanel } from "./popup";
export { PopupMenu } from "./popup-menu";
export { Window } from "./window";
