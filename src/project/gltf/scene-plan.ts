import { validNodeName } from "../../core/node-paths";
import { Camera3D } from "../../scene/3d";
import { boneValues } from "../../scene/3d/skeleton-3d";
import { radToDeg } from "../../variant";
import { stemOf } from "../paths";
import { libraryOf } from "./animations";
import { cached, entryOf, type GltfCamera, type GltfLight, type GltfNode } from "./gltf-json";
import { Hierarchy, TOP, transformOf } from "./hierarchy";
import { colorOf } from "./materials";
import { meshesOf } from "./meshes";
import type { ModelFile } from "./model-file";

/** A node to be made: its class, its properties by their script spelling, and what is below it. */
export interface NodePlan {
  className: string;
  name: string;
  values: Record<string, unknown>;
  children: NodePlan[];
}

type Content = Pick<NodePlan, "className" | "values">;

const SKELETON = "Skeleton3D";
const EMPTY: Content = { className: "Node3D", values: {} };
/** The range of a light that the file gives none. */
const MAX_RANGE = 4096;

function plan(name: string, { className, values }: Content, more: NodePlan["values"] = {}): NodePlan {
  return { className, name, values: { ...values, ...more }, children: [] };
}

/** Works out the nodes that Godot makes of a model, so that a scene's paths into it hold. */
export function planScene(file: ModelFile): NodePlan {
  const { json } = file;
  const { nodes = [] } = json;
  const hierarchy = new Hierarchy(file);
  const names = namesOf(nodes, hierarchy);
  const meshOf = meshesOf(file);
  const skeletonAt = cached((_holder: number) => plan(SKELETON, { className: SKELETON, values: {} }));
  const planOf = new Map<number, NodePlan>();
  /** The nodes that are a skeleton's bones, in its order. */
  const bonesOf = cached((_skeleton: NodePlan): number[] => []);
  const placed = new Set<NodePlan>();
  const skinned: [skeleton: NodePlan, mesh: NodePlan][] = [];

  /** What a node shows. A skinned mesh is not shown here, but in its skeleton. */
  const contentOf = (index: number): Content | undefined => {
    const { mesh, skin, camera, extensions } = nodes[index];
    const light = extensions?.KHR_lights_punctual?.light;
    if (mesh !== undefined) {
      const joint = skin === undefined ? undefined : entryOf(json.skins, skin, "skin").joints[0];
      const pose = joint === undefined ? undefined : hierarchy.restPoseOf(skin!, names);
      const content = { className: "MeshInstance3D", values: { mesh: meshOf(mesh, pose) } };
      if (joint === undefined) return content;
      skinned.push([skeletonAt(hierarchy.holderOf(joint)), plan(names[index], content)]);
      return undefined;
    }
    if (camera !== undefined) return cameraOf(entryOf(json.cameras, camera, "camera"));
    if (light !== undefined)
      return lightOf(entryOf(json.extensions?.KHR_lights_punctual?.lights, light, "light"));
    return EMPTY;
  };

  const addNode = (index: number, parent: NodePlan): void => {
    if (hierarchy.isBone(index)) return addBone(index, parent);
    const { children = [] } = nodes[index];
    const content = contentOf(index);
    if (!content && !children.length) return;
    const node = plan(names[index], content ?? EMPTY, { transform: transformOf(nodes[index]) });
    parent.children.push(node);
    planOf.set(index, node);
    for (const child of children) addNode(child, node);
  };

  const addBone = (index: number, holder: NodePlan): void => {
    const skeleton = skeletonAt(hierarchy.holderOf(index));
    if (!placed.has(skeleton)) holder.children.push(skeleton);
    placed.add(skeleton);
    planOf.set(index, skeleton);
    const bones = bonesOf(skeleton);
    const parent = bones.findIndex((bone) => nodes[bone].children?.includes(index));
    Object.assign(
      skeleton.values,
      boneValues(bones.push(index) - 1, names[index], parent, transformOf(nodes[index])),
    );
    const values = { transform: hierarchy.restOf(index), boneName: names[index] };
    const attachment = plan(names[index], { className: "BoneAttachment3D", values });
    const content = contentOf(index);
    if (content && content !== EMPTY) attachment.children.push(plan(names[index], content));
    const at = skeleton.children.length;
    for (const child of nodes[index].children ?? []) addNode(child, attachment);
    if (attachment.children.length) skeleton.children.splice(at, 0, attachment);
  };

  let root = plan("", EMPTY);
  for (const index of hierarchy.roots) addNode(index, root);
  for (const [skeleton, mesh] of skinned) {
    // Joints that the scene does not list still have to hold their mesh.
    if (!placed.has(skeleton)) root.children.push(skeleton);
    placed.add(skeleton);
    skeleton.children.push(mesh);
  }
  const hasOwnRoot = json.extensionsUsed?.includes("GODOT_single_root") && !placed.has(skeletonAt(TOP));
  if (hasOwnRoot && root.children.length === 1) [root] = root.children;
  if (json.animations?.length) {
    const paths = pathsBelow(root);
    const library = libraryOf(file, (index) => {
      const path = paths.get(planOf.get(index));
      return path && hierarchy.isBone(index) ? `${path}:${names[index]}` : path;
    });
    root.children.push(
      plan("AnimationPlayer", { className: "AnimationPlayer", values: { "libraries/": library } }),
    );
  }
  return { ...root, name: stemOf(file.source.path) };
}

function pathsBelow(node: NodePlan, path = ".", paths = new Map<NodePlan | undefined, string>()) {
  paths.set(node, path);
  for (const child of node.children)
    pathsBelow(child, path === "." ? child.name : `${path}/${child.name}`, paths);
  return paths;
}

/** Names are unique in the whole file, not only among siblings. Bones are numbered apart from nodes. */
function namesOf(nodes: readonly GltfNode[], hierarchy: Hierarchy): string[] {
  const takenAmong = cached((_holder: number | undefined) => new Set([SKELETON]));
  const lastNumbers = new Map<string, number>();
  return nodes.map(({ name, mesh, camera }, index) => {
    const holder = hierarchy.isBone(index) ? hierarchy.holderOf(index) : undefined;
    const kind =
      holder !== undefined ? "bone" : mesh !== undefined ? "Mesh" : camera !== undefined ? "Camera" : "Node";
    const [stem, taken] = [validNodeName(name || kind), takenAmong(holder)];
    const key = `${holder}/${stem}`;
    let unique = stem;
    for (let number = (lastNumbers.get(key) ?? 1) + 1; taken.has(unique); number++) {
      unique = holder === undefined ? `${stem}${number}` : `${stem}_${number}`;
      lastNumbers.set(key, number);
    }
    taken.add(unique);
    return unique;
  });
}

function cameraOf({ perspective, orthographic }: GltfCamera): Content {
  const lens = orthographic
    ? { projection: Camera3D.PROJECTION_ORTHOGONAL, size: orthographic.ymag * 2 }
    : { fov: perspective && radToDeg(perspective.yfov) };
  const { znear, zfar } = orthographic ?? perspective ?? {};
  return { className: "Camera3D", values: { ...lens, near: znear, far: zfar } };
}

function lightOf({ type, color, intensity = 1, range = MAX_RANGE, spot = {} }: GltfLight): Content {
  const values = { lightColor: colorOf(color), lightEnergy: intensity };
  const reach = Math.min(range, MAX_RANGE);
  if (type === "directional") return { className: "DirectionalLight3D", values };
  if (type === "point") return { className: "OmniLight3D", values: { ...values, omniRange: reach } };
  if (type !== "spot") throw new Error(`It has a light of the unknown type "${type}".`);
  const { innerConeAngle = 0, outerConeAngle = Math.PI / 4 } = spot;
  // The nearer the inner cone is to the outer, the harder the edge.
  const spotAngleAttenuation = 0.2 / Math.max(1 - innerConeAngle / outerConeAngle, 0.001) - 0.1;
  return {
    className: "SpotLight3D",
    values: { ...values, spotRange: reach, spotAngle: radToDeg(outerConeAngle), spotAngleAttenuation },
  };
}
