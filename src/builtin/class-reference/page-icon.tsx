import { Braces, Globe, Package } from "lucide-react";
import type { ReactElement } from "react";
import { lineageOf } from "../../core/class-lineage";
import { ClassIcon } from "../../ui";
import type { Page } from "./reference";

/** A class's own icon, or one for the kind of page. */
export function PageIcon({ page: { name, kind }, size = 16 }: { page: Page; size?: number }): ReactElement {
  if (kind === "class" || kind === "kept") return <ClassIcon ancestry={lineageOf(name)} size={size} />;
  const Glyph = { module: Package, singleton: Globe, type: Braces }[kind];
  return <Glyph aria-hidden style={{ width: size, height: size, color: "var(--pz-text)" }} />;
}
