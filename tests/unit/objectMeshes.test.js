import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { AppendSceneAsync, ImportMeshAsync, LoadAssetContainerAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { Scene } from "@babylonjs/core/scene.js";
import { AddMeshNormals, CreateShipMaterial, CreateShipObjectMesh, ShipMaterials } from "babylon-ocean/fleet";
import { ReadShipObject } from "babylon-ocean/formats";
import { OBJECT_FILE } from "../support/shipFiles.js";
import { dot, triples, trianglesOf } from "../support/triangles.js";

const engine = new NullEngine();
afterAll(() => engine.dispose());
const newScene = (useRightHandedSystem = false) => Object.assign(new Scene(engine), { useRightHandedSystem });
const near = (values) => values.map((value) => expect.closeTo(value, 5));

describe("a mesh from an object file", () => {
  test.each([false, true])("fills a concave polygon exactly, and is not mirrored (right-handed: %s)", (isRightHanded) => {
    const triangles = trianglesOf(CreateShipObjectMesh("ship", ReadShipObject(OBJECT_FILE), newScene(isRightHanded)));
    const [deck, [plate]] = [triangles.slice(0, 4), triangles.slice(4)];
    expect(deck.every(({ area }) => area[1] >= 0)).toBe(true);
    expect(deck.reduce((sum, { area }) => sum + area[1], 0)).toBe(3);
    const side = isRightHanded ? 1 : -1;
    expect([plate.points[0][2], Math.sign(plate.normals[0][2]), Math.sign(plate.area[2])]).toEqual([3.125 * side, side, side]);
  });

  test("has the library's materials", () => {
    const scene = newScene();
    const mesh = CreateShipObjectMesh("ship", ReadShipObject(OBJECT_FILE), scene);
    for (const material of [mesh.subMeshes[1].getMaterial(), CreateShipMaterial("Gold", scene)]) {
      const [emitted, ambient, diffuse, specular] = ["emissive", "ambient", "diffuse", "specular"].map((name) => material[`${name}Color`].asArray());
      expect({ emitted, ambient, diffuse, specular, exponent: material.specularPower }).toEqual(ShipMaterials.get("gold"));
    }
    expect(() => CreateShipMaterial("mud", scene)).toThrow(/one of haze_grey/);
  });
});

describe("the scene loader", () => {
  const options = { pluginExtension: ".objdata" };
  const bytes = Buffer.from(`\ufeff${OBJECT_FILE}`, "utf16le");

  test("imports and appends bytes in any encoding, and text", async () => {
    const scene = newScene();
    const { meshes } = await ImportMeshAsync(bytes, scene, options);
    expect(meshes.map((mesh) => [mesh.name, mesh.getTotalIndices()])).toEqual([["ship", 15]]);
    await AppendSceneAsync(`data:${OBJECT_FILE}`, scene, { pluginExtension: ".objdata" });
    expect(scene.meshes.map((mesh) => [mesh.name, mesh.getTotalIndices()])).toEqual([["ship", 15], ["ship", 15]]);
  });

  test("fills an asset container, and leaves the scene empty until it is added", async () => {
    const scene = newScene();
    const counts = () => [scene.meshes, scene.materials, scene.multiMaterials, scene.geometries].map((list) => list.length);
    const container = await LoadAssetContainerAsync(bytes, scene, options);
    expect(counts()).toEqual([0, 0, 0, 0]);
    container.addAllToScene();
    expect(counts()).toEqual([1, 2, 1, 1]);
  });

  test("rejects a bad file with its line, and adds nothing", async () => {
    const scene = newScene();
    await expect(ImportMeshAsync(Buffer.from(OBJECT_FILE.replace("gold", "mud")), scene, options)).rejects.toThrow(/line 14: there is no material/);
    expect([...scene.meshes, ...scene.materials]).toEqual([]);
  });
});

describe("AddMeshNormals", () => {
  const normalsOf = (mesh) => trianglesOf(mesh).flatMap(({ normals }) => normals);
  const cornerNormals = (mesh) => trianglesOf(mesh).flatMap(({ points }) => points.map((point) => near(point.map((part) => Math.sign(part) / Math.sqrt(3)))));
  const box = (scene = newScene()) => CreateBox("box", {}, scene);
  const reverse = (mesh, every) => mesh.setIndices(triples(mesh.getIndices()).flatMap((corners, i) => (i % every === 0 ? corners.reverse() : corners)));

  test.each([false, true])("rounds a cube that is one area, however its faces are cut into triangles (right-handed: %s)", (isRightHanded) => {
    const mesh = box(newScene(isRightHanded));
    AddMeshNormals(mesh);
    expect(normalsOf(mesh)).toEqual(cornerNormals(mesh));
  });

  test("follows a mesh that is wound as glTF is", () => {
    const mesh = box();
    reverse(mesh, 1);
    mesh.sideOrientation = Material.ClockWiseSideOrientation;
    AddMeshNormals(mesh);
    expect(normalsOf(mesh)).toEqual(cornerNormals(mesh));
  });

  test.each([{ areaOf: (triangle) => triangle >> 1 }, { shading: "flat" }])("keeps the edges between areas (%#)", (options) => {
    const mesh = box();
    const before = normalsOf(mesh);
    AddMeshNormals(mesh, options);
    expect(normalsOf(mesh)).toEqual(before.map(near));
  });

  test("takes each sub-mesh for an area, and keeps sub-meshes, texture coordinates and clones", () => {
    const mesh = box();
    const [clone, before] = [mesh.clone("clone"), normalsOf(mesh)];
    const uvs = [...mesh.getIndices()].flatMap((index) => [...mesh.getVerticesData("uv").slice(2 * index, 2 * index + 2)]);
    mesh.releaseSubMeshes();
    for (const [material, start, count] of [[3, 0, 6], [1, 6, 30]]) SubMesh.CreateFromIndices(material, start, count, mesh);
    AddMeshNormals(mesh);
    expect(normalsOf(mesh).slice(0, 6)).toEqual(before.slice(0, 6).map(near));
    expect(normalsOf(mesh).slice(6, 12)).toEqual(cornerNormals(mesh).slice(6, 12));
    expect(mesh.subMeshes.map(({ materialIndex, indexCount }) => [materialIndex, indexCount])).toEqual([[3, 6], [1, 30]]);
    expect([...mesh.getVerticesData("uv")]).toEqual(uvs);
    expect(normalsOf(clone)).toEqual(before);
  });

  test("turns faces that were wound the wrong way away from the inside point", () => {
    const mesh = box();
    reverse(mesh, 3);
    AddMeshNormals(mesh, { insidePoint: mesh.position });
    expect(normalsOf(mesh)).toEqual(cornerNormals(mesh));
    expect(trianglesOf(mesh).every(({ area, points }) => dot(area, points[0]) > 0)).toBe(true);
  });

  test("leaves the mesh as it was after bad input", () => {
    const mesh = box();
    expect(() => AddMeshNormals(mesh, { insidePoint: () => ({ x: NaN }) })).toThrow(/insidePoint\(0\).x/);
    expect(mesh.getTotalVertices()).toBe(24);
    expect(() => AddMeshNormals(null)).toThrow(/"mesh" takes a Mesh/);
  });
});
