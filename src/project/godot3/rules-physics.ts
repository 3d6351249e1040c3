import { Vector2, Vector3 } from "../../variant";
import { type Draft, int } from "./draft";
import type { Rule, Rules } from "./rule";
import { convertCapsule } from "./rules-3d";

function convertExtents(draft: Draft): void {
  draft.change("extents", (half) =>
    half instanceof Vector2 || half instanceof Vector3 ? { size: half.mul(2) } : undefined,
  );
}

/** Godot 3.0 had these on the body itself. */
function convertSurface(draft: Draft): void {
  const [friction, bounce] = [draft.take("friction"), draft.take("bounce")];
  if ((friction ?? 1) === 1 && !bounce) return;
  draft.set({
    physics_material_override: draft.home.addResource("PhysicsMaterial", { friction, bounce }, draft),
  });
}

const RIGID_BODY: Rule = {
  convert(draft) {
    // An override must also take back what its base has set.
    const off = draft.isOverride ? false : undefined;
    draft.changeNumber("mode", (mode) => ({
      lock_rotation: mode === 2 || off,
      freeze: mode === 1 || mode === 3 || off,
      freeze_mode: mode === 3 ? int(1) : draft.isOverride ? int(0) : undefined,
    }));
    // -1 meant the area's damping. Any other value replaced that, where Godot 4 adds to it.
    for (const key of ["linear_damp", "angular_damp"])
      draft.changeNumber(key, (damp) => ({
        [`${key}_mode`]: int(damp < 0 ? 0 : 1),
        [key]: Math.max(damp, 0),
      }));
    if (draft.line("mass")) draft.take("weight");
    convertSurface(draft);
  },
  renamed:
    "contacts_reported>max_contacts_reported applied_force>constant_force applied_torque>constant_torque",
  gone: "weight",
};

const AREA: Rule = {
  convert: (draft) =>
    draft.changeNumber("space_override", (mode) => ({
      gravity_space_override: int(mode),
      linear_damp_space_override: int(mode),
      angular_damp_space_override: int(mode),
    })),
  renamed: "gravity_vec>gravity_direction reverb_bus_enable>reverb_bus_enabled",
  gone: "gravity_distance_scale",
};

const CHARACTER_BODY: Rule = {
  renamed: `collision/safe_margin>safe_margin move_lock_x>axis_lock_linear_x move_lock_y>axis_lock_linear_y
    move_lock_z>axis_lock_linear_z axis_lock_motion_x>axis_lock_linear_x axis_lock_motion_y>axis_lock_linear_y
    axis_lock_motion_z>axis_lock_linear_z moving_platform_apply_velocity_on_leave>platform_on_leave`,
  gone: "motion/sync_to_physics",
};

const RAY_CAST: Rule = { renamed: "cast_to>target_position", defaults: { enabled: false } };

/** Bodies, areas and their shapes. */
export const RULES_PHYSICS: Rules = {
  RigidBody2D: RIGID_BODY,
  RigidBody3D: RIGID_BODY,
  StaticBody2D: { convert: convertSurface },
  StaticBody3D: { convert: convertSurface },
  CharacterBody2D: CHARACTER_BODY,
  CharacterBody3D: CHARACTER_BODY,
  Area2D: {
    ...AREA,
    convert(draft) {
      if (draft.old("space_override")) draft.setDefaults({ gravity: 98 });
      AREA.convert!(draft);
    },
  },
  Area3D: AREA,
  RayCast2D: RAY_CAST,
  RayCast3D: RAY_CAST,
  RectangleShape2D: { convert: convertExtents },
  BoxShape3D: { convert: convertExtents, defaults: { size: new Vector3(2, 2, 2) } },
  SphereShape3D: { defaults: { radius: 1 } },
  CylinderShape3D: { defaults: { radius: 1 } },
  CapsuleShape2D: { convert: (draft) => convertCapsule(draft, "height", 10, 20) },
  CapsuleShape3D: { convert: (draft) => convertCapsule(draft, "height", 1, 1) },
  WorldBoundaryShape2D: { renamed: "d>distance" },
};
