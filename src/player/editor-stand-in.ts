/**
 * What a game's scripts get for `pozzo/editor`. Every name is there, so that a tool script may import it and
 * extend it; to construct, call or read it throws.
 */
export const editorStandIn: object = new Proxy(
  {},
  { get: (_, name) => (typeof name === "string" && name !== "then" ? standIn(name) : undefined) },
);

function standIn(name: string): object {
  const refuse = (): never => {
    throw new Error(`${name} exists only in the editor. Guard its use with Engine.isEditorHint().`);
  };
  return new Proxy(class {}, {
    construct: refuse,
    apply: refuse,
    get: (target, key) => (typeof key === "symbol" || key in target ? Reflect.get(target, key) : refuse()),
  });
}
