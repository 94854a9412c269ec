import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Matrix, Quaternion, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateRibbon } from "@babylonjs/core/Meshes/Builders/ribbonBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { ShipMotion } from "babylon-ocean";
import { CreateShip, ShipParticulars } from "babylon-ocean/fleet";
import { Immersion } from "../../src/model/hull/immersion.js";
import { heaveCoefficients, lewisForm, limitingAddedMass } from "../../src/model/hull/sectionRadiation.js";
import { FRIGATE, G, headlessOcean, launch, run } from "../support/ships.js";

const percentOff = (value, truth) => 100 * Math.abs(value / truth - 1);
const worldPoint = (node, point) => Vector3.TransformCoordinates(point, node.computeWorldMatrix(true));

/** Wigley's hull, 40 × 4 × 2.5 m, with no deck. Its volume is 4/9 of that block. `fullStern` widens the after half's ends. */
function wigley(scene, fullStern = false) {
  const pathArray = Array.from({ length: 41 }, (_, station) => {
    const along = station / 20 - 1;
    const halfBeam = 2 * (1 - Math.abs(along) ** (fullStern && along < 0 ? 6 : 2));
    const side = Array.from({ length: 21 }, (_, i) => new Vector3(halfBeam * (1 - (i / 20) ** 2), (-2.5 * i) / 20, 20 * along));
    const half = [new Vector3(halfBeam, 2, 20 * along), ...side];
    return [...half, ...half.map(({ x, y, z }) => new Vector3(-x, y, z)).reverse()];
  });
  return CreateRibbon("hull", { pathArray }, scene);
}

describe("sections", () => {
  test("a half circle's added mass and waves are Ursell's", () => {
    const form = lewisForm(1, 1, Math.PI / 4);
    expect(limitingAddedMass(form)).toBeCloseTo((1025 * Math.PI) / 2, 6);
    // Long waves: the wave's amplitude is k B times the heave's. At k R = 1 the added mass is near its least, about 0.6.
    const slow = Math.sqrt(1e-3 * G);
    expect(percentOff(Math.sqrt((heaveCoefficients(form, slow).damping * slow ** 3) / (1025 * G * G)), 2e-3)).toBeLessThan(2);
    expect(heaveCoefficients(form, Math.sqrt(G)).addedMass / limitingAddedMass(form)).toBeCloseTo(0.6, 1);
  });

  test("a plane through three corners of a cube wets a sixth of it, centred a quarter in", () => {
    const immersion = Object.assign(new Immersion(), { depth: 0.5, byX: -1, byY: -1, byZ: -1, thickness: 1 });
    immersion.measure(Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1));
    const { volume, momentX, momentY, momentZ } = immersion;
    [volume, momentX / volume, momentY / volume, momentZ / volume].forEach((value, i) => expect(value).toBeCloseTo([1 / 6, 0.25, 0.25, -0.25][i], 9));
  });
});

test("a hull made from particulars has those particulars", () => {
  const { hydrostatics } = launch(headlessOcean(), { hull: FRIGATE });
  for (const [name, value] of Object.entries(FRIGATE)) expect(percentOff(hydrostatics[name], value)).toBeLessThan(0.01);
  expect(percentOff(hydrostatics.mass, 1025 * 120 * 14 * 4.8 * 0.5)).toBeLessThan(0.01);
});

describe("measured hulls", () => {
  const ocean = headlessOcean();
  const scene = ocean.getScene();
  const measure = (node, options) => new ShipMotion("ship", ocean, node, options).hydrostatics;

  test("a box has GM = T/2 + B²/12T - KG", () => {
    const box = CreateBox("barge", { width: 8, height: 5, depth: 30 }, scene);
    const { volume, metacentricHeight } = measure(box, { draft: 2, centerOfGravity: 2.5 });
    expect(volume).toBeCloseTo(480, 1);
    expect(metacentricHeight).toBeCloseTo(1 + 64 / 24 - 2.5, 2);
    expect(box.position.y).toBeCloseTo(0.5, 4);
  });

  test("an open Wigley hull floats at its origin, with its known volume, waterplane and metacentre", () => {
    const { volume, draft, waterplaneCoefficient, metacentricHeight } = measure(wigley(scene), { centerOfGravity: 1 });
    expect(draft).toBeCloseTo(2.5, 3);
    expect(percentOff(volume, (4 / 9) * 400)).toBeLessThan(1);
    expect(percentOff(waterplaneCoefficient, 2 / 3)).toBeLessThan(1);
    expect(percentOff(metacentricHeight + 1, (5 / 8) * 2.5 + (3 / 35) * (16 / 2.5))).toBeLessThan(3);
  });

  test("a sphere centred on its origin floats half under", () => {
    expect(percentOff(measure(CreateSphere("buoy", { diameter: 2 }, scene)).volume, (2 * Math.PI) / 3)).toBeLessThan(2);
  });

  test("a catamaran's tunnel is empty, and its hulls' spread makes it stiff", () => {
    const root = new TransformNode("catamaran", scene);
    const hull = CreateBox("port", { width: 1, height: 2, depth: 12 }, scene);
    for (const [part, x] of [[hull, -2.5], [hull.createInstance("starboard"), 2.5]]) Object.assign(part, { parent: root }).position.x = x;
    Object.assign(CreateBox("bridge", { width: 6, height: 0.3, depth: 9 }, scene), { parent: root }).position.y = 1;
    const { volume, beam, metacentricHeight } = measure(root, { centerOfGravity: 1.5 });
    expect(percentOff(volume, 24)).toBeLessThan(5);
    expect(beam).toBeCloseTo(6, 1);
    expect(percentOff(metacentricHeight, 0.5 + 2.5 ** 2 + 1 / 12 - 1.5)).toBeLessThan(5);
  });

  test("a mast, a hidden part and the node's place and heading change nothing", () => {
    const hull = wigley(scene);
    Object.assign(CreateBox("mast", { width: 0.3, height: 40, depth: 0.3 }, scene), { parent: hull }).position.y = 20;
    Object.assign(CreateBox("trigger", { size: 100 }, scene), { parent: hull, isVisible: false });
    hull.position.set(900, 30, -400);
    hull.rotation.y = 2;
    const ship = new ShipMotion("ship", ocean, hull);
    expect(percentOff(ship.hydrostatics.volume, (4 / 9) * 400)).toBeLessThan(1);
    expect(ship.heading).toBeCloseTo(2, 6);
    expect(Vector3.Distance(hull.position, new Vector3(900, 0, -400))).toBeLessThan(1e-3);
  });

  test("a separate mesh can stand for the hull, and a new scale is taken up by remeasure", () => {
    const proxy = wigley(scene);
    proxy.setEnabled(false);
    const ship = launch(ocean, { hull: proxy }, 500, 0);
    proxy.scaling.setAll(2);
    ship.remeasure();
    expect(percentOff(ship.hydrostatics.volume, (4 / 9) * 3200)).toBeLessThan(1);
  });

  test("a waterline model keeps its lowest edge on the water, and is given a draft", () => {
    const model = CreateBox("topsides", { width: 10, height: 6, depth: 80 }, scene);
    const { draft } = measure(model, { waterlineModel: true });
    expect(model.position.y).toBeCloseTo(3, 3);
    expect(draft).toBeCloseTo(3.6, 1);
  });

  test.each(Object.keys(ShipParticulars))("the fleet's %s measures close to its particulars", (kind) => {
    const mesh = CreateShip(kind, scene);
    const { volume, length, draft } = measure(mesh);
    const stated = ShipParticulars[kind];
    expect(mesh.position.y).toBeCloseTo(0, 3);
    expect(percentOff(length, stated.length)).toBeLessThan(8);
    // The yacht's stated draft leaves out its keel.
    if (kind !== "yacht") expect(percentOff(draft, stated.draft)).toBeLessThan(8);
    expect(percentOff(volume, stated.length * stated.beam * stated.draft * stated.blockCoefficient)).toBeLessThan(15);
  });

  test("what cannot float is refused by name", () => {
    expect(() => measure(CreateGround("sheet", {}, scene))).toThrow(/is flat/);
    expect(() => measure(CreateBox("huge", { size: 5000 }, scene))).toThrow(/Scale its node/);
    expect(() => measure(CreateBox("crate", {}, scene), { draft: 3 })).toThrow(/deck under water/);
    expect(() => measure(Object.assign(CreateBox("nothing", {}, scene), { scaling: Vector3.Zero() }))).toThrow(/scale of zero/);
  });
});

describe("the same hull, however it was brought", () => {
  const turned = (matrix, setUp) => (mesh) => {
    mesh.bakeTransformIntoVertices(matrix);
    setUp?.(mesh);
    return { node: mesh, toLocal: matrix };
  };
  const underRoot = (mesh, useChild) => {
    const root = new TransformNode("__root__", mesh.getScene());
    root.rotationQuaternion = new Quaternion(0, 1, 0, 0);
    root.scaling.z = -1;
    mesh.parent = root;
    return { node: useChild ? mesh : root, toLocal: Matrix.Scaling(-1, 1, 1) };
  };

  test.each([
    ["under a glTF root", (mesh) => underRoot(mesh, false)],
    ["as the child of a glTF root", (mesh) => underRoot(mesh, true)],
    ["with its bow along +X", turned(Matrix.RotationY(Math.PI / 2))],
    ["with its bow along -X", turned(Matrix.RotationY(-Math.PI / 2))],
    ["with its bow along -Z", turned(Matrix.RotationY(Math.PI)), { bowAxis: "-z" }],
    ["with Z up, stood upright by its rotation", turned(Matrix.RotationX(Math.PI / 2), (mesh) => (mesh.rotation.x = -Math.PI / 2))],
    ["with Z up, and told so", turned(Matrix.RotationX(Math.PI / 2)), { upAxis: "+z", bowAxis: "-y" }],
    ["in centimetres", turned(Matrix.Scaling(100, 100, 100), (mesh) => mesh.scaling.setAll(0.01))],
    [
      "under a moved, turned and scaled parent",
      turned(Matrix.Scaling(0.5, 0.5, 0.5), (mesh) => {
        mesh.parent = Object.assign(new TransformNode("parent"), { scaling: new Vector3(2, 2, 2), rotation: new Vector3(0, 1, 0) });
        mesh.parent.position.y = 5;
      }),
    ],
  ])("%s", (_, bring, options = {}) => {
    const ocean = headlessOcean({ waves: [{ height: 1.5, period: 6, direction: 2.5 }] });
    const plain = wigley(ocean.getScene(), true);
    const { node, toLocal } = bring(wigley(ocean.getScene(), true));
    const ships = [plain, node].map((each) => new ShipMotion("ship", ocean, each, { speed: 3, heading: 0.4, ...(each === node && options) }));
    run(ocean, 10);
    expect(Math.abs(ships[0].roll)).toBeGreaterThan(0.002);
    const corner = new Vector3(2, 2, 15);
    expect(Vector3.Distance(worldPoint(node, Vector3.TransformCoordinates(corner, toLocal)), worldPoint(plain, corner))).toBeLessThan(0.02);
  });
});

describe("awkward models", () => {
  /** Each part is a block from x0 to x1 and y0 to y1, with a half-breadth at each end. */
  function boatOf(scene, parts) {
    const boat = new TransformNode("boat", scene);
    for (const [x0, x1, y0, y1, fore, aft] of parts) {
      const block = Object.assign(CreateBox("part", { size: 2 }, scene), { parent: boat });
      const corners = block.getVerticesData("position");
      const moved = (value, at) => [value < 0 ? x0 : x1, value < 0 ? y0 : y1, value * (corners[at - 2] < 0 ? fore : aft)][at % 3];
      block.setVerticesData("position", corners.map(moved));
    }
    return boat;
  }
  const HULL = [[-5, -1, -0.5, 0.5, 0, 1.2], [-1, 5, -0.5, 0.5, 1.2, 1.2]];

  test.each([
    ["a deep keel", [[-0.6, 0.6, -3.8, -0.5, 0.06, 0.06]]],
    ["a low stern", [[-5, -1, 0.5, 1.5, 0, 1.2], [-1, 2, 0.5, 1.5, 1.2, 1.2]]],
  ])("a boat with %s sails bow first", (_, parts) => {
    const ocean = headlessOcean();
    const boat = boatOf(ocean.getScene(), [...HULL, ...parts]);
    new ShipMotion("boat", ocean, boat, { speed: 2 });
    ocean.step(3);
    expect(boat.position.x).toBeCloseTo(-6, 1);
  });

  test("a skinned hull is measured as its bones pose it", () => {
    const scene = headlessOcean().getScene();
    const hull = CreateBox("hull", { width: 0.5, height: 0.2, depth: 2 }, scene);
    hull.setVerticesData("matricesIndices", Array(96).fill(0));
    hull.setVerticesData("matricesWeights", Array(24).fill([1, 0, 0, 0]).flat());
    hull.skeleton = new Skeleton("rig", "rig", scene);
    new Bone("root", hull.skeleton, null, Matrix.Scaling(8, 8, 8), null, Matrix.Identity());
    expect(ShipMotion.Measure(hull).length).toBeCloseTo(16, 1);
  });

  test("thin instances are measured where they are drawn", () => {
    const scene = headlessOcean().getScene();
    scene.getEngine().getCaps().instancedArrays = true;
    const float = CreateBox("float", { width: 1, height: 2, depth: 9 }, scene);
    float.thinInstanceAdd([Matrix.Translation(-2, 0, 0), Matrix.Translation(2, 0, 0)]);
    expect(ShipMotion.Measure(float).beam).toBeCloseTo(5, 1);
  });
});
