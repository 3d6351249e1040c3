import type { Dispose } from "../../core/listeners";

/** Applies a stylesheet to the page, until the result is called. */
export function addStyle(css: string): Dispose {
  const style = document.head.appendChild(document.createElement("style"));
  style.textContent = css;
  return () => style.remove();
}
