/** Focuses a field and selects its name, leaving out any folder and extension. */
export function selectStem(input: HTMLInputElement): void {
  const start = input.value.lastIndexOf("/") + 1;
  const dot = input.value.lastIndexOf(".");
  input.focus({ preventScroll: true });
  input.setSelectionRange(start, dot > start ? dot : input.value.length);
}
