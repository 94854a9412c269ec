import type { ShipKind } from "babylon-ocean/fleet";

export const ROOM = "sea";
/** The rig's pages, from left to right, and then the driver's thermal viewer. */
export const CHANNELS = ["1", "2", "3", "4", "thermal"];

/** The model of each ship, by the name of its node. The rig rides in "vehicle". */
export const SHIP_KINDS: Readonly<Record<string, ShipKind>> = { vehicle: "amphibiousVehicle", leader: "amphibiousVehicle", boat: "openBoat", frigate: "frigate" };

/** Every player's boat has this model, and its node has the name "player". */
export const PLAYER_KIND: ShipKind = "speedboat";

/** From a player, many times a second: where its boat's controls stand. Each field is from -1 to 1. */
export interface DriveOrder {
  throttle: number;
  rudder: number;
}

/** The server and the player's own page both give the order this way, so that they agree. */
export function drive(boat: { throttle: number; rudder: number }, { throttle, rudder }: DriveOrder): void {
  boat.throttle = throttle;
  boat.rudder = 0.4 * rudder;
}

/** From a client: one press of a key. Each field is -1, 0 or 1. */
export interface HelmOrder {
  ahead: number;
  right: number;
}

/** From the server, in answer to a "ping" that holds the client's own time. */
export interface Pong {
  sent: number;
  seaTime: number;
}
