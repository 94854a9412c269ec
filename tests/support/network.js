import { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { OceanHost, OceanReplica, ShipMotion, WakeSequencer } from "babylon-ocean";
import { hash } from "../../src/model/math.js";
import { headlessOcean } from "./ships.js";

export const FRIGATE = { length: 124, beam: 14, draft: 4.9 };
export const LAUNCH = { length: 7.4, beam: 2.2, draft: 0.42 };

export function launch(ocean, name, x, z, options = {}, hasWake = true) {
  const node = new TransformNode(name, ocean.getScene());
  node.position.set(x, 0, z);
  const ship = new ShipMotion(name, ocean, node, { hull: FRIGATE, ...options });
  if (hasWake) new WakeSequencer(name, ocean, node, { hull: ship.hull });
  return ship;
}

/** A server that steps at 20 Hz, and clients at 60 on links that are ordered, and late by `latency` give or take `jitter`. */
export class Network {
  clients = [];
  frames = 0;

  constructor(ocean = headlessOcean({ beaufort: 5 })) {
    this.ocean = ocean;
    this.host = new OceanHost(ocean);
  }

  get now() {
    return this.frames / 60;
  }

  /** Runs the server alone. */
  skip(seconds) {
    for (let second = 0; second < seconds; second += 5) this.host.advanceTo((this.frames += 300) / 60);
  }

  /** `source` is the host, or a link of its. A client that `pings` knows the server's time, and so gets most updates late. */
  join({ source = this.host, latency = 0.04, jitter = 0, pings = false, ocean = headlessOcean(), createNode } = {}) {
    createNode ??= (name) => new TransformNode(name, ocean.getScene());
    const replica = new OceanReplica(ocean, { autoUpdate: false, now: () => this.now, createNode });
    const client = { ocean, replica, pings, inbox: [], bytes: 0, snapshots: 0, shipOf: (ship) => replica.componentOf(this.host.idOf(ship)) };
    client.send = (update) => {
      const text = JSON.stringify(update);
      client.bytes += text.length;
      client.inbox.push({ at: this.now + latency + jitter * (2 * hash(3, this.frames, client.inbox.length) - 1), text });
    };
    source.onUpdateObservable.add(client.send);
    replica.onSnapshotNeededObservable.add(() => (client.snapshots++, client.send(source.snapshot({ heldSeabeds: replica.heldSeabeds }))));
    client.send(source.snapshot());
    this.clients.push(client);
    return client;
  }

  run(seconds, { eachTick, eachFrame } = {}) {
    for (let frame = 0; frame < Math.round(60 * seconds); frame++) {
      if (++this.frames % 3 === 0) {
        eachTick?.();
        this.host.advanceTo(this.now);
      }
      for (const { inbox, replica, pings } of this.clients) {
        while (inbox[0]?.at <= this.now) replica.receive(JSON.parse(inbox.shift().text));
        if (pings && replica.isInSync) replica.report(this.now, 0);
        replica.update();
      }
      eachFrame?.();
    }
  }

  /** Brings a client to the server's time, and gives the furthest that any of these ships is from the server's. */
  gapOf(client, ships) {
    while (client.inbox.length > 0) client.replica.receive(JSON.parse(client.inbox.shift().text));
    client.replica.advanceTo(this.ocean.time);
    return Math.max(...ships.map((ship) => client.shipOf(ship).node.position.subtract(ship.node.position).length()));
  }
}
