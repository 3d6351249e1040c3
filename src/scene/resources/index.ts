export { Environment } from "./environment";
export { BoxMesh, PlaneMesh, PrismMesh, QuadMesh } from "./flat-meshes";
export { Material } from "./material";
export { ArrayMesh, Mesh } from "./mesh";
export { PrimitiveMesh } from "./primitive-mesh";
export { CapsuleMesh, CylinderMesh, SphereMesh, TorusMesh } from "./round-meshes";
export { ProceduralSkyMaterial, Sky } from "./sky";
export { BaseMaterial3D, StandardMaterial3D } from "./standard-material-3d";
export { CompressedTexture2D, Texture2D } from "./texture";
