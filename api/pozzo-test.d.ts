import { Camera3D } from "pozzo";
import { Color } from "pozzo";
import { Control } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import { InputEvent } from "pozzo";
import { Node } from "pozzo";
import { Node3D } from "pozzo";
import { Resource } from "pozzo";
import { Vector2 } from "pozzo";
import { Vector3 } from "pozzo";
import { float } from "pozzo";
import { int } from "pozzo";
export type ControlQuery = string | RegExp | Node;
export interface Expectation<Value> extends Matchers<Value> {
    readonly not: Matchers<Value>;
    readonly rejects: Matchers<unknown, Promise<void>>;
}
export interface GizmoHandle {
    readonly id: int;
    readonly name: string;
    readonly position: Vector3;
    readonly secondary: boolean;
}
export interface HeldKeys {
    readonly alt?: boolean;
    readonly ctrl?: boolean;
    readonly shift?: boolean;
}
export interface Matchers<Value, Result = void> {
    toBe(expected: Value): Result;
    toBeCloseTo(expected: Value, digits?: number): Result;
    toBeDefined(): Result;
    toBeFalsy(): Result;
    toBeGreaterThan(limit: number): Result;
    toBeGreaterThanOrEqual(limit: number): Result;
    toBeInstanceOf(type: {
        readonly prototype: object;
    }): Result;
    toBeLessThan(limit: number): Result;
    toBeLessThanOrEqual(limit: number): Result;
    toBeNull(): Result;
    toBeTruthy(): Result;
    toBeUndefined(): Result;
    toContain(item: Value extends Iterable<infer Item> ? Item : unknown): Result;
    toContainEqual(item: Value extends Iterable<infer Item> ? Item : unknown): Result;
    toEqual(expected: Value): Result;
    toHaveLength(length: number): Result;
    toMatch(pattern: string | RegExp): Result;
    toMatchObject(expected: object): Result;
    toThrow(message?: string | RegExp): Result;
}
export interface TestEditor {
    add<Added extends Node = Node>(node: Added | string, parent?: Node | string): Promise<Added>;
    choose(item: string | RegExp, within?: ControlQuery): Promise<void>;
    contextMenu(slot: int, ...labels: string[]): Promise<void>;
    disable(plugin?: string): Promise<void>;
    docks(): string[];
    edit(change: () => unknown): Promise<void>;
    enable(plugin?: string): Promise<void>;
    expectError(message: string | RegExp): void;
    fill(field: ControlQuery, value: string | number | Color | Resource | null, within?: ControlQuery): Promise<void>;
    find<Found extends Node = Control>(name: string | RegExp, within?: ControlQuery): Found;
    frames(count?: int): Promise<void>;
    menu(...labels: string[]): Promise<void>;
    newScene<Root extends Node = Node3D>(root?: Root): Promise<Root>;
    node<Found extends Node = Node>(path: string): Found;
    openScene<Root extends Node = Node>(path: string): Promise<Root>;
    output(): string[];
    plugin<Plugin extends EditorPlugin = EditorPlugin>(): Plugin;
    press(button: ControlQuery, within?: ControlQuery): Promise<void>;
    read(path: string): string;
    redo(): Promise<string>;
    save(path?: string): Promise<string>;
    select(...nodes: (Node | string)[]): Promise<void>;
    showScreen(name: string): Promise<void>;
    texts(within?: ControlQuery): string[];
    undo(): Promise<string>;
    readonly view2D: TestView<Vector2>;
    readonly view3D: TestView3D;
    wait(seconds: float): Promise<void>;
    write(path: string, content: string | Uint8Array): Promise<void>;
}
export interface TestOptions {
    readonly skip?: boolean;
    readonly timeout?: number;
}
export interface TestView<Point> {
    click(at: Point, keys?: HeldKeys): Promise<void>;
    drag(points: readonly Point[], keys?: HeldKeys): Promise<void>;
    hover(at: Point, keys?: HeldKeys): Promise<void>;
    pressKey(keycode: int, keys?: HeldKeys): Promise<void>;
    send(event: InputEvent): Promise<boolean>;
}
export interface TestView3D extends TestView<Vector3 | Vector2> {
    readonly camera: Camera3D;
    dragHandle(handle: string | GizmoHandle, to: Vector3 | Vector2, options?: {
        readonly cancel?: boolean;
    }): Promise<void>;
    handles(): GizmoHandle[];
}
export declare function expect<Value>(value: Value, message?: string): Expectation<Value>;
export declare function test(name: string, run: (editor: TestEditor) => unknown, options?: TestOptions): void;
export {};
