import { StateTape } from "../../model/hull/stateTape.js";
import type { TickedVessel, Vessel } from "../../model/hull/vessel.js";
import type { SimulatedShip } from "../shipMotion/ship.js";

/** Three seconds. An update that is later than that takes a snapshot. */
const KEPT_TICKS = 60;

interface Ring {
  readonly tape: StateTape;
  readonly states: Float64Array[];
  readonly ticks: number[];
}

/** The last few states of each ship, so that an order which comes late can still be given at its own time. */
export class ShipHistory {
  private readonly _rings = new WeakMap<Vessel, Ring>();

  public tapeOf(ship: SimulatedShip): StateTape {
    return this._ringOf(ship).tape;
  }

  /** `isNew` says that the state may have changed with no step. */
  public record(ship: SimulatedShip, isNew = false): void {
    if (!ship.isSteered) return;
    const { tape, states, ticks } = this._ringOf(ship);
    const { tick } = ship.vessel;
    if (ticks[slotOf(tick)] === tick && !isNew) return;
    // Later ticks are of another past.
    if (isNew) for (let slot = 0; slot < ticks.length; slot++) if (ticks[slot] > tick) ticks[slot] = NaN;
    ticks[slotOf(tick)] = tick;
    states[slotOf(tick)] = tape.save(states[slotOf(tick)]);
  }

  public stateAt(ship: SimulatedShip, tick: number): Float64Array | null {
    const { states, ticks } = this._ringOf(ship);
    return ticks[slotOf(tick)] === tick ? states[slotOf(tick)] : null;
  }

  /** Puts a ship back as it was at a tick. False if that is too long ago. */
  public rewind(ship: SimulatedShip, tick: number): boolean {
    const state = this.stateAt(ship, tick);
    if (!state) return false;
    this.tapeOf(ship).load(state);
    ship.show(0);
    ship.vessel.lookout.events.length = 0;
    return true;
  }

  private _ringOf({ vessel }: SimulatedShip): Ring {
    if (!this._rings.has(vessel)) this._rings.set(vessel, { tape: new StateTape(vessel as TickedVessel), states: [], ticks: [] });
    return this._rings.get(vessel)!;
  }
}

const slotOf = (tick: number): number => ((tick % KEPT_TICKS) + KEPT_TICKS) % KEPT_TICKS;
