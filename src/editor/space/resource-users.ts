import type { GodotObject } from "../../core/godot-object";

/** Which users, such as nodes, depend on which resources. */
export class ResourceUsers<User> {
  readonly #users = new Map<object, Set<User>>();
  readonly #used = new Map<User, readonly object[]>();

  of(resource: GodotObject): Iterable<User> {
    return this.#users.get(resource) ?? [];
  }

  /** Replaces what a user depends on. With nothing, it is forgotten. */
  set(user: User, resources: readonly object[]): void {
    for (const resource of this.#used.get(user) ?? []) {
      const users = this.#users.get(resource);
      if (users?.delete(user) && !users.size) this.#users.delete(resource);
    }
    for (const resource of resources)
      this.#users.set(resource, (this.#users.get(resource) ?? new Set<User>()).add(user));
    if (resources.length) this.#used.set(user, resources);
    else this.#used.delete(user);
  }
}
