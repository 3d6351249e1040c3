import { dialectOf } from "../../format/document";
import type { Converter } from "../older-files";
import { convertResource } from "./convert-resource";
import { convertSettings } from "./convert-settings";

/** Turns a Godot 3 scene, resource or project.godot into Godot 4's text. It reads other files, and writes none. */
export const convert: Converter = (source, neighbours) =>
  dialectOf(source.path) === "resource" ? convertResource(source, neighbours) : convertSettings(source);
