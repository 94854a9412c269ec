import type { OceanReplica, OceanUpdate, ShipMotion } from "babylon-ocean";
import { Client, type Room } from "colyseus.js";
import { ROOM, type Pong } from "../protocol.js";

const PING_MILLISECONDS = 500;

/** Joins the server's room, and resolves when its first snapshot has been applied. */
export async function connect(address: string, replica: OceanReplica, wantsBoat = false): Promise<Room> {
  const room = await new Client(address).join(ROOM, { wantsBoat });
  let boatId: number | undefined;
  room.onMessage("yours", (id: number) => (boatId = id));
  const now = (): number => performance.now() / 1000;
  const timer = setInterval(() => room.send("ping", now()), PING_MILLISECONDS);
  room.onLeave(() => clearInterval(timer));
  room.onMessage("pong", ({ sent, seaTime }: Pong) => replica.report(seaTime, now() - sent));
  room.onMessage("refused", (reason: string) => console.warn(reason));
  replica.onSnapshotNeededObservable.add(() => room.send("snapshot"));
  return new Promise((resolve, reject) => {
    room.onLeave(() => reject(new Error("The server closed the connection.")));
    room.onMessage("ocean", (update: OceanUpdate) => {
      replica.receive(update);
      if (boatId !== undefined) replica.ownShip = replica.componentOf(boatId) as ShipMotion | null;
      if (update.isSnapshot) resolve(room);
    });
  });
}
