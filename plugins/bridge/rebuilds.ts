/** Makes an `accessor` call its node's `rebuild` when it is set. Undo records only the export, and not what follows from it. */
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
