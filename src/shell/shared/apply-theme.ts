import { THEME } from "../../editor/settings/built-in-settings";
import type { UserSettings } from "../../editor/settings/user-settings";

/** Gives the page the theme that the settings name. */
export function applyTheme(settings: UserSettings): void {
  document.documentElement.dataset.theme = String(settings.get(THEME)).toLowerCase();
}
