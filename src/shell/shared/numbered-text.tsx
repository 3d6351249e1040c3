import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { TextArea } from "../../ui";
import "./text-dialog.css";

/** A place in a text. Both count from 1. */
export interface TextPlace {
  readonly line: number;
  readonly column?: number;
}

interface NumberedTextProps {
  value: string;
  /** Where the caret starts. That line is marked until lines come or go. */
  place?: TextPlace;
  onChange(text: string): void;
  onKeyDown(event: KeyboardEvent): void;
}

const LINE_HEIGHT = 19;

/** A text area with line numbers. */
export function NumberedText({ value, place, onChange, onKeyDown }: NumberedTextProps): ReactElement {
  const area = useRef<HTMLTextAreaElement>(null);
  const gutter = useRef<HTMLDivElement>(null);
  const count = value.split("\n").length;
  const [firstCount] = useState(count);
  const numbers = useMemo(() => Array.from({ length: count }, (_, at) => at + 1).join("\n"), [count]);
  useEffect(() => {
    if (place) moveCaret(area.current!, place);
  }, [place]);
  const marked = place && count === firstCount ? place.line : -1;
  const style = { "--line": `${LINE_HEIGHT}px`, "--marked": marked - 1 } as CSSProperties;
  return (
    <div className="pz-numbered-text" style={style}>
      <div ref={gutter} className="pz-line-numbers" aria-hidden>
        {numbers}
      </div>
      <TextArea
        ref={area}
        label="Text"
        monospace
        wrap="off"
        value={value}
        onChange={onChange}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget }) => (gutter.current!.scrollTop = currentTarget.scrollTop)}
      />
    </div>
  );
}

function moveCaret(area: HTMLTextAreaElement, { line, column = 1 }: TextPlace): void {
  const lines = area.value.split("\n", Math.max(line, 1));
  const last = lines.pop()!;
  const offset = lines.reduce(
    (sum, text) => sum + text.length + 1,
    Math.min(Math.max(column - 1, 0), last.length),
  );
  area.setSelectionRange(offset, offset);
  area.focus();
  area.scrollTop = lines.length * LINE_HEIGHT - area.clientHeight / 2;
}
