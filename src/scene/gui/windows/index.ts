export { AcceptDialog, ConfirmationDialog } from "./accept-dialog";
export { MenuButton } from "./menu-button";
export { OptionButton } from "./option-button";
export { Popup, PopupPanel } from "./popup";
export { PopupMenu } from "./popup-menu";
export { Window } from "./window";
