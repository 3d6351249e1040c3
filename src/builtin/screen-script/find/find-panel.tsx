import { CaseSensitive, WholeWord } from "lucide-react";
import { type ReactElement, useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import type { Editor } from "../../../editor/editor";
import { attempt } from "../../../shell/shared/attempt";
import { useListeners } from "../../../shell/shared/use-changes";
import {
  EmptyState,
  FileIcon,
  IconButton,
  SearchField,
  TextField,
  Toolbar,
  type TreeHandle,
  type TreeRow,
  TreeView,
} from "../../../ui";
import { type Match, MAX_MATCHES, type Search, searchFiles } from "./search-files";
import "./find-panel.css";

function rowsOf(matches: readonly Match[], folded: ReadonlySet<string>): TreeRow<Match>[] {
  return matches.flatMap((item, at) => {
    const { path, line, excerpt } = item;
    const expanded = !folded.has(path);
    const file = { item, key: path, label: path, depth: 0, expandable: true, expanded };
    const row = { item, key: `${path}:${line}`, label: `${line}: ${excerpt}`, depth: 1 };
    return [...(matches[at - 1]?.path === path ? [] : [file]), ...(expanded ? [row] : [])];
  });
}

/** Searches as the user types. Each new `request` takes the focus, and its text if it has any. */
export function FindPanel({ editor, request }: { editor: Editor; request: { text: string } }): ReactElement {
  const [search, setSearch] = useState<Search>({
    text: "",
    matchesCase: false,
    isWholeWord: false,
    within: "",
  });
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [selected, setSelected] = useState<string[]>([]);
  const panel = useRef<HTMLDivElement>(null);
  const tree = useRef<TreeHandle>(null);
  // A click selects its row and opens it, with no render between.
  const picked = useRef<string>(undefined);
  const change = (part: Partial<Search>): void => setSearch((old) => ({ ...old, ...part }));
  useEffect(() => {
    if (request.text) change(request);
    // The dock comes to the front in the same frame.
    const frame = requestAnimationFrame(() => {
      const input = panel.current?.querySelector("input");
      input?.focus();
      input?.select();
    });
    return () => cancelAnimationFrame(frame);
  }, [request]);
  const version = useListeners(editor.project.files.changed);
  const settled = useDeferredValue(search);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- It searches again when a file changes, or when asked to.
  const matches = useMemo(() => searchFiles(editor, settled), [editor, settled, version, request]);
  const rows = useMemo(() => rowsOf(matches, folded), [matches, folded]);
  const open = (row?: TreeRow<Match>): void =>
    void (row && attempt(() => editor.documents.show(row.item.path, row.item)));
  const fileCount = new Set(matches.map(({ path }) => path)).size;
  const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

  return (
    <div ref={panel} className="pz-find">
      <Toolbar label="Search options">
        <SearchField
          label="Find in files"
          value={search.text}
          onChange={(text) => change({ text })}
          onKeyDown={(event) =>
            event.key === "Enter"
              ? (event.preventDefault(), open(rows.find(({ key }) => key === selected[0]) ?? rows[0]))
              : tree.current?.navigate(event)
          }
        />
        <IconButton
          icon={CaseSensitive}
          label="Match Case"
          pressed={search.matchesCase}
          onClick={() => change({ matchesCase: !search.matchesCase })}
        />
        <IconButton
          icon={WholeWord}
          label="Whole Words"
          pressed={search.isWholeWord}
          onClick={() => change({ isWholeWord: !search.isWholeWord })}
        />
        <TextField
          label="Files to search"
          placeholder="In: *.ts, levels/"
          value={search.within}
          onChange={(within) => change({ within })}
        />
        <span role="status" className="pz-ellipsis">
          {matches.length === MAX_MATCHES && "The first "}
          {matches.length > 0 && `${count(matches.length, "line")} in ${count(fileCount, "file")}`}
        </span>
      </Toolbar>
      <div
        className="pz-find-results"
        onClick={({ target }) => {
          if ((target as Element).closest('[role="treeitem"][aria-level="2"]'))
            open(rows.find(({ key }) => key === picked.current));
        }}
      >
        <TreeView
          ref={tree}
          label="Search results"
          rows={rows}
          selectedKeys={selected}
          revealKey={selected[0]}
          onSelectionChange={(keys) => {
            picked.current = keys[0];
            setSelected(keys);
          }}
          onActivate={open}
          onToggle={({ key }, expanded) =>
            setFolded(new Set(expanded ? [...folded].filter((it) => it !== key) : [...folded, key]))
          }
          renderIcon={({ depth, item }) => depth === 0 && <FileIcon path={item.path} />}
          empty={
            <EmptyState>
              {settled.text
                ? `No file has “${settled.text}”.`
                : "Type what to look for in the project's scripts, scenes and other text files."}
            </EmptyState>
          }
        />
      </div>
    </div>
  );
}
