/** On an `EditorPlugin`: the `Owner` of all that it adds. */
export const OWNER = Symbol("owner");

/** The plugins that are being taken out, or have been. */
export const stopping = new WeakSet<object>();
