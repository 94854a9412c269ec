import type { OceanReplica, OceanUpdate } from "babylon-ocean";
import { Client, type Room } from "colyseus.js";
import { ROOM, type Pong } from "../protocol.js";

const PING_MILLISECONDS = 500;

/** Joins the server's room, and resolves when its first snapshot has been applied. */
export async function connect(address: string, replica: OceanReplica): Promise<Room> {
  const room = await new Client(address).join(ROOM);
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
      if (update.isSnapshot) resolve(room);
    });
  });
}
