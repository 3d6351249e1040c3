import { CanvasItem } from "../2d/canvas-item";

/** The constants of `Control`, which inherits them. */
export abstract class ControlConstants extends CanvasItem {
  /** Sent to every control that is shown when a drag begins. */
  static readonly NOTIFICATION_DRAG_BEGIN = 21;
  /** Sent to every control that is shown when a drag ends, with a drop or without. */
  static readonly NOTIFICATION_DRAG_END = 22;
  /** Sent after the size has changed. */
  static readonly NOTIFICATION_RESIZED = 40;
  /** Sent when the pointer comes over the control. */
  static readonly NOTIFICATION_MOUSE_ENTER = 41;
  /** Sent when the pointer leaves the control. */
  static readonly NOTIFICATION_MOUSE_EXIT = 42;
  /** Sent when the control gets the keyboard focus. */
  static readonly NOTIFICATION_FOCUS_ENTER = 43;
  /** Sent when the control loses the keyboard focus. */
  static readonly NOTIFICATION_FOCUS_EXIT = 44;
  /** Sent on entering a tree, and when an override or a theme above it changes. */
  static readonly NOTIFICATION_THEME_CHANGED = 45;

  /** An anchor at the parent's left or top edge. */
  static readonly ANCHOR_BEGIN = 0;
  /** An anchor at the parent's right or bottom edge. */
  static readonly ANCHOR_END = 1;

  /** Grows leftwards or upwards to reach its minimum size. */
  static readonly GROW_DIRECTION_BEGIN = 0;
  /** Grows rightwards or downwards to reach its minimum size. */
  static readonly GROW_DIRECTION_END = 1;
  /** Grows equally both ways to reach its minimum size. */
  static readonly GROW_DIRECTION_BOTH = 2;

  /** Anchored in the top left corner. */
  static readonly PRESET_TOP_LEFT = 0;
  /** Anchored in the top right corner. */
  static readonly PRESET_TOP_RIGHT = 1;
  /** Anchored in the bottom left corner. */
  static readonly PRESET_BOTTOM_LEFT = 2;
  /** Anchored in the bottom right corner. */
  static readonly PRESET_BOTTOM_RIGHT = 3;
  /** Anchored at the middle of the left edge. */
  static readonly PRESET_CENTER_LEFT = 4;
  /** Anchored at the middle of the top edge. */
  static readonly PRESET_CENTER_TOP = 5;
  /** Anchored at the middle of the right edge. */
  static readonly PRESET_CENTER_RIGHT = 6;
  /** Anchored at the middle of the bottom edge. */
  static readonly PRESET_CENTER_BOTTOM = 7;
  /** Anchored at the centre. */
  static readonly PRESET_CENTER = 8;
  /** Anchored along the left edge. */
  static readonly PRESET_LEFT_WIDE = 9;
  /** Anchored along the top edge. */
  static readonly PRESET_TOP_WIDE = 10;
  /** Anchored along the right edge. */
  static readonly PRESET_RIGHT_WIDE = 11;
  /** Anchored along the bottom edge. */
  static readonly PRESET_BOTTOM_WIDE = 12;
  /** Anchored from top to bottom, through the centre. */
  static readonly PRESET_VCENTER_WIDE = 13;
  /** Anchored from left to right, through the centre. */
  static readonly PRESET_HCENTER_WIDE = 14;
  /** Anchored to all four edges. */
  static readonly PRESET_FULL_RECT = 15;

  /** A preset shrinks the control to its minimum size. */
  static readonly PRESET_MODE_MINSIZE = 0;
  /** A preset keeps the control's width. */
  static readonly PRESET_MODE_KEEP_WIDTH = 1;
  /** A preset keeps the control's height. */
  static readonly PRESET_MODE_KEEP_HEIGHT = 2;
  /** A preset keeps the control's size. */
  static readonly PRESET_MODE_KEEP_SIZE = 3;

  /** Takes its minimum size, at the start of the room that a container gives it. */
  static readonly SIZE_SHRINK_BEGIN = 0;
  /** Fills the room that a container gives it. */
  static readonly SIZE_FILL = 1;
  /** Asks for a share of a container's spare room. */
  static readonly SIZE_EXPAND = 2;
  /** Asks for a share of the spare room, and fills it. */
  static readonly SIZE_EXPAND_FILL = 3;
  /** Takes its minimum size, in the middle of its room. */
  static readonly SIZE_SHRINK_CENTER = 4;
  /** Takes its minimum size, at the end of its room. */
  static readonly SIZE_SHRINK_END = 8;

  /** Takes the pointer's events, and keeps them from its parent. */
  static readonly MOUSE_FILTER_STOP = 0;
  /** Takes the pointer's events, and lets its parent have them too. */
  static readonly MOUSE_FILTER_PASS = 1;
  /** Lets the pointer through to whatever is behind. */
  static readonly MOUSE_FILTER_IGNORE = 2;

  /** Never takes the keyboard focus. */
  static readonly FOCUS_NONE = 0;
  /** Takes the focus when it is clicked. */
  static readonly FOCUS_CLICK = 1;
  /** Takes the focus when it is clicked or reached with Tab. */
  static readonly FOCUS_ALL = 2;
  /** Takes the focus from code. Tab reaches it too if it is a button, since a page cannot detect a screen reader. */
  static readonly FOCUS_ACCESSIBILITY = 3;

  /** The usual arrow. */
  static readonly CURSOR_ARROW = 0;
  /** The cursor for text. */
  static readonly CURSOR_IBEAM = 1;
  /** The cursor for a link. */
  static readonly CURSOR_POINTING_HAND = 2;
  /** Crosshairs. */
  static readonly CURSOR_CROSS = 3;
  /** The cursor for work that blocks. */
  static readonly CURSOR_WAIT = 4;
  /** The cursor for work in the background. */
  static readonly CURSOR_BUSY = 5;
  /** The cursor for something that can be dragged. */
  static readonly CURSOR_DRAG = 6;
  /** The cursor for a place that takes a drop. */
  static readonly CURSOR_CAN_DROP = 7;
  /** The cursor for what is not allowed. */
  static readonly CURSOR_FORBIDDEN = 8;
  /** Arrows up and down. */
  static readonly CURSOR_VSIZE = 9;
  /** Arrows left and right. */
  static readonly CURSOR_HSIZE = 10;
  /** Arrows to the bottom left and top right. */
  static readonly CURSOR_BDIAGSIZE = 11;
  /** Arrows to the top left and bottom right. */
  static readonly CURSOR_FDIAGSIZE = 12;
  /** Arrows all four ways. */
  static readonly CURSOR_MOVE = 13;
  /** The cursor for a divider between rows. */
  static readonly CURSOR_VSPLIT = 14;
  /** The cursor for a divider between columns. */
  static readonly CURSOR_HSPLIT = 15;
  /** A question mark. */
  static readonly CURSOR_HELP = 16;
}
