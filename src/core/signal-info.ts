import type { GodotObject } from "./godot-object";
import { snakeCase } from "./names";
import { type ClassInfo, ENGINE_CLASS, SCRIPT_CLASS, STATE } from "./object-state";
import { describeProperty, type PropertyInfo } from "./property-info";

/** What the source says of one of a signal's arguments. */
export interface ParameterFacts {
  /** The script spelling. */
  readonly member: string;
  /** Its type as TypeScript spells it. */
  readonly annotation: string;
  /** The names that the annotation needs in scope. */
  readonly uses: readonly string[];
  readonly isOptional: boolean;
  /** True if it stands for any number of arguments. */
  readonly isRest: boolean;
}

/** What the source says of a signal. */
export interface SignalFacts {
  /** The script spelling, such as `textChanged`. */
  readonly member: string;
  /** Its doc comment. */
  readonly description: string;
  readonly args: readonly ParameterFacts[];
}

/** Describes a signal. */
export interface SignalInfo extends SignalFacts {
  /** The file spelling, such as `text_changed`. */
  readonly name: string;
  /** The class that declares it, or nothing for one that `addUserSignal` made. */
  readonly category: string;
  /** Each is described as a property is: its `name` in the file spelling, its `type` and its `className`. */
  readonly args: readonly (PropertyInfo & ParameterFacts)[];
}

/** Where the build leaves the `SignalFacts` of a class's `Signal` getters. */
const DECLARED = Symbol.for("pozzo.signals");

/** The signals of a built-in class, with those of the unnamed classes between it and its built-in parent. */
export function declaredSignals(target: object, parent: ClassInfo | undefined): SignalFacts[] {
  const signals: SignalFacts[] = [];
  for (let at = target; at && at !== parent?.construct; at = Object.getPrototypeOf(at) as object) {
    if (Object.hasOwn(at, DECLARED)) signals.unshift(...(at as { [DECLARED]: SignalFacts[] })[DECLARED]);
  }
  return signals;
}

/** An object's script classes and then its built-in ones, each before its parent. */
export function classesOf(object: GodotObject): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (const first of [object[SCRIPT_CLASS], object[ENGINE_CLASS]])
    for (let info = first; info; info = info.parent) classes.push(info);
  return classes;
}

/** The signals that a class itself declares. */
export function signalsOf({ name: category, signals }: Pick<ClassInfo, "name" | "signals">): SignalInfo[] {
  return signals.map((signal) => ({
    ...signal,
    name: snakeCase(signal.member),
    category,
    args: signal.args.map((it) => ({ ...describeProperty(snakeCase(it.member), it.annotation), ...it })),
  }));
}

/** Describes all of an object's signals, the script's first. One that is declared twice is listed once. */
export function listSignals(object: GodotObject): SignalInfo[] {
  const added = [...(object[STATE].userSignals ?? [])].map((member) => ({
    member,
    description: "",
    args: [],
  }));
  return [...classesOf(object), { name: "", signals: added }]
    .flatMap(signalsOf)
    .filter(({ name }, at, all) => all.findIndex((other) => other.name === name) === at);
}
