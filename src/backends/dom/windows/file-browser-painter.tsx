import { ArrowUp, File, Folder } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, useEffect, useId, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { FileDialog } from "../../../scene/gui/composites";
import { FRAMING } from "../../../scene/gui/layout-state";
import { ACCEPT } from "../../../scene/gui/windows/accept-dialog";
import { browsableChanges, type FolderEntry, RES } from "../../../scene/gui/windows/browsable-files";
import { BROWSER, FILTER_SIZE } from "../../../scene/gui/windows/file-dialog";
import { CONTENT_AREA } from "../../../scene/gui/windows/window-frame";
import { trackViewWork } from "../../pending-work";
import { createElement, type Painting } from "../painter";
import { runUserAction } from "../user-action";
import "./file-browser.css";

/** Paints a file dialog's folder, list and name field. */
export function paintFileBrowser(dialog: FileDialog): Painting {
  const element = createElement("div", "pz-file-browser");
  const root = createRoot(element);
  const stop = browsableChanges.add(() => dialog.invalidate());
  return {
    element,
    update() {
      const { position, size } = dialog[CONTENT_AREA](dialog[FRAMING].size);
      const [left, top, width, height] = [position.x, position.y, size.x, size.y].map((it) => `${it}px`);
      Object.assign(element.style, { left, top, width, height });
      flushSync(() => root.render(<Browser dialog={dialog} />));
    },
    dispose() {
      stop();
      trackViewWork(Promise.resolve().then(() => root.unmount()));
    },
  };
}

function accept(dialog: FileDialog): void {
  if (!dialog.getOkButton().disabled) runUserAction(dialog.title, () => dialog[ACCEPT]());
}

function Browser({ dialog }: { dialog: FileDialog }) {
  const browser = dialog[BROWSER];
  const { folder, problem } = browser;
  const { mode } = browser.settings();
  const [typedFolder, setTypedFolder] = useState<string>();
  const [, setTypedName] = useState("");
  const onEnter = (action: () => void) => (event: KeyboardEvent) => {
    if (event.key !== "Enter" || event.repeat || event.nativeEvent.isComposing) return;
    event.preventDefault();
    action();
  };
  return (
    <>
      <div className="pz-file-browser-row">
        <button
          type="button"
          aria-label="Parent folder"
          title="Parent folder (Backspace)"
          aria-disabled={folder === RES}
          onClick={() => folder !== RES && browser.enter("..")}
        >
          <ArrowUp size={16} aria-hidden />
        </button>
        <input
          aria-label="Folder"
          spellCheck={false}
          value={typedFolder ?? folder}
          onChange={({ target }) => setTypedFolder(target.value)}
          onBlur={() => setTypedFolder(undefined)}
          onKeyDown={onEnter(() => browser.enter(typedFolder ?? folder) && setTypedFolder(undefined))}
        />
      </div>
      <FileList dialog={dialog} />
      {problem && <div role="alert">{problem}</div>}
      {mode !== "folder" && (
        <label
          className="pz-file-browser-row"
          style={{ marginRight: FILTER_SIZE.x + 8, height: FILTER_SIZE.y }}
        >
          File name
          <input
            spellCheck={false}
            data-first-focus={mode === "save" || undefined}
            value={browser.name}
            onFocus={({ target }) => target.setSelectionRange(0, target.value.replace(/\.[^.]*$/, "").length)}
            onChange={({ target }) => {
              browser.type(target.value);
              // React puts the old text back, and the caret at its end, unless it renders within the event.
              setTypedName(target.value);
            }}
            onKeyDown={onEnter(() => accept(dialog))}
          />
        </label>
      )}
    </>
  );
}

function FileList({ dialog }: { dialog: FileDialog }) {
  const browser = dialog[BROWSER];
  const { entries, selection, folder } = browser;
  const { mode } = browser.settings();
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const indexOf = (name: string | undefined): number => entries.findIndex((entry) => entry.name === name);
  const cursor = indexOf(selection.at(-1));
  useEffect(() => {
    list.current?.children[Math.max(cursor, 0)]?.scrollIntoView({ block: "nearest" });
  }, [cursor, folder]);

  const open = (entry: FolderEntry | undefined): void =>
    entry?.isFolder ? void browser.enter(entry.name) : accept(dialog);
  const select = (index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void => {
    const [name, anchor] = [entries[index]?.name, indexOf(selection[0])];
    if (!name) return;
    if (mode === "files" && shiftKey && anchor >= 0) {
      const run = entries.slice(Math.min(anchor, index), Math.max(anchor, index) + 1).map((it) => it.name);
      browser.select(index < anchor ? run.reverse() : run);
    } else if (mode === "files" && (ctrlKey || metaKey))
      browser.select(selection.includes(name) ? selection.filter((it) => it !== name) : [...selection, name]);
    else browser.select([name]);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey } = event;
    const steps: Record<string, number> = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      Home: 0,
      End: entries.length - 1,
    };
    if (key in steps) select(Math.max(0, steps[key]), event);
    else if (key === "Enter" && !event.repeat) open(entries[cursor]);
    else if (key === "Backspace" && folder !== RES) browser.enter("..");
    else if (key === "a" && (ctrlKey || metaKey) && mode === "files")
      browser.select(entries.flatMap(({ name, isFolder }) => (isFolder ? [] : name)));
    else if (key.length === 1 && !ctrlKey && !metaKey) {
      const next = [...entries.slice(cursor + 1), ...entries].find(({ name }) =>
        name.toLowerCase().startsWith(key.toLowerCase()),
      );
      if (next) browser.select([next.name]);
    } else return;
    event.preventDefault();
  };

  return (
    <div
      ref={list}
      role="listbox"
      aria-label="Files"
      aria-multiselectable={mode === "files"}
      aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
      tabIndex={0}
      data-first-focus={mode !== "save" || undefined}
      data-empty={mode === "folder" ? "No folders in here." : "No files of this type in here."}
      onKeyDown={onKeyDown}
      onClick={({ target }) => target === list.current && dialog.deselectAll()}
    >
      {entries.map((entry, index) => (
        <div
          key={entry.name}
          id={`${id}-${index}`}
          role="option"
          aria-selected={selection.includes(entry.name)}
          onClick={(event) => select(index, event)}
          onDoubleClick={() => open(entry)}
        >
          {entry.isFolder ? <Folder size={16} aria-hidden data-folder /> : <File size={16} aria-hidden />}
          <span>{entry.name}</span>
        </div>
      ))}
    </div>
  );
}
