import { setVector, type ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { clamp } from "../model/math.js";
import type { Tier } from "./quality.js";
import type { SeaView } from "./seaView.js";

/** The length of `oceanPatches` in grid.glsl. */
const MAX_PATCHES = 176;
const SMALLEST_PATCH = 2;
/** A square splits within this many of its sizes. The morph in grid.glsl is fitted to it. */
const SPLIT_RANGE = 2;
/** The mesh ends at this multiple of the geometry's radius, and its rim is stretched to the horizon. */
const RIM = 1.5;
/** Thinning starts no nearer than this, in metres, nor where the view is steeper than 1 in 5. It is complete at three times that range. */
const NEAREST_THINNING = 36;
const THINNING_PER_HEIGHT = 5;

/** The bounds of a water that does not run to the horizon. */
export interface PatchExtent {
  /** World Y of its lowest and highest still surface. */
  readonly low: number;
  readonly high: number;
  /** In metres. */
  readonly largestCell: number;
  /** False if none of it is in this square. */
  covers(x: number, z: number, size: number): boolean;
}

/** Stands for no limit, in metres. */
const FAR = 1e30;
/** In metres: such a water has no rim, and shows as far as this. */
const BOUNDED_RADIUS = 1e6;

/** Picks, for one view, the squares of a world-aligned quadtree that are near enough and in sight. */
export class PatchSelection {
  public count = 0;
  /** How far waves move the mesh, and how far they can carry a vertex from its rest position. */
  public radius = 500;
  public margin = 1;
  public level = 0;
  private readonly _patches: Float32Array;
  /** For each eye: left, right, bottom and top, and the plane through it; relative to the view's eye. */
  private readonly _planes = [new Float64Array(20), new Float64Array(20)];
  private _radius = 0;
  private _stretch = 1;
  private _smallest = SMALLEST_PATCH;
  private _thinningStart = NEAREST_THINNING;
  private _thinning = 1;
  private _extent: PatchExtent | undefined;
  private _mostRange = FAR;
  private _middle = 0;

  public constructor(
    private readonly _view: SeaView,
    private readonly _inputs: ShaderInputs,
  ) {
    this._patches = _inputs.list("oceanPatches", MAX_PATCHES);
  }

  public select({ patchCells, thinning }: Tier, extent?: PatchExtent, level = this.level): void {
    const { _inputs: inputs } = this;
    const { focusX, focusZ, focusHeight, originX, originZ } = this._view;
    this._extent = extent;
    this._middle = extent ? (extent.low + extent.high) / 2 : level;
    // Three sizes away, a patch neither splits nor morphs.
    this._mostRange = extent ? 3 * 2 ** Math.max(Math.floor(Math.log2(extent.largestCell * patchCells)), 1) : FAR;
    this._radius = extent ? BOUNDED_RADIUS : Math.max(this.radius, 6 * focusHeight);
    this._stretch = extent ? 1 : Math.max(1e5, 5000 * focusHeight) / (RIM * this._radius);
    this._thinning = thinning;
    this._thinningStart = Math.max(NEAREST_THINNING, THINNING_PER_HEIGHT * focusHeight);
    for (let eye = 0; eye < this._view.eyes; eye++) this._findPlanes(this._view.viewProjections[eye].m, this._planes[eye]);

    const root = 2 ** Math.ceil(Math.log2(RIM * this._radius));
    const column = Math.floor(focusX / root);
    const row = Math.floor(focusZ / root);
    // A view so wide that it needs too many patches loses its finest level.
    for (let tries = 0; ; tries++) {
      this._smallest = SMALLEST_PATCH * 2 ** (extent ? tries >> 2 : tries);
      this.count = 0;
      // The middle square comes first, so that near water is drawn before the water that it hides.
      for (let i = 4; i < 13; i++) this._visit((column + (i % 3) - 1) * root, (row + (Math.floor(i / 3) % 3) - 1) * root, root);
      if (this.count <= MAX_PATCHES) break;
      if (extent) this._mostRange *= 2;
    }
    if (this.count === 0) this.clear();
    inputs.set("oceanGridFocus", focusX - originX, focusZ - originZ);
    inputs.set("oceanGridHeight", focusHeight);
    inputs.set("oceanLeastCell", this._smallest / patchCells);
    inputs.set("oceanPatchCells", patchCells);
    inputs.set("oceanGridRadius", this._radius);
    inputs.set("oceanRimOctaves", Math.log2(this._stretch));
    inputs.set("oceanThinningStart", this._thinningStart);
    inputs.set("oceanMostThinning", thinning);
    inputs.set("oceanMostRange", this._mostRange);
  }

  /** Babylon cannot draw no instances, so this leaves one that is too small to see. */
  public clear(): void {
    setVector(this._patches, 0, 0, 0, 1e-9, 0);
    this.count = 1;
  }

  private _findPlanes(matrix: ArrayLike<number>, planes: Float64Array): void {
    for (let plane = 0; plane < 5; plane++) {
      const sign = plane === 4 ? 0 : plane & 1 ? -1 : 1;
      const at = 4 * plane;
      for (let part = 0; part < 4; part++) planes[at + part] = matrix[4 * part + 3] + sign * matrix[4 * part + (plane >> 1)];
      // Water moves in orbits, so each plane is set back by the margin along its own normal.
      planes[at + 3] += this.margin * Math.sqrt(planes[at] ** 2 + planes[at + 1] ** 2 + planes[at + 2] ** 2);
      if (this._extent) planes[at + 3] += (Math.abs(planes[at + 1]) * (this._extent.high - this._extent.low)) / 2;
    }
  }

  private _visit(x: number, z: number, size: number): void {
    const { focusX, focusZ, focusHeight, originX, originZ } = this._view;
    const across = (clamp(focusX, x, x + size) - focusX) ** 2 + (clamp(focusZ, z, z + size) - focusZ) ** 2;
    if (across > (1.1 * RIM * this._radius) ** 2 || this._extent?.covers(x, z, size) === false) return;
    if (!this._isInSight(0, x, z, size) && !(this._view.eyes > 1 && this._isInSight(1, x, z, size))) return;
    const range = Math.sqrt(across + focusHeight ** 2);
    const thinned = Math.min(range * clamp(0.5 + (0.5 * range) / this._thinningStart, 1, this._thinning), this._mostRange);
    if (size > this._smallest && thinned < SPLIT_RANGE * size) {
      const half = size / 2;
      const nearest = (focusX > x + half ? 1 : 0) + (focusZ > z + half ? 2 : 0);
      for (let i = 0; i < 4; i++) this._visit(x + half * ((i ^ nearest) & 1), z + half * ((i ^ nearest) >> 1), half);
    } else if (this.count++ < MAX_PATCHES) {
      setVector(this._patches, this.count - 1, x - originX, z - originZ, size, 0);
    }
  }

  private _isInSight(view: number, x: number, z: number, size: number): boolean {
    const { eye, focusX, focusZ } = this._view;
    const planes = this._planes[view];
    const half = size / 2;
    const centreX = x + half - focusX;
    const centreZ = z + half - focusZ;
    const isStretched = (Math.abs(centreX) + half) ** 2 + (Math.abs(centreZ) + half) ** 2 > this._radius ** 2;
    for (let i = 0; i < planes.length; i += 4) {
      // The most that any corner is on the inner side of the plane, from the focus.
      const corner = planes[i] * centreX + planes[i + 2] * centreZ + (Math.abs(planes[i]) + Math.abs(planes[i + 2])) * half;
      const focus =
        planes[i] * (focusX - eye.x) + planes[i + 1] * (this._middle - eye.y) + planes[i + 2] * (focusZ - eye.z) + planes[i + 3];
      if (focus + (isStretched && corner > 0 ? corner * this._stretch : corner) < 0) return false;
    }
    return true;
  }
}
