import { isPlaceholder } from "../../../core/class-db";
import { inherits, isKnownClass } from "../../../core/class-lineage";
import type { GodotObject } from "../../../core/godot-object";
import { STATE } from "../../../core/object-state";
import { storedValues } from "../../../core/property-access";
import { PROPERTY_HINT_RESOURCE_TYPE } from "../../../core/property-hints";
import { COPY_CONTENT, duplicateResource, Resource } from "../../../core/resource";
import { customTypeOf } from "../../../editor/class-catalogue";
import { mayConvert } from "../../../editor/convert-files";
import { currentEditor } from "../../../editor/current-editor";
import type { Editor } from "../../../editor/editor";
import { fileTypeOf } from "../../../editor/files/file-types";
import { homeOf, isOfCurrentScene, whyReadOnly } from "../../../editor/inspector/read-only";
import { resourceFits, resourceTypesFor, scriptFits } from "../../../editor/inspector/resource-types";
import { someLeaf } from "../../../format/value-types";
import { extensionOf, fileNameOf, isScriptPath } from "../../../project/paths";
import { Script } from "../../../scripting/script";
import type { Shape } from "./field";

/** The classes or custom types that a property takes, with commas between them. An unknown one stands for its base. */
export function wantedTypesOf(editor: Editor, { className, hint, hintString }: Shape): string {
  const isOffered = (name: string): boolean =>
    isKnownClass(name) ? inherits(name, "Resource") : !!name && !!resourceTypesFor(editor, name).length;
  const hinted = hint === PROPERTY_HINT_RESOURCE_TYPE ? hintString.split(",").map((it) => it.trim()) : [];
  return hinted.filter(isOffered).join() || (isOffered(className) ? className : "Resource");
}

/** Whether a property can take a resource. */
export function suits(editor: Editor, resource: Resource, shape: Shape): boolean {
  const wanted = wantedTypesOf(editor, shape);
  return wanted === "Resource" || resourceFits(editor, resource, wanted);
}

export function fileFits(editor: Editor, path: string, shape: Shape): boolean {
  const [name, wanted] = [fileTypeOf(editor.project.files, path), wantedTypesOf(editor, shape)];
  const bases = wanted.split(",");
  if (!name || name === "TextFile" || name === "JSON") return false;
  if (bases.some((base) => base === "Resource" || inherits(name, base))) return true;
  return !bases.every(isKnownClass) && scriptFits(editor, scriptOfFile(editor, path), wanted);
}

/** The script of the resource in a `.tres` file, told without loading the resource. */
function scriptOfFile({ project }: Editor, path: string): Resource | null {
  const text = extensionOf(path) === "tres" ? (project.files.text(path) ?? "") : "";
  const id = /^\[resource\][^]*?^script = ExtResource\("(.+?)"\)/m.exec(text)?.[1];
  const header = text.match(/^\[ext_resource .*/gm)?.find((line) => line.includes(` id="${id}"`));
  const script = / path="(.+?)"/.exec(header ?? "")?.[1];
  return script && isScriptPath(script) && project.files.text(script) ? project.resources.load(script) : null;
}

/** Loads a file for a property. */
export function loadResource(editor: Editor, path: string): Promise<Resource> {
  const { resources } = editor.project;
  return editor.track(async () => {
    await resources.prepare(path);
    return resources.load(path, fileTypeOf(editor.project.files, path) || undefined);
  });
}

/** The name that a picker shows. */
export function titleOf(resource: Resource): string {
  return (
    resource.resourceName || (resource.isBuiltIn() ? typeNameOf(resource) : fileNameOf(resource.resourcePath))
  );
}

/** The name of a resource's custom type, or else of its class. */
export function typeNameOf(resource: Resource): string {
  return customTypeOf(currentEditor(), resource)?.name ?? resource.getClass();
}

/** The first of a resource and those inside it that passes a test. It looks only into those that `enters` picks. */
function findWithin(
  resource: Resource,
  test: (resource: Resource) => boolean,
  enters: (inner: Resource) => boolean = () => true,
): Resource | undefined {
  const found = new Set([resource]);
  for (const next of found) {
    if (test(next)) return next;
    someLeaf(storedValues(next), (leaf) => {
      if (leaf instanceof Resource && enters(leaf)) found.add(leaf);
      return false;
    });
  }
  return undefined;
}

/** Why a copy of a resource could not be saved, or undefined if it could. */
export function whyNotCopyable(resource: Resource): string | undefined {
  if (resource[STATE].missing) return `${titleOf(resource)} is not loaded, so it cannot be copied.`;
  const isOpaque = (it: Resource): boolean =>
    it.isBuiltIn() || extensionOf(it.resourcePath) === "tres"
      ? COPY_CONTENT in it && !isPlaceholder(it) && !it[STATE].extras?.size
      : true;
  const opaque = findWithin(resource, isOpaque, (inner) => inner.isBuiltIn());
  return (
    opaque &&
    `The data of ${titleOf(opaque)} can only be stored in ${fileNameOf(homeOf(opaque)) || "a file of its own"}, so it cannot be copied.`
  );
}

/** A copy for this scene alone. What is built into another file is copied with it. */
export function uniqueCopy(editor: Editor, resource: Resource): Resource {
  const reason = whyNotCopyable(resource);
  if (reason) throw new Error(reason);
  return duplicateResource(resource, (inner) => inner.isBuiltIn() && !isOfCurrentScene(editor, inner));
}

/** A resource as `holder` may take it: itself, or a copy if it is built into another file. Throws if it may not. */
export function resourceFor(editor: Editor, holder: GodotObject, resource: Resource): Resource {
  if (
    resource.resourcePath &&
    resource.resourcePath === editor.scenes.current?.path &&
    !(holder instanceof Resource && !holder.isBuiltIn())
  )
    throw new Error(`${titleOf(resource)} cannot refer to itself. Store its path instead.`);
  const isSharable =
    !resource.isBuiltIn() ||
    isOfCurrentScene(editor, resource) ||
    (holder instanceof Resource && homeOf(holder) === homeOf(resource));
  const given = isSharable ? resource : uniqueCopy(editor, resource);
  if (holder instanceof Resource && findWithin(given, (inner) => inner === holder))
    throw new Error(`${titleOf(holder)} cannot hold ${titleOf(given)}, since it would then contain itself.`);
  return given;
}

/** Throws if a script extends a class that an object is not. */
export function checkScript(object: GodotObject, script: Resource): void {
  const base = script instanceof Script && script.getInstanceBaseType();
  if (base && !object.isClass(base))
    throw new Error(
      `${titleOf(script)} extends ${base}, so it cannot be attached to a ${object.getClass()}.`,
    );
}

/** Gives a resource a file. One that is read-only here stays as it is, and a copy is saved. Gives the saved one. */
export async function saveResourceAs(editor: Editor, resource: Resource, path: string): Promise<Resource> {
  const { resources } = editor.project;
  if ((resources.cached(path) ?? resource) !== resource)
    throw new Error(
      `Cannot save as ${path}: another resource is loaded from that file. Choose another name.`,
    );
  if (!(await mayConvert(editor, [path])))
    throw new Error(`${path} was not converted, and so was not saved.`);
  const saved = whyReadOnly(editor, resource) ? uniqueCopy(editor, resource) : resource;
  const scene = editor.scenes.current;
  const hasMoved = saved.resourcePath !== path;
  await editor.track(() => resources.save(saved, path));
  // The scene now refers to a file, which no step in its history says.
  if (hasMoved && saved === resource) scene?.markUnsaved();
  return saved;
}
