// shaders/surf/surfFields.glsl is this file's twin: keep the two alike.

import { Angle, TWO_PI } from "../math.js";
import { CASCADE_COUNT } from "../surface/lattice.js";
import type { WeatherTimeline } from "../surface/weatherTimeline.js";
import type { Bed } from "./bed/bed.js";
import { LiveSurf, type CoastState, type LiveCarrier } from "./liveSurf.js";
import { Channel, CHANNELS } from "./solver/channels.js";
import { UNSOLVED_DEPTH } from "./surfSolution.js";
import { WaveShape } from "./waveShape.js";

/** The surf's patterns repeat in this many seconds. */
export const SURF_CYCLE = 256;
/**
 * Breakers and their run-up vary along the shore by these sines, which drift so that no two waves are alike. Each has its cycles per
 * metre along u and along v, its cycles in a `SURF_CYCLE`, and its share.
 */
const CUSPS = [1 / 43, 1 / 83, 9, 0.13, -1 / 71, 1 / 37, -13, 0.09, 1 / 12.7, -1 / 17.3, -7, 0.05];
/** The same pattern makes the front of a bore ragged, by this many periods for each unit of it. */
const BORE_WOBBLE = 0.16;
/** Past a grid's edge, its surf gives way to that of the zone beyond over this many metres. */
export const JOIN_WIDTH = 60;
/** In seconds, for speeds by finite differences. */
export const INSTANT = 1e-4;
/** A coast with less say is left out. */
const FAINT_COAST = 0.002;

/**
 * Evaluates the surf at a point. The carriers add up to one complex amplitude, whose size and angle are the
 * height and phase of the wave that is passing; `shape` then gives that one wave its form.
 *
 * Inputs and results are fields, because numbers passed between functions would be allocated.
 */
export class SurfProbe {
  public x = 0.5;
  public z = 0.5;
  /** Reads the waves' envelope this many seconds earlier. */
  public lag = 0;
  public level = 0.5;
  public openDepth = 0.5;

  /** 1 on a coast, 0 in the open sea, where nothing else is set. */
  public presence = 0.5;
  /** World Y of the highest coast's ground, and that coast. */
  public ground = 0.5;
  public bed: Bed | null = null;
  public readonly values = new Float64Array(CHANNELS);
  public readonly chopCascades = new Float64Array(CASCADE_COUNT);
  /** The complex amplitude. A crest is where it is real and positive. */
  public real = 0.5;
  public imaginary = 0.5;
  /** The carriers' mean wave vector, in turns per metre. */
  public cyclesX = 0.5;
  public cyclesZ = 0.5;
  /** The same before they were refracted. */
  public openCyclesX = 0.5;
  public openCyclesZ = 0.5;
  /** The part of `real` that walls have sent back, and that part times the unit vector of its travel. */
  public reflected = 0.5;
  public reflectedX = 0.5;
  public reflectedZ = 0.5;
  public readonly shape = new WaveShape();
  public surfs: LiveSurf[] = [];

  private readonly _angle = new Angle();
  private _beat = 0.5;
  private _cusps = 0.5;
  private _cuspRate = 0.5;
  private _energy = 0.5;
  /** The share of the coast that is being added. */
  private _weight = 0.5;
  private readonly _weights = new Float64Array(16);
  private readonly _train = new Float64Array(6);
  private _fall = 0.5;
  private _mix = 0.5;
  private _lengthMix = 0.5;

  /** Brings every coast up to a time. */
  public prepare(coasts: readonly { _state: CoastState }[], timeline: WeatherTimeline, clock: { time: number }): void {
    if (this.surfs.length > coasts.length) this.surfs.length = coasts.length;
    for (let index = 0; index < coasts.length; index++) {
      const state = coasts[index]._state;
      if (this.surfs[index]?.state !== state) this.surfs[index] = new LiveSurf(state);
      const surf = this.surfs[index];
      if (surf.time === clock.time && surf.timeline === timeline) continue;
      surf.time = clock.time;
      surf.update(timeline);
    }
  }

  /** Sets `presence`, `ground` and `bed` alone. Where beaches overlap, the shallowest has the most say. A grid has all of it. */
  public findGround(): void {
    let presence = 0;
    let total = 0;
    this.ground = -Infinity;
    for (let index = 0; index < this.surfs.length; index++) {
      const { bed } = this.surfs[index].state;
      bed.measure(this);
      this._weights[index] = 0;
      if (bed.presence === 0) continue;
      const shallowness = 1 / (Math.max(this.level - bed.elevation, 0) + 1);
      const cube = shallowness * shallowness * shallowness;
      const inside = bed.isBeach ? 0 : Math.max(1 - bed.fall / JOIN_WIDTH, 0);
      const cover = inside * inside * (3 - 2 * inside);
      total += this._weights[index] = bed.presence * cube * cube + (total * cover) / (1 + FAINT_COAST / 2 - cover);
      presence += bed.presence;
      if (bed.elevation > this.ground) {
        this.ground = bed.elevation;
        this.bed = bed;
      }
    }
    this.presence = Math.min(presence, 1);
    let kept = 0;
    for (let index = 0; total > 0 && index < this.surfs.length; index++) {
      this._weights[index] = Math.max(this._weights[index] / total - FAINT_COAST, 0);
      kept += this._weights[index];
    }
    for (let index = 0; total > 0 && index < this.surfs.length; index++) this._weights[index] /= kept;
  }

  /** Sets everything, and forms `shape`. Its `age` is left to the caller. */
  public gather(): void {
    this.findGround();
    if (this.presence === 0) return;
    const { values, shape } = this;
    for (let channel = 0; channel < CHANNELS; channel++) values[channel] = 0;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) this.chopCascades[cascade] = 0;
    this.real = this.imaginary = this.cyclesX = this.cyclesZ = this._beat = this._cusps = this._cuspRate = shape.omega = 0;
    this.reflected = this.reflectedX = this.reflectedZ = this.openCyclesX = this.openCyclesZ = this._fall = 0;
    this._energy = 1e-30;
    for (let index = 0; index < this.surfs.length; index++) {
      this._weight = this._weights[index];
      if (this._weight > 0) this._addCoast(this.surfs[index]);
    }
    this.cyclesX /= this._energy;
    this.cyclesZ /= this._energy;
    this.openCyclesX /= this._energy;
    this.openCyclesZ /= this._energy;
    // Where the ground falls away past a coast's edge, its surf is held to what the edge's own depth allows.
    const fall = Math.min(this._fall, Math.max(values[Channel.ground] - this.ground, 0));
    const held = Math.max(1 - fall / (Math.max(this.level - this.ground, 0) + 0.5), 0);
    values[Channel.capRatio] *= held;
    values[Channel.breakingShare] *= held;
    values[Channel.swash] *= held;

    const size = Math.sqrt(this.presence * (this.real * this.real + this.imaginary * this.imaginary));
    shape.unbrokenHeight = 2 * size;
    shape.meanDepth = this.level - this.ground + this.presence * (values[Channel.setUp] + values[Channel.beat] * this._beat);
    shape.capRatio = values[Channel.capRatio];
    shape.latestStage = values[Channel.stage];
    shape.stageRate = Math.max(values[Channel.stageRate], 0.05);
    shape.iribarren = values[Channel.iribarren];
    shape.swash = (values[Channel.swash] * size * (1 + this._cusps)) / (values[Channel.amplitude] + 1e-9);
    shape.peak = this._cusps;
    shape.form();
  }

  /** Sets the shape's `age` from the complex amplitude. */
  public findAge(): void {
    const turns = BORE_WOBBLE * this._cusps * this.shape.bore - Math.atan2(this.imaginary, this.real) / TWO_PI;
    this.shape.age = turns - Math.floor(turns);
  }

  /** Forms and traces `shape` as it will be in an `INSTANT`. */
  public passInstant(): void {
    const { shape } = this;
    const change = this._cuspRate * INSTANT;
    shape.age = (shape.age + (shape.omega * INSTANT) / TWO_PI + BORE_WOBBLE * change * shape.bore) % 1;
    shape.swash *= 1 + change / (1 + shape.peak);
    shape.peak += change;
    shape.form();
    shape.trace();
  }

  /** Adds the rip currents to a velocity. It follows `gather`. */
  public addRipCurrents(velocity: { x: number; z: number }): void {
    for (let index = 0; index < this.surfs.length; index++) {
      const { state, progress, variance } = this.surfs[index];
      const { along, across, cos, sin } = state.bed;
      for (let end = 0; end < 2 && variance > 0; end++) {
        const { flow } = (end === 0 ? state.from : state.to)!;
        const weight = this.presence * this._weights[index] * (end === 0 ? 1 - progress : progress);
        for (let corner = 0; flow && weight > 0 && corner < 4; corner++) {
          const at = 2 * ((across.node + (corner >> 1)) * along.count + along.node + (corner & 1));
          const share = weight * (corner & 1 ? along.share : 1 - along.share) * (corner >> 1 ? across.share : 1 - across.share);
          velocity.x += share * (flow[at] * cos + flow[at + 1] * sin);
          velocity.z += share * (flow[at + 1] * cos - flow[at] * sin);
        }
      }
    }
  }

  private _addCoast(surf: LiveSurf): void {
    const { bed, from, to } = surf.state;
    const weight = this._weight;
    this.shape.omega += weight * surf.omega;
    if (surf.variance === 0) {
      // Not solved yet, or a flat calm.
      this.values[Channel.openGain] += weight * Math.min(Math.max(this.level - bed.elevation, 0) / UNSOLVED_DEPTH, 1);
      return;
    }
    this._fall += weight * bed.fall;
    bed.along.position = bed.u;
    bed.across.position = bed.v;
    bed.along.locate();
    bed.across.locate();
    this._mix = surf.energyMix;
    this._lengthMix = surf.progress;
    if (surf.progress > 0) this._addShared(bed, to!.shared);
    this._mix = 1 - surf.energyMix;
    this._lengthMix = 1 - surf.progress;
    if (surf.progress < 1) this._addShared(bed, from!.shared);
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) this.chopCascades[cascade] += weight * surf.chopCascades[cascade];
    for (let index = 0; index < surf.carriers.length; index++) {
      if (surf.carriers[index].gain > 0) this._addCarrier(bed, surf.carriers[index]);
    }
    for (let i = 0; i < CUSPS.length; i += 4) {
      this._angle.turns = CUSPS[i] * bed.u + CUSPS[i + 1] * bed.v + (CUSPS[i + 2] * (surf.time - this.lag)) / SURF_CYCLE;
      this._angle.update();
      this._cusps += weight * CUSPS[i + 3] * this._angle.sin;
      this._cuspRate += (weight * CUSPS[i + 3] * this._angle.cos * TWO_PI * CUSPS[i + 2]) / SURF_CYCLE;
    }
  }

  private _addShared({ along, across }: Bed, shared: Float32Array): void {
    const near = CHANNELS * (across.node * along.count + along.node);
    const far = near + CHANNELS * along.count;
    const w11 = along.share * across.share;
    const w10 = along.share - w11;
    const w01 = across.share - w11;
    const w00 = 1 - along.share - w01;
    for (let channel = 0; channel < CHANNELS; channel++) {
      const value =
        w00 * shared[near + channel] +
        w10 * shared[near + CHANNELS + channel] +
        w01 * shared[far + channel] +
        w11 * shared[far + CHANNELS + channel];
      this.values[channel] += this._weight * (channel < Channel.setUp ? this._mix : this._lengthMix) * value;
    }
  }

  /** Adds a field's four channels, and the gradient of its phase, to `_train`. */
  private _addField({ along, across }: Bed, field: Float32Array): void {
    const near = 4 * (across.node * along.count + along.node);
    const far = near + 4 * along.count;
    const train = this._train;
    for (let channel = 0; channel < 4; channel++) {
      const nearRise = field[near + 4 + channel] - field[near + channel];
      const farRise = field[far + 4 + channel] - field[far + channel];
      const nearValue = field[near + channel] + along.share * nearRise;
      const rise = field[far + channel] + along.share * farRise - nearValue;
      train[channel] += this._mix * (nearValue + across.share * rise);
      if (channel > 0) continue;
      train[4] += this._mix * (nearRise + across.share * (farRise - nearRise)) * along.sharePerMetre;
      train[5] += this._mix * rise * across.sharePerMetre;
    }
  }

  private _addCarrier(bed: Bed, live: LiveCarrier): void {
    const train = this._train;
    train[0] = train[1] = train[2] = train[3] = train[4] = train[5] = 0;
    this._mix = live.mix;
    if (live.mix > 0) this._addField(bed, live.toField);
    this._mix = 1 - live.mix;
    if (live.mix < 1) this._addField(bed, live.fromField);

    const amplitude = this._weight * live.gain * train[3];
    const { isReflected } = live.carrier;
    const energy = isReflected ? 0 : amplitude * live.gain * train[3] * live.carrier.terms.length + 1e-12 * this._weight * live.variance;
    const cyclesX = train[4] * bed.cos + train[5] * bed.sin;
    const cyclesZ = train[5] * bed.cos - train[4] * bed.sin;
    this._energy += energy;
    this.cyclesX += energy * cyclesX;
    this.cyclesZ += energy * cyclesZ;
    this.openCyclesX += energy * live.carrier.wave.cyclesX;
    this.openCyclesZ += energy * live.carrier.wave.cyclesZ;
    if (amplitude === 0) return;

    const { terms } = live;
    const delay = train[1] + this.lag;
    let real = 0;
    let imaginary = 0;
    let beat = 0;
    let lastCos = 0;
    let lastSin = 0;
    for (let at = 0; at < terms.length; at += 3) {
      this._angle.turns = train[0] + terms[at] * delay + terms[at + 1] * train[2] + terms[at + 2];
      this._angle.update();
      const { cos, sin } = this._angle;
      real += cos;
      imaginary += sin;
      if ((at & 1) === 1) beat += cos * lastCos + sin * lastSin;
      lastCos = cos;
      lastSin = sin;
    }
    this.real += amplitude * real;
    this.imaginary += amplitude * imaginary;
    this._beat += this._weight * live.beatGain * beat;
    if (!isReflected) return;
    const perCycle = (amplitude * real) / Math.sqrt(cyclesX * cyclesX + cyclesZ * cyclesZ + 1e-12);
    this.reflected += amplitude * real;
    this.reflectedX += perCycle * cyclesX;
    this.reflectedZ += perCycle * cyclesZ;
  }
}
