/** The bits of a key code that name the key. */
export const KEY_CODE_MASK = 8388607;
/** The bits of a key code that name the modifiers. */
export const KEY_MODIFIER_MASK = 2130706432;
/** Added to a key code: Command on macOS, and Ctrl elsewhere. */
export const KEY_MASK_CMD_OR_CTRL = 16777216;
/** Added to a key code: Shift. */
export const KEY_MASK_SHIFT = 33554432;
/** Added to a key code: Alt. */
export const KEY_MASK_ALT = 67108864;
/** Added to a key code: Command or Windows. */
export const KEY_MASK_META = 134217728;
/** Added to a key code: Ctrl. */
export const KEY_MASK_CTRL = 268435456;

/** No mouse button. */
export const MOUSE_BUTTON_NONE = 0;
/** The main mouse button. */
export const MOUSE_BUTTON_LEFT = 1;
/** The mouse button that opens menus. */
export const MOUSE_BUTTON_RIGHT = 2;
/** The mouse button under the wheel. */
export const MOUSE_BUTTON_MIDDLE = 3;
/** A turn of the wheel upwards. */
export const MOUSE_BUTTON_WHEEL_UP = 4;
/** A turn of the wheel downwards. */
export const MOUSE_BUTTON_WHEEL_DOWN = 5;
/** A push of the wheel to the left. */
export const MOUSE_BUTTON_WHEEL_LEFT = 6;
/** A push of the wheel to the right. */
export const MOUSE_BUTTON_WHEEL_RIGHT = 7;
/** The mouse's back button. */
export const MOUSE_BUTTON_XBUTTON1 = 8;
/** The mouse's forward button. */
export const MOUSE_BUTTON_XBUTTON2 = 9;

/** In a `buttonMask`: the left button is down. */
export const MOUSE_BUTTON_MASK_LEFT = 1;
/** In a `buttonMask`: the right button is down. */
export const MOUSE_BUTTON_MASK_RIGHT = 2;
/** In a `buttonMask`: the middle button is down. */
export const MOUSE_BUTTON_MASK_MIDDLE = 4;
/** In a `buttonMask`: the back button is down. */
export const MOUSE_BUTTON_MASK_MB_XBUTTON1 = 128;
/** In a `buttonMask`: the forward button is down. */
export const MOUSE_BUTTON_MASK_MB_XBUTTON2 = 256;
