import {
  ArrowDown,
  ArrowUp,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  EllipsisVertical,
  GripVertical,
  Plus,
  Trash2,
} from "lucide-react";
import { type ReactElement, type ReactNode, useRef, useState } from "react";
import { GodotObject } from "../../../core/godot-object";
import { sameValue, TYPE_NAMES, zeroOf } from "../../../format/value-types";
import { Button, IconButton, MenuButton, type MenuItem } from "../../../ui";
import { TYPE_NIL } from "../../../variant/variant-type";
import { useUnfolded } from "../folds";
import { elementShape, type Field, isMixed, partOf, type Shape } from "../model/field";
import { Below, Beside, type EditorProps, Remark, useNesting } from "./editor-parts";

const PAGE_SIZE = 20;
const ELEMENT_DRAG = "application/x-pozzo-element";

type Pair = [key: unknown, value: unknown];
type Dictionary = Map<unknown, unknown> | Record<string, unknown>;

const pairsOf = (it: Dictionary): Pair[] => (it instanceof Map ? [...it] : Object.entries(it));

function typeName({ type, elementTypes }: Shape): string {
  return TYPE_NAMES[type] + (elementTypes.length ? `[${elementTypes.join(", ")}]` : "");
}

interface FrameProps {
  field: Field;
  size: number;
  renderItem(at: number): ReactNode;
  /** Is given a function that turns to the page of an item added at the end. */
  renderFooter(showAdded: () => void): ReactNode;
}

/** The button that unfolds a collection, and one page of its items. */
function Frame({ field, size, renderItem, renderFooter }: FrameProps): ReactElement {
  const [isOpen, setOpen] = useUnfolded(field);
  const [wanted, setPage] = useState(0);
  if (isMixed(field)) return <Remark>— (they differ)</Remark>;
  const pages = Math.max(1, Math.ceil(size / PAGE_SIZE));
  const page = Math.min(wanted, pages - 1);
  const [from, to] = [page * PAGE_SIZE, Math.min(size, (page + 1) * PAGE_SIZE)];
  return (
    <>
      <Beside>
        <Button
          className="pz-inspector-picker"
          aria-label={field.name}
          aria-description={`${typeName(field.shape)}, size ${size}`}
          aria-expanded={isOpen}
          title={typeName(field.shape)}
          icon={isOpen ? ChevronDown : ChevronRight}
          onClick={() => setOpen(!isOpen)}
        >
          <span className="pz-ellipsis">{typeName(field.shape)}</span>
          <span className="pz-inspector-remark">{size}</span>
        </Button>
      </Beside>
      {isOpen && (
        <Below nested>
          {pages > 1 && (
            <div className="pz-inspector-pager">
              <IconButton
                icon={ChevronLeft}
                label="Previous Page"
                onClick={() => setPage((page + pages - 1) % pages)}
              />
              {from}–{to - 1} of {size}
              <IconButton icon={ChevronRight} label="Next Page" onClick={() => setPage((page + 1) % pages)} />
            </div>
          )}
          {Array.from({ length: to - from }, (_, at) => renderItem(from + at))}
          {!field.readOnly && renderFooter(() => setPage(Math.floor(size / PAGE_SIZE)))}
        </Below>
      )}
    </>
  );
}

export function ArrayEditor({ field }: EditorProps<ArrayLike<unknown>>): ReactElement {
  const { Row } = useNesting();
  const dragged = useRef<number>(undefined);
  const [over, setOver] = useState<number>();
  const shape = elementShape(field.shape);
  const size = field.values[0].length;
  const change = (make: (items: unknown[]) => unknown[]): void => field.edit((old) => make(Array.from(old)));
  const move = (from: number, to: number): void =>
    change((items) => items.toSpliced(from, 1).toSpliced(to, 0, items[from]));

  const renderItem = (at: number): ReactElement => {
    const element = partOf(field, String(at), shape, {
      get: (items) => items[at],
      with: (items, value) => Array.from(items).with(at, value),
    });
    const menu = (): MenuItem[] => [
      { label: "Move Up", icon: ArrowUp, disabled: at === 0, onSelect: () => move(at, at - 1) },
      { label: "Move Down", icon: ArrowDown, disabled: at === size - 1, onSelect: () => move(at, at + 1) },
      { label: "Remove", icon: Trash2, onSelect: () => change((items) => items.toSpliced(at, 1)) },
    ];
    return (
      <div
        key={at}
        className="pz-inspector-element"
        data-drop={over === at || undefined}
        onDragOver={(event) => {
          if (dragged.current === undefined) return;
          event.preventDefault();
          setOver(at);
        }}
        onDrop={() => dragged.current !== undefined && move(dragged.current, at)}
      >
        <span
          aria-hidden
          className="pz-inspector-grip"
          draggable={!field.readOnly}
          onDragStart={({ dataTransfer }) => {
            dragged.current = at;
            dataTransfer.setData(ELEMENT_DRAG, String(at));
          }}
          onDragEnd={() => setOver((dragged.current = undefined))}
        >
          <GripVertical size={12} />
        </span>
        <Row field={element} label={String(at)} menu={field.readOnly ? undefined : menu} />
        <MenuButton
          label={`${element.name} actions`}
          icon={EllipsisVertical}
          align="end"
          disabled={field.readOnly}
          items={menu}
        />
      </div>
    );
  };
  const renderFooter = (showAdded: () => void): ReactElement => (
    <Button
      className="pz-inspector-add"
      icon={Plus}
      onClick={() => {
        change((items) => [...items, zeroOf(shape.type)]);
        showAdded();
      }}
    >
      Add Element
    </Button>
  );
  return <Frame field={field} size={size} renderItem={renderItem} renderFooter={renderFooter} />;
}

function keyText(key: unknown): string {
  return key instanceof GodotObject ? key.getClass() : key === "" ? '""' : String(key);
}

export function DictionaryEditor({ field }: EditorProps<Dictionary>): ReactElement {
  const { Row } = useNesting();
  const [keyShape, valueShape] = [elementShape(field.shape, 0), elementShape(field.shape, 1)];
  const [newKey, setNewKey] = useState(() => (keyShape.type === TYPE_NIL ? "" : zeroOf(keyShape.type)));
  const pairs = pairsOf(field.values[0]);
  const change = (make: (pairs: Pair[]) => Pair[]): void => field.edit((old) => new Map(make(pairsOf(old))));

  const renderItem = (at: number): ReactElement => {
    const [key] = pairs[at];
    const entry = partOf(field, keyText(key), valueShape, {
      get: (whole) => pairsOf(whole)[at][1],
      with: (whole, value) => new Map(pairsOf(whole).with(at, [key, value])),
    });
    return (
      <div key={at} className="pz-inspector-entry">
        <Row field={entry} label={keyText(key)} tooltip={keyText(key)} />
        <IconButton
          small
          icon={Trash2}
          label={`Remove ${entry.name}`}
          disabled={field.readOnly}
          onClick={() => change((old) => old.toSpliced(at, 1))}
        />
      </div>
    );
  };
  const keyField: Field = {
    ...field,
    id: `${field.id}:new key`,
    name: `${field.name} New Key`,
    shape: keyShape,
    values: [newKey],
    edit: (update) => setNewKey(update(newKey, 0)),
  };
  const renderFooter = (showAdded: () => void): ReactElement => {
    const add = (old: Pair[]): Pair[] => {
      if (old.some(([key]) => sameValue(key, newKey)))
        throw new Error(`${field.name} already has the key ${keyText(newKey)}.`);
      return [...old, [newKey, zeroOf(valueShape.type)]];
    };
    return (
      <div className="pz-inspector-new-entry">
        <Row field={keyField} label="New Key" />
        <Button
          className="pz-inspector-add"
          icon={Plus}
          onClick={() => {
            change(add);
            showAdded();
          }}
        >
          Add Entry
        </Button>
      </div>
    );
  };
  return <Frame field={field} size={pairs.length} renderItem={renderItem} renderFooter={renderFooter} />;
}
