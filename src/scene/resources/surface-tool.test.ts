import { expect, test } from "vitest";
import { Color, Transform3D, Vector3 } from "../../variant";
import { BoxMesh, Mesh, QuadMesh, StandardMaterial3D, SurfaceTool } from ".";

function triangles(): SurfaceTool {
  const tool = new SurfaceTool();
  tool.begin(Mesh.PRIMITIVE_TRIANGLES);
  return tool;
}

function cube(smoothGroup: number): SurfaceTool {
  const tool = triangles();
  tool.setSmoothGroup(smoothGroup);
  for (const corner of new BoxMesh().getFaces()) tool.addVertex(corner);
  tool.index();
  tool.generateNormals();
  return tool;
}

test("smooth normals share a cube's corners and point outward, and flat ones split them", () => {
  const [corners, normals] = cube(0).commitToArrays();
  expect(corners).toHaveLength(8);
  expect(corners.every((corner, at) => corner.normalized().dot(normals![at]) > 0.9)).toBe(true);
  const [flatCorners, flatNormals] = cube(-1).commitToArrays();
  expect(flatCorners).toHaveLength(24);
  expect(flatCorners.every((corner, at) => corner.dot(flatNormals![at]) === 0.5)).toBe(true);
});

test("a fan becomes triangles, which index and deindex leave the same", () => {
  const tool = triangles();
  tool.addTriangleFan([Vector3.LEFT, Vector3.UP, Vector3.RIGHT, Vector3.DOWN]);
  const before = tool.commitToArrays();
  tool.index();
  expect(tool.commitToArrays()[Mesh.ARRAY_INDEX]).toEqual([0, 1, 2, 0, 2, 3]);
  tool.deindex();
  expect(tool.commitToArrays()).toEqual(before);
});

test("tangents follow U, on the side that Godot's own quad has", () => {
  const tool = new SurfaceTool();
  tool.createFrom(new QuadMesh(), 0);
  tool.generateTangents();
  expect(tool.commitToArrays()[Mesh.ARRAY_TANGENT]!.slice(0, 4).join()).toBe("1,0,0,1");
});

test("an indexed surface can be appended to loose triangles, and is committed with the material", () => {
  const [tool, material] = [triangles(), new StandardMaterial3D()];
  tool.addTriangleFan([Vector3.ZERO, Vector3.UP, Vector3.RIGHT]);
  tool.appendFrom(new BoxMesh(), 0, new Transform3D().translated(new Vector3(5, 0, 0)));
  tool.setMaterial(material);
  const mesh = tool.commit();
  expect([mesh.getFaces().length, mesh.getAabb().end.x, tool.getAabb().end.x]).toEqual([39, 5.5, 5.5]);
  expect(tool.commit(mesh).surfaceGetMaterial(1)).toBe(material);
});

test("mistakes are refused where they are made", () => {
  expect(() => new SurfaceTool().addVertex(Vector3.ZERO)).toThrow("Call begin first");
  const tool = triangles();
  expect(() => tool.addVertex(new Vector3(NaN, 0, 0))).toThrow("must be finite");
  tool.addVertex(Vector3.ZERO);
  expect(() => tool.setColor(Color.RED)).toThrow("The first vertex has no color");
  expect(() => tool.generateNormals()).toThrow("multiple of 3");
  tool.addIndex(4);
  expect(() => tool.deindex()).toThrow("uses vertex 4, but has only 1");
});
