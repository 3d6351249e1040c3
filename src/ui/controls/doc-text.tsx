import type { ReactElement, ReactNode } from "react";

export interface DocTextProps {
  text: string | undefined;
  /** Shows a piece of code. */
  code?(text: string): ReactNode;
}

/** The words of a doc comment, in which what is between backticks is code. */
export function DocText({ text = "", code = (it) => it }: DocTextProps): ReactElement {
  return (
    <span>
      {text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? <code key={at}>{code(part)}</code> : part))}
    </span>
  );
}
