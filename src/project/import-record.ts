import { extensionOf } from "./paths";

/** Where the results of import plugins are kept. They can be made again, so git ignores them. */
export const IMPORTED_FOLDER = "res://.pozzo/imported";

/** The result that the text of an `.import` file names, if an import plugin made it in Pozzo. */
export function resultNamedIn(importText: string | undefined): string | undefined {
  const path = /^path="([^"]*)"/m.exec(importText ?? "")?.[1];
  return path?.startsWith(`${IMPORTED_FOLDER}/`) && extensionOf(path) ? path : undefined;
}
