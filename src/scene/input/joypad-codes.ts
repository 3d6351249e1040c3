/** The bottom face button: Xbox A, PlayStation Cross. */
export const JOY_BUTTON_A = 0;
/** The right face button: Xbox B, PlayStation Circle. */
export const JOY_BUTTON_B = 1;
/** The left face button: Xbox X, PlayStation Square. */
export const JOY_BUTTON_X = 2;
/** The top face button: Xbox Y, PlayStation Triangle. */
export const JOY_BUTTON_Y = 3;
/** Back, Select or Share. */
export const JOY_BUTTON_BACK = 4;
/** The button with the maker's logo. */
export const JOY_BUTTON_GUIDE = 5;
/** Start, Menu or Options. */
export const JOY_BUTTON_START = 6;
/** A press on the left stick. */
export const JOY_BUTTON_LEFT_STICK = 7;
/** A press on the right stick. */
export const JOY_BUTTON_RIGHT_STICK = 8;
/** LB or L1. */
export const JOY_BUTTON_LEFT_SHOULDER = 9;
/** RB or R1. */
export const JOY_BUTTON_RIGHT_SHOULDER = 10;
/** Up on the D-pad. */
export const JOY_BUTTON_DPAD_UP = 11;
/** Down on the D-pad. */
export const JOY_BUTTON_DPAD_DOWN = 12;
/** Left on the D-pad. */
export const JOY_BUTTON_DPAD_LEFT = 13;
/** Right on the D-pad. */
export const JOY_BUTTON_DPAD_RIGHT = 14;

/** The left stick, from -1 at the left to 1 at the right. */
export const JOY_AXIS_LEFT_X = 0;
/** The left stick, from -1 at the top to 1 at the bottom. */
export const JOY_AXIS_LEFT_Y = 1;
/** The right stick, from -1 at the left to 1 at the right. */
export const JOY_AXIS_RIGHT_X = 2;
/** The right stick, from -1 at the top to 1 at the bottom. */
export const JOY_AXIS_RIGHT_Y = 3;
/** The left trigger, from 0 to 1. */
export const JOY_AXIS_TRIGGER_LEFT = 4;
/** The right trigger, from 0 to 1. */
export const JOY_AXIS_TRIGGER_RIGHT = 5;
