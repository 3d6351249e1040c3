import {
  ChevronDown,
  ClipboardPaste,
  Copy,
  CopyPlus,
  FilePlus,
  FolderOpen,
  Save,
  TriangleAlert,
  X,
} from "lucide-react";
import { type ReactElement, useCallback } from "react";
import { imageUrlOf } from "../../../backends/image-url";
import type { Change } from "../../../core/changes";
import { snakeCase } from "../../../core/names";
import { Node } from "../../../core/node";
import { SCRIPT_CLASS, STATE } from "../../../core/object-state";
import type { Resource } from "../../../core/resource";
import { currentEditor } from "../../../editor/current-editor";
import { resourceTypesFor } from "../../../editor/inspector/resource-types";
import { extensionOf, folderOf, joinPath, ROOT } from "../../../project/paths";
import { Texture2D } from "../../../scene";
import { attempt } from "../../../shell/shared/attempt";
import { askForScript } from "../../../shell/shared/create-script/create-script-dialog";
import { sharedClassOf } from "../../../shell/shared/create-script/script-plan";
import { ObjectIcon, TypeIcon } from "../../../shell/shared/object-icon";
import { pickFile } from "../../../shell/shared/pickers";
import { pickSavePath } from "../../../shell/shared/save-dialog";
import { useChanges, useListeners } from "../../../shell/shared/use-changes";
import { Banner, Button, MenuButton, type MenuItem } from "../../../ui";
import { useUnfolded } from "../folds";
import { assign, canPaste, copy, paste } from "../model/clipboard";
import { type Field, isMixed } from "../model/field";
import {
  fileFits,
  loadResource,
  saveResourceAs,
  titleOf,
  typeNameOf,
  uniqueCopy,
  wantedTypesOf,
  whyNotCopyable,
} from "../model/resources";
import { Below, Beside, type DropHandler, type EditorProps, useNesting } from "./editor-parts";

type ResourceField = Field<Resource | null>;

/** More "New" entries than this go in a submenu. */
const MAX_INLINE_CLASSES = 10;

function load(field: ResourceField, path: string | undefined): void {
  const editor = currentEditor();
  if (path) void attempt(async () => assign(editor, field, await loadResource(editor, path)));
}

function pickAndLoad(field: ResourceField): void {
  const accepts = (path: string): boolean => fileFits(currentEditor(), path, field.shape);
  const wanted = wantedTypesOf(currentEditor(), field.shape).replaceAll(",", " or ");
  void pickFile(`Load ${wanted}`, accepts, field.values[0]?.resourcePath).then((path) => load(field, path));
}

/** Makes a script for the objects whose own script the field is, and opens it. */
async function newScript(field: ResourceField): Promise<void> {
  const editor = currentEditor();
  const nodes = field.holders.filter((it) => it instanceof Node);
  const script = await askForScript({
    folder: folderOf(editor.scenes.current?.path || ROOT),
    stem: nodes.length ? snakeCase(nodes[0].name).replace(/[\s_]+/g, "_") : undefined,
    base: sharedClassOf(editor, field.holders),
    nodes,
  });
  if (!script) return;
  try {
    assign(editor, field, await loadResource(editor, script.path));
  } finally {
    await editor.documents.show(script.path);
  }
}

/** What a click on a script does. Undefined if it has no file to open. */
function openerOf(resource: Resource | null): (() => void) | undefined {
  const { project, documents } = currentEditor();
  if (!resource?.isClass("Script") || !project.files.has(resource.resourcePath)) return undefined;
  return () => void attempt(() => documents.show(resource.resourcePath));
}

function makeUnique(field: ResourceField): void {
  field.edit((old) => old && uniqueCopy(currentEditor(), old));
}

async function saveAs(field: ResourceField, resource: Resource): Promise<void> {
  const editor = currentEditor();
  const name = snakeCase(resource.resourceName.replace(/\W+/g, "_") || `new_${typeNameOf(resource)}`);
  const suggested =
    extensionOf(resource.resourcePath) === "tres" && !resource.isBuiltIn()
      ? resource.resourcePath
      : joinPath(folderOf(editor.scenes.current?.path || ROOT), `${name}.tres`);
  const path = await pickSavePath("Save Resource As", suggested);
  const saved = path && (await saveResourceAs(editor, resource, path));
  if (saved && saved !== resource) field.edit(() => saved);
}

function menuFor(field: ResourceField, onMade?: () => void): MenuItem[] {
  const editor = currentEditor();
  const { readOnly, values } = field;
  const resource = isMixed(field) ? null : values[0];
  const news: MenuItem[] = resourceTypesFor(editor, wantedTypesOf(editor, field.shape))
    .filter(({ create }) => create)
    .map(({ name, ancestry, icon, create }) => ({
      label: `New ${name}`,
      icon: <TypeIcon ancestry={ancestry} texture={icon} />,
      disabled: readOnly,
      onSelect() {
        field.edit(() => create!());
        onMade?.();
      },
    }));
  if (field.id === "script") {
    const onSelect = (): void => void attempt(() => newScript(field));
    news.push({ label: "New Script…", icon: FilePlus, disabled: readOnly, onSelect });
  }
  const cannotCopy =
    readOnly || !values.some(Boolean) || [...new Set(values)].some((it) => it && whyNotCopyable(it));
  const ownership: MenuItem[] = [
    { label: "Make Unique", icon: CopyPlus, disabled: cannotCopy, onSelect: () => makeUnique(field) },
    {
      label: "Save As…",
      icon: Save,
      disabled: cannotCopy || !resource,
      onSelect: () => void attempt(() => saveAs(field, resource!)),
    },
  ];
  return [
    ...(news.length > MAX_INLINE_CLASSES ? [{ label: "New", items: news, disabled: readOnly }] : news),
    "separator",
    { label: "Load…", icon: FolderOpen, disabled: readOnly, onSelect: () => pickAndLoad(field) },
    {
      label: "Clear",
      icon: X,
      disabled: readOnly || !values.some(Boolean),
      onSelect: () => field.edit(() => null),
    },
    ...(field.shape.className === "Script" ? [] : ownership),
    "separator",
    { label: "Copy", icon: Copy, disabled: !resource, onSelect: () => copy(resource) },
    {
      label: "Paste",
      icon: ClipboardPaste,
      disabled: !canPaste(field),
      onSelect: () => paste(editor, field),
    },
  ];
}

function Thumbnail({ resource }: { resource: Resource }): ReactElement {
  if (resource[STATE].missing) return <TriangleAlert className="pz-inspector-warning" />;
  const url = resource instanceof Texture2D && imageUrlOf(resource);
  return url ? (
    <img className="pz-inspector-thumbnail" src={url} alt="" draggable={false} />
  ) : (
    <ObjectIcon object={resource} />
  );
}

/** Why a script's code is not on its object. */
function scriptProblem({ id, holders: [holder] }: ResourceField, script: Resource): string | undefined {
  if (id !== "script") return undefined;
  return (
    script[STATE].missing ?? (holder[SCRIPT_CLASS] ? undefined : "This script is kept, but it is not run.")
  );
}

interface ResourcePickerProps extends EditorProps<Resource | null> {
  /** Whether the resource is unfolded, if it can be. */
  isOpen?: boolean;
  /** A click on the resource. Without this, it asks for another file. */
  onClick?: () => void;
  /** Called after "New". */
  onMade?: () => void;
  moreItems?: MenuItem[];
}

/** A resource's icon and name, with the menu that replaces it. */
export function ResourcePicker({
  field,
  isOpen,
  onClick,
  onMade,
  moreItems = [],
}: ResourcePickerProps): ReactElement {
  const editor = currentEditor();
  const mixed = isMixed(field);
  const resource = mixed ? null : field.values[0];
  useChanges(useCallback((change: Change) => change.object === resource, [resource]));
  useListeners(editor.project.files.changed);
  useListeners(editor.points.customTypes.changed);
  const drop: DropHandler = (data) => {
    const path = data.type === "files" && data.files.length === 1 && data.files[0];
    return path && fileFits(editor, path, field.shape) ? () => load(field, path) : undefined;
  };
  const items = (): MenuItem[] => [...menuFor(field, onMade), "separator", ...moreItems];
  return (
    <Beside onDrop={field.readOnly ? undefined : drop}>
      {resource ? (
        <>
          <Button
            className="pz-inspector-picker"
            aria-label={field.name}
            aria-description={titleOf(resource)}
            aria-expanded={isOpen}
            title={[typeNameOf(resource), resource.resourcePath].filter(Boolean).join("\n")}
            icon={<Thumbnail resource={resource} />}
            disabled={!onClick && field.readOnly}
            onClick={onClick ?? (() => pickAndLoad(field))}
          >
            <span className="pz-ellipsis">{titleOf(resource)}</span>
          </Button>
          <MenuButton label={`${field.name} options`} icon={ChevronDown} align="end" items={items} />
        </>
      ) : (
        <MenuButton
          label={field.name}
          variant="default"
          className="pz-inspector-picker"
          align="end"
          items={items}
        >
          <span className="pz-inspector-remark">{mixed ? "—" : "<empty>"}</span>
        </MenuButton>
      )}
    </Beside>
  );
}

/** A picker for a resource, which unfolds to its properties. A script opens on the Script screen. */
export function ResourceEditor({ field }: EditorProps<Resource | null>): ReactElement {
  const { Panel, around } = useNesting();
  const [isOpen, setOpen] = useUnfolded(field);
  const resource = isMixed(field) ? null : field.values[0];
  const [holder] = field.holders;
  const matters = (change: Change): boolean =>
    change.object === resource || (change.kind === "propertyList" && change.object === holder);
  useChanges(useCallback(matters, [resource, holder]));
  useListeners(currentEditor().project.files.changed);
  const unfolds = !!resource && !resource.isClass("Script");
  const problem = resource && scriptProblem(field, resource);
  return (
    <>
      <ResourcePicker
        field={field}
        isOpen={unfolds ? isOpen : undefined}
        onClick={unfolds ? () => setOpen(!isOpen) : openerOf(resource)}
        onMade={() => setOpen(true)}
      />
      {problem && (
        <Below>
          <Banner kind="warning">{problem}</Banner>
        </Below>
      )}
      {unfolds && isOpen && (
        <Below nested>
          {around.includes(resource) ? (
            <Banner>{titleOf(resource)} contains itself. Its properties are shown above.</Banner>
          ) : (
            <Panel
              key={resource.getInstanceId()}
              objects={[resource]}
              makeUnique={field.readOnly ? undefined : () => makeUnique(field)}
            />
          )}
        </Below>
      )}
    </>
  );
}
