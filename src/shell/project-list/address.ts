/** The project that the page's address names, if any, and whether it asks for safe mode. */
export function addressedProject(): { id: string | null; safe: boolean } {
  const query = new URLSearchParams(location.search);
  return { id: query.get("project"), safe: query.has("safe") };
}

/** The address of the project list. */
export function listAddress(): string {
  return location.origin + location.pathname;
}

/** The address that opens a project. */
export function projectAddress(id: string, safe = false): string {
  return `${listAddress()}?project=${encodeURIComponent(id)}${safe ? "&safe" : ""}`;
}
