import { CASCADE_COUNT } from "../lattice.js";
import type { OpenSea } from "../openSea.js";
import type { SurfacePoint } from "../surfacePoint.js";
import type { SurfaceProbe } from "../surfaceProbe.js";
import { ATLAS, POINTS } from "./kernelBytes.js";
import { loadKernels } from "./kernels.js";

export const MAX_POINTS = 64;
/** A cascade and a point each take this many numbers of the kernel's memory. */
const RECORD = 16;
const GAIN = 4;
/** Copying a sea in costs about what this many points gain, so seas that are queried by turns do not copy each time. */
const POINTS_BEFORE_COPY = 32;

let heldRevision = -1;

/** Finds rest positions and heights for a probe in the SIMD kernel, whose memory holds one sea at a time. */
export class KernelSolver {
  private readonly _kernels = loadKernels()!;
  private _revision = -1;
  private _missed = 0;

  public constructor(
    private readonly _sea: OpenSea,
    private readonly _probe: SurfaceProbe,
  ) {}

  /** Puts the sea and the point's gains in the kernel's memory. Nothing else may be called if it returns false. */
  public prepare({ cascadeGains }: SurfacePoint, points: number): boolean {
    const { atlas, cascades, trains, revision } = this._sea;
    if (!this._kernels || trains.count > 0) return false;
    const { numbers } = this._kernels;
    if (heldRevision !== revision) {
      if (this._revision === revision && (this._missed += points) < POINTS_BEFORE_COPY) return false;
      heldRevision = this._revision = revision;
      this._missed = 0;
      this._kernels.floats.set(atlas, ATLAS / 4);
      for (let cascade = 0, at = 0; cascade < CASCADE_COUNT; cascade++, at += RECORD) {
        numbers[at] = numbers[at + 3] = cascades[cascade].lattice.cos;
        numbers[at + 1] = -(numbers[at + 2] = cascades[cascade].lattice.sin);
        numbers[at + 5] = cascades[cascade].setDown;
      }
    }
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      numbers[RECORD * cascade + GAIN] = cascades[cascade].variance === 0 ? 0 : cascadeGains[cascade];
    }
    return true;
  }

  /** Stores the probe's warped point. */
  public put(slot: number): void {
    const { _probe: probe } = this;
    const { numbers } = this._kernels;
    const at = POINTS / 8 + RECORD * slot;
    numbers[at] = probe.warpedX;
    numbers[at + 1] = probe.warpedZ;
    numbers[at + 2] = probe.warpXX;
    numbers[at + 3] = probe.warpZX;
    numbers[at + 4] = probe.warpXZ;
    numbers[at + 5] = probe.warpZZ;
  }

  public solve(points: number): void {
    this._kernels.solve(POINTS + 8 * RECORD * (points - 1));
  }

  /** Gives a slot's answer to the point. */
  public take(slot: number, point: SurfacePoint): void {
    const { numbers } = this._kernels;
    const at = POINTS / 8 + RECORD * slot;
    point.restOffsetX = numbers[at + 6];
    point.restOffsetZ = numbers[at + 7];
    let height = this._sea.conditions.level;
    for (let cascade = 0; cascade < CASCADE_COUNT; cascade++) {
      height += point.cascadeHeights[cascade] = numbers[RECORD * cascade + GAIN] === 0 ? 0 : numbers[at + 8 + cascade];
    }
    point.height = height;
  }
}
