/** The text of a scene with `groups` groups of `perGroup` boxes, which all share one mesh. */
export function boxScene(groups, perGroup) {
  const sections = [
    "[gd_scene load_steps=2 format=3]",
    '[sub_resource type="BoxMesh" id="BoxMesh_1"]',
    '[node name="Boxes" type="Node3D"]',
  ];
  const side = Math.ceil(Math.sqrt(perGroup));
  for (let group = 0; group < groups; group++) {
    const place = onGrid(group, Math.ceil(Math.sqrt(groups)), side * 2 + 2);
    sections.push(`[node name="Group${group}" type="Node3D" parent="."]\n${place}`);
    for (let box = 0; box < perGroup; box++) {
      const heading = `[node name="Box${box}" type="MeshInstance3D" parent="Group${group}"]`;
      sections.push(`${heading}\n${onGrid(box, side, 2)}\nmesh = SubResource("BoxMesh_1")`);
    }
  }
  return sections.join("\n\n") + "\n";
}

function onGrid(index, columns, spacing) {
  const [x, z] = [index % columns, Math.floor(index / columns)].map((cell) => cell * spacing);
  return `transform = Transform3D(1, 0, 0, 0, 1, 0, 0, 0, 1, ${x}, 0, ${z})`;
}
