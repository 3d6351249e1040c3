import { quote } from "../../format/write-value";
import { degToRad, Color, Vector2 } from "../../variant";
import { type Draft, int, Spelled } from "./draft";
import type { Rules } from "./rule";

/** Turns an angle in degrees into one in radians. */
export function toRadians(draft: Draft, old: string, now: string): void {
  draft.changeNumber(old, (degrees) => ({ [now]: degToRad(degrees) }));
}

/** A `StringName`. */
export function stringName(text: unknown): Spelled {
  return new Spelled(`&${quote(String(text))}`);
}

/** Gives an animated sprite its frames, and starts it if it was playing. */
export function convertAnimatedSprite(draft: Draft): void {
  draft.rename(draft.old("frames"), "sprite_frames");
  draft.change("animation", (name) => ({ animation: stringName(name) }));
  const name = draft.value("animation") ?? "default";
  draft.change("playing", (isPlaying) => ({
    autoplay: isPlaying ? name : draft.isOverride ? "" : undefined,
  }));
  if (draft.line("animation") && !draft.line("autoplay") && draft.base?.value("autoplay"))
    draft.set({ autoplay: name });
}

/** Plain nodes, sound, and what is drawn in 2D. */
export const RULES_2D: Rules = {
  Node: {
    convert: (draft) =>
      draft.changeNumber("pause_mode", (mode) => ({ process_mode: int(mode === 2 ? 3 : mode) })),
  },
  Timer: { renamed: "process_mode>process_callback" },
  AudioStreamPlayer2D: { defaults: { area_mask: int(1) } },
  AudioStreamPlayer3D: {
    renamed: "unit_db>volume_db",
    gone: "out_of_range_mode",
    defaults: { unit_size: 1, area_mask: int(1) },
  },
  CanvasItem: { renamed: "toplevel>top_level", signals: "hide>hidden" },
  CanvasLayer: {
    convert: (draft) => toRadians(draft, "rotation_degrees", "rotation"),
    renamed: "follow_viewport_enable>follow_viewport_enabled",
  },
  Node2D: {
    convert(draft) {
      toRadians(draft, "rotation_degrees", "rotation");
      draft.rename(draft.old("sort_enabled"), "y_sort_enabled");
      if (draft.oldClass === "YSort") draft.setDefaults({ y_sort_enabled: true });
    },
  },
  Sprite2D: { renamed: "region_filter_clip>region_filter_clip_enabled", gone: "normal_map" },
  AnimatedSprite2D: { convert: convertAnimatedSprite },
  SpriteFrames: {
    convert: (draft) =>
      draft.change("animations", (animations) => {
        if (!Array.isArray(animations) || !animations.every((it) => it instanceof Map)) return undefined;
        const converted = animations.map((animation: Map<unknown, unknown>) => ({
          frames: [animation.get("frames") ?? []]
            .flat()
            .map((texture) => ({ duration: new Spelled("1.0"), texture })),
          loop: animation.get("loop") ?? true,
          name: stringName(animation.get("name")),
          speed: new Spelled(draft.spell(animation.get("speed") ?? 5)),
        }));
        return { animations: converted };
      }),
  },
  Camera2D: {
    convert(draft) {
      draft.change("zoom", (zoom) =>
        zoom instanceof Vector2 && zoom.x && zoom.y ? { zoom: Vector2.ONE.div(zoom) } : undefined,
      );
      draft.change("rotating", (rotates) => ({ ignore_rotation: !rotates }));
    },
    renamed: `current>enabled process_mode>process_callback smoothing_enabled>position_smoothing_enabled
      smoothing_speed>position_smoothing_speed drag_margin_h_enabled>drag_horizontal_enabled
      drag_margin_v_enabled>drag_vertical_enabled offset_h>drag_horizontal_offset offset_v>drag_vertical_offset
      drag_margin_left>drag_left_margin drag_margin_top>drag_top_margin drag_margin_right>drag_right_margin
      drag_margin_bottom>drag_bottom_margin`,
    defaults: { enabled: false },
  },
  Line2D: { defaults: { default_color: new Color(0.4, 0.5, 1) } },
  Polygon2D: {
    convert: (draft) => toRadians(draft, "texture_rotation_degrees", "texture_rotation"),
    renamed: "invert_enable>invert_enabled",
  },
  PathFollow2D: { renamed: "offset>progress unit_offset>progress_ratio rotate>rotates", gone: "lookahead" },
  VisibleOnScreenNotifier2D: { signals: "viewport_entered viewport_exited" },
  VisibleOnScreenEnabler2D: {
    convert(draft) {
      if (draft.oldClass)
        draft.home.note(draft.offset, "This enabler now stops all of its parent, not chosen parts.");
    },
  },
  SubViewport: {
    convert(draft) {
      draft.change("size", (size) =>
        size instanceof Vector2
          ? { size: new Spelled(`Vector2i(${size.toArray().map(Math.round).join(", ")})`) }
          : undefined,
      );
      draft.changeNumber("render_target_update_mode", (mode) => ({
        render_target_update_mode: int(mode === 3 ? 4 : mode),
      }));
      draft.changeNumber("msaa", (level) => ({ msaa_3d: int(Math.min(level, 3)) }));
      // Godot 4's viewports are always the right way up.
      draft.change("render_target_v_flip", () => ({}));
    },
    renamed: `arvr>use_xr own_world>own_world_3d world>world_3d size_override_stretch>size_2d_override_stretch
      shadow_atlas_size>positional_shadow_atlas_size`,
    gone: "hdr usage keep_3d_linear render_direct_to_screen shadow_atlas_quad_*",
  },
  AtlasTexture: { gone: "flags" },
  ImageTexture: { convert: (draft) => draft.take("size"), gone: "flags storage lossy_quality" },
  GradientTexture1D: { gone: "flags", defaults: { width: int(2048) } },
  Curve: {
    convert(draft) {
      const data = draft.value("_data");
      if (Array.isArray(data)) draft.set({ point_count: int(data.length / 5) });
    },
  },
  Curve2D: { convert: countPoints },
  Curve3D: { convert: countPoints },
  ShaderMaterial: {
    convert(draft) {
      for (const line of draft.matching(/^shader_param\//))
        draft.rename(line, line.key.replace("shader_param", "shader_parameter"));
    },
  },
};

function countPoints(draft: Draft): void {
  const data = draft.value("_data");
  const points: unknown = data instanceof Map && data.get("points");
  if (Array.isArray(points)) draft.set({ point_count: int(points.length / 3) });
}
