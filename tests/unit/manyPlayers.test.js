import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { PhysicsShapeType } from "@babylonjs/core/Physics/v2/IPhysicsEnginePlugin.js";
import { PhysicsAggregate } from "@babylonjs/core/Physics/v2/physicsAggregate.js";
import { readFileSync } from "node:fs";
import { ApplyOceanPreset, OceanReplica, SaveOceanPreset, ShipMotion, SurfZone } from "babylon-ocean";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { COVE } from "../support/components.js";
import { havokOcean } from "../support/havok.js";
import { launch, LAUNCH, Network } from "../support/network.js";
import { headlessOcean } from "../support/ships.js";

test("50 ships with wakes fit a real connection, and agree over one that is 150 ms late", () => {
  const network = new Network();
  const ships = Array.from({ length: 50 }, (_, i) => launch(network.ocean, "frigate", 400 * (i % 10), 600 * Math.floor(i / 10), { speed: 8, heading: i, turnRate: 0.05 }));
  const steer = () => ships.forEach((ship, i) => Object.assign(ship, { heading: i + 0.3 * Math.sin(network.now / 5 + i), speed: 8 + Math.sin(network.now / 3) }));
  network.run(85, { eachTick: steer });
  const client = network.join({ latency: 0.15, jitter: 0.05, pings: true });
  const bytesOf = (seconds, each) => ((client.bytes = 0), network.run(seconds, each), client.bytes / seconds);
  expect(client.bytes).toBeLessThan(450e3);
  expect(bytesOf(2, { eachTick: steer })).toBeLessThan(60e3);
  expect(network.gapOf(client, ships)).toBeLessThan(1e-3);
  expect(bytesOf(2)).toBeLessThan(15e3);

  const messages = [];
  network.host.onUpdateObservable.add((update) => update.sea && messages.push(JSON.stringify(update).length));
  network.ocean.setSea({ beaufort: 7 }, { duration: 20 });
  network.run(1);
  expect(messages).toEqual([expect.any(Number)]);
  expect(messages[0]).toBeLessThan(1000);
  expect([network.gapOf(client, ships) < 1e-3, client.snapshots]).toEqual([true, 0]);
});

test("ships of one name keep their nodes when one goes, and through a snapshot", () => {
  const network = new Network();
  const ships = [0, 1, 2, 3].map((i) => launch(network.ocean, "frigate", 500 * i, 0, { speed: 6 }));
  const client = network.join();
  network.run(1);
  const nodes = ships.map((ship) => client.shipOf(ship).node);
  ships.shift().node.dispose();
  ships.push(launch(network.ocean, "frigate", 9000, 0));
  network.run(0.5);
  client.send(network.host.snapshot());
  network.run(0.5);
  expect(nodes.map((node) => (node.isDisposed() ? "gone" : Math.round(node.position.x / 500)))).toEqual(["gone", 1, 2, 3]);
  expect([network.gapOf(client, ships) < 1e-6, client.snapshots, client.ocean.components.length]).toEqual([true, 0, 8]);
});

test("a client's link carries only the ships near it, as they come and go", () => {
  const network = new Network();
  const [own, near, far] = [0, 300, 3000].map((x, i) => launch(network.ocean, `ship ${i}`, x, 0, { speed: 5 }));
  const link = network.host.addClient({ center: own.node.position, radius: 1000 });
  const client = network.join({ source: link });
  const known = () => [own, near, far].map((ship) => client.shipOf(ship) !== null);
  network.run(1);
  expect(known()).toEqual([true, true, false]);
  [near.node.position.x, far.node.position.x] = [2000, 600];
  network.run(1);
  expect([known(), client.ocean.components.length, client.snapshots]).toEqual([[true, false, true], 4, 0]);
  expect(network.gapOf(client, [own, far])).toBeLessThan(1e-6);
  link.dispose();
  client.bytes = 0;
  network.run(1.5);
  expect(client.bytes).toBe(0);
});

test.each([
  ["auto", { speed: 6, turnRate: 0.6 }, { heading: 1 }],
  ["forces", { throttle: 0.7 }, { rudder: 0.5 }],
])("the player's own boat, with the drive %s, answers within a frame, never jumps, and ends where the host has it", (drive, under, order) => {
  const [ordered, idle] = [0, 1].map(() => {
    const network = new Network(headlessOcean({ beaufort: 3 }));
    const boat = launch(network.ocean, "boat", 0, 0, { hull: LAUNCH, drive, ...under });
    network.skip(10);
    const client = network.join({ latency: 0.15, jitter: 0.04 });
    network.run(1);
    const own = (client.replica.ownShip = client.shipOf(boat));
    network.run(0.5);
    return { network, boat, client, own };
  });
  const { network, boat, client, own } = ordered;
  Object.assign(own, order);
  for (const each of [ordered, idle]) each.network.run(1 / 60);
  expect(Math.abs(own.trueHeading - idle.own.trueHeading)).toBeGreaterThan(1e-5);

  const places = [];
  const eachFrame = () => places.push(own.node.position.clone());
  network.run(0.15, { eachFrame });
  Object.assign(boat, order);
  network.run(7, { eachFrame });
  const swerves = places.slice(2).map((place, at) => place.subtract(places[at + 1].scale(2)).add(places[at]).length());
  expect(Math.max(...swerves)).toBeLessThan(0.02);
  expect(network.gapOf(client, [boat])).toBeLessThan(0.01);
  for (const [x, z] of [[-3, -9], [2, -14]]) {
    const heightOf = (sea) => sea.getHeightAt(boat.node.position.x + x, boat.node.position.z + z);
    expect(heightOf(client.ocean)).toBeCloseTo(heightOf(network.ocean), 3);
  }
});

test("a seabed is sent once, whatever else of its zone changes, and a replica that has strayed is put right", () => {
  const network = new Network();
  const zone = new SurfZone("cove", network.ocean, COVE);
  const ship = launch(network.ocean, "ship", 0, -900, { speed: 4 });
  const client = network.join();
  network.run(0.5);
  const sent = [];
  network.host.onUpdateObservable.add((update) => sent.push(JSON.stringify(update)));
  zone.setOptions({ origin: { x: 40, z: 0 } });
  client.shipOf(ship).node.position.x += 0.5;
  network.run(1.5);
  const snapshot = network.host.snapshot({ heldSeabeds: client.replica.heldSeabeds });
  expect([...sent, JSON.stringify(snapshot)].filter((text) => text.includes('"elevations":"'))).toEqual([]);
  expect(network.gapOf(client, [ship])).toBeLessThan(0.002);
  client.send(snapshot);
  network.gapOf(client, [ship]);
  expect(client.ocean.getHeightAt(45, 30)).toBe(network.ocean.getHeightAt(45, 30));
  expect(() => new OceanReplica(headlessOcean()).receive(snapshot)).toThrow(/leaves out a seabed/);
});

test("a ship on a physics body reaches a client that has no physics, and is saved", async () => {
  const afloat = async () => {
    const world = await havokOcean({ beaufort: 4 });
    const node = CreateBox("barge", { width: 4, height: 2, depth: 10 }, world.scene);
    const { body } = new PhysicsAggregate(node, PhysicsShapeType.BOX, { mass: 30_000 }, world.scene);
    return { ...world, body, ship: new ShipMotion("barge", world.ocean, node, { throttle: 0.5, rudder: 0.2 }) };
  };
  const { ocean, render, ship, body } = await afloat();
  const network = new Network(ocean);
  const other = headlessOcean();
  const client = network.join({ ocean: other, createNode: (name) => CreateBox(name, { width: 4, height: 2, depth: 10 }, other.getScene()) });
  network.run(4, { eachTick: () => render(0.05, undefined, 60) });
  expect(Math.hypot(ship.node.position.x, ship.node.position.z)).toBeGreaterThan(1);
  expect(network.gapOf(client, [ship])).toBeLessThan(0.001);
  expect(Math.abs(client.shipOf(ship).node.rotationQuaternion.dot(ship.node.rotationQuaternion))).toBeCloseTo(1, 5);

  const loaded = await afloat();
  ApplyOceanPreset(loaded.ocean, JSON.stringify(SaveOceanPreset(ocean, { withState: true })));
  expect(Vector3.Distance(loaded.body.getLinearVelocity(), body.getLinearVelocity())).toBeLessThan(1e-4);
  loaded.render(1 / 60);
  expect(Vector3.Distance(loaded.ship.node.position, ship.node.position)).toBeLessThan(0.1);
});

test("stored messages of version 2 still load", () => {
  const [snapshot, ...updates] = JSON.parse(readFileSync(new URL("../fixtures/update-2.json", import.meta.url), "utf8"));
  const ocean = headlessOcean();
  const replica = new OceanReplica(ocean, { createNode: (name) => new TransformNode(name, ocean.getScene()) });
  for (const message of [snapshot, ...updates]) replica.receive(message);
  replica.advanceTo(7);
  // It left the origin along z at 4 m/s, and was given 6 m/s after 5 s.
  expect([replica.isInSync, replica.componentOf(0).speed]).toEqual([true, 6]);
  expect(replica.componentOf(0).node.position.z).toBeCloseTo(32, 0);
});
