import { expect, it } from "vitest";
import { moduleDeclarations } from "../../../build/declarations/packs";
import { referenceOf, undocumented } from "../../../build/declarations/reference";
import { openEditor } from "../../editor/open-editor.test-support";
import "../../editor/api";
import { defaultOf } from "./default-values";
import { Reference } from "./reference";
import { search } from "./search";
import { Trail } from "./trail";

const declared = referenceOf(moduleDeclarations());
const reference = new Reference(declared);
const memberOf = (page: string, name: string) => reference.page(page)!.members.find((it) => it.name === name);
const best = (query: string) => {
  const [{ page, member }] = search(reference, query);
  return [page.name, member?.name].filter(Boolean).join(".");
};

it("has a doc comment for every public name", () => {
  expect(undocumented(declared)).toEqual([]);
});

it("sorts members into kinds, and lists accessor methods with their property", () => {
  expect(memberOf("Timer", "waitTime")).toMatchObject({
    kind: "property",
    forms: [": float"],
    aliases: ["getWaitTime", "setWaitTime"],
  });
  expect(memberOf("Timer", "getWaitTime")).toBeUndefined();
  expect(memberOf("Timer", "timeLeft")!.isReadOnly).toBe(true);
  expect(memberOf("Timer", "timeout")).toMatchObject({ kind: "signal", forms: ["()"] });
  expect(memberOf("Timer", "TIMER_PROCESS_IDLE")).toMatchObject({ kind: "constant", forms: [" = 1"] });
  expect(memberOf("Node", "_ready")!.kind).toBe("virtual");
  expect(memberOf("Timer", "addChild")).toBeUndefined();
});

it("shows a hidden ancestor's members on the class that is exported", () => {
  expect(memberOf("Vector3", "clamp")!.forms).toEqual(["(min: Vector3, max: Vector3): Vector3"]);
  expect(memberOf("Color", "RED")!.forms).toEqual([": Color"]);
  expect(memberOf("EditorPlugin", "addControlToDock")!.kind).toBe("method");
  expect(reference.ancestorsOf(reference.page("EditorPlugin")!).map(({ name }) => name)).toEqual([
    "Node",
    "GodotObject",
  ]);
});

it.each([
  ["add_child", "Node.addChild"],
  ["addChild", "Node.addChild"],
  ["button", "Button"],
  ["Timer.queue_free", "Node.queueFree"],
  ["set_wait_time", "Timer.waitTime"],
  ["deg_to_rad", "pozzo.degToRad"],
  ["@export_range", "pozzo.exportRange"],
  ["get_edited_scene_root", "EditorInterface.getEditedSceneRoot"],
  ["is_action_pressed", expect.stringMatching(/^Input(Event)?\.isActionPressed$/)],
  ["GPUParticles3D", "GPUParticles3D"],
])("finds %s", (query, found) => expect(best(query)).toEqual(found));

it("says what a class that is only kept acts as, and finds a property by its name in files", () => {
  const page = reference.page("NavigationRegion3D")!;
  expect([page.kind, reference.standInFor(page).name]).toEqual(["kept", "Node3D"]);
  expect(reference.locate({ page: page.name, member: "rotation_order" })).toEqual({
    page: "Node3D",
    member: "rotationOrder",
  });
});

it("reads the defaults of every class", async () => {
  await openEditor({});
  const all = reference.pages.flatMap(({ name, members }) =>
    members.map((it) => `${name}.${it.name}=${defaultOf(name, it.name)}`),
  );
  expect(all).toEqual(
    expect.arrayContaining([
      "Timer.waitTime=1",
      "Node3D.scale=Vector3(1, 1, 1)",
      'Label.text=""',
      "CanvasItem.visible=true",
    ]),
  );
});

it("goes back and forward, and forgets what lay ahead of a new topic", () => {
  const trail = new Trail();
  for (const page of ["A", "B", "B", "C"]) trail.visit({ page });
  trail.go(-2);
  expect([trail.current.page, trail.canGo(-1), trail.canGo(1)]).toEqual(["A", false, true]);
  trail.visit({ page: "D" });
  expect(trail.canGo(1)).toBe(false);
});
