import { Room, type Client } from "@colyseus/core";
import type { HelmOrder, Pong } from "../protocol.js";
import type { World } from "./world.js";

const STEP_MILLISECONDS = 50;
/** The least milliseconds between one client's messages of each type. Others are dropped. */
const PACE = { ping: 100, helm: 25, snapshot: 1000 };

function isHelmOrder(message: unknown): message is HelmOrder {
  const { ahead, right } = (message ?? {}) as HelmOrder;
  return [ahead, right].every((value) => value === -1 || value === 0 || value === 1);
}

/** Carries the host's updates to every client, and the clients' orders to the world. */
export class SeaRoom extends Room {
  public override maxClients = 32;
  private _world!: World;
  private readonly _lastHeard = new WeakMap<Client, Record<string, number>>();

  public override onCreate({ world }: { world: World }): void {
    const start = performance.now();
    const seaTime = (): number => (performance.now() - start) / 1000;
    this._world = world;
    this.autoDispose = false;
    this.setSeatReservationTime(120);
    world.host.onUpdateObservable.add((update) => this.broadcast("ocean", update));
    this.setSimulationInterval(() => world.advanceTo(seaTime()), STEP_MILLISECONDS);

    this._listen("snapshot", (client) => client.send("ocean", world.host.snapshot()));
    this._listen("ping", (client, sent) => {
      if (Number.isFinite(sent)) client.send("pong", { sent: sent as number, seaTime: seaTime() } satisfies Pong);
      else client.send("refused", '"ping" takes a finite number.');
    });
    this._listen("helm", (client, order) => {
      if (isHelmOrder(order)) world.steer(order);
      else client.send("refused", '"helm" takes { ahead, right }, each -1, 0 or 1.');
    });
    this.onMessage("*", (client) => client.send("refused", `The messages are ${Object.keys(PACE).join(", ")}.`));
  }

  public override onJoin(client: Client): void {
    client.send("ocean", this._world.host.snapshot());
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
