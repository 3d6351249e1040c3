const missed = new Set<HTMLLinkElement>();

/** Fetches again the style sheets that fail to load. The bundler asks for each only once, so a part that loads later would lack its own. */
export function retryMissedStyles(): void {
  document.head.addEventListener(
    "error",
    ({ target }) => target instanceof HTMLLinkElement && target.rel === "stylesheet" && missed.add(target),
    true,
  );
  const retry = (): void => {
    for (const link of missed) link.replaceWith(link.cloneNode());
    missed.clear();
  };
  // Whatever tries a part again begins with a click or a key.
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, retry, true);
}
