import { tool } from "pozzo";
import { EditorPlugin } from "pozzo/editor";
import PaletteImporter from "./palette_importer";

@tool
export default class PaletteImporterPlugin extends EditorPlugin {
  _enterTree(): void {
    this.addImportPlugin(new PaletteImporter());
  }
}
