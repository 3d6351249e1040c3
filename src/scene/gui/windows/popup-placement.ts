import { type Rect2, Vector2i } from "../../../variant";
import { FRAMING } from "../layout-state";
import type { Popup } from "./popup";
import { keptInside, roomFor } from "./screen";

/** Opens a popup under a rect of the page and at least as wide, or above it if only there is room. */
export function popUpBelow(popup: Popup, anchor: Rect2): void {
  popup.popup();
  popup.size = new Vector2i(Math.max(popup.size.x, Math.round(anchor.size.x)), popup.size.y);
  const [room, size] = [roomFor(popup), new Vector2i(popup[FRAMING].size)];
  const above = anchor.position.y - size.y - 2;
  const y = anchor.end.y + 2 + size.y > room.end.y && above >= 0 ? above : anchor.end.y + 2;
  popup.position = keptInside(room, new Vector2i(anchor.position.x, y), size);
}

/** Opens a popup to the right of a rect of the page, or to its left if there is no room. */
export function popUpBeside(popup: Popup, anchor: Rect2): void {
  popup.popup();
  const [room, size] = [roomFor(popup), new Vector2i(popup[FRAMING].size)];
  const x = anchor.end.x + size.x > room.end.x ? anchor.position.x - size.x : anchor.end.x;
  popup.position = keptInside(room, new Vector2i(x, anchor.position.y), size);
}
