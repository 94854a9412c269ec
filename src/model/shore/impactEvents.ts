import { GRAVITY, smoothstep, type XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { CrestEvents } from "./crestEvents.js";
import { STAND_OFF, WallSites } from "./wallSites.js";

/** A few metres of a crest, as it strikes a cliff, a wall or a rock. */
export interface WaveImpact {
  /** On the still waterline in x and z, and at the crest's height. */
  position: XYZ;
  /** Level, and out from the wall. */
  normal: XYZ;
  /** Crest to trough, with what the wall sends back. */
  height: number;
  /** Of the water that is thrown up. It rises by speed² / 2g. */
  speed: number;
  /** The sea time of the blow. */
  time: number;
}

/** In metres. Lower waves only lap. */
const LEAST_HEIGHT = 0.15;
/** The speed of the jet, over √(g H): for a wave that only stands, and what a head-on breaker adds. Both are by eye. */
const STANDING_SPEED = 0.7;
const BREAKING_SPEED = 1.5;

/** Finds where and when crests strike steep banks. */
export class ImpactEvents extends CrestEvents<WaveImpact> {
  public constructor(sea: SeaModel) {
    super(sea, new WallSites(sea));
  }

  protected _followCrest(ago: number, heading: number): void {
    const { _probe: probe } = this;
    const { shape } = probe;
    probe.lag = ago;
    probe.gather();
    const { height, stage, wavenumber } = shape;
    if (height < LEAST_HEIGHT) return;
    const normal = { x: Math.sin(heading), y: 0, z: Math.cos(heading) };
    const facing = -(probe.cyclesX * normal.x + probe.cyclesZ * normal.z) / (Math.hypot(probe.cyclesX, probe.cyclesZ) + 1e-9);
    // A steep wave slams as a breaking one does.
    const violence = Math.max(smoothstep(-2.5, 0, stage), smoothstep(0.1, 0.5, wavenumber * height)) * smoothstep(-0.2, 0.8, facing);
    shape.age = 0;
    shape.trace();
    this._add({
      position: { x: probe.x - STAND_OFF * normal.x, y: probe.ground + shape.waterDepth, z: probe.z - STAND_OFF * normal.z },
      normal,
      height,
      speed: (STANDING_SPEED + BREAKING_SPEED * violence) * Math.sqrt(GRAVITY * height),
      time: this._clock.time - ago,
    });
  }
}
