/** Why a name cannot be a file's or a folder's on every system, or undefined if it can. */
export function whyBadFileName(name: string): string | undefined {
  if (!name.trim()) return "Type a name.";
  if (/[\\/:*?"<>|%\p{Cc}]/u.test(name)) return 'A name cannot have any of \\ / : * ? " < > | %';
  if (name.startsWith(".")) return "A name that starts with a dot would be hidden from the project.";
  if (/^\s|[\s.]$/.test(name)) return "A name cannot start with a space, or end in a space or a dot.";
  if (/^(node_modules|(con|prn|aux|nul|com\d|lpt\d)(\..*)?)$/i.test(name)) return `"${name}" is reserved.`;
  return undefined;
}
