import { HullCollisions } from "../../model/hull/hullCollisions.js";
import type { Vessel } from "../../model/hull/vessel.js";
import { TICK } from "../../model/hull/waterPatch.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { Ship } from "./ship.js";

/** A frame of more ticks than this is not simulated in full: ships run on by dead reckoning, and only its last ticks are. */
const MAX_TICKS = 100;
const RESUME_TICKS = 40;
/** A ship waits for a clock that has slipped back by no more ticks than this. */
const MAX_WAITING_TICKS = 20;
/** A clock that is set forward by no more seconds than this is the game's own, and ships sail on with it. */
const LONGEST_SET_STEP = 0.25;

const clocks = /* @__PURE__ */ new WeakMap<OceanSystem, ShipClock>();

/**
 * Steps all the ships of one ocean together, because building the waves for a new time costs as much as stepping dozens of
 * ships. The sea is known for any time, so ships run up to one tick ahead of the clock and are shown with no lag.
 */
export class ShipClock implements OceanComponent {
  /** Replaced rather than edited, so that an event can add or remove a ship. */
  private _ships: readonly Ship[] = [];
  private readonly _collisions = new HullCollisions();
  private _colliding: readonly Vessel[] = [];
  /** The latest time that the ships have been shown at. */
  private _reached: number;

  private constructor(private readonly _ocean: OceanSystem) {
    this._reached = _ocean.time;
  }

  public static Add(ocean: OceanSystem, ship: Ship): void {
    const clock = clocks.get(ocean) ?? new ShipClock(ocean);
    if (clock._ships.length === 0) ocean._addComponent(clock);
    clock._reached = ocean.time;
    clocks.set(ocean, clock);
    clock._ships = [...clock._ships, ship];
  }

  public static Remove(ocean: OceanSystem, ship: Ship): void {
    const clock = clocks.get(ocean)!;
    clock._ships = clock._ships.filter((other) => other !== ship);
    if (clock._ships.length === 0) ocean._removeComponent(clock);
  }

  public _advance(seconds: number): void {
    const { _ships: ships } = this;
    this._run(seconds);
    for (let i = 0; i < ships.length; i++) ships[i].raiseEvents();
  }

  /** A game may set the time each frame, or look a little way back and return. Neither stops its ships. */
  public _jump(): void {
    const { time } = this._ocean;
    const ahead = time - this._reached;
    if (ahead > LONGEST_SET_STEP || ahead < -MAX_WAITING_TICKS * TICK) {
      for (const ship of this._ships) ship.restart();
      this._reached = time;
    } else if (ahead >= 0) {
      this._run(ahead);
      for (const { vessel } of this._ships) vessel.lookout.events.length = 0;
    }
  }

  public _seaChanged(): void {
    for (const ship of this._ships) {
      ship.occlusion.followStyle(ship.drive.frame);
      if (!this._ocean.model.isTransitioning) ship.followNewSea();
    }
  }

  public _prepareFrame(): void {
    for (let i = 0; i < this._ships.length; i++) this._ships[i].occlusion.prepareFrame();
  }

  public async _whenReadyAsync(): Promise<void> {
    await Promise.all(this._ships.map((ship) => ship.occlusion.whenReadyAsync()));
  }

  private _run(seconds: number): void {
    const { _ships: ships } = this;
    const { model } = this._ocean;
    const now = model.time;
    const lastTick = Math.ceil(now / TICK - 1e-6);
    let firstTick = lastTick;
    try {
      for (let i = 0; i < ships.length; i++) {
        ships[i].readNode(seconds);
        const { vessel, isSelfClocked } = ships[i].drive;
        if (isSelfClocked) continue;
        const behind = lastTick - vessel.tick;
        if (behind > MAX_TICKS) this._skipTo(ships[i], lastTick - RESUME_TICKS);
        else if (behind < -MAX_WAITING_TICKS) this._skipTo(ships[i], lastTick - 1);
        else if (vessel.needsSettling) this._skipTo(ships[i], Math.min(vessel.tick, lastTick));
        firstTick = Math.min(firstTick, vessel.tick);
      }
      for (let tick = firstTick + 1; tick <= lastTick; tick++) {
        model.time = tick * TICK;
        for (let i = 0; i < ships.length; i++) {
          const { vessel, isSelfClocked } = ships[i].drive;
          if (vessel.tick !== tick - 1 || isSelfClocked) continue;
          model._ignoredSource = ships[i].node;
          vessel.step(now);
        }
        this._collide(tick);
      }
    } finally {
      model._ignoredSource = null;
      model.time = now;
    }
    for (let i = 0; i < ships.length; i++) ships[i].show(seconds);
    this._reached = now;
  }

  private _collide(tick: number): void {
    const { _ships: ships } = this;
    let count = 0;
    let isSame = true;
    for (let i = 0; i < ships.length; i++) if (ships[i].collidesAt(tick) && this._colliding[count++] !== ships[i].vessel) isSame = false;
    if (!isSame || count !== this._colliding.length) {
      this._colliding = ships.filter((ship) => ship.collidesAt(tick)).map(({ vessel }) => vessel);
    }
    if (count > 1) this._collisions.resolve(this._colliding);
  }

  private _skipTo(ship: Ship, tick: number): void {
    const { model } = this._ocean;
    const { vessel } = ship.drive;
    const now = model.time;
    model._ignoredSource = ship.node;
    model.time = tick * TICK;
    vessel.skip((tick - vessel.tick) * TICK);
    vessel.settle(tick, tick * TICK);
    model.time = now;
  }
}
