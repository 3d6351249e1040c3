import { isKnownClass } from "../../core/class-lineage";
import { tableOf } from "./rule";

const RENAMED = `Spatial>Node3D Sprite>Sprite2D AnimatedSprite>AnimatedSprite2D Position2D>Marker2D Position3D>Marker3D
  KinematicBody>CharacterBody3D KinematicBody2D>CharacterBody2D YSort>Node2D ToolButton>Button Tabs>TabBar
  WindowDialog>Window PopupDialog>Popup TextureProgress>TextureProgressBar ShortCut>Shortcut
  Viewport>SubViewport ViewportContainer>SubViewportContainer VideoPlayer>VideoStreamPlayer
  VisibilityNotifier>VisibleOnScreenNotifier3D VisibilityNotifier2D>VisibleOnScreenNotifier2D
  VisibilityEnabler>VisibleOnScreenEnabler3D VisibilityEnabler2D>VisibleOnScreenEnabler2D
  CubeMesh>BoxMesh SpatialMaterial>StandardMaterial3D ProceduralSky>Sky PanoramaSky>Sky
  PlaneShape>WorldBoundaryShape3D LineShape2D>WorldBoundaryShape2D
  RayShape>SeparationRayShape3D RayShape2D>SeparationRayShape2D
  Texture>Texture2D StreamTexture>CompressedTexture2D GradientTexture>GradientTexture1D NoiseTexture>NoiseTexture2D
  CubeMap>Cubemap TextureArray>Texture2DArray OpenSimplexNoise>FastNoiseLite
  DynamicFont>FontVariation DynamicFontData>FontVariation BitmapFont>FontFile
  AudioStreamSample>AudioStreamWAV AudioStreamOGGVorbis>AudioStreamOggVorbis AudioStreamRandomPitch>AudioStreamRandomizer
  Listener>AudioListener3D Listener2D>AudioListener2D Light2D>PointLight2D
  Particles>GPUParticles3D Particles2D>GPUParticles2D ParticlesMaterial>ParticleProcessMaterial
  NavigationMeshInstance>NavigationRegion3D NavigationPolygonInstance>NavigationRegion2D
  GIProbe>VoxelGI GIProbeData>VoxelGIData BakedLightmap>LightmapGI BakedLightmapData>LightmapGIData
  ARVRAnchor>XRAnchor3D ARVRCamera>XRCamera3D ARVRController>XRController3D ARVROrigin>XROrigin3D`;

/** Nodes that Godot 4 has no class for, each with the class that stands in. */
const GONE = `Navigation>Node3D Navigation2D>Node2D Tween>Node AnimationTreePlayer>Node ProximityGroup>Node3D
  ImmediateGeometry>MeshInstance3D ClippedCamera>Camera3D InterpolatedCamera>Camera3D
  Room>Node3D RoomGroup>Node3D RoomManager>Node3D Portal>Node3D Occluder>Node3D`;

/** Godot 4's name for a Godot 3 class. Most 3D classes only gained their suffix. */
export function classNameFor(old: string): string {
  const listed = tableOf(RENAMED).get(old) ?? tableOf(GONE).get(old);
  return listed ?? (!isKnownClass(old) && isKnownClass(`${old}3D`) ? `${old}3D` : old);
}

/** Whether `classNameFor` gives only a stand-in. */
export function isGoneClass(old: string): boolean {
  return tableOf(GONE).has(old);
}
