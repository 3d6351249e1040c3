/**
 * Makes an `accessor` call its node's `rebuild` when it is set. It does so at once, not deferred: undo records only
 * the export, and leaves out what its setter changes.
 */
export function rebuilds<This extends { rebuild(): void }, Value>(
  field: ClassAccessorDecoratorTarget<This, Value>,
  _context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    set(value) {
      field.set.call(this, value);
      this.rebuild();
    },
  };
}
