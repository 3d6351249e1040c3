import { Archive, FileCode, Plus, Tags } from "lucide-react";
import { Fragment, type ReactElement, type ReactNode, use, useCallback, useMemo, useState } from "react";
import type { Change } from "../../core/changes";
import { isPlaceholder } from "../../core/class-db";
import { lineageOf } from "../../core/class-lineage";
import type { GodotObject } from "../../core/godot-object";
import { ENGINE_CLASS, STATE } from "../../core/object-state";
import { PROPERTY_USAGE_READ_ONLY } from "../../core/property-hints";
import type { Resource } from "../../core/resource";
import { currentEditor } from "../../editor/current-editor";
import { copyValue } from "../../format/value-types";
import { Texture2D } from "../../scene";
import { attempt } from "../../shell/shared/attempt";
import { useChanges } from "../../shell/shared/use-changes";
import { Banner, Button, ClassIcon, Icon, Section } from "../../ui";
import { NestingContext, type PanelProps } from "./editors/editor-parts";
import { FieldRow } from "./field-row";
import { useFolds } from "./folds";
import { askToAddMetadata } from "./metadata-dialog";
import { whyNotCopyable, whyReadOnly } from "./model/resources";
import { categoriesOf, type Category, commonAncestry, filterCategories, type Group } from "./model/rows";
import { PropertyRow } from "./property-row";
import { TexturePreview } from "./texture-preview";

const ICONS = { script: FileCode, kept: Archive, metadata: Tags, object: undefined };

/** The properties of some objects. Give it a new key to show others. */
export function ObjectPanel({ objects: given, filter = "", makeUnique }: PanelProps): ReactElement {
  const [objects] = useState(given);
  const shown = useMemo(() => new Set(objects), [objects]);
  useChanges(useCallback((change: Change) => shown.has(change.object), [shown]));
  const outer = use(NestingContext);
  const nesting = useMemo(
    () => ({ Row: FieldRow, Panel: ObjectPanel, around: [...(outer?.around ?? []), objects[0]] }),
    [outer, objects],
  );
  const lock = whyReadOnly(currentEditor(), objects[0]);
  const isFiltered = !!filter.trim();
  const categories = filterCategories(categoriesOf(objects), filter);
  const [className] = commonAncestry(objects);

  const renderRows = ({ rows }: Group): ReactNode =>
    rows.map(({ info, label }) => (
      <PropertyRow
        key={info.name}
        objects={objects}
        info={info}
        label={label}
        values={objects.map((object) => copyValue(object.get(info.name)))}
        readOnly={!!lock || !!(info.usage & PROPERTY_USAGE_READ_ONLY)}
      />
    ));
  const renderGroup = (category: Category, group: Group): ReactElement =>
    group.title ? (
      // While filtering, every match is shown, and a fold is not remembered.
      <Fold
        key={group.title}
        id={`${className}/${category.title}/${group.title}`}
        group={group}
        filter={filter.trim()}
        render={renderRows}
      />
    ) : (
      <Fragment key="">{renderRows(group)}</Fragment>
    );

  return (
    <NestingContext value={nesting}>
      {objects.length === 1 && objects[0] instanceof Texture2D && <TexturePreview texture={objects[0]} />}
      {objects.length === 1 && <Notice object={objects[0]} lock={lock} makeUnique={makeUnique} />}
      {categories.map((category) => (
        <div key={`${category.kind} ${category.title}`} className={`pz-inspector-${category.kind}-category`}>
          {category.title && (!outer || category.kind !== "class") && <Heading category={category} />}
          {category.groups.map((group) => renderGroup(category, group))}
        </div>
      ))}
      {!categories.length && <p className="pz-inspector-nothing">No property matches “{filter}”.</p>}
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
  render(group: Group): ReactNode;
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
      {isOpen && render(group)}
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
