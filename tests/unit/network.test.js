import { readFileSync } from "node:fs";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { Scene } from "@babylonjs/core/scene.js";
import { jest } from "@jest/globals";
import { BreakingWaveParticles, OceanClock, OceanHost, OceanReplica, OceanSystem, ShipMotion, SurfZone, WakeSequencer, WaterDisturbances } from "babylon-ocean";
import { hash } from "../../src/model/math.js";
import { BOAT, heightsOf } from "../support/savedScenes.js";
import { sweep } from "../support/sweeps.js";

Logger.LogLevels = Logger.ErrorLogLevel;
const engine = new NullEngine();
const newOcean = (options) => new OceanSystem("sea", new Scene(engine), options);
const largestGap = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));
const named = (ocean, name) => ocean.components.find((component) => component.name === name);

function launch(ocean, name, x, z, heading) {
  const node = new TransformNode(name, ocean.getScene());
  node.position.set(x, 0, z);
  const ship = new ShipMotion(name, ocean, node, { hull: BOAT, speed: 7, heading, turnRate: 0.2, acceleration: 1 });
  new WakeSequencer(`${name} wake`, ocean, node, { hull: BOAT });
  return ship;
}

/** A server with two boats whose wakes cross, and clients on a network that the test controls. */
class Game {
  clients = [];
  now = 0;

  constructor({ surf = false } = {}) {
    this.ocean = newOcean({ seed: 7, beaufort: 4, swells: [{ significantHeight: 1, peakPeriod: 10, direction: 0.1 }] });
    if (surf) new SurfZone("bay", this.ocean, { origin: { x: 0, z: 200 }, length: 600, slope: 0.04 });
    this.boat = launch(this.ocean, "boat", -50, 60, 1.4);
    this.other = launch(this.ocean, "other", -25, 10, 0.1);
    this.host = new OceanHost(this.ocean);
    this.host.onUpdateObservable.add((update) => this.clients.forEach((client) => client.send(update)));
  }

  join({ latency = 0.03, frame = 1 / 30, ...options } = {}) {
    const ocean = newOcean({ beaufort: 1, cloudCover: 0.9 });
    const replica = new OceanReplica(ocean, { now: () => this.now, createNode: (name) => new TransformNode(name, ocean.getScene()), ...options });
    const client = { ocean, replica, frame, nextFrame: 0, inbox: [], snapshots: 0, isHidden: false, isCutOff: false };
    client.send = (update) => client.isCutOff || client.inbox.push({ at: this.now + latency, text: JSON.stringify(update) });
    replica.onSnapshotNeededObservable.add(() => (client.snapshots++, client.send(this.host.snapshot())));
    client.send(this.host.snapshot());
    this.clients.push(client);
    return client;
  }

  run(seconds) {
    for (let step = 0; step < Math.round(100 * seconds); step++) {
      this.now += 0.01;
      if (step % 7 === 6) this.host.advanceTo(this.now + (this.offset ?? 0));
      for (const client of this.clients) {
        while (client.inbox[0]?.at <= this.now) client.replica.receive(JSON.parse(client.inbox.shift().text));
        if (client.isHidden || this.now < client.nextFrame) continue;
        client.nextFrame = this.now + client.frame * (0.5 + hash(1, 2, step));
        client.replica.update();
      }
    }
  }

  /** In metres, at equal sea time: the water's heights and the ships' places. */
  gapTo(client) {
    this.host.advanceTo(Math.max(this.now + (this.offset ?? 0), this.ocean.time));
    client.replica.advanceTo(this.ocean.time);
    const places = (ocean) => ocean.components.filter((part) => part instanceof ShipMotion).flatMap(({ node }) => node.position.asArray());
    return largestGap([...heightsOf(this.ocean), ...places(this.ocean)], [...heightsOf(client.ocean), ...places(client.ocean)]);
  }
}

test("late joiners agree to a micrometre at any frame rate, with weather in mid-transition, surf, wakes and a splash", () => {
  const game = new Game({ surf: true });
  game.run(4);
  game.ocean.setSea({ beaufort: 5 }, { duration: 30 });
  new WaterDisturbances("shells", game.ocean).addSplash({ x: 0, z: 70, radius: 3 });
  game.run(2);
  const clients = [game.join(), game.join({ frame: 0.4 })];
  game.run(0.6);
  for (const client of clients) expect(game.gapTo(client)).toBeLessThan(1e-6);
  game.boat.heading = 2;
  game.run(2.2);
  expect(game.ocean.model.isTransitioning).toBe(true);
  for (const client of clients) expect([game.gapTo(client) < 1e-6, client.snapshots, client.replica.isInSync, client.ocean.cloudCover]).toEqual([true, 0, true, 0.9]);

  for (const part of ["boat wake", "bay", "shells"]) {
    const before = heightsOf(clients[0].ocean);
    named(clients[0].ocean, part).dispose();
    expect(largestGap(before, heightsOf(clients[0].ocean))).toBeGreaterThan(0.01);
  }
});

const CHANGES = {
  "a new heading and speed": (game) => Object.assign(game.boat, { heading: 0.5, speed: 3 }),
  "a timed change of weather": (game) => game.ocean.setSea({ beaufort: 7 }, { duration: 3 }),
  "a sudden change of weather": (game) => game.ocean.setSea({ beaufort: 8, seed: 3 }),
  "a new ship": (game) => launch(game.ocean, "third", 0, 50, 0),
  "a ship that has gone": (game) => game.other.node.dispose(),
  "a teleport": (game) => void (game.boat.node.position.x += 60),
  "a cleared wake": (game) => named(game.ocean, "boat wake").clear(),
  "a splash": (game) => new WaterDisturbances("shells", game.ocean).addSplash({ x: 30, z: 70, radius: 3 }),
};

test.each(Object.keys(CHANGES))("%s reaches a client in time, and one that is 0.4 s past it", (change) => {
  const game = new Game();
  game.run(3);
  const [prompt, late, deaf] = [game.join(), game.join({ latency: 0.4, delay: 0 }), game.join()];
  late.replica.report(game.now, 0);
  game.run(0.5);
  late.replica.report(game.now, 0);
  game.run(0.6);
  deaf.isCutOff = true;
  CHANGES[change](game);
  game.run(0.7);
  expect(late.ocean.time).toBeGreaterThan(game.now - 0.35);
  expect(game.gapTo(prompt)).toBeLessThan(1e-6);
  expect(game.gapTo(late)).toBeLessThan(1e-3);
  expect(game.gapTo(deaf)).not.toBeLessThan(0.01);
  const nodes = (ocean) => ocean.getScene().transformNodes.map(({ name }) => name).sort();
  expect(nodes(late.ocean)).toEqual(nodes(game.ocean));
  expect(prompt.snapshots + late.snapshots).toBe(0);
});

test("a new heading is sent as that alone, and a quiet second sends corrections and no track", () => {
  const game = new Game();
  game.run(1.2);
  const updates = [];
  game.host.onUpdateObservable.add((update) => updates.push(update));
  game.boat.heading = 1;
  game.run(1);
  const [boat, other] = [game.boat, game.other].map((ship) => game.host.idOf(ship));
  const gist = ({ sea, components, orders, states }) => [sea, components, orders, states?.map(({ id }) => id).sort()];
  expect(updates.map(gist)).toEqual([[undefined, [], { heading: [boat, 1] }, undefined], [undefined, [], undefined, [boat, other]]]);
});

test.each(["isHidden", "isCutOff"])("a client that %s for a while asks for one snapshot, and agrees again", (fault) => {
  const game = new Game();
  const client = game.join({ frame: 0.2 });
  game.run(1);
  client[fault] = true;
  game.boat.heading = 0.3;
  game.run(fault === "isHidden" ? 12 : 2);
  client[fault] = false;
  game.run(2);
  expect([client.snapshots, client.replica.isInSync]).toEqual([1, true]);
  expect(game.gapTo(client)).toBeLessThan(1e-6);
});

test("when the server's time is set back, clients follow at once", () => {
  const game = new Game();
  const client = game.join();
  game.run(1);
  game.offset = -500;
  game.ocean.time = game.now - 500;
  game.run(1);
  expect(client.ocean.time).toBeCloseTo(game.ocean.time - 0.1, 0);
  expect(game.gapTo(client)).toBeLessThan(1e-6);
});

test("a damaged or newer message names its fault, and leaves the replica as it was", () => {
  const game = new Game();
  const client = game.join();
  game.run(1);
  const { replica, ocean } = client;
  const state = () => [ocean.time, ocean.components.length, ocean.getScene().transformNodes.length, ...heightsOf(ocean)];
  const before = state();
  game.ocean.setSea({ beaufort: 9 });
  launch(game.ocean, "third", 0, 0, 0);
  const snapshot = { ...game.host.snapshot(), epoch: 1 };
  snapshot.components.at(-1).options.duration = -1;
  expect(() => replica.receive("hello")).toThrow(/not an ocean update/);
  expect(() => replica.receive({ ...snapshot, version: 3 })).toThrow(/version is 3/);
  expect(() => replica.receive({ ...snapshot, time: 1e300 })).toThrow(/"update.time"/);
  expect(() => replica.receive(snapshot)).toThrow(/WakeSequencer "third wake".*"duration"/);
  expect(state()).toEqual(before);
  expect(() => new OceanReplica(newOcean()).receive(game.host.snapshot())).toThrow(/no node named "boat"/);
  expect(() => game.host.advanceTo(0)).toThrow(/no earlier/);

  const logged = jest.spyOn(Logger, "Error").mockImplementation(() => {});
  client.inbox[0].text = client.inbox[0].text.replace('"beaufort":9', '"beaufort":99');
  game.run(1);
  expect(logged.mock.calls).toEqual([[expect.stringMatching(/beaufort/)]]);
  logged.mockRestore();
  expect(game.gapTo(client)).toBeLessThan(1e-6);
});

test("a stored snapshot of version 1 still loads", () => {
  const path = new URL("../fixtures/update-1.json", import.meta.url);
  const snapshot = JSON.parse(readFileSync(path, "utf8"));
  const ocean = newOcean();
  new OceanReplica(ocean, { createNode: (name) => new TransformNode(name, ocean.getScene()) }).receive(snapshot);
  expect([ocean.time, ocean.model.isTransitioning, ocean.components.length]).toEqual([snapshot.time, true, 4]);
  // It left x = -50 at 7 m/s on a heading of 1.4.
  expect(named(ocean, "boat").node.position.x).toBeCloseTo(-50 + 7 * Math.sin(1.4) * snapshot.time, 0);
});

sweep("machines with one observer throw the same spray at any frame rate", () => {
  const game = new Game({ surf: true });
  game.ocean.setSea({ beaufort: 7 });
  const clients = [1 / 50, 0.13].map((frame) => game.join({ frame }));
  game.run(0.3);
  for (const { ocean, replica } of clients) {
    replica.advanceTo(0.25);
    new FreeCamera("eye", new Vector3(-30, 5, 90), ocean.getScene());
    new BreakingWaveParticles("spray", ocean, { radius: 90, capacity: 20_000 });
  }
  game.run(6);
  for (const client of clients) game.gapTo(client);
  const [first, second] = clients.map(({ ocean }) => ocean.getScene().particleSystems.map(({ particles }) => particles));
  first.forEach((particles, system) => {
    const isTwin = (a, b) => a.cellIndex === b.cellIndex && Math.abs(a.angle - b.angle) < 0.01 && Vector3.Distance(a.position, b.position) < 0.02;
    expect(particles.length).toBeGreaterThan(10);
    expect(particles.filter((a) => second[system].some((b) => isTwin(a, b))).length / particles.length).toBeGreaterThan(0.95);
  });
});

test("an OceanClock slews an ocean each frame with no jolt to its ship, jumps past the threshold, and gives the clock back", () => {
  const ocean = newOcean({ beaufort: 0 });
  const scene = ocean.getScene();
  const { node } = launch(ocean, "boat", 0, 0, 0);
  let now = 0;
  const clock = new OceanClock(ocean, { now: () => now, memory: 0 });
  const jumps = [];
  clock.onJumpObservable.add((seconds) => jumps.push(Math.round(seconds)));
  const frames = Array.from({ length: 300 }, (_, frame) => {
    now += 0.02;
    clock.report(100 + now + (frame < 20 ? 0 : frame < 150 ? 0.2 : 0));
    scene.onBeforeRenderObservable.notifyObservers(scene);
    return node.position.z;
  });
  const speeds = frames.slice(2).map((z, i) => (z - frames[i + 1]) / 0.02);
  expect(Math.max(...speeds.map((speed) => Math.abs(speed - 7)))).toBeLessThan(0.1 * 7 + 0.01);
  expect(Math.abs(ocean.time - 100 - now) + Math.abs(clock.error)).toBeLessThan(0.01);
  clock.report(130 + now);
  clock.update();
  expect(jumps).toEqual([100, 30]);
  expect(() => new OceanHost(ocean)).toThrow(/already has an OceanClock/);
  clock.dispose();
  expect(ocean.autoUpdate).toBe(true);
});

test("a boat that forces drive is shared, with its helm, its sails, its leak and its anchor", () => {
  const game = new Game();
  const node = new TransformNode("sloop", game.ocean.getScene());
  const sloop = new ShipMotion("sloop", game.ocean, node, { hull: BOAT, drive: "forces", throttle: 0.6, sails: [{ area: 10, height: 3 }] });
  const early = game.join();
  game.run(2);
  sloop.rudder = 0.3;
  sloop.addLeak({ position: { x: 0.3, y: -0.2, z: 0 }, area: 0.01 });
  sloop.dropAnchor(60);
  game.run(2);
  const late = game.join();
  game.run(1.5);
  for (const client of [early, late]) {
    expect(game.gapTo(client)).toBeLessThan(1e-3);
    expect(named(client.ocean, "sloop").floodedVolume / sloop.floodedVolume).toBeCloseTo(1, 6);
  }
});
