import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { DeckWalker, ShipMotion, SurfZone, Swimmer } from "babylon-ocean";
import { headlessOcean, run } from "../support/ships.js";

describe("a DeckWalker", () => {
  /** A barge with its deck at 1 m, a step of 0.4 m at its stern, and a house forward. */
  function board(rightHanded) {
    const ocean = headlessOcean({ beaufort: 5 }, rightHanded);
    const scene = ocean.getScene();
    const barge = CreateBox("barge", { width: 6, height: 2, depth: 20 }, scene);
    Object.assign(CreateBox("step", { width: 6, height: 0.4, depth: 4 }, scene), { parent: barge }).position.set(0, 1.2, -8);
    Object.assign(CreateBox("house", { width: 6, height: 3, depth: 2 }, scene), { parent: barge }).position.set(0, 2.5, 6);
    const ship = new ShipMotion("barge", ocean, barge, { speed: 5, heading: 1, turnRate: 0.1 });
    const node = new TransformNode("sailor", scene);
    node.rotation.y = 1;
    const walker = new DeckWalker("sailor", ship, node, new Vector3(0, 1, 0));
    const aboard = () => Vector3.TransformCoordinates(node.position, barge.computeWorldMatrix(true).clone().invert());
    return { ocean, ship, walker, aboard };
  }

  test("keeps its place on a ship that sails, turns and rolls", () => {
    const { ocean, ship, aboard } = board(false);
    ship.heading = 2;
    run(ocean, 10, () => expect(Vector3.Distance(aboard(), new Vector3(0, 1, 0))).toBeLessThan(0.001));
    expect(ship.node.position.length()).toBeGreaterThan(40);
  });

  test.each([false, true])("stops at walls and edges, and takes steps (right-handed: %s)", (rightHanded) => {
    const { ocean, walker, aboard } = board(rightHanded);
    const walk = (right, ahead) => (walker.move(right, ahead), run(ocean, 10), aboard());
    expect(walk(0, 1).z).toBeCloseTo(4.7, 0);
    expect(walk(1, 0).x).toBeCloseTo(rightHanded ? -2.7 : 2.7, 0);
    expect(walk(0, -1).y).toBeCloseTo(1.4, 3);
  });

  test("needs a deck, and goes with its ship", () => {
    const { ocean, ship, walker } = board(false);
    expect(() => new DeckWalker("lost", ship, new TransformNode("lost", ocean.getScene()), new Vector3(9, 1, 0))).toThrow(/no deck/);
    ship.dispose();
    expect(() => walker.move(0, 1)).toThrow(/disposed of/);
  });
});

describe("a Swimmer", () => {
  function dive(ocean, z = 0) {
    const node = new TransformNode("swimmer", ocean.getScene());
    node.position.set(0, 3, z);
    const swimmer = new Swimmer("swimmer", ocean, node);
    run(ocean, 8);
    return { swimmer, position: node.position };
  }

  test("rides the waves with its eyes out, and goes with the current", () => {
    const ocean = headlessOcean({ beaufort: 4, current: { speed: 1, direction: Math.PI / 2 } });
    const { position } = dive(ocean);
    const start = position.x;
    run(ocean, 30, () => expect(Math.abs(position.y - ocean.getHeightAt(position.x, position.z) - 0.2)).toBeLessThan(0.2));
    expect((position.x - start) / 30).toBeCloseTo(1, 0);
  });

  test("dives to the bed, and comes up again", () => {
    const ocean = headlessOcean({ depth: 5 });
    const { swimmer, position } = dive(ocean);
    swimmer.swim(0, -1, 0);
    run(ocean, 10);
    expect(position.y).toBeCloseTo(-4.7, 1);
    swimmer.swim(0, 0, 0);
    run(ocean, 15);
    expect(position.y).toBeCloseTo(0.2, 2);
    swimmer.dispose();
    expect(() => swimmer.swim(0, 0, 1)).toThrow(/disposed of/);
  });

  test("stands up on a beach", () => {
    const ocean = headlessOcean();
    new SurfZone("beach", ocean, { slope: 1 / 10 });
    const { swimmer, position } = dive(ocean, -30);
    expect(swimmer.isStanding).toBe(false);
    swimmer.swim(0, 0, 1);
    run(ocean, 22);
    expect(swimmer.isStanding).toBe(true);
    expect(position.y).toBeGreaterThan(1);
  });
});
