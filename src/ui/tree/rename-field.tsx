import { useLayoutEffect, useRef } from "react";
import { selectStem } from "../fields/select-stem";

interface RenameFieldProps {
  name: string;
  /** Called once, with the new name or `null`. `byKey` is false when focus has already gone elsewhere. */
  onDone: (name: string | null, byKey: boolean) => void;
}

/** The text box that stands in for a row's label. */
export function RenameField({ name, onDone }: RenameFieldProps) {
  const input = useRef<HTMLInputElement>(null);
  const done = useRef(false);
  useLayoutEffect(() => {
    if (input.current) selectStem(input.current);
  }, []);

  function finish(text: string, byKey: boolean) {
    if (done.current) return;
    done.current = true;
    onDone(text.trim() && text !== name ? text.trim() : null, byKey);
  }

  return (
    <input
      ref={input}
      className="pz-text pz-tree-rename"
      aria-label="Name"
      data-pending=""
      autoComplete="off"
      spellCheck={false}
      defaultValue={name}
      onFocus={() => (done.current = false)}
      onBlur={(event) => finish(event.currentTarget.value, false)}
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.nativeEvent.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
        event.preventDefault();
        finish(event.key === "Enter" ? event.currentTarget.value : name, true);
      }}
    />
  );
}
