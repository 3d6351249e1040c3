import { storedValues } from "../core/property-access";
import { Resource } from "../core/resource";
import { sameValue, someLeaf } from "../format/value-types";

// An instance's copy of a resource that is local to its scene is still the same object after an edit,
// so only its content tells that the instance now overrides it.

const contents = new WeakMap<Resource, ReadonlyMap<string, unknown>>();

/** Notes what an instance's own copies hold when it is built. */
export function noteLocalCopies(copies: Iterable<Resource>): void {
  for (const copy of copies) contents.set(copy, storedValues(copy));
}

/** Whether a value holds an instance's own copy of a resource, which has been edited since. */
export function holdsEditedCopy(value: unknown, seen = new Set<Resource>()): boolean {
  return someLeaf(value, (leaf) => {
    const content = leaf instanceof Resource && !seen.has(leaf) && contents.get(leaf);
    return !!content && (!sameValue(content, storedValues(leaf)) || holdsEditedCopy(content, seen.add(leaf)));
  });
}
