import { CircleX, Copy, Eraser, MessageSquare, TriangleAlert } from "lucide-react";
import { memo, type ReactElement, useLayoutEffect, useRef, useState } from "react";
import { formatEntry, type Output, type OutputLine } from "../../editor/output";
import { attempt } from "../../shell/shared/attempt";
import { SourcePlace, TextWithPlaces } from "../../shell/shared/source-place";
import { useListeners } from "../../shell/shared/use-changes";
import { Icon, IconButton, SearchField, Toolbar, ToolbarSpacer } from "../../ui";
import "./output.css";

const LEVELS = [
  { level: "info", icon: MessageSquare, label: "Messages" },
  { level: "warning", icon: TriangleAlert, label: "Warnings" },
  { level: "error", icon: CircleX, label: "Errors" },
] as const;

const MAX_SHOWN = 1000;
const MAX_CALLERS = 4;

const Line = memo(function Line({ line }: { line: OutputLine }): ReactElement {
  const { level, text, plugin, count, trace: [at, ...callers] = [] } = line;
  return (
    <div className={`pz-output-line pz-output-${level}`}>
      {level !== "info" && <Icon icon={level === "error" ? CircleX : TriangleAlert} />}
      <div>
        {at && (
          <>
            <SourcePlace at={at} />{" "}
          </>
        )}
        {plugin && <b>{plugin}: </b>}
        <TextWithPlaces text={text} />
        {count > 1 && <span className="pz-output-count">×{count}</span>}
        {callers.slice(0, MAX_CALLERS).map((caller, depth) => (
          <div key={depth} className="pz-output-caller">
            called from <SourcePlace at={caller} />
          </div>
        ))}
      </div>
    </div>
  );
});

/** The log, with its filters. It follows new lines unless the user has scrolled up. */
export function OutputPanel({ output }: { output: Output }): ReactElement {
  const version = useListeners(output.changed);
  const [filter, setFilter] = useState("");
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const log = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  useLayoutEffect(() => {
    if (follows.current) log.current!.scrollTop = log.current!.scrollHeight;
  }, [version]);
  const lines = output.lines.filter(
    (line) =>
      !hidden.includes(line.level) &&
      (!filter || formatEntry(line).toLowerCase().includes(filter.toLowerCase())),
  );
  const toggle = (level: string): void =>
    setHidden(hidden.includes(level) ? hidden.filter((it) => it !== level) : [...hidden, level]);
  return (
    <div className="pz-output">
      <div
        ref={log}
        role="log"
        aria-label="Output"
        tabIndex={0}
        className="pz-output-log"
        data-empty={
          output.lines.length
            ? "No line matches the filters."
            : "What scripts print, and any errors, show here."
        }
        onScroll={({ currentTarget: it }) =>
          (follows.current = it.scrollHeight - it.scrollTop - it.clientHeight < 24)
        }
      >
        {lines.slice(-MAX_SHOWN).map((line) => (
          <Line key={line.id} line={line} />
        ))}
      </div>
      <Toolbar label="Output tools">
        <SearchField label="Filter messages" value={filter} onChange={setFilter} />
        <ToolbarSpacer />
        {LEVELS.map(({ level, icon, label }) => (
          <IconButton
            key={level}
            icon={icon}
            label={label}
            pressed={!hidden.includes(level)}
            onClick={() => toggle(level)}
          />
        ))}
        <IconButton
          icon={Copy}
          label="Copy Output"
          onClick={() => void attempt(() => navigator.clipboard.writeText(lines.map(formatEntry).join("\n")))}
        />
        <IconButton icon={Eraser} label="Clear Output" onClick={() => output.clear()} />
      </Toolbar>
    </div>
  );
}
