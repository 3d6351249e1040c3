import { Control, HORIZONTAL_ALIGNMENT_CENTER, Rect2, type Rect2i, tool, Vector2 } from "pozzo";
import type { Layout } from "./layout";
import { roomName } from "./level_nodes";

const MARGIN = 12;

/** A map of a layout, as large as fits. */
@tool
export default class Preview extends Control {
  private layout?: Layout;

  showLayout(layout: Layout): void {
    this.layout = layout;
    this.queueRedraw();
  }

  _draw(): void {
    const { layout, size } = this;
    const color = (name: string) => this.getThemeColor(name, "Editor");
    this.drawRect(new Rect2(Vector2.ZERO, size), color("dark_color_1"));
    if (!layout) return;
    const cell = Math.min((size.x - 2 * MARGIN) / layout.size.x, (size.y - 2 * MARGIN) / layout.size.y);
    if (cell <= 0) return;
    const origin = size.sub(new Vector2(layout.size).mul(cell)).div(2);
    // On whole pixels, so that no seam shows between two rectangles.
    const pixel = (x: number, y: number): Vector2 => origin.add(new Vector2(x, y).mul(cell)).round();
    const place = ({ position, end }: Rect2i): Rect2 =>
      new Rect2(pixel(position.x, position.y), Vector2.ZERO).expand(pixel(end.x, end.y));
    for (const wall of layout.walls) this.drawRect(place(wall), color("contrast_color_2"));
    for (const floor of layout.floors) this.drawRect(place(floor), color("highlight_color"));

    const font = this.getThemeFont("bold", "EditorFonts");
    for (const at of new Set([0, layout.rooms.length - 1])) {
      const center = place(layout.rooms[at]).getCenter();
      const [name, tint] = [roomName(layout, at), color(at ? "warning_color" : "success_color")];
      this.drawString(font, center.add(new Vector2(-40, 4)), name, HORIZONTAL_ALIGNMENT_CENTER, 80, 12, tint);
    }
  }
}
