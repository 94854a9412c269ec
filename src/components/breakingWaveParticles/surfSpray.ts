import { GRAVITY, sinTurns, smoothstep, Triple, TWO_PI } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { CrestFinder } from "../../model/shore/crestFinder.js";
import { shoreOf } from "../../model/shore/shoreOf.js";
import { SITE_SPACING } from "../../model/shore/surfSites.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import type { Breaker } from "./breaker.js";
import type { Emitter } from "./emitter.js";

const MAX_BREAKERS = 1024;
/** A bore lower than this has no more to throw. */
const LEAST_HEIGHT = 0.08;

/** Follows each breaker's stretch of crest to the beach, and throws water from it. The rates and speeds are set by eye. */
export class SurfSpray {
  private readonly _finder: CrestFinder;
  private readonly _water = new SurfacePoint();
  /** `position` moves with the crest. `push` is what an observer added to its velocity. */
  private readonly _followed: { breaker: Breaker; position: Triple; push: { x: number; y: number; z: number } }[] = [];
  private _push = { x: 0.5, y: 0.5, z: 0.5 };
  private _speed = 0.5;
  private _plumes = 0.5;
  // Where the next particle starts, from the crest, and its speed.
  private _ahead = 0.5;
  /** Over the water there, or over the crest. */
  private _over = 0.5;
  private _isFromCrest = false;
  private _forward = 0.5;
  private _upward = 0.5;

  public constructor(
    private readonly _sea: SeaModel,
    private readonly _emitter: Emitter,
  ) {
    this._finder = new CrestFinder(_sea);
  }

  public add(breaker: Breaker, push: { x: number; y: number; z: number }): void {
    if (this._followed.length < MAX_BREAKERS) {
      this._followed.push({ breaker, position: new Triple(breaker.position.x, 0, breaker.position.z), push });
    }
  }

  public clear(): void {
    this._followed.length = 0;
  }

  public emit(): void {
    const { _followed: followed } = this;
    if (!shoreOf(this._sea)) return this.clear();
    this._finder.prepare();
    for (let index = followed.length - 1; index >= 0; index--) {
      const { breaker, position, push } = followed[index];
      if (this._follow(position)) {
        this._push = push;
        this._plumes = 7.3 * breaker.time;
        this._emitter.seed(Math.round(1000 * breaker.time + 7919 * breaker.position.x + 104_729 * breaker.position.z));
        this._emitter.begin(breaker, position);
        this._throw();
      } else {
        followed[index] = followed[followed.length - 1];
        followed.pop();
      }
    }
  }

  /** False once the crest has stopped breaking, or left the area. */
  private _follow(position: { x: number; z: number }): boolean {
    const { _finder: finder } = this;
    const { probe } = finder;
    const { area } = this._emitter;
    probe.x = position.x;
    probe.z = position.z;
    if (!finder.settleAlongWaves()) return false;
    position.x = probe.x;
    position.z = probe.z;
    this._speed = probe.shape.omega / (TWO_PI * Math.sqrt(probe.cyclesX ** 2 + probe.cyclesZ ** 2));
    return (
      probe.shape.stage > -0.3 && probe.shape.height > LEAST_HEIGHT && (probe.x - area.x) ** 2 + (probe.z - area.z) ** 2 < area.radius ** 2
    );
  }

  private _throw(): void {
    const { _emitter: emitter, _speed: speed } = this;
    const { birth, spray, churn, foam } = emitter;
    const { height, stage, plunge, front, wavenumber } = this._finder.probe.shape;
    const fallSpeed = Math.sqrt(GRAVITY * height);
    const pace = Math.sqrt(height);
    const run = (front * TWO_PI) / wavenumber;
    const feathering = smoothstep(-0.2, 0.1, stage) * (1 - smoothstep(0.6, 1.2, stage));
    const landing = plunge * smoothstep(0.55, 0.85, stage) * (1 - smoothstep(1.2, 1.9, stage));
    const rolling = smoothstep(0.2 + plunge, 1.1 + 0.5 * plunge, stage);

    // The wind lifts a veil off the crest as it tips.
    for (let left = emitter.count(spray, 45 * feathering); left > 0; left--) {
      const dice = emitter.roll();
      this._ahead = -0.2 * height * dice[0];
      this._over = 0.12 * height;
      this._forward = speed * (0.45 + 0.4 * dice[1]);
      this._upward = fallSpeed * (0.25 + 0.5 * dice[2]);
      birth.size = height * (0.45 + 0.45 * dice[3]);
      birth.life = 0.6 + 0.8 * dice[4];
      this._launch(spray, dice);
    }
    this._isFromCrest = true;
    // Its tip breaks up as it flies.
    for (let left = emitter.count(churn, 260 * plunge * feathering * smoothstep(0, 0.3, stage)); left > 0; left--) {
      const dice = emitter.roll();
      const flight = Math.min(stage + 0.1, 1);
      this._ahead = height * (1.4 * flight * (1.5 - 0.5 * flight) - 0.1);
      this._over = height * flight * (0.3 - 1.2 * flight);
      this._forward = speed * (0.95 + 0.15 * dice[1]);
      this._upward = fallSpeed * (0.5 * dice[2] - 0.4 * flight);
      birth.size = height * (0.08 + 0.13 * dice[3]) * (0.5 + flight);
      birth.life = 0.2 + 0.25 * dice[4];
      this._launch(dice[0] < 0.35 ? spray : churn, dice);
    }
    this._isFromCrest = false;
    // The lip lands ahead of the crest, and bursts up as high again.
    for (let left = emitter.count(churn, 420 * landing); left > 0; left--) {
      const dice = emitter.roll();
      const isSpray = dice[0] < 0.12 * smoothstep(0.9, 1.2, stage);
      // It comes up in separate plumes.
      const plume = 0.7 + 0.3 * sinTurns(1.6 * dice[7] + this._plumes);
      this._ahead = height * (1.3 + 0.7 * dice[1]);
      this._over = 0.2 * height;
      this._forward = speed * (0.9 + 0.45 * dice[2]);
      this._upward = fallSpeed * (isSpray ? 0.9 + 0.9 * dice[3] ** 2 : 0.3 + 1.2 * dice[4] * plume * smoothstep(0.4, 1.1, stage));
      birth.size = height * (isSpray ? 0.9 : 0.55) * (0.35 + 0.75 * dice[5] ** 2);
      birth.life = pace * (0.75 + 0.6 * dice[6]);
      this._launch(isSpray ? spray : churn, dice);
    }
    // The roller tumbles down the front of the bore.
    for (let left = emitter.count(churn, (150 * rolling) / Math.max(height, 0.55)); left > 0; left--) {
      const dice = emitter.roll();
      const isSpray = dice[0] < 0.15;
      this._ahead = run * (0.5 * dice[1] - 0.08) * rolling;
      this._over = 0.1 * height;
      this._forward = speed * (0.85 + 0.2 * dice[2]);
      this._upward = fallSpeed * (isSpray ? 1 : 0.55) * (0.3 + dice[3] ** 3);
      birth.size = (0.13 + 0.45 * height) * (0.55 + 0.8 * dice[4]);
      birth.life = pace * (0.4 + 0.35 * dice[5]);
      this._launch(isSpray ? spray : churn, dice);
    }
    // Clots of foam are left in the trough behind it.
    for (let left = emitter.count(foam, 3 * rolling); left > 0; left--) {
      const dice = emitter.roll();
      this._ahead = -height * (1 + 2 * dice[0]);
      this._over = this._upward = 0;
      this._forward = 0.15 * speed;
      birth.size = 0.25 + 0.45 * height * dice[1];
      birth.life = 2 + 3 * dice[2];
      this._launch(foam, dice);
    }
  }

  private _launch(pool: Emitter["spray"], dice: Float64Array): void {
    const { _emitter: emitter, _push: push } = this;
    const { position, velocity } = emitter.birth;
    const { probe, alongX, alongZ } = this._finder;
    const aside = 0.6 * SITE_SPACING * (2 * dice[7] - 1);
    const veer = 0.12 * this._speed * (2 * dice[8] - 1);
    position.x = probe.x + this._ahead * alongX + aside * alongZ;
    position.z = probe.z + this._ahead * alongZ - aside * alongX;
    const { _water: water } = this;
    water.x = this._isFromCrest ? probe.x : position.x;
    water.z = this._isFromCrest ? probe.z : position.z;
    this._sea._surface.locate(water);
    position.y = water.height + this._over;
    velocity.x = this._forward * alongX + veer * alongZ + push.x;
    velocity.y = this._upward + push.y;
    velocity.z = this._forward * alongZ - veer * alongX + push.z;
    emitter.emit(pool);
  }
}
