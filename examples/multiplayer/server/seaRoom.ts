import { Room, type Client } from "@colyseus/core";
import type { OceanClientLink, ShipMotion } from "babylon-ocean";
import { drive, type DriveOrder, type HelmOrder, type Pong } from "../protocol.js";
import type { World } from "./world.js";

const STEP_MILLISECONDS = 50;
/** The least milliseconds between one client's messages of each type. Others are dropped. */
const PACE = { ping: 100, helm: 25, drive: 15, snapshot: 1000 };
/** A player is sent the ships within so many metres of its boat. */
const SIGHT = 1500;

function isHelmOrder(message: unknown): message is HelmOrder {
  const { ahead, right } = (message ?? {}) as HelmOrder;
  return [ahead, right].every((value) => value === -1 || value === 0 || value === 1);
}

function isDriveOrder(message: unknown): message is DriveOrder {
  const { throttle, rudder } = (message ?? {}) as DriveOrder;
  return [throttle, rudder].every((value) => typeof value === "number" && Math.abs(value) <= 1);
}

/** Carries the host's updates to the clients, and the clients' orders to the world. */
export class SeaRoom extends Room {
  public override maxClients = 32;
  private _world!: World;
  private readonly _players = new Map<Client, { boat: ShipMotion; link: OceanClientLink }>();
  private readonly _lastHeard = new WeakMap<Client, Record<string, number>>();

  public override onCreate({ world }: { world: World }): void {
    const start = performance.now();
    const seaTime = (): number => (performance.now() - start) / 1000;
    this._world = world;
    this.autoDispose = false;
    this.setSeatReservationTime(120);
    world.host.onUpdateObservable.add((update) => this.broadcast("ocean", update, { except: [...this._players.keys()] }));
    this.setSimulationInterval(() => world.advanceTo(seaTime()), STEP_MILLISECONDS);

    this._listen("snapshot", (client) => this._sendSnapshot(client));
    this._listen("ping", (client, sent) => {
      if (Number.isFinite(sent)) client.send("pong", { sent: sent as number, seaTime: seaTime() } satisfies Pong);
      else client.send("refused", '"ping" takes a finite number.');
    });
    this._listen("helm", (client, order) => {
      if (isHelmOrder(order)) world.steer(order);
      else client.send("refused", '"helm" takes { ahead, right }, each -1, 0 or 1.');
    });
    this._listen("drive", (client, order) => {
      const boat = this._players.get(client)?.boat;
      if (boat && isDriveOrder(order)) drive(boat, order);
      else client.send("refused", '"drive" is for a client with a boat, and takes { throttle, rudder }, each from -1 to 1.');
    });
    this.onMessage("*", (client) => client.send("refused", `The messages are ${Object.keys(PACE).join(", ")}.`));
  }

  /** A player gets a boat, and a stream of its own. Other clients only watch, and share one stream. */
  public override onJoin(client: Client, options?: { wantsBoat?: unknown }): void {
    if (options?.wantsBoat === true) {
      const { host } = this._world;
      const boat = this._world.launchPlayer();
      const link = host.addClient({ center: boat.node.position, radius: SIGHT });
      this._players.set(client, { boat, link });
      client.send("yours", host.idOf(boat));
      this._sendSnapshot(client);
      link.onUpdateObservable.add((update) => client.send("ocean", update));
    } else this._sendSnapshot(client);
  }

  public override onLeave(client: Client): void {
    const player = this._players.get(client);
    this._players.delete(client);
    player?.link.dispose();
    player?.boat.node.dispose();
  }

  private _sendSnapshot(client: Client): void {
    client.send("ocean", (this._players.get(client)?.link ?? this._world.host).snapshot());
  }

  private _listen(type: keyof typeof PACE, handle: (client: Client, message: unknown) => void): void {
    this.onMessage(type, (client: Client, message: unknown) => {
      const heard = this._lastHeard.get(client) ?? {};
      if (performance.now() < heard[type] + PACE[type]) return;
      this._lastHeard.set(client, { ...heard, [type]: performance.now() });
      handle(client, message);
    });
  }
}
