import { Circle, type IconNode, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { ACTION_ICONS } from "./action-icon-table";
import { CLASS_ICONS } from "./class-icon-table";

const GLYPHS = new Map<string, LucideIcon>([...Object.entries(ACTION_ICONS), ...Object.entries(CLASS_ICONS)]);

/** What a Lucide component is inside. Rendering it properly is not possible in the middle of another render. */
interface Forwarded {
  render(props: object, ref: null): ReactElement<{ icon: { node: IconNode } }>;
}

/** The SVG shapes of the first of some class or action names that has an icon. */
export function glyphMarkupOf(names: readonly string[]): string {
  const glyph = names.map((name) => GLYPHS.get(name)).find(Boolean) ?? Circle;
  const shapes = (glyph as unknown as Forwarded).render({}, null).props.icon.node;
  return shapes
    .map(([tag, { key: _key, ...attributes }]) => {
      const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${value}"`);
      return `<${tag}${written.join("")}/>`;
    })
    .join("");
}
