// The module that tests import as "pozzo/test".

export { test, type TestOptions } from "./declare-tests";
export { expect } from "./expect";
export type { Expectation, Matchers } from "./matchers";
export type { ControlQuery, TestEditor } from "./test-editor";
export type { GizmoHandle, HeldKeys, TestView, TestView3D } from "./test-view";
