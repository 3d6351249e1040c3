import { Archive, FileCode, Plus, Tags } from "lucide-react";
import {
  type ComponentType,
  Fragment,
  type ReactElement,
  type ReactNode,
  use,
  useMemo,
  useState,
} from "react";
import { isPlaceholder } from "../../core/class-db";
import { lineageOf } from "../../core/class-lineage";
import type { GodotObject } from "../../core/godot-object";
import { ENGINE_CLASS, STATE } from "../../core/object-state";
import { PROPERTY_HINT_TOOL_BUTTON, PROPERTY_USAGE_READ_ONLY } from "../../core/property-hints";
import type { Resource } from "../../core/resource";
import { currentEditor } from "../../editor/current-editor";
import { HostedControl } from "../../editor/inspector/hosted-control";
import { PLACES } from "../../editor/inspector/property-sheet";
import { copyValue } from "../../format/value-types";
import { Texture2D } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { Banner, Button, ClassIcon, Icon, Section } from "../../ui";
import { PluginRow } from "./controls/plugin-row";
import { type EditorProps, NestingContext, type PanelProps } from "./editors/editor-parts";
import { FieldRow } from "./field-row";
import { useFolds } from "./folds";
import { askToAddMetadata } from "./metadata-dialog";
import { whyReadOnly } from "../../editor/inspector/read-only";
import { whyNotCopyable } from "./model/resources";
import {
  type Category,
  commonAncestry,
  filterCategories,
  type Group,
} from "../../editor/inspector/property-rows";
import { PropertyRow } from "./property-row";
import { TexturePreview } from "./texture-preview";
import { ToolButton } from "./tool-button";
import { useSheet } from "./use-sheet";

const ICONS = { script: FileCode, kept: Archive, metadata: Tags, object: undefined };

/** The properties of some objects. Give it a new key to show others. */
export function ObjectPanel({ objects: given, filter = "", makeUnique }: PanelProps): ReactNode {
  const [objects] = useState(given);
  const sheet = useSheet(objects);
  const outer = use(NestingContext);
  const nesting = useMemo(
    () => ({ Row: FieldRow, Panel: ObjectPanel, around: [...(outer?.around ?? []), objects[0]] }),
    [outer, objects],
  );
  if (!sheet) return null;
  const lock = whyReadOnly(currentEditor(), objects[0]);
  const isFiltered = !!filter.trim();
  const categories = filterCategories(sheet.outline.categories, filter);
  const [className] = commonAncestry(objects);

  const renderEntries = (place: string, row?: Group["rows"][number]): ReactNode =>
    sheet.entriesAt(place).map((entry, at) =>
      entry instanceof HostedControl ? (
        <PluginRow key={entry.key} hosted={entry} />
      ) : row?.info.hint === PROPERTY_HINT_TOOL_BUTTON ? (
        <ToolButton key="button" objects={objects} info={row.info} readOnly={!!lock} />
      ) : (
        row && (
          <PropertyRow
            // Counted from the end, so that it keeps its focus when a plugin puts something before it.
            key={`view ${sheet.entriesAt(place).length - at}`}
            objects={objects}
            info={row.info}
            label={row.label}
            values={objects.map((object) => copyValue(object.get(row.info.name)))}
            readOnly={!!lock || !!(row.info.usage & PROPERTY_USAGE_READ_ONLY)}
            View={entry as ComponentType<EditorProps>}
          />
        )
      ),
    );
  const renderRows = ({ rows }: Group): ReactNode =>
    rows.map((row) => (
      <Fragment key={row.info.name}>{renderEntries(PLACES.property(row.info.name), row)}</Fragment>
    ));
  const isEmpty = (category: Category, { title, rows }: Group): boolean =>
    [PLACES.group(category, title), ...rows.map(({ info }) => PLACES.property(info.name))].every(
      (place) => !sheet.entriesAt(place).length,
    );
  const renderGroup = (category: Category, group: Group): ReactElement =>
    group.title ? (
      // While filtering, every match is shown, and a fold is not remembered.
      <Fold
        key={group.title}
        id={`${className}/${category.title}/${group.title}`}
        group={group}
        filter={filter.trim()}
        render={() => (
          <>
            {renderEntries(PLACES.group(category, group.title))}
            {renderRows(group)}
          </>
        )}
      />
    ) : (
      <Fragment key="">{renderRows(group)}</Fragment>
    );

  return (
    <NestingContext value={nesting}>
      {objects.length === 1 && objects[0] instanceof Texture2D && <TexturePreview texture={objects[0]} />}
      {objects.length === 1 && <Notice object={objects[0]} lock={lock} makeUnique={makeUnique} />}
      {renderEntries(PLACES.begin)}
      {categories.map((category) => (
        <div key={`${category.kind} ${category.title}`} className={`pz-inspector-${category.kind}-category`}>
          {category.title && (!outer || category.kind !== "class") && <Heading category={category} />}
          {renderEntries(PLACES.category(category))}
          {category.groups.map((group) => !isEmpty(category, group) && renderGroup(category, group))}
        </div>
      ))}
      {!categories.length && <p className="pz-inspector-nothing">No property matches “{filter}”.</p>}
      {renderEntries(PLACES.end)}
      {!lock && !isFiltered && (
        <Button
          className="pz-inspector-add"
          variant={outer ? "flat" : "default"}
          icon={Plus}
          onClick={() => attempt(() => askToAddMetadata(objects))}
        >
          Add Metadata
        </Button>
      )}
    </NestingContext>
  );
}

function Heading({ category: { kind, title } }: { category: Category }): ReactElement {
  return (
    <div role="heading" aria-level={3} className="pz-inspector-heading">
      <Icon icon={kind === "class" ? <ClassIcon ancestry={lineageOf(title)} /> : ICONS[kind]} />
      <span className="pz-ellipsis">{kind === "kept" ? "Kept, with no effect" : title}</span>
    </div>
  );
}

interface FoldProps {
  id: string;
  group: Group;
  filter: string;
  render(): ReactNode;
}

function Fold({ id, group, filter, render }: FoldProps): ReactElement {
  const remembered = useFolds((folds) => folds[id] ?? group.startsOpen);
  const [foldedFor, setFoldedFor] = useState("");
  const isOpen = filter ? foldedFor !== filter : remembered;
  return (
    <Section
      variant="plain"
      title={group.title}
      open={isOpen}
      onOpenChange={(open) => (filter ? setFoldedFor(open ? "" : filter) : useFolds.setState({ [id]: open }))}
    >
      {isOpen && render()}
    </Section>
  );
}

/** Says what is missing, locked or only kept about an object as a whole. */
function Notice({
  object,
  lock,
  makeUnique,
}: {
  object: GodotObject;
  lock?: string;
  makeUnique?: () => void;
}): ReactNode {
  const { missing } = object[STATE];
  if (missing) return <Banner kind="warning">{missing} What the file says of it is kept.</Banner>;
  if (lock) {
    const refusal = whyNotCopyable(object as Resource);
    return (
      <Banner>
        {lock} {(object as Resource).isBuiltIn() && refusal}
        {makeUnique && !refusal && (
          <Button className="pz-inspector-banner-button" onClick={makeUnique}>
            Make Unique
          </Button>
        )}
      </Banner>
    );
  }
  return (
    isPlaceholder(object) && (
      <Banner kind="warning">
        Pozzo has no {object.getClass()}. It acts as a {object[ENGINE_CLASS].name}, and its values are kept.
      </Banner>
    )
  );
}
