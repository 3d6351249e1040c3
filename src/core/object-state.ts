import type { Literal } from "../format/literal";
import type { Connection } from "./connections";
import type { GodotObject } from "./godot-object";
import type { Owner } from "./owner";
import type { PropertyInfo } from "./property-info";
import type { SignalFacts } from "./signal-info";

// The engine's side of an object lives under symbols, where no script's field can collide with it.

/** An object's `ObjectState`. */
export const STATE = Symbol("state");
/** On a prototype: the `ClassInfo` of the nearest built-in class. */
export const ENGINE_CLASS = Symbol("engineClass");
/** On a prototype: the `ClassInfo` of the nearest script class. */
export const SCRIPT_CLASS = Symbol("scriptClass");
/** A built-in class's `_notification`. An override calls `super`. */
export const NOTIFIED = Symbol("notified");
/** Called after any property is written, with its file spelling. An override calls `super`. */
export const PROPERTY_CHANGED = Symbol("propertyChanged");
/** Lists properties that come and go, such as `surface_material_override/0`. `get` and `set` hold their values. */
export const DYNAMIC_PROPERTIES = Symbol("dynamicProperties");
/** Offered each write that no declaration takes. Returns true if the name is a view of a declared property. */
export const WRITE_VIEW = Symbol("writeView");
/** Returns a property's description as it applies now, to hide or lock one that depends on another. */
export const ADJUST_PROPERTY = Symbol("adjustProperty");

/** Describes a built-in class or a script's class. */
export interface ClassInfo {
  readonly name: string;
  readonly description: string;
  /** For a script's class, the script class that it extends. */
  readonly parent: ClassInfo | undefined;
  /** Its properties and its ancestors', by both spellings. */
  readonly lookup: ReadonlyMap<string, PropertyInfo>;
  /** Its properties, after its ancestors'. */
  readonly properties: readonly PropertyInfo[];
  /** For a script's class, its properties and its tool buttons, in the order that they are shown. */
  readonly listed?: readonly PropertyInfo[];
  /** The value of each property on a new object. */
  readonly defaults: ReadonlyMap<string, unknown>;
  /** For a built-in class, the callbacks that a script may define, such as `_ready`. */
  readonly virtuals: readonly string[];
  /** Its own signals, without its ancestors'. */
  readonly signals: readonly SignalFacts[];
  readonly construct: new () => GodotObject;
  /** True for a class that is only there to be extended. */
  readonly isAbstract?: boolean;
  /** For a script's class, the owner of its module. */
  readonly owner?: Owner;
  /** For a script's class, what to do just before `_ready`. */
  readonly beforeReady?: (node: GodotObject) => void;
}

/** What `core` needs of a script resource. */
export interface Attachable {
  attachTo(object: GodotObject): void;
  detachFrom(object: GodotObject): void;
}

/** The key under which a script resource, or a script's class, offers its `Attachable`. */
export const ATTACHMENT = Symbol("attachment");

/** Every part is made on first use, since most objects need none. */
export interface ObjectState {
  /** Values that no declaration holds: metadata, dynamic properties, and what Pozzo only keeps. */
  extras?: Map<string, unknown>;
  /** The metadata that `setMeta` set last. The scene saves it even if the scene that it instances has the same. */
  claimed?: Set<string>;
  /** How a file spelled those values whose type does not follow from a declaration. */
  spellings?: Map<string, Literal>;
  connections?: Map<string, readonly Connection[]>;
  userSignals?: Set<string>;
  script?: GodotObject | null;
  /** The values of a script's exported fields. */
  scriptValues?: Map<string, unknown>;
  /** True while the script only shows its exports, and gets no callbacks. */
  inert?: boolean;
  /** The class that a placeholder stands for. */
  className?: string;
  /** What is missing, on a stand-in for a file or node that could not be loaded. */
  missing?: string;
  signalsBlocked?: boolean;
  freed?: boolean;
  id?: number;
}
