import { Box, File, Gem, type LucideIcon, Rabbit } from "lucide-react";

/** A folder of public/samples, as the project list offers it. */
export interface Template {
  readonly folder: string;
  readonly title: string;
  readonly description: string;
  /** What a new project is called, until the user types another name. */
  readonly projectName: string;
  readonly icon: LucideIcon;
}

export const TEMPLATES: readonly Template[] = [
  {
    folder: "3d",
    title: "3D Scene",
    description: "A floor, a sun, a sky and a camera, ready to build on.",
    projectName: "New Project",
    icon: Box,
  },
  {
    folder: "empty",
    title: "Empty",
    description: "Only the settings. Start with any kind of scene.",
    projectName: "New Project",
    icon: File,
  },
  {
    folder: "2d",
    title: "2D Platformer",
    description: "Fox Hop: a whole small game, with art and sound.",
    projectName: "Fox Hop",
    icon: Rabbit,
  },
  {
    folder: "island",
    title: "3D Island",
    description: "A hunt for gems that uses the bundled plugins.",
    projectName: "Island",
    icon: Gem,
  },
];
