import { emit } from "../../core/connections";
import { engineClass, property } from "../../core/declare";
import { defer } from "../../core/deferred";
import { Engine } from "../../core/engine";
import { childrenOf, WARNINGS } from "../../core/node-state";
import { DYNAMIC_PROPERTIES, NOTIFIED, PROPERTY_CHANGED, STATE } from "../../core/object-state";
import { writeExtra } from "../../core/property-access";
import { coerce, describeProperty, type PropertyInfo } from "../../core/property-info";
import { Signal } from "../../core/signal";
import { Basis, Quaternion, Transform3D, Vector3 } from "../../variant";
import type { int } from "../../variant/variant-type";
import { Node3D } from "./node-3d";

/** The parts of a bone, each stored as `bones/<index>/<part>`, in Godot's order. */
const PARTS = {
  name: "string",
  parent: "int",
  rest: "Transform3D",
  enabled: "boolean",
  position: "Vector3",
  rotation: "Quaternion",
  scale: "Vector3",
};

const describePart = (bone: number, part: string): PropertyInfo =>
  describeProperty(`bones/${bone}/${part}`, PARTS[part as keyof typeof PARTS], { shown: false });

/** The stored values of a bone that stands at rest. */
export function boneValues(
  bone: number,
  name: string,
  parent: number,
  rest: Transform3D,
): Record<string, unknown> {
  const { origin, basis } = rest;
  const parts = {
    name,
    parent,
    rest,
    enabled: true,
    position: origin,
    rotation: basis.getRotationQuaternion(),
    scale: basis.getScale(),
  };
  return Object.fromEntries(Object.entries(parts).map(([part, value]) => [`bones/${bone}/${part}`, value]));
}

/** The bones of a model. Their poses bend the model's skinned meshes, which are its children. */
@engineClass()
export class Skeleton3D extends Node3D {
  #names: string[] | undefined;
  #globalRests: Transform3D[] = [];
  #globalPoses: Transform3D[] = [];
  #isUpdateDue = false;

  /** Emitted once the poses have changed and the attachments have followed. */
  get skeletonUpdated(): Signal {
    return new Signal(this, "skeleton_updated");
  }

  /** How many bones there are. */
  getBoneCount(): int {
    return this.#allNames.length;
  }

  /** The index of the bone of a name, or -1. */
  findBone(name: string): int {
    return this.#allNames.indexOf(name);
  }

  /** A bone's name. */
  getBoneName(bone: int): string {
    return this.#get(bone, "name", "");
  }

  /** The index of a bone's parent, or -1. */
  getBoneParent(bone: int): int {
    return this.#get(bone, "parent", -1);
  }

  /** A bone's place in its parent while nothing moves it. */
  getBoneRest(bone: int): Transform3D {
    return this.#get(bone, "rest", Transform3D.IDENTITY);
  }

  /** A bone's place in the skeleton while nothing moves it. */
  getBoneGlobalRest(bone: int): Transform3D {
    return this.#inSkeleton(bone, this.#globalRests, (at) => this.getBoneRest(at));
  }

  /** A bone's place in its parent now. */
  getBonePose(bone: int): Transform3D {
    const basis = new Basis(this.getBonePoseRotation(bone)).scaledLocal(this.getBonePoseScale(bone));
    return new Transform3D(basis, this.getBonePosePosition(bone));
  }

  /** A bone's place in the skeleton now. */
  getBoneGlobalPose(bone: int): Transform3D {
    return this.#inSkeleton(bone, this.#globalPoses, (at) =>
      this.#get(at, "enabled", true) ? this.getBonePose(at) : this.getBoneRest(at),
    );
  }

  /** A bone's position in its parent. */
  getBonePosePosition(bone: int): Vector3 {
    return this.#get(bone, "position", Vector3.ZERO);
  }

  /** Moves a bone in its parent. */
  setBonePosePosition(bone: int, position: Vector3): void {
    this.#set(bone, "position", position);
  }

  /** A bone's rotation in its parent. */
  getBonePoseRotation(bone: int): Quaternion {
    return this.#get(bone, "rotation", Quaternion.IDENTITY);
  }

  /** Turns a bone in its parent. */
  setBonePoseRotation(bone: int, rotation: Quaternion): void {
    this.#set(bone, "rotation", rotation);
  }

  /** A bone's scale. */
  getBonePoseScale(bone: int): Vector3 {
    return this.#get(bone, "scale", Vector3.ONE);
  }

  /** Scales a bone. */
  setBonePoseScale(bone: int, scale: Vector3): void {
    this.#set(bone, "scale", scale);
  }

  /** Puts a bone at a place in its parent. */
  setBonePose(bone: int, { origin, basis }: Transform3D): void {
    this.setBonePosePosition(bone, origin);
    this.setBonePoseRotation(bone, basis.getRotationQuaternion());
    this.setBonePoseScale(bone, basis.getScale());
  }

  /** Puts a bone at rest. */
  resetBonePose(bone: int): void {
    this.setBonePose(bone, this.getBoneRest(bone));
  }

  /** Puts all bones at rest. */
  resetBonePoses(): void {
    for (const bone of this.#allNames.keys()) this.resetBonePose(bone);
  }

  [DYNAMIC_PROPERTIES](): PropertyInfo[] {
    return this.#allNames.flatMap((_, bone) => Object.keys(PARTS).map((part) => describePart(bone, part)));
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (!name.startsWith("bones/")) return;
    this.#globalPoses = [];
    if (/(name|parent|rest)$/.test(name)) [this.#names, this.#globalRests] = [undefined, []];
    if (this.#isUpdateDue || !this.isInsideTree()) return;
    this.#isUpdateDue = true;
    defer(() => {
      this.#isUpdateDue = false;
      for (const child of childrenOf(this)) if (child instanceof BoneAttachment3D) followBone(child);
      emit(this, "skeleton_updated");
    });
  }

  get #allNames(): string[] {
    if (this.#names) return this.#names;
    const names: string[] = [];
    for (let name; (name = this[STATE].extras?.get(`bones/${names.length}/name`)) !== undefined;)
      names.push(String(name));
    return (this.#names = names);
  }

  #check(bone: int): void {
    if (this.#allNames[bone] === undefined)
      throw new RangeError(`"${this.name}" has ${this.getBoneCount()} bones, and none at ${bone}.`);
  }

  #get<Value extends object | string | number | boolean>(bone: int, part: string, usual: Value): Value {
    this.#check(bone);
    const value = this[STATE].extras!.get(`bones/${bone}/${part}`);
    return value?.constructor === usual.constructor ? (value as Value) : usual;
  }

  #set(bone: int, part: string, value: unknown): void {
    this.#check(bone);
    const info = describePart(bone, part);
    writeExtra(this, info.name, coerce(info, value));
  }

  #inSkeleton(bone: int, known: Transform3D[], placeOf: (bone: int) => Transform3D): Transform3D {
    if (known[bone]) return known[bone];
    // Known before its parent is asked, so that a file whose bones form a circle cannot hang.
    const own = (known[bone] = placeOf(bone));
    const parent = this.getBoneParent(bone);
    if (this.#allNames[parent] === undefined) return own;
    return (known[bone] = this.#inSkeleton(parent, known, placeOf).mul(own));
  }
}

/** As a child of a `Skeleton3D`, it moves with one bone, as a thing held in a hand does. */
@engineClass()
export class BoneAttachment3D extends Node3D {
  /** The bone to move with. */
  @property()
  accessor boneName: string = "";

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    // Opening a scene must leave its values as the file has them.
    if (what === Node3D.NOTIFICATION_ENTER_TREE && !Engine.isEditorHint()) followBone(this);
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name === "bone_name" && this.isInsideTree()) followBone(this);
  }

  [WARNINGS](): (string | false)[] {
    const skeleton = this.getParent();
    if (!(skeleton instanceof Skeleton3D)) return ["It only follows a bone as a child of a Skeleton3D."];
    return [skeleton.findBone(this.boneName) < 0 && `Set Bone Name to a bone of "${skeleton.name}".`];
  }
}

function followBone(attachment: BoneAttachment3D): void {
  const skeleton = attachment.getParent();
  if (!(skeleton instanceof Skeleton3D)) return;
  const bone = skeleton.findBone(attachment.boneName);
  if (bone >= 0) attachment.transform = skeleton.getBoneGlobalPose(bone);
}
