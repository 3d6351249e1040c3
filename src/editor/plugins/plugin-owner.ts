/** On an `EditorPlugin`: the `Owner` of all that it adds. */
export const OWNER = Symbol("owner");
