/** The left edge. */
export const SIDE_LEFT = 0;
/** The top edge. */
export const SIDE_TOP = 1;
/** The right edge. */
export const SIDE_RIGHT = 2;
/** The bottom edge. */
export const SIDE_BOTTOM = 3;
/** Against the left edge. */
export const HORIZONTAL_ALIGNMENT_LEFT = 0;
/** Midway between left and right. */
export const HORIZONTAL_ALIGNMENT_CENTER = 1;
/** Against the right edge. */
export const HORIZONTAL_ALIGNMENT_RIGHT = 2;
/** Spread over the whole width. */
export const HORIZONTAL_ALIGNMENT_FILL = 3;
/** Against the top edge. */
export const VERTICAL_ALIGNMENT_TOP = 0;
/** Midway between top and bottom. */
export const VERTICAL_ALIGNMENT_CENTER = 1;
/** Against the bottom edge. */
export const VERTICAL_ALIGNMENT_BOTTOM = 2;
/** Spread over the whole height. */
export const VERTICAL_ALIGNMENT_FILL = 3;
