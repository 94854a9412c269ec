import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { OceanReplica } from "babylon-ocean";
import type { Room } from "colyseus.js";
import { drive, type DriveOrder } from "../protocol.js";

/** The server drops orders that come too thick, so the present one is sent again and again. */
const ORDER_MILLISECONDS = 50;

/** Follows the player's boat from astern, and gives it the arrow keys. */
export function takeTheHelm(replica: OceanReplica, room: Room): void {
  const scene = replica.ocean.getScene();
  const camera = new TargetCamera("chase", Vector3.Zero(), scene);
  const held = new Set<string>();
  const lean = (plus: string, minus: string): number => Number(held.has(plus)) - Number(held.has(minus));
  const order = (): DriveOrder => ({ throttle: lean("ArrowUp", "ArrowDown"), rudder: lean("ArrowRight", "ArrowLeft") });
  addEventListener("keydown", ({ key }) => held.add(key));
  addEventListener("keyup", ({ key }) => held.delete(key));
  addEventListener("blur", () => held.clear());

  const timer = setInterval(() => room.send("drive", order()), ORDER_MILLISECONDS);
  room.onLeave(() => clearInterval(timer));
  scene.onBeforeRenderObservable.add(() => {
    const boat = replica.ownShip;
    if (!boat) return;
    // The boat answers here at once, before the server has the order.
    drive(boat, order());
    const { position, forward } = boat.node;
    camera.position.set(position.x - 16 * forward.x, 5, position.z - 16 * forward.z);
    camera.setTarget(new Vector3(position.x, 2, position.z));
  });
}
