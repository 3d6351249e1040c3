// The part of the module "pozzo" that every game downloads.

export { ClassDB } from "../core/class-db";
export type { Callable } from "../core/connections";
export { Engine, Time } from "../core/engine";
export { GodotObject, isInstanceValid, RefCounted, type ScriptLike } from "../core/godot-object";
export { print, prints, pushError, pushWarning, str } from "../core/log";
export { Node } from "../core/node";
export * from "../core/property-hints";
export type { PropertyInfo } from "../core/property-info";
export { RandomNumberGenerator } from "../core/random-number-generator";
export { Resource } from "../core/resource";
export { SceneTree, SceneTreeTimer } from "../core/scene-tree";
export type { PropertyDescription, PropertyDictionary } from "../core/scripted-properties";
export { signal, Signal } from "../core/signal";
export type { SignalInfo } from "../core/signal-info";
export { Tween } from "../core/tween/tween";
export {
  CallbackTweener,
  IntervalTweener,
  MethodTweener,
  PropertyTweener,
  Tweener,
} from "../core/tween/tweeners";
export { typeOf } from "../format/value-types";
export * from "../project/api";
export { load, preload } from "../project/load";
export { PackedScene } from "../project/packed-scene";
export * from "../scene/common";
export * from "../variant";
export type * from "../variant/packed-arrays";
export {
  exportCategory,
  exportDir,
  exportEnum,
  exportFile,
  exportFlags,
  exportGroup,
  exportMultiline,
  exportRange,
  exportToolButton,
  exportVar,
  globalClass,
  icon,
  onready,
  tool,
} from "./decorators";
export { Script } from "./script";
