import type { SeaModel } from "../seaModel.js";
import { SurfProbe } from "./surfProbe.js";
import { setProbeTime } from "./surfSites.js";

/** In periods. */
const CLOSE_ENOUGH = 2e-4;
const MAX_STEPS = 14;

/** Moves a probe onto the nearest crest, at the sea's present time. */
export class CrestFinder {
  public readonly probe = new SurfProbe();
  /** The unit vector along which the probe moves. */
  public alongX = 0.5;
  public alongZ = 0.5;

  public constructor(private readonly _sea: SeaModel) {}

  /** Call it once the sea's time has changed. The sea must have a coast. */
  public prepare(): void {
    setProbeTime(this.probe, this._sea, this._sea._openSea);
  }

  /** Settles along the way that the waves run at the probe. */
  public settleAlongWaves(): boolean {
    const { probe } = this;
    probe.gather();
    const cycles = Math.sqrt(probe.cyclesX ** 2 + probe.cyclesZ ** 2);
    if (probe.presence === 0 || cycles === 0) return false;
    this.alongX = probe.cyclesX / cycles;
    this.alongZ = probe.cyclesZ / cycles;
    return this.settle();
  }

  /** False if there is no clear crest near the probe. */
  public settle(): boolean {
    const { probe, alongX, alongZ } = this;
    for (let step = 0; step < MAX_STEPS; step++) {
      probe.gather();
      if (probe.presence === 0) return false;
      probe.findAge();
      const behind = probe.shape.age - Math.round(probe.shape.age);
      if (Math.abs(behind) < CLOSE_ENOUGH) return true;
      const cycles = probe.cyclesX * alongX + probe.cyclesZ * alongZ;
      if (Math.abs(behind) > 0.3 || Math.abs(cycles) < 1e-5) return false;
      probe.x += (alongX * behind) / cycles;
      probe.z += (alongZ * behind) / cycles;
    }
    return false;
  }
}
