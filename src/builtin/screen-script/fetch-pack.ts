import type { ReadPack } from "../../editor/scripts/type-packs";

/** Downloads declarations from where the page came from. */
export const fetchPack: ReadPack = async (name) => {
  const response = await fetch(new URL(`types/${name}.json`, document.baseURI));
  if (!response.ok) throw new Error(`The declarations "${name}" did not load (status ${response.status}).`);
  return response.json();
};
