import { HullCollisions } from "../../model/hull/hullCollisions.js";
import { TICK } from "../../model/hull/waterPatch.js";
import { INSTANT, nextStop, tickAt } from "../fixedSteps.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { SimulatedShip } from "../shipMotion/ship.js";
import type { WakeMaker } from "../wakeSequencer/followedHull.js";
import type { WakeSequencer } from "../wakeSequencer/wakeSequencer.js";
import type { ShipHistory } from "./shipHistory.js";

/** The wakes whose nodes are these ships', or are above or below them. */
export function wakesOf(ocean: OceanSystem, ships: readonly SimulatedShip[]): WakeMaker[] {
  const nodes = new Set<object>(ships.map(({ node }) => node));
  const isOwn = ({ node, _maker: { wake } }: WakeSequencer): boolean =>
    nodes.has(node) || ((node.parent !== null || node.getChildren().length > 0) && ships.some((ship) => wake.belongsTo(ship.node)));
  const wakes = ocean._parts.filter(({ type }) => type === "WakeSequencer").map(({ component }) => component as WakeSequencer);
  return wakes.filter(isOwn).map(({ _maker: maker }) => maker);
}

/**
 * Brings ships that hold the state of the model's time up to `target`, and lays their wakes again on the way. That time has been
 * shown once already, so nothing else runs, and no events are raised.
 */
export function replayShips(ocean: OceanSystem, ships: readonly SimulatedShip[], target: number, history: ShipHistory): void {
  const { model } = ocean;
  const hulls = ships.length > 0 ? wakesOf(ocean, ships) : [];
  const collisions = new HullCollisions();
  const colliding = ships.filter((ship) => ship.collidesAt(ship.vessel.tick)).map(({ vessel }) => vessel);
  for (const ship of ships) history.record(ship, true);
  for (const hull of hulls) hull.settle();
  while (ships.length > 0 && model.time < target - INSTANT) {
    const stop = nextStop(model.time, target);
    const seconds = stop - model.time;
    const tick = tickAt(stop);
    const stepping = ships.filter((ship) => ship.isSteered && ship.vessel.tick === tick - 1);
    model.time = tick * TICK;
    for (const ship of ships) ship.readNode(seconds);
    for (const ship of stepping) {
      model._ignoredSource = ship.node;
      ship.vessel.step(stop);
      model._ignoredSource = null;
    }
    if (stepping.length > 0 && colliding.length > 1) collisions.resolve(colliding);
    model.time = stop;
    for (const ship of ships) {
      ship.show(seconds);
      ship.vessel.lookout.events.length = 0;
    }
    for (const ship of stepping) history.record(ship, true);
    for (const hull of hulls) hull.settle();
  }
  model.time = target;
}
