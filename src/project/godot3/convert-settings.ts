import { ConfigText } from "../../format/config-text";
import type { Entry } from "../../format/document";
import { type Literal, valueOf } from "../../format/literal";
import { problemAt, type SourceText } from "../../format/problem";
import { quote } from "../../format/write-value";
import type { Conversion } from "../older-files";
import { applyRules } from "./class-rules";
import { Draft, type DraftHome, int, Spelled } from "./draft";
import { respell } from "./respell";
import { isListed, tableOf } from "./rule";

const RENAMED = `display/window/size/width>display/window/size/viewport_width
  display/window/size/height>display/window/size/viewport_height
  display/window/size/test_width>display/window/size/window_width_override
  display/window/size/test_height>display/window/size/window_height_override
  display/window/stretch/shrink>display/window/stretch/scale
  physics/common/physics_fps>physics/common/physics_ticks_per_second
  debug/settings/fps/force_fps>application/run/max_fps
  audio/default_bus_layout>audio/buses/default_bus_layout audio/mix_rate>audio/driver/mix_rate
  locale/translations>internationalization/locale/translations locale/fallback>internationalization/locale/fallback
  locale/translation_remaps>internationalization/locale/translation_remaps
  rendering/environment/default_clear_color>rendering/environment/defaults/default_clear_color
  rendering/environment/default_environment>rendering/environment/defaults/default_environment
  rendering/quality/2d/use_pixel_snap>rendering/2d/snap/snap_2d_vertices_to_pixel
  rendering/2d/snapping/use_gpu_pixel_snap>rendering/2d/snap/snap_2d_vertices_to_pixel
  rendering/quality/filters/use_nearest_mipmap_filter>rendering/textures/default_filters/use_nearest_mipmap_filter
  rendering/vram_compression/import_etc2>rendering/textures/vram_compression/import_etc2_astc
  editor/script_templates_search_path>editor/script/templates_search_path`;

const GONE =
  "rendering/quality/* rendering/batching/* gdnative/singletons* physics/common/enable_pause_aware_picking";
const ORIENTATIONS =
  "landscape portrait reverse_landscape reverse_portrait sensor_landscape sensor_portrait sensor";

/** A Godot 3 project.godot as Godot 4 would have it. Throws a `FileError` if the text is broken. */
export function convertSettings(source: SourceText): Conversion {
  let config = new ConfigText(source);
  const { sections, lineEnd } = config.document;
  const notes: [offset: number, message: string][] = [];
  const none = (): Spelled => new Spelled("null");
  const home: DraftHome = {
    lineEnd,
    note: (offset, message) => notes.push([offset, message]),
    resourceOf: () => undefined,
    addResource: none,
    addFile: none,
  };
  const entries = sections.flatMap(({ tag, entries }) =>
    entries.map((it): Entry => ({ ...it, key: `${tag}/${it.key}` })),
  );
  const draft = new Draft(home, 0, entries);
  convertLines(draft);

  const before = new Map(entries.map(({ key, value }) => [key, value.text]));
  const after = new Map(
    draft.lines.filter(({ isRemoved }) => !isRemoved).map(({ key, text }) => [key, text]),
  );
  for (const [name, text] of after)
    if (text !== before.get(name)) config = config.withText(...split(name), text);
  for (const name of before.keys()) if (!after.has(name)) config = config.withText(...split(name), null);
  return {
    path: source.path,
    text: config.document.text,
    notes: notes
      .sort(([a], [b]) => a - b)
      .map(([offset, message]) => problemAt(source, offset, message, "warning")),
  };
}

function split(name: string): [section: string, key: string] {
  return [name.slice(0, name.indexOf("/")), name.slice(name.indexOf("/") + 1)];
}

function convertLines(draft: Draft): void {
  const change = (old: string, now: string, convert: (value: unknown) => unknown): void =>
    draft.change(old, (value) =>
      convert(value) === undefined ? undefined : { [now || old]: convert(value) },
    );
  change("/config_version", "", () => int(5));
  change("display/window/stretch/mode", "", (mode) => (mode === "2d" ? "canvas_items" : mode));
  change("display/window/size/fullscreen", "display/window/size/mode", (isOn) => int(isOn ? 3 : 0));
  change("display/window/vsync/use_vsync", "display/window/vsync/vsync_mode", (isOn) => int(isOn ? 1 : 0));
  change("display/window/handheld/orientation", "", (name) =>
    int(Math.max(ORIENTATIONS.split(" ").indexOf(String(name)), 0)),
  );
  change("rendering/quality/filters/msaa", "rendering/anti_aliasing/quality/msaa_3d", (level) =>
    int(Math.min(Number(level) || 0, 3)),
  );
  change("rendering/quality/driver/driver_name", "rendering/renderer/rendering_method", (name) =>
    name === "GLES2" ? "gl_compatibility" : "forward_plus",
  );
  change("editor_plugins/enabled", "", (names) => {
    if (!Array.isArray(names)) return undefined;
    const paths = names
      .map(String)
      .map((name) => (name.includes("://") ? name : `res://addons/${name}/plugin.cfg`));
    return new Spelled(`PackedStringArray(${paths.map(quote).join(", ")})`);
  });
  for (const line of draft.matching(/^input\//))
    draft.replace(line, { [line.key]: convertAction(draft, line.literal) });
  for (const line of draft.lines.filter(({ isDone }) => !isDone)) {
    const name = tableOf(RENAMED).get(line.key);
    if (name) draft.rename(line, name);
    else if (isListed(GONE, line.key)) draft.keep(line, `Godot 4 has no setting like "${line.key}".`);
  }

  draft.setDefaults({
    "display/window/size/viewport_width": int(1024),
    "display/window/size/viewport_height": int(600),
    "physics/2d/default_gravity": 98,
  });
  if ((draft.value("display/window/stretch/mode") ?? "disabled") !== "disabled")
    draft.setDefaults({ "display/window/stretch/aspect": "ignore" });
  // Filtering was chosen when a picture was imported, and is now chosen where it is drawn.
  const imported = draft.value("importer_defaults/texture");
  if (imported instanceof Map && imported.get("flags/filter") === false)
    draft.setDefaults({ "rendering/textures/canvas_textures/default_texture_filter": int(0) });
}

/** An action is a dictionary with a list of events, and in Godot 3.0 was the list alone. */
function convertAction(settings: Draft, action: Literal): Spelled {
  const { lineEnd } = settings.home;
  const eventsOf = (list: Literal): Spelled => {
    const events =
      list.kind === "array" && list.items.map((event) => convertEvent(settings, event) + lineEnd);
    return new Spelled(events ? `[${events.join(", ")}]` : respell(list.text));
  };
  if (action.kind === "array")
    return new Spelled(settings.spell({ deadzone: 0.5, events: eventsOf(action) }));
  if (action.kind !== "dictionary") return new Spelled(respell(action.text));
  const fields = action.entries.map(([key, value]) => [new Spelled(key.text), eventsOf(value)] as const);
  return new Spelled(settings.spell(new Map(fields)));
}

function convertEvent({ home }: Draft, event: Literal): string {
  if (event.kind !== "object") return respell(event.text);
  const entries = event.entries.map(([key, value]) => ({
    key: String(valueOf(key)),
    offset: key.offset,
    value,
    lead: "",
    tail: "",
  }));
  const draft = Object.assign(new Draft(home, event.offset, entries), { className: event.className });
  applyRules(draft);
  const pairs = draft.lines
    .filter(({ isRemoved }) => !isRemoved)
    .map(({ key, text }) => `,${quote(key)}:${text}`);
  return `Object(${draft.className}${pairs.join("")})`;
}
