import { GRAVITY, hash, smoothstep, TWO_PI } from "../../model/math.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { WaterSample } from "../../model/waterSample.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { LEAST_SPINDRIFT_WIND, LOW_WIND } from "../whiteWater.js";
import { sprays, type Spray, type SpraySource } from "./spray.js";

/** A parcel's place and velocity when it was thrown, its time, life, size and solidity, and the rest position of its water. */
const THROW_FLOATS = 12;
const LONGEST_LIFE = 2;
/** Places looked at each second, for each drop that the tier can draw. */
const LOOKS_PER_DROP = 0.35;
const CLOSE_LOOKS = 16;
const MOST_PARCELS = 2048;
/** Crests throw spray within this many metres of the eye, and five times its height more. */
const NEAR_RADIUS = 130;
const HIGHEST_EYE = 400;
/** How fast mist takes up the wind's speed, per second, and the share of gravity that it feels. */
const DRAG = 1.2;
const WEIGHT = 0.3;

/** What the open sea's breaking crests throw with no BreakingWaveParticles: a tumbling front, and spindrift. The gains are by eye. */
export class CapSpray implements SpraySource {
  private readonly _spray: Spray;
  private readonly _throws = new Float64Array(THROW_FLOATS * MOST_PARCELS);
  private readonly _point = new SurfacePoint();
  private readonly _water = new WaterSample();
  private readonly _dice = new Float64Array(9);
  private _count = 0;
  private _rolls = 0;
  private _time = NaN;
  private _looksOwed = 0.5;
  /** Since the last frame, and from the eye to the place that is being looked at. */
  private _seconds = 0.5;
  private _range = 0.5;

  public constructor(private readonly _renderer: SeaRenderer) {
    this._spray = sprays.acquire(_renderer);
    this._spray.addSource(this);
  }

  public addParcels(spray: Spray): void {
    const { time, tier } = this._renderer;
    // After a jump, the crests that break now stand in for those of the last moments.
    const hasJumped = !(time >= this._time && time - this._time < LONGEST_LIFE);
    this._seconds = hasJumped ? 0.5 * LONGEST_LIFE : Math.min(time - this._time, 0.5 * LONGEST_LIFE);
    if (hasJumped) this._count = this._rolls = this._looksOwed = 0;
    this._time = time;
    this._looksOwed += LOOKS_PER_DROP * tier.sprayDrops * this._seconds;
    for (; this._looksOwed >= 1; this._looksOwed--) this._look();
    this._fly(spray);
  }

  public dispose(): void {
    this._spray.removeSource(this);
    sprays.release(this._renderer);
  }

  /** Looks at one place. Breaking crests are few, so where it finds one it looks closely. */
  private _look(): void {
    const { _point: point, _dice: dice } = this;
    const { model, passes } = this._renderer;
    const eye = mainCamera(passes.scene)?.globalPosition;
    const eyeHeight = Math.abs((eye?.y ?? Infinity) - model.conditions.level);
    if (!eye || eyeHeight > HIGHEST_EYE) return;
    this._roll();
    const outwards = dice[0];
    const away = (NEAR_RADIUS + 5 * eyeHeight) * outwards ** 1.7;
    const x = (point.x = eye.x + away * Math.sin(TWO_PI * dice[1]));
    const z = (point.z = eye.z + away * Math.cos(TWO_PI * dice[1]));
    this._range = Math.sqrt(away * away + eyeHeight * eyeHeight);
    // Few looks are needed so near, and at the edge they thin out.
    if (dice[3] > Math.min(0.15 + away / 10, 5 - 5 * outwards) || !this._throwIfBreaking()) return;
    for (let look = 0; look < CLOSE_LOOKS; look++) {
      this._roll();
      point.x = x + (2 + 0.06 * away) * (2 * dice[0] - 1);
      point.z = z + (2 + 0.06 * away) * (2 * dice[1] - 1);
      this._throwIfBreaking();
    }
  }

  private _roll(): void {
    for (let die = 0; die < this._dice.length; die++) this._dice[die] = hash(this._rolls, 910, die);
    this._rolls = (this._rolls + 1) % 2 ** 30;
  }

  /** Throws a parcel from the point, at some time since the last frame. */
  private _throwIfBreaking(): boolean {
    const { _point: point, _water: water, _throws: throws, _dice: dice, _range: range } = this;
    const { model } = this._renderer;
    const { windSpeed } = model.conditions;
    if (this._count === MOST_PARCELS) return false;
    model._surface.sample(point, water);
    // A surf zone's breakers are for BreakingWaveParticles.
    const strength = model._openSea.whitecaps.breakingAt(point) * point.cascadeGains[1];
    if (strength * Math.min((windSpeed - LEAST_SPINDRIFT_WIND) / 1.5, 1) < 0.3 + 0.7 * dice[2]) return false;

    const gale = smoothstep(LEAST_SPINDRIFT_WIND, 24, windSpeed);
    const isMist = dice[8] < 0.1 + 0.3 * gale + range / 40;
    // Far parcels are fewer, so each is larger.
    const size = (0.35 + (0.016 + 0.014 * gale) * range) * (0.7 + 0.8 * dice[4]);
    const forward = isMist ? 2 : 1 + 2 * dice[5];
    let at = THROW_FLOATS * this._count++;
    throws[at++] = point.x;
    throws[at++] = water.height + 0.15 * size;
    throws[at++] = point.z;
    throws[at++] = water.velocity.x + forward * Math.sin(water.waveDirection);
    throws[at++] = water.velocity.y + (isMist ? 1.3 + (1.6 + 1.6 * gale) * dice[5] : 1.2 + 1.8 * dice[4] * dice[5]);
    throws[at++] = water.velocity.z + forward * Math.cos(water.waveDirection);
    throws[at++] = this._time - this._seconds * dice[6];
    throws[at++] = LONGEST_LIFE * (isMist ? 0.45 + 0.55 * gale * dice[7] : 0.27 + 0.18 * dice[7]);
    throws[at++] = size;
    throws[at++] = isMist ? 0 : 1;
    throws[at++] = point.x + point.restOffsetX;
    throws[at] = point.z + point.restOffsetZ;
    return true;
  }

  /** Each path is the exact one under gravity and linear drag, so it does not depend on the frame rate. */
  private _fly(spray: Spray): void {
    const { _throws: throws } = this;
    const { parcel } = spray;
    const { position, velocity, tint } = parcel;
    const { windSpeed, windDirection } = this._renderer.model.conditions;
    const windX = LOW_WIND * windSpeed * Math.sin(windDirection);
    const windZ = LOW_WIND * windSpeed * Math.cos(windDirection);
    tint.r = tint.g = tint.b = 1;
    parcel.followsWhitecaps = true;
    let kept = 0;
    for (let at = 0; at < THROW_FLOATS * this._count; at += THROW_FLOATS) {
      const seconds = (parcel.seconds = this._time - throws[at + 6]);
      const age = (parcel.age = seconds / throws[at + 7]);
      if (age >= 1) continue;
      const isMist = (parcel.solidity = throws[at + 9]) === 0;
      const drag = isMist ? DRAG : 0.1 * DRAG;
      const sinking = (-(isMist ? WEIGHT : 0.8) * GRAVITY) / drag;
      const left = Math.exp(-drag * seconds);
      position.x = throws[at] + windX * seconds + ((throws[at + 3] - windX) * (1 - left)) / drag;
      position.y = throws[at + 1] + sinking * seconds + ((throws[at + 4] - sinking) * (1 - left)) / drag;
      position.z = throws[at + 2] + windZ * seconds + ((throws[at + 5] - windZ) * (1 - left)) / drag;
      velocity.x = windX + (throws[at + 3] - windX) * left;
      velocity.y = sinking + (throws[at + 4] - sinking) * left;
      velocity.z = windZ + (throws[at + 5] - windZ) * left;
      parcel.source.x = throws[at + 10];
      parcel.source.z = throws[at + 11];
      parcel.size = throws[at + 8] * (isMist ? 1 + 2.2 * age : 0.7 + 0.6 * age);
      parcel.seed = (977 * throws[at + 7]) % 1;
      parcel.opacity = Math.min(8 * age, 1) * (isMist ? 0.45 * (1 - age) ** 2 : 0.9 * (1 - age * age));
      spray.add();
      throws.copyWithin(THROW_FLOATS * kept++, at, at + THROW_FLOATS);
    }
    this._count = kept;
  }
}
