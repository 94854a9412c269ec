import type { InlandWater } from "../inland/inlandWater.js";
import { GRAVITY, smoothstep } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { SurfacePoint } from "../surface/surfacePoint.js";
import { WaterSample } from "../waterSample.js";
import type { Hull } from "./hull.js";
import { WATER_DENSITY } from "./hullParticulars.js";
import { pressureDecay, WavePressure } from "./wavePressure.js";

/** Seconds between two samplings of the sea. Every ship uses the same grid of times, so the waves are built once for all. */
export const TICK = 1 / 20;
/** Faster than this, a move is a teleport. */
export const MAX_SPEED = 150;

/** A strip's entries in `from` and `to`. */
export const HEIGHT = 0;
export const SLOPE_ACROSS = 1;
export const SLOPE_ALONG = 2;
export const BED = 3;
export const BED_ACROSS = 4;
export const BED_ALONG = 5;
export const ENTRIES = 6;

// A bore's front or a sudden change of weather would otherwise read as water of any steepness and speed.
const MAX_SLOPE = 1;
const MAX_RISE = 15;
const MAX_ACCELERATION = 2 * GRAVITY;
/** In metres. A larger change of height is a step between two waters. */
const LEAST_STEP = 1.5;
/** In metres. Beyond the edge of a hull's water, other water that is nearer its level than this is felt. */
export const OVERHANG = 0.5;
/** Shallower than this, the ground counts as dry. */
const FILM = 0.005;
/** Where a sea with no bottom has one, in metres. */
const DEEPEST = 1e4;
/** The surf and its currents reach out to the first of these depths, in wave heights, and have died away by the second. */
const SURF_DEPTH = 3;
const SURF_FADE = 5;

/** The water under one hull, from one tick to the next: a plane for each strip, and the bed where that is near. */
export class WaterPatch {
  public static readonly State = ["from", "to", "rise", "acceleration", "surface", "samples", "isShallow", "lastBowX", "lastBowZ"];

  /** Where to sample: amidships, the level unit vector towards the bow, and how much the hull's tilt shortens it. */
  public x = 0.5;
  public z = 0.5;
  /** Picks among waters that overlap, and finds the dry volume that the hull is in. Infinity picks the highest. */
  public y = Infinity;
  /** A physics engine holds the hull up where there is no water. */
  public isFloorless = false;
  public alongX = 0.5;
  public alongZ = 0.5;
  public spread = 0.5;
  /** Through the water. */
  public speed = 0.5;
  /** How far the deck is below the level, in a hull that has sunk. */
  public submergence = 0;

  /** The felt surface and the bed at the start and the end of the tick. */
  public readonly from: Float64Array;
  public readonly to: Float64Array;
  /** Of the water at each strip, upwards: velocity in the middle of the tick, and acceleration at its start. */
  public readonly rise: Float64Array;
  public readonly acceleration: Float64Array;
  /** The seen surface at the end of the tick: towards -x and +x of each strip. */
  public readonly surface: Float64Array;
  /** The waves' level flow that the hull feels, in world axes. */
  public flowX = 0.5;
  public flowZ = 0.5;
  /** The part of the drift that a game's own layers add. */
  public layerFlowX = 0.5;
  public layerFlowZ = 0.5;
  /** 1 in the surf, in a river and in a local current, and 0 in deep water that only waves move. */
  public surfShare = 0.5;
  public level = 0.5;
  public density = WATER_DENSITY;
  /** The lake or the river that it is on. */
  public inland: InlandWater | null = null;
  /** The current, and the wind at 10 m. */
  public currentX = 0.5;
  public currentZ = 0.5;
  public windX = 0.5;
  public windZ = 0.5;
  public isShallow = false;
  public readonly centre = new WaterSample();
  /** How many ticks in a row have been sampled, up to 3. */
  public samples = 0;
  public lastBowX = 0.5;
  public lastBowZ = 0.5;

  private readonly _pressure: WavePressure;
  private readonly _point = new SurfacePoint();
  private readonly _shallows = new WaterSample();
  private _shoreLoss = 0.5;
  /** The share of the waves that reaches a hull that has sunk. */
  private _reaching = 0.5;

  public constructor(
    private readonly _model: SeaModel,
    private readonly _hull: Hull,
  ) {
    const count = _hull.strips.length;
    this._pressure = new WavePressure(_model, _hull);
    this.from = new Float64Array(ENTRIES * count);
    this.to = new Float64Array(ENTRIES * count);
    this.rise = new Float64Array(count);
    this.acceleration = new Float64Array(count);
    this.surface = new Float64Array(2 * count);
  }

  /** Reads the sea at the model's time, one tick after the last reading. */
  public sample(): void {
    const { from, to, _hull: hull } = this;
    const bowX = this.x + 0.5 * hull.hydrostatics.length * this.alongX;
    const bowZ = this.z + 0.5 * hull.hydrostatics.length * this.alongZ;
    if ((bowX - this.lastBowX) ** 2 + (bowZ - this.lastBowZ) ** 2 > (MAX_SPEED * TICK) ** 2) this.samples = 0;
    this.lastBowX = bowX;
    this.lastBowZ = bowZ;

    const wasShallow = this.isShallow;
    for (let i = 0; i < to.length; i++) from[i] = to[i];
    this._sampleCentre();
    // Passing from one water to another that is far above or below it is no motion of either.
    const lastHeight = this.surface[this.surface.length >> 1];
    if (this._model._inland && Math.abs(this.centre.height - lastHeight) > LEAST_STEP + this._model._openSea.deviation) this.samples = 0;
    this.samples = Math.min(this.samples + 1, 3);
    this._sampleStrips();
    this._slopeAlong(HEIGHT, SLOPE_ALONG);
    if (this.isShallow) this._slopeAlong(BED, BED_ALONG);
    if (this.samples === 1 || this.isShallow !== wasShallow) {
      for (let i = 0; i < to.length; i++) if (this.samples === 1 || i % ENTRIES >= BED) from[i] = to[i];
    }

    for (let strip = 0, at = 0; at < to.length; strip++, at += ENTRIES) {
      // What the ship's advance over a sloping surface adds to the change of height is no motion of the water.
      const advance = this.samples > 1 ? 0.5 * this.speed * (from[at + SLOPE_ALONG] + to[at + SLOPE_ALONG]) : 0;
      const rise = Math.min(Math.max((to[at] - from[at]) / TICK - advance, -MAX_RISE), MAX_RISE);
      this.acceleration[strip] =
        this.samples > 2 ? Math.min(Math.max((rise - this.rise[strip]) / TICK, -MAX_ACCELERATION), MAX_ACCELERATION) : 0;
      this.rise[strip] = rise;
    }
  }

  private _sampleCentre(): void {
    const { centre, _model: model, _point: point } = this;
    const { length, draft } = this._hull.hydrostatics;
    point.x = this.x;
    point.y = this.y;
    point.z = this.z;
    point.isFloorless = this.isFloorless;
    model._surface.sample(point, centre);
    this._pressure.update();
    const open = model._openSea.conditions;
    const isInshore = centre.depth !== open.depth;
    const isSea = !point.water && !point.isSeaGone;
    this.level = point.level;
    this.inland = point.water;
    this.density = point.water?.density ?? WATER_DENSITY;
    this.currentX = isSea ? open.currentX : 0;
    this.currentZ = isSea ? open.currentZ : 0;
    this.windX = open.windSpeed * Math.sin(open.windDirection);
    this.windZ = open.windSpeed * Math.cos(open.windDirection);
    const surfDepth = Math.min(SURF_DEPTH * point.surfHeight, 8) + 1e-3;
    this.surfShare = isInshore ? 1 - smoothstep(surfDepth, Math.min(SURF_FADE * point.surfHeight, 20) + 2e-3, centre.depth) : 0;
    this.surfShare = Math.max(this.surfShare, point.carrying);
    this.isShallow = Math.min(centre.depth, DEEPEST) - this.submergence < 2 * draft + 0.3 * length + open.significantHeight + 3;

    const omega = open.phaseSpeed > 0 ? GRAVITY / open.phaseSpeed : 0;
    const wavenumber = omega / Math.max(centre.phaseSpeed, 0.5);
    const decay = wavenumber > 0 ? pressureDecay(wavenumber, 0.7 * draft, Math.max(centre.depth, FILM)) : 1;
    const wavesAlong =
      0.25 * wavenumber * length * (this.alongX * Math.sin(centre.waveDirection) + this.alongZ * Math.cos(centre.waveDirection));
    this._reaching = this.submergence > 0 ? Math.exp(-2 * wavenumber * this.submergence) : 1;
    const share = (this._reaching * decay) / (1 + wavesAlong * wavesAlong);
    this.flowX = share * (centre.velocity.x - this.currentX - point.layerFlowX);
    this.flowZ = share * (centre.velocity.z - this.currentZ - point.layerFlowZ);
    this.layerFlowX = point.layerFlowX;
    this.layerFlowZ = point.layerFlowZ;
    this._shoreLoss = isInshore ? 1 - decay : 0;
  }

  private _sampleStrips(): void {
    const { to, _point: point, _shallows: shallows, _pressure: pressure, alongX, alongZ, centre, isShallow } = this;
    const { _surface: sea } = this._model;
    const { strips } = this._hull;
    for (let strip = 0, at = 0; strip < strips.length; strip++, at += ENTRIES) {
      const { section, sampleOffset } = strips[strip];
      let height = 0;
      let slope = 0;
      let bed = 0;
      let bedSlope = 0;
      for (let side = -1; side <= 1; side += 2) {
        point.x = this.x + section.z * this.spread * alongX + side * sampleOffset * alongZ;
        point.z = this.z + section.z * this.spread * alongZ - side * sampleOffset * alongX;
        if (isShallow) sea.sample(point, shallows);
        else sea.locate(point);
        // What overhangs the edge of a lake floats as the middle does.
        const isOverEdge = this.inland !== null && point.water === null && Math.abs(point.level - this.level) > OVERHANG;
        const { level } = point;
        const seen = isOverEdge ? centre.height : point.height;
        const ground = isOverEdge ? this.level - centre.depth : isShallow ? level - Math.min(shallows.depth, DEEPEST) : 0;
        let felt = seen;
        if (!isOverEdge && (!isShallow || seen > ground + FILM)) {
          pressure.split(point, strip);
          // What the open sea does not account for is surf or wakes.
          felt -= pressure.unfelt + this._shoreLoss * (seen - level - pressure.waves - point.layerHeight);
          if (this._reaching < 1) felt = level + this._reaching * (felt - level);
        }
        this.surface[2 * strip + ((side + 1) >> 1)] = seen;
        height += felt;
        slope += side * felt;
        bed += ground;
        bedSlope += side * ground;
      }
      to[at + HEIGHT] = height / 2;
      to[at + SLOPE_ACROSS] = Math.min(Math.max(slope / (2 * sampleOffset), -MAX_SLOPE), MAX_SLOPE);
      to[at + BED] = bed / 2;
      to[at + BED_ACROSS] = Math.min(Math.max(bedSlope / (2 * sampleOffset), -MAX_SLOPE), MAX_SLOPE);
    }
  }

  private _slopeAlong(height: number, slope: number): void {
    const { to } = this;
    const last = to.length - ENTRIES;
    const span = 2 * this._hull.spacing * this.spread;
    for (let at = 0; at <= last; at += ENTRIES) {
      const behind = at > 0 ? to[at - ENTRIES + height] : 3 * (to[height] - to[ENTRIES + height]) + to[2 * ENTRIES + height];
      const ahead =
        at < last ? to[at + ENTRIES + height] : 3 * (to[last + height] - to[last - ENTRIES + height]) + to[last - 2 * ENTRIES + height];
      to[at + slope] = Math.min(Math.max((ahead - behind) / span, -MAX_SLOPE), MAX_SLOPE);
    }
  }
}
