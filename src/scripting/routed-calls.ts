// The methods that the compiler sends through `Acquirer`, by what it does about them.

/** The callee asks `acquiringOwner()` whose the acquired thing is. */
export const OWNED_CALLS = [
  "connect",
  "callDeferred",
  "createTween",
  "addCommand",
  "addGizmo",
  "createAction",
  "addDoMethod",
  "addUndoMethod",
  "addDoProperty",
  "addUndoProperty",
  "setInitialValue",
  "addPropertyInfo",
];

/** The first argument is a node that may end up among the editor's own. */
export const NODE_CALLS = [
  "addChild",
  "addSibling",
  "popupDialog",
  "popupDialogCentered",
  "popupDialogCenteredRatio",
  "popupDialogCenteredClamped",
];

/** The arguments are elements that may end up in the page's head or body. */
export const ELEMENT_CALLS = ["append", "appendChild", "prepend"];

/** These are also global functions. `Acquirer` has a method for each. */
export const HOST_CALLS = [
  "addEventListener",
  "removeEventListener",
  "setTimeout",
  "setInterval",
  "requestAnimationFrame",
  "clearTimeout",
  "clearInterval",
  "cancelAnimationFrame",
] as const;
