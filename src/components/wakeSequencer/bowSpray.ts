import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import { clamp, GRAVITY, smoothstep } from "../../model/math.js";
import { breadthShare } from "../../model/wake/bowWave.js";
import type { Breaker } from "../breakingWaveParticles/breaker.js";
import { Emitter } from "../breakingWaveParticles/emitter.js";
import { ParticlePool, SPRAY, type ParticleKind } from "../breakingWaveParticles/particlePool.js";
import { createSprayTexture } from "../breakingWaveParticles/sprayTexture.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { findObserver } from "../findObserver.js";
import type { FollowedHull } from "./followedHull.js";

const CAPACITY = 1500;
const BOW_SPRAY: ParticleKind = { ...SPRAY, share: 1, weight: 0.8, drag: 0.7, growth: 1.6, opacity: 0.7, solidity: 0.5 };
/** Spray starts when the bow goes in faster than this times √(g L): about half of Ochi's threshold for a slam. */
const SPRAY_FROUDE = 0.045;
/** Particles a second from a slam, and from the crest of a bow wave at full speed. */
const SLAM_RATE = 260;
const CREST_RATE = 50;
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
      }
    }
    this.pool.advance(seconds, this._ocean.model);
  }

  public dispose(): void {
    this.pool.dispose();
    this._texture.dispose();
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
      clamp((10 * bow.height) / beam - 0.6, 0, 1);
    const count = Math.floor(settings.spray * (slamCount + crestCount) * Math.min((3 * pool.room) / pool.capacity, 1) + emitter.random());
    hull.burst = 0;
    this._style.tint = settings.color;
    emitter.begin(this._style as Breaker, emitter.area);
    for (let index = 0; index < count; index++) {
      const { birth } = emitter;
      const isSlam = emitter.random() * (slamCount + crestCount) < slamCount;
      const size = isSlam ? 0.15 * beam + 0.5 * bow.height : 0.6 * bow.height;
      const side = emitter.random() < 0.5 ? 1 : -1;
      const aft = emitter.random() * (isSlam ? 0.14 * length : 0.3 * bow.length) + 0.08 * bow.length;
      const out = side * (bow.halfBeam * breadthShare(aft / bow.entrance) + 1.1 * size);
      const rise = Math.sqrt(2 * GRAVITY * size) * (isSlam ? (0.9 + 0.5 * slam) * (0.4 + 0.7 * emitter.random()) : 0.55 * emitter.random());
      const outward = side * (0.3 + 0.5 * emitter.random()) * (rise + 0.3 * bow.speed);
      const forward = bow.speed * (0.45 + 0.4 * emitter.random());
      birth.position.x = bow.x - bow.axisX * aft + bow.axisZ * out;
      birth.position.z = bow.z - bow.axisZ * aft - bow.axisX * out;
      birth.position.y = this._ocean.model.getHeightAt(birth.position.x, birth.position.z) + 0.85 * bow.height;
      birth.velocity.x = bow.axisX * forward + bow.axisZ * outward;
      birth.velocity.y = rise;
      birth.velocity.z = bow.axisZ * forward - bow.axisX * outward;
      birth.size = size * (0.8 + 0.9 * emitter.random());
      birth.life = (2.2 * rise) / GRAVITY + 0.5 * Math.sqrt(size);
      emitter.emit(pool);
    }
  }
}
