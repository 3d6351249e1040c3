// The same scenes in each peer's format. Boxes come in groups of 100, on a grid.

const PER_GROUP = 100;

function onGrid(index, columns, spacing) {
  return [(index % columns) * spacing, Math.floor(index / columns) * spacing];
}

function groupsOf(count) {
  const groups = count / PER_GROUP;
  return Array.from({ length: groups }, (_, group) => ({
    name: `Group${group}`,
    at: onGrid(group, Math.ceil(Math.sqrt(groups)), 22),
    boxes: Array.from({ length: PER_GROUP }, (_, box) => ({
      name: `Box${box}`,
      at: onGrid(box, 10, 2),
      number: group * PER_GROUP + box + 1,
    })),
  }));
}

const shadeOf = (number) => (number % 997) / 1000;

/** A scene of `count` boxes, in Godot 4's format or with `isOld` Godot 3's. With `isUnique`, each has its own mesh and material. */
export function textScene(count, { isOld = false, isUnique = false } = {}) {
  const [spatial, instance, cube, material, transform] = isOld
    ? ["Spatial", "MeshInstance", "CubeMesh", "SpatialMaterial", "Transform"]
    : ["Node3D", "MeshInstance3D", "BoxMesh", "StandardMaterial3D", "Transform3D"];
  const id = (number) => (isOld ? number : `"Resource_${number}"`);
  const place = ([x, z]) => `transform = ${transform}(1, 0, 0, 0, 1, 0, 0, 0, 1, ${x}, 0, ${z})`;
  const resources = isUnique ? [] : [`[sub_resource type="${cube}" id=${id(1)}]`];
  const nodes = [`[node name="Boxes" type="${spatial}"]`];
  for (const group of groupsOf(count)) {
    nodes.push(`[node name="${group.name}" type="${spatial}" parent="."]\n${place(group.at)}`);
    for (const { name, at, number } of group.boxes) {
      const heading = `[node name="${name}" type="${instance}" parent="${group.name}"]`;
      nodes.push(`${heading}\n${place(at)}\nmesh = SubResource(${id(isUnique ? number : 1)})`);
      if (!isUnique) continue;
      resources.push(
        `[sub_resource type="${material}" id=${id(count + number)}]\nalbedo_color = Color(${shadeOf(number)}, 0.5, 0.5, 1)`,
        `[sub_resource type="${cube}" id=${id(number)}]\nmaterial = SubResource(${id(count + number)})`,
      );
    }
  }
  return [`[gd_scene format=${isOld ? 2 : 3}]`, ...resources, ...nodes].join("\n\n") + "\n";
}

/** A scene of `count` instances of part.tscn, and that part: a root and nine boxes. */
export function instancedScene(count, { isOld = false } = {}) {
  const id = isOld ? 1 : '"1"';
  const part = textScene(PER_GROUP, { isOld })
    .split("\n\n")
    .filter((section) => !section.includes('name="Group0"'))
    .slice(0, 12)
    .join("\n\n")
    .replaceAll('parent="Group0"', 'parent="."');
  const scene = textScene(count, { isOld })
    .replace(/\[sub_resource.*/, `[ext_resource type="PackedScene" path="res://part.tscn" id=${id}]`)
    .replace(/ type="MeshInstance\w*"(.*)\]/g, `$1 instance=ExtResource(${id})]`)
    .replace(/\nmesh = .*/g, "");
  return { scene, files: { "part.tscn": `${part}\n` } };
}

/** The boxes as JSON for three.js's ObjectLoader, one Mesh each. */
export function threeScene(count, { isUnique = false } = {}) {
  const matrix = ([x, z]) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, z, 1];
  const numbers = Array.from({ length: isUnique ? count : 1 }, (_, at) => at + 1);
  const children = groupsOf(count).map(({ name, at, boxes }) => ({
    uuid: name,
    type: "Group",
    name,
    matrix: matrix(at),
    children: boxes.map(({ name, at, number }) => ({
      uuid: `box${number}`,
      type: "Mesh",
      name,
      matrix: matrix(at),
      geometry: `geometry${isUnique ? number : 1}`,
      material: `material${isUnique ? number : 1}`,
    })),
  }));
  return JSON.stringify({
    metadata: { version: 4.7, type: "Object" },
    geometries: numbers.map((number) => ({
      uuid: `geometry${number}`,
      type: "BoxGeometry",
      width: 1,
      height: 1,
      depth: 1,
    })),
    materials: numbers.map((number) => ({
      uuid: `material${number}`,
      type: "MeshStandardMaterial",
      color: (Math.round(shadeOf(number) * 255) << 16) + 0x8080,
    })),
    object: { uuid: "root", type: "Scene", children },
  });
}
