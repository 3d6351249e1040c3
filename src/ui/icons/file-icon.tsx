import {
  Box,
  Braces,
  CaseSensitive,
  Clapperboard,
  File,
  FileArchive,
  FileBox,
  FileCode,
  FileCog,
  FileText,
  Film,
  Folder,
  FolderOpen,
  Image,
  Music,
  Table,
  WandSparkles,
  type LucideIcon,
} from "lucide-react";

const KINDS: [extensions: string, icon: LucideIcon, tint: string][] = [
  ["tscn scn", Clapperboard, "text"],
  ["tres res material", FileBox, "axis-w"],
  ["ts tsx js jsx mjs gd cs css html", FileCode, "node-2d"],
  ["gdshader gdshaderinc glsl", WandSparkles, "axis-w"],
  ["png jpg jpeg webp svg bmp gif tga hdr exr dds ktx", Image, "success"],
  ["glb gltf obj fbx dae blend", Box, "node-3d"],
  ["wav ogg mp3 flac", Music, "warning"],
  ["ogv webm mp4", Film, "warning"],
  ["ttf otf woff woff2 fnt", CaseSensitive, "text"],
  ["godot cfg import ini uid", FileCog, "text-dim"],
  ["json", Braces, "warning"],
  ["csv", Table, "text-dim"],
  ["md txt", FileText, "text-dim"],
  ["zip tgz gz pck", FileArchive, "text-dim"],
];
const BY_EXTENSION = new Map(
  KINDS.flatMap(([extensions, icon, tint]) =>
    extensions.split(" ").map((name) => [name, { icon, tint }] as const),
  ),
);

/** A file's icon, by its extension. Decorative. */
export function FileIcon({ path, size = 16 }: { path: string; size?: number }) {
  const extension = /\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? "";
  const { icon: Glyph, tint } = BY_EXTENSION.get(extension) ?? { icon: File, tint: "text-dim" };
  return <Glyph aria-hidden style={{ color: `var(--pz-${tint})`, width: size, height: size }} />;
}

/** A closed or open folder. Decorative. */
export function FolderIcon({ open, size = 16 }: { open?: boolean; size?: number }) {
  const Glyph = open ? FolderOpen : Folder;
  return (
    <Glyph
      aria-hidden
      fill="currentColor"
      fillOpacity={0.2}
      style={{ color: "var(--pz-accent)", width: size, height: size }}
    />
  );
}
