import { Vector2, Vector2i } from "../../variant";
import { type Draft, int, Spelled } from "./draft";
import { type Rules, rowsOf } from "./rule";
import { toRadians } from "./rules-2d";
import { convertOverrides } from "./themes";

const SIDES = ["left", "top", "right", "bottom"];

/** Turns a flat `items` list into a count and lines for each item. `fieldsOf` leaves out what has its default. */
function convertItems(
  draft: Draft,
  prefix: string,
  width: number,
  fieldsOf: (row: unknown[]) => object,
): void {
  draft.change("items", (items) => {
    const rows = rowsOf(items, width);
    const lines = rows?.flatMap((row, at) =>
      Object.entries(fieldsOf(row)).map(([field, value]) => [
        `${prefix}item_${at}/${field}`,
        value || undefined,
      ]),
    );
    return rows && { item_count: int(rows.length), ...Object.fromEntries(lines!) };
  });
}

/** Keeps an `items` list in the metadata too, if one of some columns holds what Godot 4 does not save. */
function keepColumns(draft: Draft, width: number, columns: number[]): void {
  const line = draft.old("items");
  if (!line || !rowsOf(line.value, width)?.some((row) => columns.some((at) => row[at]))) return;
  draft.set({ "metadata/godot3_items": new Spelled(line.text) });
  draft.home.note(
    line.offset,
    "Godot 4 does not save an item's metadata, shortcut or submenu. Set them in a script.",
  );
}

function convertMenu(draft: Draft, prefix: string): void {
  keepColumns(draft, 10, [6, 7, 8]);
  convertItems(draft, prefix, 10, ([text, icon, checkable, checked, disabled, id, , , , separator]) => ({
    text,
    icon,
    checkable: checkable && int(Number(checkable)),
    checked,
    id: int(Number(id) || 0),
    disabled,
    separator,
  }));
}

/** A popup was a control, placed by anchors and margins. It is now a window, with a position and a size. */
function convertWindow(draft: Draft): void {
  convertOverrides(draft);
  draft.change("rect_min_size", (size) =>
    size instanceof Vector2 ? { min_size: new Vector2i(size.x, size.y) } : undefined,
  );
  draft.change("resizable", (canResize) => ({ unresizable: !canResize }));
  // In a game it started hidden, whatever the editor showed.
  draft.take("visible");
  if (draft.className === "Window") draft.setDefaults({ visible: false, unresizable: true });
  const anchors = SIDES.map((side) => draft.number(`anchor_${side}`, 0));
  const isCentred = anchors.every((anchor) => anchor === 0.5);
  if (!draft.matching(/^(margin|anchor)_/).length || (!isCentred && anchors.some(Boolean))) return;
  const [corner, size] = ["position", "size"].map((key) => {
    const value = draft.base?.value(key);
    return value instanceof Vector2i ? value : new Vector2i();
  });
  const inherited = [...corner.toArray(), ...corner.add(size).toArray()];
  const [left, top, right, bottom] = SIDES.map((side, at) => draft.number(`margin_${side}`, inherited[at]));
  for (const side of SIDES) for (const kind of ["anchor", "margin"]) draft.take(`${kind}_${side}`);
  draft.set({
    initial_position: isCentred ? int(2) : undefined,
    position: new Vector2i(left, top),
    size: new Vector2i(right - left, bottom - top),
  });
}

/** Controls and popups. */
export const RULES_GUI: Rules = {
  Control: {
    convert(draft) {
      toRadians(draft, "rect_rotation", "rotation");
      convertOverrides(draft);
    },
    renamed: `margin_left>offset_left margin_top>offset_top margin_right>offset_right margin_bottom>offset_bottom
      rect_min_size>custom_minimum_size rect_position>position rect_global_position>global_position rect_size>size
      rect_scale>scale rect_pivot_offset>pivot_offset rect_clip_content>clip_contents hint_tooltip>tooltip_text
      focus_neighbour_left>focus_neighbor_left focus_neighbour_top>focus_neighbor_top
      focus_neighbour_right>focus_neighbor_right focus_neighbour_bottom>focus_neighbor_bottom`,
    gone: "input_pass_on_modal_close_click",
    signals: "modal_closed",
  },
  BaseButton: {
    convert: (draft) => draft.change("enabled_focus_mode", () => ({})),
    renamed: "pressed>button_pressed group>button_group",
  },
  Button: {
    convert: (draft) => draft.oldClass === "ToolButton" && draft.setDefaults({ flat: true }),
    renamed: "align>alignment icon_align>icon_alignment",
  },
  TextureButton: {
    // The stretch mode only counted while the button expanded.
    convert: (draft) => draft.value("expand") && draft.setDefaults({ stretch_mode: int(0) }),
    renamed: "expand>ignore_texture_size",
  },
  OptionButton: {
    convert(draft) {
      // The text is that of the selected item.
      if (draft.number("selected", -1) >= 0) draft.take("text");
      keepColumns(draft, 5, [4]);
      convertItems(draft, "popup/", 5, ([text, icon, disabled, id]) => ({
        text,
        icon,
        id: int(Number(id) || 0),
        disabled,
      }));
    },
  },
  MenuButton: { convert: (draft) => convertMenu(draft, "popup/"), signals: "about_to_show>about_to_popup" },
  PopupMenu: { convert: (draft) => convertMenu(draft, "") },
  ItemList: {
    convert: (draft) => convertItems(draft, "", 3, ([text, icon, disabled]) => ({ text, icon, disabled })),
    signals: "item_rmb_selected nothing_selected rmb_clicked",
  },
  Tree: {
    signals: `item_double_clicked>item_icon_double_clicked button_pressed column_title_pressed empty_rmb
      empty_tree_rmb_selected item_custom_button_pressed item_rmb_edited item_rmb_selected`,
  },
  Label: {
    convert: (draft) => draft.change("autowrap", (wraps) => ({ autowrap_mode: int(wraps ? 3 : 0) })),
    renamed: "align>horizontal_alignment valign>vertical_alignment percent_visible>visible_ratio",
  },
  RichTextLabel: {
    convert(draft) {
      const markup = draft.old("bbcode_text");
      if (!draft.value("bbcode_enabled")) return markup?.value === "" && draft.take("bbcode_text");
      // `text` was the same words without their tags.
      if (markup) draft.take("text");
      draft.rename(markup, "text");
    },
    renamed: "fit_content_height>fit_content percent_visible>visible_ratio",
    gone: "bbcode_text override_selected_font_color",
  },
  LineEdit: {
    renamed: "align>alignment caret_blink_speed>caret_blink_interval caret_position>caret_column",
    gone: "placeholder_alpha",
    signals: "text_entered>text_submitted",
  },
  TextEdit: {
    convert(draft) {
      draft.change("readonly", (isReadOnly) => ({ editable: !isReadOnly }));
      draft.change("wrap_enabled", (wraps) => ({ wrap_mode: int(wraps ? 1 : 0) }));
      draft.change("caret_block_mode", (isBlock) => ({ caret_type: int(isBlock ? 1 : 0) }));
    },
    renamed: `caret_blink_speed>caret_blink_interval caret_moving_by_right_click>caret_move_on_right_click
      smooth_scrolling>scroll_smooth v_scroll_speed>scroll_v_scroll_speed`,
    gone: `breakpoint_gutter bookmark_gutter fold_gutter hiding_enabled show_line_numbers syntax_highlighting
      override_selected_font_color`,
    signals: "cursor_changed>caret_changed breakpoint_toggled info_clicked request_completion symbol_lookup",
  },
  SpinBox: { renamed: "align>alignment" },
  ProgressBar: { renamed: "percent_visible>show_percentage" },
  ColorPicker: {
    convert(draft) {
      draft.change("hsv_mode", (isOn) => ({ color_mode: isOn ? int(1) : undefined }));
      draft.change("raw_mode", (isOn) => ({ color_mode: isOn ? int(2) : undefined }));
    },
    renamed: "presets_enabled>can_add_swatches",
  },
  TextureRect: {
    convert(draft) {
      const expands = draft.value("expand") ?? draft.value("expand_mode");
      draft.change("expand", (isOn) => ({ expand_mode: int(isOn ? 1 : 0) }));
      // The first mode has gone: it scaled the picture if the control expanded, and else kept its size.
      const first = int(expands ? 0 : 2);
      draft.changeNumber("stretch_mode", (mode) => ({ stretch_mode: mode ? int(mode - 1) : first }));
      if (!expands) draft.setDefaults({ stretch_mode: first });
    },
  },
  ScrollContainer: {
    convert(draft) {
      for (const axis of ["horizontal", "vertical"])
        draft.change(`scroll_${axis}_enabled`, (isOn) => ({ [`${axis}_scroll_mode`]: int(isOn ? 1 : 0) }));
    },
  },
  TabContainer: { renamed: "tab_align>tab_alignment", defaults: { tab_alignment: int(1) } },
  TabBar: {
    renamed: "tab_align>tab_alignment",
    defaults: { tab_alignment: int(1) },
    signals: `tab_close>tab_close_pressed tab_hover>tab_hovered right_button_pressed>tab_button_pressed
      reposition_active_tab_request>active_tab_rearranged`,
  },
  FileDialog: { renamed: "mode>file_mode" },
  Window: {
    convert: convertWindow,
    renamed: "window_title>title popup_exclusive>exclusive",
    gone: "anchor_* margin_* grow_* size_flags_* rect_* modulate self_modulate mouse_filter focus_mode hint_tooltip",
    signals: "about_to_show>about_to_popup hide modal_closed resized>size_changed",
  },
  AcceptDialog: { defaults: { exclusive: false } },
};
