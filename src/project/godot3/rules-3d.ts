import { Basis, Color, degToRad, Transform3D, Vector3 } from "../../variant";
import { type Draft, int, Spelled } from "./draft";
import { convertMultiMesh, convertSurfaces } from "./meshes";
import type { Rules } from "./rule";
import { convertAnimatedSprite } from "./rules-2d";

/** A quarter turn that lays Godot 4's upright capsule along Z, where Godot 3's lies. */
const CAPSULE_TURN = new Transform3D(Basis.fromArray([1, 0, 0, 0, 0, -1, 0, 1, 0]));

/** Whether a node shows a capsule or collides as one, and so is turned. */
export function isTurned(node: Draft | undefined): boolean {
  const key = node?.is("CollisionShape3D") ? "shape" : node?.is("MeshInstance3D") ? "mesh" : undefined;
  return !!key && /^Capsule(Shape3D|Mesh)$/.test(node!.resource(key)?.className ?? "");
}

/** Turns a node that has a capsule, and turns its children back. */
function turnCapsule(draft: Draft): void {
  const isGiven = !!draft.line("transform");
  const [isOwn, wasOwn] = [isTurned(draft), !isGiven && isTurned(draft.base)];
  const isPlacedHere = isGiven || !draft.base?.parent;
  const isInTurned = isPlacedHere && isTurned(draft.parent);
  let transform = draft.value("transform") ?? Transform3D.IDENTITY;
  if ((isOwn === wasOwn && !isInTurned) || !(transform instanceof Transform3D)) return;
  if (isOwn !== wasOwn) transform = transform.mul(isOwn ? CAPSULE_TURN : CAPSULE_TURN.inverse());
  draft.set({ transform: isInTurned ? CAPSULE_TURN.inverse().mul(transform as Transform3D) : transform });
}

/** Godot 3 gives the height between the caps, and Godot 4 the whole. */
export function convertCapsule(draft: Draft, key: string, oldRadius: number, oldHeight: number): void {
  const [radius, middle] = [draft.number("radius", oldRadius), draft.number(key, oldHeight)];
  // The radius must come first: either value makes room for the other.
  draft.take("radius");
  draft.take(key);
  draft.set({ radius, height: middle + 2 * radius });
}

/** A bone's pose was relative to its rest, and now includes it. */
function convertBones(draft: Draft): void {
  for (const line of draft.matching(/^bones\/\d+\/bound_children$/)) {
    if (/^\[\s*\]$/.test(line.text)) draft.replace(line, {});
    else draft.keep(line, "Nodes are no longer bound to a bone this way. Use a BoneAttachment3D.");
  }
  for (const bone of new Set(
    draft.matching(/^bones\/\d+\/(rest|pose)$/).map(({ key }) => key.slice(0, -4)),
  )) {
    const [rest, pose] = [draft.value(`${bone}rest`), draft.value(`${bone}pose`) ?? Transform3D.IDENTITY];
    const line = draft.old(`${bone}pose`) ?? draft.old(`${bone}rest`)!;
    if (!(rest instanceof Transform3D && pose instanceof Transform3D)) {
      draft.keep(line, "This pose is relative to a rest pose that is not in a text file.");
      continue;
    }
    const { origin, basis } = rest.mul(pose);
    draft.replace(line, {
      [`${bone}rest`]: line.key.endsWith("rest") ? new Spelled(line.text) : undefined,
      [`${bone}position`]: origin,
      [`${bone}rotation`]: basis.getRotationQuaternion(),
      [`${bone}scale`]: basis.getScale(),
    });
  }
}

function convertMaterial(draft: Draft): void {
  const [isBlended, isCut] = [draft.take("flags_transparent"), draft.take("params_use_alpha_scissor")];
  const hasPrepass = draft.value("params_depth_draw_mode") === 3;
  if (isBlended || isCut) draft.set({ transparency: int(isCut ? 2 : hasPrepass ? 4 : 1) });
  if (isCut && !draft.old("params_alpha_scissor_threshold")) draft.set({ alpha_scissor_threshold: 0.98 });
  const [isUnshaded, isPerVertex] = [draft.take("flags_unshaded"), draft.take("flags_vertex_lighting")];
  if (isUnshaded || isPerVertex) draft.set({ shading_mode: int(isUnshaded ? 0 : 2) });
  const choose = (key: string, choices: (number | undefined)[]): void =>
    draft.changeNumber(`params_${key}`, (old) =>
      choices[old] === undefined ? undefined : { [key]: int(choices[old]) },
    );
  choose("depth_draw_mode", [0, 1, 2, 0]);
  choose("diffuse_mode", [0, 1, 2, undefined, 3]);
  choose("specular_mode", [0, undefined, undefined, 1, 2]);
  draft.changeNumber("clearcoat_gloss", (gloss) => ({ clearcoat_roughness: 1 - gloss }));
  draft.changeNumber("depth_scale", (scale) => ({ heightmap_scale: scale * 100 }));
  if (draft.old("depth_texture")) draft.set({ heightmap_flip_texture: true });
  draft.change("distance_fade_enable", (isOn) => ({ distance_fade_mode: isOn ? int(1) : undefined }));
  draft.changeNumber("params_line_width", (width) => (width === 1 ? {} : undefined));
}

function convertEnvironment(draft: Draft): void {
  const old = draft.number("background_mode", 0);
  draft.changeNumber("background_mode", (mode) => ({
    background_mode: int(mode < 3 ? mode : mode === 3 ? 1 : mode - 1),
  }));
  // "Color + Sky" showed the colour and lit with the sky. With no sky, only the ambient colour lit the scene.
  if (old === 3) draft.set({ ambient_light_source: int(3), reflected_light_source: int(2) });
  else if (old !== 2 || !draft.old("background_sky")) draft.set({ ambient_light_source: int(2) });
  draft.change("background_sky_orientation", (basis) =>
    basis instanceof Basis ? { sky_rotation: basis.getEuler() } : undefined,
  );
  draft.changeNumber("tonemap_mode", (mode) => ({ tonemap_mode: int(Math.min(mode, 3)) }));
  for (const line of draft.matching(/^ss_reflections_(?!roughness)/))
    draft.rename(line, line.key.replace("ss_reflections", "ssr"));
  for (const line of draft.matching(/^glow_levels\//))
    draft.replace(line, { [line.key]: line.value ? 1 : 0 });
  if (draft.value("glow_enabled")) {
    const levels = [2, 3, 4, 5].map((level) => [`glow_levels/${level}`, level % 2]);
    draft.setDefaults({ ...Object.fromEntries(levels), glow_intensity: 0.8, glow_blend_mode: int(2) });
  }
  if (draft.value("ssao_enabled")) draft.setDefaults({ ssao_intensity: 1 });
  const hasDepthFog = draft.take("fog_depth_enabled") !== false;
  if (!draft.value("fog_enabled") && !draft.old("fog_color")) return;
  const color = draft.value("fog_color") ?? new Color(0.5, 0.6, 0.7);
  if (!(color instanceof Color)) return;
  draft.take("fog_color");
  const fog_density = hasDepthFog ? color.a : 0;
  draft.set({
    fog_mode: int(1),
    fog_light_color: new Color(color.r, color.g, color.b),
    fog_density,
    fog_sky_affect: 0,
  });
}

const SKY_DEFAULTS = {
  sky_top_color: new Color(0.647059, 0.839216, 0.945098),
  sky_horizon_color: new Color(0.839216, 0.917647, 0.980392),
  sky_curve: 0.09,
  ground_bottom_color: new Color(0.156863, 0.184314, 0.211765),
  ground_horizon_color: new Color(0.423529, 0.396078, 0.372549),
  sun_angle_max: 100,
  sun_curve: 0.05,
};

/** What a sky shows has moved into a material. */
function convertSky(draft: Draft): void {
  const moved = draft.matching(/^(panorama|(sky|ground)_\w+|sun_angle_max|sun_curve)$/);
  const values = moved.map(({ key }) => [key.replace(/_energy$/, "_energy_multiplier"), draft.take(key)]);
  const [className, defaults] =
    draft.oldClass === "PanoramaSky" ? ["PanoramaSkyMaterial", {}] : ["ProceduralSkyMaterial", SKY_DEFAULTS];
  draft.set({
    sky_material: draft.home.addResource(className, { ...defaults, ...Object.fromEntries(values) }, draft),
  });
}

/** What is drawn in 3D. */
export const RULES_3D: Rules = {
  Node3D: {
    convert(draft) {
      draft.change("rotation_degrees", (degrees) =>
        degrees instanceof Vector3 ? { rotation: degrees.mul(degToRad(1)) } : undefined,
      );
      turnCapsule(draft);
    },
    renamed: "translation>position",
    gone: "portal_mode include_in_bound autoplace_priority",
  },
  Camera3D: { defaults: { fov: 70, far: 100 } },
  GeometryInstance3D: {
    convert: (draft) => draft.change("use_in_baked_light", (isBaked) => ({ gi_mode: int(isBaked ? 1 : 0) })),
    gone: "lod_min_* lod_max_* generate_lightmap lightmap_scale",
  },
  MeshInstance3D: {
    convert(draft) {
      for (const line of draft.matching(/^material\/\d+$/)) {
        if (line.text === "null" && !draft.isOverride) draft.replace(line, {});
        else draft.rename(line, line.key.replace("material", "surface_material_override"));
      }
      if (draft.parent?.is("Skeleton3D")) draft.setDefaults({ skeleton: new Spelled('NodePath("..")') });
    },
  },
  Light3D: { gone: "shadow_color shadow_contact" },
  DirectionalLight3D: {
    renamed: "directional_shadow_normal_bias>shadow_normal_bias",
    gone: "directional_shadow_bias_split_scale directional_shadow_depth_range",
  },
  OmniLight3D: { gone: "omni_shadow_detail" },
  PathFollow3D: { renamed: "offset>progress unit_offset>progress_ratio" },
  Skeleton3D: { convert: convertBones },
  SpriteBase3D: {
    convert(draft) {
      const [opacity, color] = [draft.take("opacity"), draft.value("modulate") ?? new Color(1, 1, 1)];
      if (typeof opacity === "number" && color instanceof Color)
        draft.set({ modulate: new Color(color.r, color.g, color.b, color.a * opacity) });
    },
  },
  AnimatedSprite3D: { convert: convertAnimatedSprite },
  BoxMesh: { defaults: { size: new Vector3(2, 2, 2) } },
  PrismMesh: { defaults: { size: new Vector3(2, 2, 2) } },
  SphereMesh: { defaults: { radius: 1, height: 2 } },
  CylinderMesh: { defaults: { top_radius: 1, bottom_radius: 1 } },
  TorusMesh: { defaults: { inner_radius: 1, outer_radius: 2 } },
  CapsuleMesh: { convert: (draft) => convertCapsule(draft, "mid_height", 1, 1) },
  ArrayMesh: { convert: convertSurfaces },
  MultiMesh: { convert: convertMultiMesh },
  StandardMaterial3D: {
    convert: convertMaterial,
    renamed: `flags_no_depth_test>no_depth_test flags_use_point_size>use_point_size flags_fixed_size>fixed_size
      flags_world_triplanar>uv1_world_triplanar flags_albedo_tex_force_srgb>albedo_texture_force_srgb
      flags_do_not_receive_shadows>disable_receive_shadows flags_disable_ambient_light>disable_ambient_light
      flags_use_shadow_to_opacity>shadow_to_opacity params_blend_mode>blend_mode params_cull_mode>cull_mode
      params_point_size>point_size params_billboard_mode>billboard_mode params_billboard_keep_scale>billboard_keep_scale
      params_grow>grow params_grow_amount>grow_amount params_alpha_scissor_threshold>alpha_scissor_threshold
      emission_energy>emission_energy_multiplier depth_enabled>heightmap_enabled depth_texture>heightmap_texture
      depth_deep_parallax>heightmap_deep_parallax depth_min_layers>heightmap_min_layers
      depth_max_layers>heightmap_max_layers depth_flip_tangent>heightmap_flip_tangent
      depth_flip_binormal>heightmap_flip_binormal transmission_enabled>backlight_enabled transmission>backlight
      transmission_texture>backlight_texture proximity_fade_enable>proximity_fade_enabled`,
    gone: "flags_ensure_correct_normals async_mode",
  },
  Environment: {
    convert: convertEnvironment,
    renamed: `background_sky>sky background_sky_custom_fov>sky_custom_fov background_sky_rotation>sky_rotation
      background_energy>background_energy_multiplier fog_sun_amount>fog_sun_scatter`,
    gone: `auto_exposure_* dof_blur_* fog_sun_color fog_transmit_* fog_height_* glow_bicubic_upscale glow_high_quality
      ss_reflections_roughness ssao_bias ssao_blur ssao_color ssao_edge_sharpness ssao_intensity2 ssao_quality ssao_radius2`,
  },
  Sky: { convert: convertSky, gone: "sun_* texture_size" },
};
