import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { clamp, GRAVITY, smoothstep } from "../../model/math.js";
import { breadthShare, CLEAR_BOW } from "../../model/wake/bowWave.js";
import type { Breaker } from "../breakingWaveParticles/breaker.js";
import { Emitter } from "../breakingWaveParticles/emitter.js";
import { ParticlePool, SPRAY, type ParticleKind } from "../breakingWaveParticles/particlePool.js";
import { createSprayTexture } from "../breakingWaveParticles/sprayTexture.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { findObserver } from "../findObserver.js";
import type { FollowedHull } from "./followedHull.js";

const CAPACITY = 3000;
const BOW_SPRAY: ParticleKind = { ...SPRAY, share: 1, weight: 0.9, drag: 0.5, growth: 1.3, opacity: 0.85, solidity: 0.75 };
/** Spray starts when the bow goes in faster than this times √(g L): about half of Ochi's threshold for a slam. */
const SPRAY_FROUDE = 0.045;
/** Particles a second from a slam, and from the crest of a bow wave at full speed. */
const SLAM_RATE = 260;
const CREST_RATE = 700;
/** The same from the stern of a planing hull. */
const TAIL_RATE = 320;
/** The same from the lumps of white water that tumble astern of any hull, above a speed in m/s. */
const CHURN_RATE = 380;
const CHURNING_SPEED = 4;
/** A crest's spray is too fine to see from further than this many beams. */
const CREST_RANGE = 16;

/** The spray of all an ocean's bows, in one particle system. */
export class BowSpray {
  public readonly pool: ParticlePool;
  private readonly _texture: BaseTexture;
  private readonly _emitter = new Emitter();
  /** As much of a breaker as the emitter reads. */
  private readonly _style = { tint: { r: 1, g: 1, b: 1 }, size: 1.25, density: 1 };

  public constructor(private readonly _ocean: OceanSystem) {
    this._texture = createSprayTexture(_ocean.getScene());
    this.pool = new ParticlePool(`${_ocean.name} bow spray`, _ocean, BOW_SPRAY, CAPACITY, { texture: this._texture });
  }

  public advance(hulls: readonly FollowedHull[], seconds: number): void {
    if (seconds < 0 || seconds > 2) return this.pool.clear();
    if (this._emitter.startRound(this._ocean, Math.min(seconds, 0.25))) {
      findObserver(this._ocean.getScene(), this._emitter.area);
      this._emitter.updateLight(this._ocean);
      for (let index = 0; index < hulls.length; index++) {
        this._emitter.seed(index);
        this._emit(hulls[index]);
        if (hulls[index].bow.planing > 0) this._emitTail(hulls[index]);
        if (hulls[index].bow.speed > CHURNING_SPEED) this._emitChurn(hulls[index]);
      }
    }
    this.pool.advance(seconds, this._ocean.model);
  }

  public dispose(): void {
    this.pool.dispose();
    this._texture.dispose();
  }

  /** The water closes behind a planing hull's transom, and its jet or screw throws that up as a rooster tail. */
  private _emitTail({ bow, settings, wake }: FollowedHull): void {
    const { _emitter: emitter, pool } = this;
    const { birth, area } = emitter;
    const { length, beam } = wake.settings.hull;
    const nearness = 1 - smoothstep(1, 3, Math.sqrt((bow.x - area.x) ** 2 + (bow.z - area.z) ** 2) / (CREST_RANGE * beam));
    const rate = TAIL_RATE * settings.spray * bow.planing * nearness * Math.min((3 * pool.room) / pool.capacity, 1);
    for (let left = Math.floor(rate * emitter.seconds + emitter.random()); left > 0; left--) {
      const dice = emitter.roll();
      const aft = length + beam * (0.2 + 0.5 * dice[0]) + bow.speed * emitter.seconds * dice[1];
      const rise = Math.min(0.24 * bow.speed, 5) * (0.25 + 0.75 * dice[2] * dice[3]);
      const forward = bow.speed * (0.35 + 0.3 * dice[4]);
      const outward = 0.3 * (dice[5] + dice[6] - 1) * (6 - rise);
      birth.position.x = bow.x - bow.axisX * aft;
      birth.position.z = bow.z - bow.axisZ * aft;
      birth.position.y = this._ocean.model.getHeightAt(birth.position.x, birth.position.z) + 0.05 * beam;
      birth.velocity.x = bow.axisX * forward + bow.axisZ * outward;
      birth.velocity.y = rise;
      birth.velocity.z = bow.axisZ * forward - bow.axisX * outward;
      birth.size = Math.sqrt(beam) * (0.16 + 0.22 * dice[7]);
      birth.life = (2.2 * rise) / GRAVITY + 0.15;
      emitter.emit(pool);
    }
  }

  /** They give the foam its height: in the race of a ship's screws, and along the crests that a planing hull pushes out. */
  private _emitChurn({ bow, settings, wake }: FollowedHull): void {
    const { _emitter: emitter, pool } = this;
    const { birth, area } = emitter;
    const { length, beam } = wake.settings.hull;
    const range = Math.sqrt((bow.x - bow.axisX * length - area.x) ** 2 + (bow.z - bow.axisZ * length - area.z) ** 2) / (CREST_RANGE * beam);
    const vigor =
      smoothstep(CHURNING_SPEED, 3 * CHURNING_SPEED, bow.speed) * Math.min(settings.foam, 1) * (1 - smoothstep(0.5, 1.5, range));
    const rate = CHURN_RATE * settings.spray * vigor * (1 + 2 * bow.planing) * clamp((2 * pool.room) / pool.capacity - 0.6, 0, 1);
    const size = 0.2 * Math.sqrt(beam);
    for (let left = Math.floor(rate * emitter.seconds + emitter.random()); left > 0; left--) {
      const dice = emitter.roll();
      const behind = dice[0] * dice[0] * (2 + 3 * bow.planing) * beam;
      const spread = (0.45 * beam + 0.1 * behind) * (1 + 0.2 * bow.planing);
      const out = spread * (dice[1] < bow.planing ? Math.sign(dice[2] - 0.5) * (0.8 + 0.35 * dice[3]) : dice[2] + dice[3] - 1);
      const aft = length * (1 - 0.3 * bow.planing) + behind + size;
      const rise = Math.sqrt(2 * GRAVITY * size) * (0.25 + 0.6 * dice[4] * (1 - dice[0]));
      birth.position.x = bow.x - bow.axisX * aft + bow.axisZ * out;
      birth.position.z = bow.z - bow.axisZ * aft - bow.axisX * out;
      birth.position.y = this._ocean.model.getHeightAt(birth.position.x, birth.position.z) + 0.15 * size;
      birth.velocity.x = 0.15 * bow.speed * bow.axisX + (bow.axisZ * out) / spread;
      birth.velocity.y = rise;
      birth.velocity.z = 0.15 * bow.speed * bow.axisZ - (bow.axisX * out) / spread;
      birth.size = size * (0.6 + 1.2 * dice[5]);
      birth.life = (2.2 * rise) / GRAVITY + 0.15;
      emitter.emit(pool);
    }
  }

  private _emit(hull: FollowedHull): void {
    const { _emitter: emitter, pool } = this;
    const { bow, settings } = hull;
    const { length, beam, draft } = hull.wake.settings.hull;
    const threshold = SPRAY_FROUDE * Math.sqrt(GRAVITY * length) + 0.4;
    const slam = Math.max(hull.immersion > -draft ? clamp(hull.entrySpeed / threshold - 1, 0, 2) : 0, hull.burst);
    const distance = Math.sqrt((bow.x - emitter.area.x) ** 2 + (bow.z - emitter.area.z) ** 2);
    // Far away, a few particles fill the same pixels as many.
    const slamCount = (SLAM_RATE * slam * (hull.burst > 0 ? 0.4 : emitter.seconds)) / (1 + (distance / (CREST_RANGE * beam)) ** 2);
    const crestCount =
      CREST_RATE *
      (1 - smoothstep(0.4, 1, distance / (CREST_RANGE * beam))) *
      emitter.seconds *
      clamp((14 * bow.height) / beam - 0.5, 0, 1) *
      (1 + 2.5 * bow.planing);
    const count = Math.floor(settings.spray * (slamCount + crestCount) * Math.min((3 * pool.room) / pool.capacity, 1) + emitter.random());
    hull.burst = 0;
    this._style.tint = settings.color;
    emitter.begin(this._style as Breaker, emitter.area);
    for (let index = 0; index < count; index++) {
      const { birth } = emitter;
      const isSlam = emitter.random() * (slamCount + crestCount) < slamCount;
      const size = isSlam ? 0.15 * beam + 0.5 * bow.height : 0.36 * bow.height;
      const side = emitter.random() < 0.5 ? 1 : -1;
      const aft = emitter.random() * (isSlam ? 0.14 * length : 0.35 * bow.length) + 0.02 * bow.length + CLEAR_BOW * bow.planing * length;
      const out = side * (bow.halfBeam * breadthShare(aft / bow.entrance) + size * (0.8 + (isSlam ? 1.2 : 3) * emitter.random()));
      const rise =
        Math.sqrt(2 * GRAVITY * size) *
        (isSlam ? (0.9 + 0.5 * slam) * (0.4 + 0.7 * emitter.random()) : (1 + 0.5 * bow.planing) * emitter.random() ** 2);
      const outward = side * (0.3 + 0.5 * emitter.random()) * (rise + 0.3 * bow.speed) * (1 - 0.4 * bow.planing * emitter.random());
      const forward = bow.speed * (0.45 + 0.4 * emitter.random());
      birth.position.x = bow.x - bow.axisX * aft + bow.axisZ * out;
      birth.position.z = bow.z - bow.axisZ * aft - bow.axisX * out;
      birth.position.y = this._ocean.model.getHeightAt(birth.position.x, birth.position.z) + (0.8 - 0.4 * bow.planing) * bow.height;
      birth.velocity.x = bow.axisX * forward + bow.axisZ * outward;
      birth.velocity.y = rise;
      birth.velocity.z = bow.axisZ * forward - bow.axisX * outward;
      birth.size = size * (isSlam ? 0.6 : 0.8) * (0.6 + 1.1 * emitter.random() ** 2);
      birth.life = (2.2 * rise) / GRAVITY + 0.5 * Math.sqrt(size);
      emitter.emit(pool);
    }
  }
}
