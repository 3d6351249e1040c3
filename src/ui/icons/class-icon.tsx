import { Circle } from "lucide-react";
import { CLASS_ICONS } from "./class-icon-table";

const FAMILY_TINTS = new Map([
  ["Node2D", "var(--pz-node-2d)"],
  ["Node3D", "var(--pz-node-3d)"],
  ["Control", "var(--pz-node-control)"],
]);

export interface ClassIconProps {
  /** The class and its ancestors, nearest first. */
  ancestry: readonly string[];
  /** The URL of an image to show instead, for a custom type. */
  src?: string;
  size?: number;
}

/** The icon of the nearest class that has one, tinted by family. Decorative. */
export function ClassIcon({ ancestry, src, size = 16 }: ClassIconProps) {
  if (src) return <img className="pz-icon" src={src} alt="" width={size} height={size} draggable={false} />;
  const nearest = ancestry.find((name) => Object.hasOwn(CLASS_ICONS, name));
  const Glyph = nearest ? CLASS_ICONS[nearest] : Circle;
  const color = ancestry.map((name) => FAMILY_TINTS.get(name)).find(Boolean) ?? "var(--pz-text)";
  return <Glyph aria-hidden style={{ color, width: size, height: size }} />;
}
