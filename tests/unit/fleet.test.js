import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { CreateShip, GetShipPoints, ShipParticulars } from "babylon-ocean/fleet";
import { Shipyard } from "../../src/fleet/modelling/shipyard.js";
import { designOf } from "../../src/fleet/ships/designs.js";
import { dot, measureHull, trianglesOf } from "../support/triangles.js";

const engine = new NullEngine();
afterAll(() => engine.dispose());
const newScene = (useRightHandedSystem = false) => Object.assign(new Scene(engine), { useRightHandedSystem });

/** Full load in tonnes, and length overall, from published tables. The boat is of no real class. */
const PUBLISHED = {
  destroyer: [9000, 172],
  frigate: [4200, 136],
  helicopterCarrier: [18_500, 180],
  aircraftCarrier: [101_600, 333],
  tanker: [312_622 * 1.025, 330],
  amphibiousVehicle: [36, 10.67],
};

describe.each(Object.keys(ShipParticulars))("%s", (kind) => {
  const { length, beam, draft, blockCoefficient } = ShipParticulars[kind];
  const ship = CreateShip(kind, newScene());

  test.each([["full", ship, 0.03], ["distant", ship.getLODLevels()[0].mesh, 0.06]])("has its particulars in the %s model", (_, mesh, tolerance) => {
    const hull = measureHull(mesh);
    const tonnes = PUBLISHED[kind]?.[0] ?? 1.025 * blockCoefficient * length * beam * draft;
    expect(Math.abs((1.025 * hull.volume) / tonnes - 1)).toBeLessThan(tolerance);
    // The yacht's draft is that of its hull, above the keel.
    if (kind !== "yacht") expect(hull.draft / draft).toBeCloseTo(1, 1);
    expect(hull.beam / beam).toBeCloseTo(1, 1);
    expect(Math.abs(hull.centreOfBuoyancy / length)).toBeLessThan(ShipParticulars[kind].deadrise ? 0.12 : 0.05);
  });

  test("has about 250 polygons when distant, or fewer if it is a pleasure craft", () => {
    const yard = new Shipyard(false);
    designOf(kind).build(yard, 1);
    expect(yard.polygons.length).toBeLessThanOrEqual(275);
    expect(yard.polygons.length).toBeGreaterThanOrEqual(["speedboat", "jetSki", "yacht"].includes(kind) ? 100 : 225);
  });

  test("is one mesh of two draw calls, whose faces and normals agree in either handedness", () => {
    expect([ship.subMeshes.length, ship.getChildren().length]).toEqual([2, kind === "yacht" ? 1 : 0]);
    for (const mesh of [ship, CreateShip(kind, newScene(true), { detail: "low" })]) {
      const triangles = trianglesOf(mesh);
      const total = (list) => list.reduce((sum, { area }) => sum + Math.hypot(...area), 0);
      const backward = triangles.filter(({ area, normals }) => !(normals.reduce((sum, normal) => sum + dot(normal, area), 0) > 0));
      expect(total(backward) / total(triangles)).toBeLessThan(1e-3);
    }
  });

  test.each([false, true])("has a clear view from the bridge, and deck under its points (right-handed: %s)", (isRightHanded) => {
    const mesh = isRightHanded ? CreateShip(kind, newScene(true), { detail: "high" }) : ship;
    const { bridgeEye, landingSpot, bow, stern } = GetShipPoints(kind, mesh.getScene());
    const cast = (from, direction) => new Ray(from, direction).intersectsMesh(mesh);
    expect(cast(bridgeEye, Vector3.Forward()).hit).toBe(false);
    const inboard = (point, sign) => point.add(new Vector3(0, 0, 0.004 * sign * length));
    for (const point of [inboard(bow, -1), inboard(stern, 1)]) {
      expect(Math.abs(cast(point.add(new Vector3(0, 2, 0)), Vector3.Down()).distance - 2)).toBeLessThan(0.5);
    }
    if (landingSpot) expect(cast(landingSpot.add(new Vector3(0, 100, 0)), Vector3.Down()).distance).toBeCloseTo(100, 1);
    if (PUBLISHED[kind]) expect((bow.z - stern.z) / PUBLISHED[kind][1]).toBeCloseTo(1, 1);
  });
});

test.each([false, true])("a carrier's island is to starboard (right-handed: %s)", (isRightHanded) => {
  const scene = newScene(isRightHanded);
  const camera = new FreeCamera("astern", new Vector3(0, 0, -500), scene);
  camera.setTarget(Vector3.Zero());
  const points = trianglesOf(CreateShip("aircraftCarrier", scene, { detail: "low" })).flatMap((triangle) => triangle.points);
  const masthead = Vector3.FromArray(points.reduce((best, point) => (point[1] > best[1] ? point : best)));
  expect(Vector3.TransformCoordinates(masthead, camera.getViewMatrix(true)).x).toBeGreaterThan(20);
});

test("the distant model takes over by size on the screen, so binoculars bring the full one back", () => {
  const scene = newScene();
  const ship = CreateShip("frigate", scene);
  const isFullAt = (distance, fov) => {
    const camera = Object.assign(new FreeCamera("eye", new Vector3(distance, 0, 0), scene), { fov });
    camera.getViewMatrix(true);
    return ship.getLOD(camera) === ship;
  };
  expect([isFullAt(500, 0.8), isFullAt(5000, 0.8), isFullAt(5000, 0.1)]).toEqual([true, false, true]);
});

test("disposing of a ship leaves nothing behind, except what a clone still needs", () => {
  const scene = newScene();
  const counts = () => [scene.meshes, scene.materials, scene.multiMaterials, scene.geometries].map((list) => list.length);
  CreateShip("openBoat", scene).dispose();
  expect(counts()).toEqual([0, 0, 0, 0]);
  const ship = CreateShip("openBoat", scene);
  expect(ship.clone("sister").getLODLevels()).toEqual([]);
  ship.dispose();
  expect(counts()).toEqual([1, 2, 1, 1]);
});

test("options name the mesh and change its number and its emitted light", () => {
  const scene = newScene();
  const [one, eights] = [1, 888].map((hullNumber) => CreateShip("openBoat", scene, { name: "gig", hullNumber, emissiveFloor: 0 }));
  expect(eights.subMeshes[1].indexCount).toBeGreaterThan(2 * one.subMeshes[1].indexCount);
  expect([one.name, one.material.subMaterials[0].emissiveColor.r]).toEqual(["gig", 0]);
});

test("bad input is refused before anything is built", () => {
  const scene = newScene();
  expect(() => CreateShip("submarine", scene)).toThrow(/"kind" takes one of "destroyer"/);
  expect(() => CreateShip("tanker")).toThrow(/"scene" takes a Scene/);
  expect(() => CreateShip("tanker", scene, { hullNumber: -1 })).toThrow(/hullNumber/);
  expect([...scene.meshes, ...scene.materials]).toEqual([]);
});
