import { TWO_PI, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { BreakerSites } from "./breakerSites.js";
import { CrestEvents, MAX_OFFSET } from "./crestEvents.js";
import { Channel } from "./solver/channels.js";
import { SITE_SPACING } from "./surfSites.js";
import { PLUNGING_FROM, SURGING_FROM } from "./waveShape.js";

/** A few metres of a crest, as it starts to break. */
export interface BreakingWave {
  position: XYZ;
  /** Of the crest. */
  velocity: XYZ;
  /** Crest to trough. */
  height: number;
  /** Still-water depth. */
  depth: number;
  type: "spilling" | "plunging" | "surging";
  /** The sea time at which it starts. */
  time: number;
}

/** Lower waves than this share of the rms amplitude are ripples at the water's edge. */
const LEAST_HEIGHT = 0.3;
const HALVINGS = 8;

/** Finds where and when crests start to break. */
export class BreakEvents extends CrestEvents<BreakingWave> {
  public constructor(sea: SeaModel) {
    super(sea, new BreakerSites(sea));
  }

  /** Looks for the start of the crest's breaking along the lattice's line there. */
  protected _followCrest(ago: number): void {
    const { _probe: probe } = this;
    const { x, z, cyclesX, cyclesZ, shape } = probe;
    const frequency = shape.omega / TWO_PI;
    const isAlongX = Math.abs(cyclesX) > Math.abs(cyclesZ);
    const cycles = isAlongX ? cyclesX : cyclesZ;
    let unbroken = -SITE_SPACING / 2;
    let broken = SITE_SPACING / 2;
    // It looks at both ends, halves the gap, and stops on the broken side. A closure for one look would box its numbers.
    for (let look = 0; look <= HALVINGS + 2; look++) {
      const ahead = look === 0 ? unbroken : look === 1 || look === HALVINGS + 2 ? broken : (unbroken + broken) / 2;
      probe.x = x + (isAlongX ? ahead * Math.sign(cycles) : 0);
      probe.z = z + (isAlongX ? 0 : ahead * Math.sign(cycles));
      probe.lag = ago - Math.min(Math.max((ahead * Math.abs(cycles)) / frequency, -MAX_OFFSET), MAX_OFFSET);
      probe.gather();
      const isUnbroken = shape.stage < 0;
      if (look < 2 && isUnbroken !== (look === 0)) return;
      if (isUnbroken) unbroken = ahead;
      else broken = ahead;
    }
    const time = this._clock.time - probe.lag;
    const depth = probe.level - probe.ground;
    if (depth <= 0 || probe.bed!.fall > 0 || shape.height < LEAST_HEIGHT * probe.values[Channel.amplitude]) return;
    shape.age = 0;
    shape.trace();
    const slowness = (probe.cyclesX ** 2 + probe.cyclesZ ** 2) / frequency;
    this._add({
      position: { x: probe.x, y: probe.ground + shape.waterDepth, z: probe.z },
      velocity: { x: probe.cyclesX / slowness, y: 0, z: probe.cyclesZ / slowness },
      height: shape.height,
      depth,
      type: shape.iribarren < PLUNGING_FROM ? "spilling" : shape.iribarren < SURGING_FROM ? "plunging" : "surging",
      time,
    });
  }
}
