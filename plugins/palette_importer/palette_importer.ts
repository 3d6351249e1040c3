import {
  Color,
  ERR_FILE_UNRECOGNIZED,
  FileAccess,
  Image,
  ImageTexture,
  type int,
  PROPERTY_HINT_RANGE,
  pushError,
  Rect2i,
  ResourceSaver,
  tool,
  TYPE_INT,
} from "pozzo";
import { EditorImportPlugin } from "pozzo/editor";

const PRESETS = [
  { name: "Swatches", swatchSize: 8, singleRow: false },
  { name: "Lookup Strip", swatchSize: 1, singleRow: true },
];

/** A palette has a line for each colour: red, green and blue from 0 to 255, and then a name. */
const COLOR_LINE = /^[ \t]*(\d+)[ \t]+(\d+)[ \t]+(\d+)/gm;

@tool
export default class PaletteImporter extends EditorImportPlugin {
  _getImporterName(): string {
    return "pozzo.palette";
  }

  _getVisibleName(): string {
    return "Palette Texture";
  }

  _getRecognizedExtensions(): string[] {
    return ["gpl"];
  }

  _getSaveExtension(): string {
    return "tres";
  }

  _getResourceType(): string {
    return "ImageTexture";
  }

  _getPresetCount(): int {
    return PRESETS.length;
  }

  _getPresetName(preset: int): string {
    return PRESETS[preset].name;
  }

  _getImportOptions(_path: string, preset: int) {
    const count = { type: TYPE_INT, property_hint: PROPERTY_HINT_RANGE, hint_string: "1,32" };
    return [
      { name: "swatch_size", default_value: PRESETS[preset].swatchSize, ...count },
      { name: "single_row", default_value: PRESETS[preset].singleRow },
      { name: "columns", default_value: 8, ...count },
    ];
  }

  _getOptionVisibility(_path: string, option: string, options: Map<string, unknown>): boolean {
    return option !== "columns" || !options.get("single_row");
  }

  _import(sourceFile: string, savePath: string, options: Map<string, unknown>): int {
    const lines = [...FileAccess.getFileAsString(sourceFile).matchAll(COLOR_LINE)];
    if (!lines.length) {
      pushError(`${sourceFile} has no colours. Each needs a line such as "255 128 0 Orange".`);
      return ERR_FILE_UNRECOGNIZED;
    }
    const size = Number(options.get("swatch_size"));
    const columns = Math.min(
      lines.length,
      options.get("single_row") ? Infinity : Number(options.get("columns")),
    );
    const rows = Math.ceil(lines.length / columns);
    const image = Image.createEmpty(columns * size, rows * size, false, Image.FORMAT_RGBA8);
    for (const [at, [, r, g, b]] of lines.entries()) {
      const swatch = new Rect2i((at % columns) * size, Math.floor(at / columns) * size, size, size);
      image.fillRect(swatch, Color.fromRgba8(Number(r), Number(g), Number(b)));
    }
    return ResourceSaver.save(ImageTexture.createFromImage(image), `${savePath}.${this._getSaveExtension()}`);
  }
}
