import {
  type ComponentType,
  createContext,
  type DragEvent,
  type ReactElement,
  type ReactNode,
  use,
  useState,
} from "react";
import type { GodotObject } from "../../../core/godot-object";
import { type DragData, dragDataOf } from "../../../backends/dom/drag-data";
import type { MenuItem } from "../../../ui";
import type { Field } from "../model/field";

export interface EditorProps<Value = unknown> {
  field: Field<Value>;
}

export interface FieldRowProps {
  field: Field;
  label: string;
  tooltip?: ReactNode;
  /** Stands before the label. */
  leading?: ReactNode;
  onLabelClick?: () => void;
  /** Called when the user clicks or tabs into the row. */
  onEnter?: () => void;
  /** Shown in place of the field's usual editor. */
  children?: ReactNode;
  /** Marks and buttons after the label. */
  trailing?: ReactNode;
  /** Added to the context menu. */
  menu?: () => MenuItem[];
}

export interface PanelProps {
  objects: readonly GodotObject[];
  filter?: string;
  /** Offered when the objects are read-only. */
  makeUnique?: () => void;
}

/** What an editor needs to show other editors inside itself. It is handed down, since those import the editors. */
export interface Nesting {
  Row: ComponentType<FieldRowProps>;
  Panel: ComponentType<PanelProps>;
  /** The objects that are being shown around this place, outermost first. */
  around: readonly GodotObject[];
}

export const NestingContext = createContext<Nesting | null>(null);

export function useNesting(): Nesting {
  return use(NestingContext)!;
}

/** Gives what to do with dragged data, or nothing to refuse it. */
export type DropHandler = (data: DragData) => (() => void) | undefined;

/** The part of an editor that stands beside the label. */
export function Beside({ children, onDrop }: { children: ReactNode; onDrop?: DropHandler }): ReactElement {
  const [isOver, setOver] = useState(false);
  const actionFor = (event: DragEvent): (() => void) | undefined => {
    const data = dragDataOf(event.dataTransfer);
    const action = data && onDrop?.(data);
    if (action) event.preventDefault();
    return action;
  };
  return (
    <div
      className="pz-inspector-beside"
      data-drop={isOver || undefined}
      onDragOver={(event) => setOver(!!actionFor(event))}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        setOver(false);
        actionFor(event)?.();
      }}
    >
      {children}
    </div>
  );
}

/** The part of an editor that takes the whole width under the label. `nested` sets it off as a level of its own. */
export function Below({ children, nested }: { children: ReactNode; nested?: boolean }): ReactElement {
  return <div className={nested ? "pz-inspector-nested" : "pz-inspector-below"}>{children}</div>;
}

/** Text in place of an editor. */
export function Remark({ children }: { children: string }): ReactElement {
  return (
    <Beside>
      <span className="pz-inspector-remark pz-ellipsis" title={children}>
        {children}
      </span>
    </Beside>
  );
}
