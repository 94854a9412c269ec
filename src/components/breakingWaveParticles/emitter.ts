import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { TICK } from "../../model/hull/waterPatch.js";
import { clamp, hash, smoothstep } from "../../model/math.js";
import { findSprayColor } from "../../rendering/whiteWater.js";
import { INSTANT, stopsAtTicks } from "../fixedSteps.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import type { Breaker } from "./breaker.js";
import { Birth, type ParticlePool } from "./particlePool.js";

/** Further than this from the observer, particles are fewer and larger. */
const FULL_DETAIL = 35;
/** A prime, so that the numbers do not fall into step with their uses. */
const RANDOM_COUNT = 16_381;

/** What the makers of particles share: the pools, the light, random numbers, and the particle that is being made. */
export class Emitter {
  public readonly birth = new Birth();
  public readonly area = { x: 0, z: 0, radius: 0.5 };
  public density = 1;
  /** Seconds since particles were last made. */
  public seconds = 0.5;
  public spray!: ParticlePool;
  public churn!: ParticlePool;
  public foam!: ParticlePool;
  /** A template's particles have sizes and colours of their own. */
  public hasTemplate = false;
  private readonly _light = new Color3(0.5, 0.5, 0.5);
  private _coarseness = 0.5;
  private _rate = 0.5;
  private _breaker!: Breaker;
  private readonly _randoms = Float64Array.from({ length: RANDOM_COUNT }, (_, index) => hash(0, 900, index));
  private readonly _dice = new Float64Array(9);
  private _draws = 0;
  /** True where other machines share the ocean's clock. They then make the same particles, so that adjoining screens match. */
  public isShared = false;
  private _tick = 0.5;

  /** False between the ticks of a shared clock. Otherwise it sets `seconds`, which are given for a clock that is not shared. */
  public startRound(ocean: OceanSystem, seconds: number): boolean {
    this.isShared = stopsAtTicks(ocean);
    this.seconds = this.isShared ? TICK : seconds;
    if (!this.isShared) return true;
    const tick = Math.round(ocean.time / TICK);
    if (tick === this._tick || Math.abs(ocean.time - tick * TICK) > 2 * INSTANT) return false;
    this._tick = tick;
    return true;
  }

  /** On a shared clock, makes the numbers that follow depend on the tick and this whole number alone. */
  public seed(source: number): void {
    if (this.isShared) this._draws = Math.floor(RANDOM_COUNT * hash(this._tick, 901, source));
  }

  /** From 0 to 1. */
  public random(): number {
    return this._randoms[(this._draws = (this._draws + 1) % RANDOM_COUNT)];
  }

  /** Nine new numbers from 0 to 1, in an array that is reused. A loop that called `random` so often would box each. */
  public roll(): Float64Array {
    for (let index = 0; index < this._dice.length; index++) this._dice[index] = this.random();
    return this._dice;
  }

  /** Takes the colour that white water has under the ocean's sun, in gamma space. */
  public updateLight(ocean: OceanSystem): void {
    findSprayColor(ocean._renderer?.inputs, this._light);
  }

  /** Starts on the particles of one breaker, which is now at `place`. */
  public begin(breaker: Breaker, place: { x: number; z: number }): void {
    const { area } = this;
    const distance = Math.sqrt((place.x - area.x) ** 2 + (place.z - area.z) ** 2);
    this._breaker = breaker;
    this._coarseness = clamp(Math.sqrt(distance / FULL_DETAIL), 0.7, 1.6);
    this._rate =
      (this.seconds * this.density * breaker.density * (1 - smoothstep(0.8, 1, distance / area.radius))) / this._coarseness ** 2.5;
  }

  /** How many to make now, of so many a second. A pool that is nearly full thins every breaker alike. */
  public count(pool: ParticlePool, perSecond: number): number {
    return Math.floor(perSecond * this._rate * Math.min((4 * pool.room) / pool.capacity, 1) + this.random());
  }

  /** Adds `birth`, whose place, velocity, size and life are set. */
  public emit(pool: ParticlePool): void {
    const { birth, _light: light, hasTemplate } = this;
    const { tint, size } = this._breaker;
    const shade = hasTemplate ? 1 : 1 - 0.1 * this.random() ** 2;
    birth.size = size * (hasTemplate ? 1 : birth.size * this._coarseness ** 0.7);
    birth.color.r = tint.r * (hasTemplate ? 1 : light.r * shade);
    birth.color.g = tint.g * (hasTemplate ? 1 : light.g * shade ** 0.7);
    birth.color.b = tint.b * (hasTemplate ? 1 : light.b * shade ** 0.4);
    birth.tint.r = tint.r;
    birth.tint.g = tint.g;
    birth.tint.b = tint.b;
    birth.variety = this.random();
    pool.add(birth);
  }
}
