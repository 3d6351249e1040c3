import type { float, int, NodePath, StringName } from "../variant/variant-type";
import { announce, makeChange } from "./changes";
import { emit } from "./connections";
import { engineClass, property } from "./declare";
import { defer } from "./deferred";
import { duplicateBranch } from "./duplicate-node";
import { Engine } from "./engine";
import { isPaused } from "./frame-callbacks";
import { GodotObject } from "./godot-object";
import { type LaterClass, type LaterInputEvent, nearestOfClass } from "./later-classes";
import { wildcardMatcher } from "./names";
import * as lifecycle from "./node-lifecycle";
import { pathBetween, resolvePath, rootOf, uniqueChildName, validNodeName, whyNoNode } from "./node-paths";
import { childrenOf, NODE, NodeState, subtreeOf, WARNINGS } from "./node-state";
import { NOTIFIED, SCRIPT_CLASS, STATE } from "./object-state";
import { PROPERTY_HINT_MULTILINE_TEXT } from "./property-hints";
import type { SceneTree } from "./scene-tree";
import { Signal } from "./signal";
import type { Tween } from "./tween/tween";
import { callVirtual } from "./user-code";

/** The building block of scenes: it has a name and children, and is told when it enters and leaves a tree. */
@engineClass()
export class Node extends GodotObject {
  /** Sent on entering a tree, parents first. */
  static readonly NOTIFICATION_ENTER_TREE = lifecycle.ENTER_TREE;
  /** Sent on leaving a tree, children first. */
  static readonly NOTIFICATION_EXIT_TREE = lifecycle.EXIT_TREE;
  /** Sent once, when the node and all its children are in a tree. */
  static readonly NOTIFICATION_READY = lifecycle.READY;
  /** Sent when the node stops processing, by a pause or by its `processMode`. */
  static readonly NOTIFICATION_PAUSED = lifecycle.PAUSED;
  /** Sent when it goes on. */
  static readonly NOTIFICATION_UNPAUSED = lifecycle.UNPAUSED;
  /** Sent at each physics step while physics processing is on. */
  static readonly NOTIFICATION_PHYSICS_PROCESS = lifecycle.PHYSICS_PROCESS;
  /** Sent at each frame while processing is on. */
  static readonly NOTIFICATION_PROCESS = lifecycle.PROCESS;
  /** Sent when the node becomes a child. */
  static readonly NOTIFICATION_PARENTED = lifecycle.PARENTED;
  /** Sent when the node stops being a child. */
  static readonly NOTIFICATION_UNPARENTED = lifecycle.UNPARENTED;
  /** Sent to the root of a scene that has just been instantiated. */
  static readonly NOTIFICATION_SCENE_INSTANTIATED = 20;
  /** Sent when a child is added, removed or moved. */
  static readonly NOTIFICATION_CHILD_ORDER_CHANGED = lifecycle.CHILD_ORDER_CHANGED;
  /** It processes when its parent does. */
  static readonly PROCESS_MODE_INHERIT = 0;
  /** It processes unless the tree is paused. */
  static readonly PROCESS_MODE_PAUSABLE = 1;
  /** It processes only while the tree is paused. */
  static readonly PROCESS_MODE_WHEN_PAUSED = 2;
  /** It always processes. */
  static readonly PROCESS_MODE_ALWAYS = 3;
  /** It never processes. */
  static readonly PROCESS_MODE_DISABLED = 4;
  /** A flag of `duplicate`: copy saved connections. */
  static readonly DUPLICATE_SIGNALS = 1;
  /** A flag of `duplicate`: copy groups. */
  static readonly DUPLICATE_GROUPS = 2;
  /** A flag of `duplicate`: copy scripts. */
  static readonly DUPLICATE_SCRIPTS = 4;

  readonly [NODE] = new NodeState();

  /** Called on entering a tree, before the children enter. */
  _enterTree?(): void;
  /** Called once, when the node and all its children are in a tree. */
  _ready?(): void;
  /** Called on leaving a tree, after the children have left. */
  _exitTree?(): void;
  /** Called at each frame, with the seconds since the last. */
  _process?(delta: float): void;
  /** Called 60 times a second. */
  _physicsProcess?(delta: float): void;
  /** In a game, called with each input event before the controls get it. The last node of the tree is first. */
  _input?(event: LaterInputEvent): void;
  /** Called with each key and joypad button that neither `_input` nor a control has handled. */
  _shortcutInput?(event: LaterInputEvent): void;
  /** Called with each key that is still unhandled after `_shortcutInput`. */
  _unhandledKeyInput?(event: LaterInputEvent): void;
  /** Called last, with each event that nothing has handled. It is the place for a game's own controls. */
  _unhandledInput?(event: LaterInputEvent): void;
  /** Return what is wrong with the node, for the Scene dock to show. It needs `@tool`. */
  _getConfigurationWarnings?(): string[];

  /** Unique among its siblings: a taken name gets a number. `. : @ / " %` become `_`. */
  @property({ stored: false, shown: false })
  get name(): StringName {
    return this[NODE].name;
  }

  set name(value: StringName) {
    if (!value) throw new Error("A node's name cannot be empty.");
    const state = this[NODE];
    const siblings = state.parent?.[NODE].childrenByName;
    const name = state.parent
      ? uniqueChildName(state.parent, validNodeName(value), this)
      : validNodeName(value);
    siblings?.delete(state.name);
    siblings?.set(name, this);
    state.name = name;
    if (state.tree) emit(this, "renamed");
  }

  /** The ancestor whose scene this node is saved in. A node with no owner is not saved. */
  @property({ stored: false, shown: false })
  get owner(): Node | null {
    return this[NODE].owner;
  }

  set owner(value: Node | null) {
    if (value && !value.isAncestorOf(this)) {
      throw new Error(
        `"${value.name}" cannot own "${this.name}", since it is not above it. Call addChild first.`,
      );
    }
    this[NODE].owner = value;
    if (value) this[NODE].hadOwner = true;
  }

  /** The file of the scene that this node is the root of, or nothing. */
  @property({ stored: false, shown: false })
  accessor sceneFilePath: string = "";

  /** On the root of an instanced scene: whether the Scene dock lists its children and lets them be changed. */
  @property({ stored: false, shown: false })
  accessor editableChildren: boolean = false;

  /** Whether any node of the same scene can reach this one as `%Name`. */
  @property({ shown: false })
  accessor uniqueNameInOwner: boolean = false;

  /** When it, and the nodes that inherit from it, get frames and input. */
  @property({ group: "Process", choices: "Inherit,Pausable,When Paused,Always,Disabled" })
  get processMode(): int {
    return this[NODE].processMode ?? Node.PROCESS_MODE_INHERIT;
  }

  set processMode(value: int) {
    lifecycle.changingPause(this, () => (this[NODE].processMode = value));
  }

  /** Nodes with a lower number get `_process` first. */
  @property({ group: "Process" })
  get processPriority(): int {
    return this[NODE].processPriority ?? 0;
  }

  set processPriority(value: int) {
    this[NODE].processPriority = value;
    this[NODE].tree?.[lifecycle.PROCESSING].reorder();
  }

  /** A note for whoever edits the scene. The Scene dock shows it as the node's tooltip. */
  @property({ group: "Editor Description", hint: PROPERTY_HINT_MULTILINE_TEXT })
  accessor editorDescription: string = "";

  /** Emitted after `_ready`. */
  get ready(): Signal {
    return new Signal(this, "ready");
  }

  /** Emitted when the name changes inside a tree. */
  get renamed(): Signal {
    return new Signal(this, "renamed");
  }

  /** Emitted after `_enterTree`. */
  get treeEntered(): Signal {
    return new Signal(this, "tree_entered");
  }

  /** Emitted after `_exitTree`, while the node is still in the tree. */
  get treeExiting(): Signal {
    return new Signal(this, "tree_exiting");
  }

  /** Emitted once the node has left the tree. */
  get treeExited(): Signal {
    return new Signal(this, "tree_exited");
  }

  /** Emitted when a child has entered the tree. */
  get childEnteredTree(): Signal<[node: Node]> {
    return new Signal(this, "child_entered_tree");
  }

  /** Emitted when a child is about to leave the tree. */
  get childExitingTree(): Signal<[node: Node]> {
    return new Signal(this, "child_exiting_tree");
  }

  /** Emitted when a child is added, removed or moved. */
  get childOrderChanged(): Signal {
    return new Signal(this, "child_order_changed");
  }

  /** Appends a child that has no parent yet. To have it saved, set its `owner` afterwards. */
  addChild(child: Node): void {
    if (!(child instanceof Node)) throw new TypeError(`addChild takes a Node, not ${String(child)}.`);
    if (child[STATE].freed) throw new Error(`"${child.name}" was freed, and cannot be added.`);
    lifecycle.attachChild(this, child);
  }

  /** Adds a node just after this one, under the same parent. */
  addSibling(sibling: Node): void {
    const { parent } = this[NODE];
    if (!parent) throw new Error(`"${this.name}" has no parent, so it cannot have a sibling.`);
    parent.addChild(sibling);
    parent.moveChild(sibling, this.getIndex() + 1);
  }

  /** Takes a child out without freeing it. */
  removeChild(child: Node): void {
    lifecycle.detachChild(this, child);
  }

  /** Puts a child at a position among its siblings. A negative one counts from the end. */
  moveChild(child: Node, index: int): void {
    if (child[NODE].parent !== this) throw new Error(`"${child.name}" is not a child of "${this.name}".`);
    const count = this.getChildCount();
    lifecycle.reorderChild(this, child, Math.max(0, Math.min(index < 0 ? index + count : index, count - 1)));
  }

  /** Moves the node under another parent. Owners that are still above it stay. */
  reparent(parent: Node, _keepGlobalTransform = true): void {
    if (parent === this || this.isAncestorOf(parent))
      throw new Error(`"${this.name}" cannot be moved below itself.`);
    if (parent === this[NODE].parent) return;
    const owners = subtreeOf(this).map((node) => [node, node.owner] as const);
    this[NODE].parent?.removeChild(this);
    parent.addChild(this);
    for (const [node, owner] of owners) if (owner?.isAncestorOf(node)) node.owner = owner;
  }

  /** The node that this one is a child of, or null. */
  getParent<Kind extends Node = Node>(): Kind | null {
    return this[NODE].parent as Kind | null;
  }

  /** A new array of the children, in order. */
  getChildren<Kind extends Node = Node>(): Kind[] {
    return [...childrenOf(this)] as Kind[];
  }

  /** The child at a position. A negative one counts from the end. */
  getChild<Kind extends Node = Node>(index: int): Kind {
    const child = childrenOf(this).at(index);
    if (!child)
      throw new RangeError(`"${this.name}" has ${this.getChildCount()} children, and none at ${index}.`);
    return child as Kind;
  }

  /** How many children there are. */
  getChildCount(): int {
    return childrenOf(this).length;
  }

  /** The position among its siblings, or -1 with no parent. */
  getIndex(): int {
    return this[NODE].index;
  }

  /** The node at a path such as `Door/Knob`, `..` or `%Unique`. Throws if there is none. */
  getNode<Kind extends Node = Node>(path: NodePath): Kind {
    const node = resolvePath(this, path);
    if (!node) throw new Error(whyNoNode(this, path));
    return node as Kind;
  }

  /** The node at a path, or null. */
  getNodeOrNull<Kind extends Node = Node>(path: NodePath): Kind | null {
    return resolvePath(this, path) as Kind | null;
  }

  /** Whether there is a node at a path. */
  hasNode(path: NodePath): boolean {
    return !!resolvePath(this, path);
  }

  /** The path from the top of the tree, such as `/root/Level/Door`. */
  getPath(): NodePath {
    const root = rootOf(this);
    return root === this ? `/${this.name}` : `/${root.name}/${root.getPathTo(this)}`;
  }

  /** The path from this node to another in the same tree. */
  getPathTo(node: Node): NodePath {
    const path = pathBetween(this, node);
    if (path === null) throw new Error(`"${this.name}" and "${node.name}" are not in the same tree.`);
    return path;
  }

  /** Whether a node is anywhere below this one. */
  isAncestorOf(node: Node): boolean {
    for (let at = node[NODE].parent; at; at = at[NODE].parent) if (at === this) return true;
    return false;
  }

  /** The descendants whose name fits a pattern with `*` and `?`, and whose class or script's class is `type`. */
  findChildren<Kind extends Node = Node>(pattern: string, type = "", recursive = true, owned = true): Kind[] {
    const fits = wildcardMatcher(pattern || "*");
    const found: Node[] = [];
    const search = (parent: Node): void => {
      for (const child of childrenOf(parent)) {
        if (owned && !child.owner) continue;
        if (fits(child.name) && (!type || hasType(child, type))) found.push(child);
        if (recursive) search(child);
      }
    };
    search(this);
    return found as Kind[];
  }

  /** The first descendant whose name fits a pattern, or null. */
  findChild<Kind extends Node = Node>(pattern: string, recursive = true, owned = true): Kind | null {
    return this.findChildren<Kind>(pattern, "", recursive, owned)[0] ?? null;
  }

  /** The nearest ancestor whose name fits a pattern, or null. */
  findParent<Kind extends Node = Node>(pattern: string): Kind | null {
    const { parent } = this[NODE];
    return !parent || wildcardMatcher(pattern)(parent.name)
      ? (parent as Kind | null)
      : parent.findParent(pattern);
  }

  /** Joins a group. A `persistent` one is saved with the scene. */
  addToGroup(group: StringName, persistent = false): void {
    if (!this.isInGroup(group)) setGroup(this, group, persistent);
  }

  /** Leaves a group. */
  removeFromGroup(group: StringName): void {
    if (this.isInGroup(group)) setGroup(this, group, undefined);
  }

  /** Whether the node is in a group. */
  isInGroup(group: StringName): boolean {
    return this[NODE].groups?.has(group) ?? false;
  }

  /** The groups that the node is in. */
  getGroups(): StringName[] {
    return [...(this[NODE].groups?.keys() ?? [])];
  }

  /** Whether the node is in a `SceneTree`. */
  isInsideTree(): boolean {
    return this[NODE].tree !== null;
  }

  /** The tree that the node is in. Throws if it is in none. */
  getTree(): SceneTree {
    const { tree } = this[NODE];
    if (!tree) throw new Error(`"${this.name}" is not in a tree. Call getTree from _enterTree on.`);
    return tree;
  }

  /** A tween that follows this node's `processMode` and dies with it. The node must be in a tree. */
  createTween(): Tween {
    if (!this.isInsideTree())
      throw new Error(`"${this.name}" is not in a tree. Call createTween from _enterTree on.`);
    return this.getTree().createTween().bindNode(this);
  }

  /** The nearest viewport, from itself upwards. In a dock it is the editor's page. Null outside a tree. */
  getViewport(): LaterClass<"Viewport"> | null {
    return nearestOfClass(this, "Viewport");
  }

  /** The nearest `Window`, from itself upwards, or null. The editor's page is no `Window`. */
  getWindow(): LaterClass<"Window"> | null {
    return nearestOfClass(this, "Window");
  }

  /** Whether `_ready` has been called. */
  isNodeReady(): boolean {
    return this[NODE].isReady;
  }

  /** Has `_ready` called again the next time the node enters a tree. */
  requestReady(): void {
    this[NODE].isReady = false;
  }

  /** Starts or stops `_process`. It is on by itself when the script has one. */
  setProcess(enabled: boolean): void {
    this[NODE].process = enabled;
    lifecycle.updateProcessing(this);
  }

  /** Whether `_process` is on. */
  isProcessing(): boolean {
    return lifecycle.wantsProcess(this);
  }

  /** Starts or stops `_physicsProcess`. It is on by itself when the script has one. */
  setPhysicsProcess(enabled: boolean): void {
    this[NODE].physicsProcess = enabled;
    lifecycle.updateProcessing(this);
  }

  /** Whether `_physicsProcess` is on. */
  isPhysicsProcessing(): boolean {
    return lifecycle.wantsPhysicsProcess(this);
  }

  /** Starts or stops `_input`. It is on by itself when the script has one. */
  setProcessInput(enabled: boolean): void {
    lifecycle.switchInput(this, "_input", enabled);
  }

  /** Whether `_input` is on. */
  isProcessingInput(): boolean {
    return lifecycle.wantsInput(this, "_input");
  }

  /** Starts or stops `_shortcutInput`. It is on by itself when the script has one. */
  setProcessShortcutInput(enabled: boolean): void {
    lifecycle.switchInput(this, "_shortcutInput", enabled);
  }

  /** Whether `_shortcutInput` is on. */
  isProcessingShortcutInput(): boolean {
    return lifecycle.wantsInput(this, "_shortcutInput");
  }

  /** Starts or stops `_unhandledKeyInput`. It is on by itself when the script has one. */
  setProcessUnhandledKeyInput(enabled: boolean): void {
    lifecycle.switchInput(this, "_unhandledKeyInput", enabled);
  }

  /** Whether `_unhandledKeyInput` is on. */
  isProcessingUnhandledKeyInput(): boolean {
    return lifecycle.wantsInput(this, "_unhandledKeyInput");
  }

  /** Starts or stops `_unhandledInput`. It is on by itself when the script has one. */
  setProcessUnhandledInput(enabled: boolean): void {
    lifecycle.switchInput(this, "_unhandledInput", enabled);
  }

  /** Whether `_unhandledInput` is on. */
  isProcessingUnhandledInput(): boolean {
    return lifecycle.wantsInput(this, "_unhandledInput");
  }

  /** Whether its `processMode` lets it have frames and input now. */
  canProcess(): boolean {
    let state = this[NODE];
    while (!state.processMode && state.parent) state = state.parent[NODE];
    const mode = state.processMode || Node.PROCESS_MODE_PAUSABLE;
    if (!state.tree || mode === Node.PROCESS_MODE_DISABLED) return false;
    return (
      mode === Node.PROCESS_MODE_ALWAYS || state.tree.paused === (mode === Node.PROCESS_MODE_WHEN_PAUSED)
    );
  }

  /** The seconds of a physics step. */
  getPhysicsProcessDeltaTime(): float {
    return Engine.timeScale / Engine.physicsTicksPerSecond;
  }

  /** The seconds between the last two frames. */
  getProcessDeltaTime(): float {
    return this[NODE].tree?.[lifecycle.PROCESSING].delta ?? 0;
  }

  /** What its class and its script find wrong with it. */
  getConfigurationWarnings(): string[] {
    const paused = isPaused(this)
      ? "Its script failed, and gets no frames until it is saved again. Output says why."
      : [];
    const own = callVirtual<string[]>(this, "_getConfigurationWarnings") ?? [];
    return [...this[WARNINGS](), paused, own].flat().filter(Boolean).map(String);
  }

  /** Has the Scene dock ask for the warnings again. It does that by itself when a property or a child changes. */
  updateConfigurationWarnings(): void {
    announce({ kind: "warnings", object: this });
  }

  /** Sends a notification to this node and all below it, parents first. */
  propagateNotification(what: int): void {
    for (const node of subtreeOf(this)) node.notification(what);
  }

  /** A copy of the node and its branch, with no parent. Resources are shared. `flags` are `DUPLICATE_*`. */
  duplicate(flags: int = 15): this {
    const [signals, groups, scripts] = [1, 2, 4].map((flag) => (flags & flag) !== 0);
    return duplicateBranch(this, { signals, groups, scripts }).get(this) as this;
  }

  /** Takes the node out of its parent, and frees it with its branch. */
  free(): void {
    lifecycle.refusePermanent(this);
    this[NODE].parent?.removeChild(this);
    super.free();
  }

  /** Frees the node once the running code has finished. */
  queueFree(): void {
    lifecycle.refusePermanent(this);
    this[NODE].isQueuedForDeletion = true;
    defer(() => {
      this[NODE].isQueuedForDeletion = false;
      this.free();
    });
  }

  /** Whether `queueFree` is waiting to free the node. */
  isQueuedForDeletion(): boolean {
    return this[NODE].isQueuedForDeletion;
  }

  /** The name, class and id, as `print` shows them. */
  toString(): string {
    return this.name ? `${this.name}:${super.toString()}` : super.toString();
  }

  [WARNINGS](): (string | false)[] {
    return [];
  }

  [NOTIFIED](what: int): void {
    super[NOTIFIED](what);
    if (what !== GodotObject.NOTIFICATION_PREDELETE) return;
    // The branch stays whole, so that undo can bring it back.
    for (const child of childrenOf(this)) GodotObject.prototype.free.call(child);
  }
}

/** Whether a node's class, or one of its script's, has a name. */
export function hasType(node: Node, type: string): boolean {
  for (let script = node[SCRIPT_CLASS]; script; script = script.parent) if (script.name === type) return true;
  return node.isClass(type);
}

/** Sets whether a node is in a group (true: saved; false: not saved) or not (undefined). */
export function setGroup(node: Node, group: string, after: boolean | undefined): void {
  const groups = (node[NODE].groups ??= new Map());
  makeChange({ kind: "group", object: node, group, before: groups.get(group), after }, () => {
    if (after === undefined) groups.delete(group);
    else groups.set(group, after);
  });
}
