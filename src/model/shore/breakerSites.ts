import type { SeaModel } from "../seaModel.js";
import { Channel } from "./solver/channels.js";
import { SITE_SPACING, SurfSites } from "./surfSites.js";

/** Hardly any wave is higher than this many times the rms amplitude. */
const HIGHEST_WAVE = 7;

/** The sites at which a wave could be breaking. */
export class BreakerSites extends SurfSites {
  public constructor(
    sea: SeaModel,
    /** Leaves out the places whose breakers are gentler than this. */
    private readonly _leastIribarren = 0,
  ) {
    super(sea);
  }

  protected _isSite(): boolean {
    const { _probe: probe } = this;
    probe.gather();
    if (probe.presence === 0) return false;
    const { values } = probe;
    const depth = probe.level - probe.ground;
    // On a steep bed, the depth changes much within one site.
    const slack = (SITE_SPACING * (values[Channel.stageRate] - 0.09)) / 1.5;
    const isInReach = depth + values[Channel.setUp] + 2 * values[Channel.beat] + slack > 0;
    const isShallow = values[Channel.capRatio] * (depth - slack) < HIGHEST_WAVE * values[Channel.amplitude];
    return isInReach && isShallow && values[Channel.stage] > -3.9 && values[Channel.iribarren] >= this._leastIribarren;
  }
}
