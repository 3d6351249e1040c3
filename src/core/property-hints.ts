/** The type's usual editor. */
export const PROPERTY_HINT_NONE = 0;
/** A bounded number: `min,max,step`, then any of `or_greater`, `or_less`, `radians_as_degrees`, `suffix:m`. */
export const PROPERTY_HINT_RANGE = 1;
/** One of a list: `Low,High` or `Low:1,High:5`. */
export const PROPERTY_HINT_ENUM = 2;
/** Any of a list, one bit each: `Fire,Water`. */
export const PROPERTY_HINT_FLAGS = 6;
/** A mask of the 20 layers of 2D drawing. */
export const PROPERTY_HINT_LAYERS_2D_RENDER = 7;
/** A mask of the 32 layers of 2D physics. */
export const PROPERTY_HINT_LAYERS_2D_PHYSICS = 8;
/** A mask of the 20 layers of 3D drawing. */
export const PROPERTY_HINT_LAYERS_3D_RENDER = 10;
/** A mask of the 32 layers of 3D physics. */
export const PROPERTY_HINT_LAYERS_3D_PHYSICS = 11;
/** A file of the project, with filters such as `*.png,*.svg`. */
export const PROPERTY_HINT_FILE = 13;
/** A folder of the project. */
export const PROPERTY_HINT_DIR = 14;
/** A resource of the class that the hint string names. */
export const PROPERTY_HINT_RESOURCE_TYPE = 17;
/** Text of several lines. */
export const PROPERTY_HINT_MULTILINE_TEXT = 18;
/** A colour that is always opaque. */
export const PROPERTY_HINT_COLOR_NO_ALPHA = 21;
/** A node of the class that the hint string names. */
export const PROPERTY_HINT_NODE_TYPE = 34;
/** A button that calls a method: `text,icon`. */
export const PROPERTY_HINT_TOOL_BUTTON = 39;

/** Neither saved nor shown. */
export const PROPERTY_USAGE_NONE = 0;
/** Saved in files. */
export const PROPERTY_USAGE_STORAGE = 2;
/** Shown in the inspector. */
export const PROPERTY_USAGE_EDITOR = 4;
/** Saved and shown. */
export const PROPERTY_USAGE_DEFAULT = 6;
/** Saved but not shown. */
export const PROPERTY_USAGE_NO_EDITOR = 2;
/** Not a property: it starts a foldable section of this name. */
export const PROPERTY_USAGE_GROUP = 64;
/** Not a property: it starts a heading of this name. */
export const PROPERTY_USAGE_CATEGORY = 128;
/** Declared by a script. */
export const PROPERTY_USAGE_SCRIPT_VARIABLE = 4096;
/** Shown, but the inspector does not change it. */
export const PROPERTY_USAGE_READ_ONLY = 268435456;
