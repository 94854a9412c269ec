import { Channel } from "./solver/channels.js";
import { SITE_SPACING, SurfSites } from "./surfSites.js";

/** A site is this many metres out from the water's edge, where the wave still has its whole height. */
export const STAND_OFF = 2;
/** Rise over run. Waves wash up a gentler bank. */
const LEAST_SLOPE = 0.45;
/** Of the rms amplitude, in metres. */
const LEAST_AMPLITUDE = 0.03;
const HALVINGS = 6;
const HALF = SITE_SPACING / 2;
const SIDES = [[-HALF, 0], [HALF, 0], [0, -HALF], [0, HALF]];

/** The sites before a steep bank: a cliff, a wall or a rock. Each heading points out from it. */
export class WallSites extends SurfSites {
  protected _isSite(): boolean {
    const { _probe: probe } = this;
    const { x, z } = probe;
    const heights = SIDES.map(([dx, dz]) => this._heightAt(x + dx, z + dz));
    // The edge is met on the lattice's line that runs most nearly across it, so that the impacts along a wall are evenly spaced.
    const first = Math.abs(heights[1] - heights[0]) > Math.abs(heights[3] - heights[2]) ? 0 : 2;
    if (heights[first] < 0 === heights[first + 1] < 0) return false;
    let [wet, dry] = heights[first] < 0 ? [SIDES[first], SIDES[first + 1]] : [SIDES[first + 1], SIDES[first]];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = [(wet[0] + dry[0]) / 2, (wet[1] + dry[1]) / 2];
      if (this._heightAt(x + middle[0], z + middle[1]) < 0) wet = middle;
      else dry = middle;
    }

    const [edgeX, edgeZ] = [x + wet[0], z + wet[1]];
    const fallX = (this._heightAt(edgeX - 1, edgeZ) - this._heightAt(edgeX + 1, edgeZ)) / 2;
    const fallZ = (this._heightAt(edgeX, edgeZ - 1) - this._heightAt(edgeX, edgeZ + 1)) / 2;
    const slope = Math.hypot(fallX, fallZ);
    if (!(slope > LEAST_SLOPE && slope < Infinity)) return false;
    this._heading = Math.atan2(fallX, fallZ);
    probe.x = edgeX + (STAND_OFF * fallX) / slope;
    probe.z = edgeZ + (STAND_OFF * fallZ) / slope;
    probe.gather();
    return probe.presence > 0 && probe.bed!.fall === 0 && probe.values[Channel.amplitude] > LEAST_AMPLITUDE;
  }

  /** Of the ground, over the level. */
  private _heightAt(x: number, z: number): number {
    const { _probe: probe } = this;
    probe.x = x;
    probe.z = z;
    probe.findGround();
    return probe.ground - probe.level;
  }
}
