import { clamp, GRAVITY, Triple, TWO_PI } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { SurfacePoint } from "../../model/surface/surfacePoint.js";
import { WaterSample } from "../../model/waterSample.js";
import { toBreaker, type Breaker } from "./breaker.js";
import type { Emitter } from "./emitter.js";

/** Points looked at each second. They crowd towards the observer. */
const LOOKS_PER_SECOND = 3000;
/** For the Jacobian by finite differences, in metres. */
const STEP = 0.4;
/** Below this wind, in m/s, whitecaps throw little. */
const GALE = 17;

function blankWhitecap(): Breaker {
  return toBreaker({ position: { x: 0, y: 0, z: 0 }, velocity: { x: 0, y: 0, z: 0 }, height: 0, depth: 0, type: "whitecap", time: 0 });
}

/** Finds crests that are too sharp to stand, and lets the wind tear spray off them. */
export class Spindrift {
  private readonly _sample = new WaterSample();
  private readonly _point = new SurfacePoint();
  private readonly _place = new Triple();
  private _outwards = 0.5;
  private _round = 0.5;
  /** Serves every whitecap while nobody is listening. */
  private readonly _plain = blankWhitecap();

  public constructor(
    private readonly _sea: SeaModel,
    private readonly _emitter: Emitter,
    /** Offers a breaker to the game, and says whether it is to have particles. */
    private readonly _offer: { hasObservers(): boolean; accept(breaker: Breaker): boolean },
  ) {}

  public emit(peakThreshold: number | null): void {
    const { _sea: sea, _emitter: emitter, _place: place, _point: point, _sample: sample } = this;
    const { whitecaps } = sea._openSea;
    sea._openSea.updateWeather();
    whitecaps.update(sea._openSea);
    if (peakThreshold === null && whitecaps.onset > 1) return;
    if (emitter.isShared) {
      emitter.seed(0);
      this._outwards = emitter.random();
      this._round = emitter.random();
    }
    for (let left = Math.round(LOOKS_PER_SECOND * emitter.seconds); left > 0; left--) {
      // The R2 sequence covers the area evenly and never repeats.
      const distance = emitter.area.radius * (this._outwards = (this._outwards + 0.7548776662) % 1);
      const angle = TWO_PI * (this._round = (this._round + 0.569840291) % 1);
      place.x = emitter.area.x + distance * Math.sin(angle);
      place.z = emitter.area.z + distance * Math.cos(angle);
      if (peakThreshold !== null && this._leastEigenvalue() >= peakThreshold) continue;
      point.x = place.x;
      point.z = place.z;
      sea._surface.sample(point, sample);
      const strength = peakThreshold === null ? whitecaps.breakingAt(point) : 1;
      if (strength <= 0.3 || !(sample.depth > 0)) continue;
      emitter.seed(left);
      this._throw(strength);
    }
  }

  /** A query solves for the rest position, whose Jacobian is the inverse of the displacement's. */
  private _leastEigenvalue(): number {
    const { _place: place, _point: point } = this;
    const { _surface: surface } = this._sea;
    point.x = place.x;
    point.z = place.z;
    surface.locate(point);
    const { restOffsetX, restOffsetZ } = point;
    point.x = place.x + STEP;
    surface.locate(point);
    const xx = 1 + (point.restOffsetX - restOffsetX) / STEP;
    const zx = (point.restOffsetZ - restOffsetZ) / STEP;
    point.x = place.x;
    point.z = place.z + STEP;
    surface.locate(point);
    const shear = zx + (point.restOffsetX - restOffsetX) / STEP;
    const zz = 1 + (point.restOffsetZ - restOffsetZ) / STEP;
    return 2 / (xx + zz + Math.sqrt((xx - zz) ** 2 + shear * shear));
  }

  private _throw(strength: number): void {
    const { _sea: sea, _emitter: emitter, _place: place, _sample: sample } = this;
    const { windSpeed, level } = sea.conditions;
    const height = clamp(2 * (sample.height - level), 0.3, 8);
    const breaker = this._offer.hasObservers() ? blankWhitecap() : this._plain;
    breaker.position.x = place.x;
    breaker.position.y = sample.height;
    breaker.position.z = place.z;
    breaker.velocity.x = sample.phaseSpeed * Math.sin(sample.waveDirection);
    breaker.velocity.z = sample.phaseSpeed * Math.cos(sample.waveDirection);
    breaker.height = height;
    breaker.depth = sample.depth;
    breaker.time = sea.time;
    if (breaker !== this._plain && !this._offer.accept(breaker)) return;

    const { birth, spray } = emitter;
    const gale = clamp(windSpeed / GALE, 0.35, 1.5);
    emitter.begin(breaker, place);
    for (let left = emitter.count(spray, (5 * strength * gale * gale) / emitter.seconds); left > 0; left--) {
      const dice = emitter.roll();
      birth.position.x = place.x + (2 * dice[0] - 1);
      birth.position.y = sample.height;
      birth.position.z = place.z + (2 * dice[1] - 1);
      birth.velocity.x = 0.5 * breaker.velocity.x + (2 * dice[2] - 1);
      birth.velocity.y = breaker.velocity.y + gale * Math.sqrt(GRAVITY * Math.min(height, 3)) * (0.3 + 0.5 * dice[3]);
      birth.velocity.z = 0.5 * breaker.velocity.z + (2 * dice[4] - 1);
      birth.size = gale * (0.5 + 0.3 * height) * (0.6 + 0.8 * dice[5]);
      birth.life = gale * (0.6 + 0.7 * dice[6]);
      emitter.emit(spray);
    }
  }
}
