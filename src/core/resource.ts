import { announce, quietly } from "./changes";
import { emit } from "./connections";
import { engineClass, property } from "./declare";
import { RefCounted } from "./godot-object";
import { PROPERTY_CHANGED, SCRIPT_CLASS } from "./object-state";
import { blankCopyOf, copyStoredValues } from "./property-access";
import { Signal } from "./signal";

/** Data that nodes share, such as a mesh or a material. It is saved in a scene, or in a file of its own. */
@engineClass()
export class Resource extends RefCounted {
  /** Whether each instance of the scene gets its own copy. */
  @property({ group: "Resource", setter: "setLocalToScene", getter: "isLocalToScene" })
  accessor resourceLocalToScene: boolean = false;

  /** A name to know it by. The inspector shows it in place of the class. */
  @property({ group: "Resource", setter: "setName", getter: "getName" })
  accessor resourceName: string = "";

  /** Its file, or `file::id` if it is saved inside another. Empty until it is saved. */
  @property({ stored: false, shown: false, setter: "setPath", getter: "getPath" })
  accessor resourcePath: string = "";

  /** Emitted when a built-in property is written, and by `emitChanged`. */
  get changed(): Signal {
    return new Signal(this, "changed");
  }

  /** Tells all that use the resource that its content changed. */
  emitChanged(): void {
    announce({ kind: "content", object: this });
    emit(this, "changed");
  }

  /** Whether it has no file of its own. */
  isBuiltIn(): boolean {
    return !this.resourcePath || this.resourcePath.includes("::");
  }

  /** A copy with no path. With `deep`, the built-in resources inside it are copied too. */
  duplicate(deep = false): this {
    return duplicateResource(this, (inner) => deep && inner.isBuiltIn());
  }

  [PROPERTY_CHANGED](name: string): void {
    super[PROPERTY_CHANGED](name);
    if (name !== "resource_path" && !this[SCRIPT_CLASS]?.lookup.has(name)) emit(this, "changed");
  }
}

/** Gives a copy of a resource the content that is not in its properties, such as pixels or vertices. */
export const COPY_CONTENT = Symbol("copyContent");
/** Marks a resource that only the running editor has, such as one of its icons. A save leaves it out. */
export const UNSAVED = Symbol("unsaved");

/** Copies a resource, and those inside it that `shouldCopy` picks. `copies` keeps shared ones shared. */
export function duplicateResource<Kind extends Resource>(
  resource: Kind,
  shouldCopy: (inner: Resource) => boolean,
  copies = new Map<Resource, Resource>(),
): Kind {
  const known = copies.get(resource);
  if (known) return known as Kind;
  return quietly(() => {
    const copy = blankCopyOf(resource);
    copies.set(resource, copy);
    (copy as { [COPY_CONTENT]?(source: Kind): void })[COPY_CONTENT]?.(resource);
    copyStoredValues(resource, copy, (leaf) =>
      leaf instanceof Resource && shouldCopy(leaf) ? duplicateResource(leaf, shouldCopy, copies) : leaf,
    );
    return copy;
  });
}
