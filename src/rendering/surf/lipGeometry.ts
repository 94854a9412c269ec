import { clamp, sinTurns, smoothstep } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { BACK_POINTS, LAST_LIP_STAGE, LIP_POINTS, LipSection, OUTER_POINTS } from "../../model/shore/lipSection.js";
import type { SurfProbe } from "../../model/shore/surfProbe.js";
import type { Area } from "../../model/shore/surfSites.js";

export const MAX_PATCHES = 128;
/** A patch spans one spacing of the sites along the crest. */
const COLUMNS = 13;
export const PATCH_VERTICES = COLUMNS * LIP_POINTS;
export const PATCH_INDICES = 6 * (COLUMNS - 1) * (LIP_POINTS - 1);
export const FIRST_STAGE = -0.15;
/** The lip is thrown unevenly, by these sines along the crest: cycles per metre, and stages. They repeat within the anchor's step. */
const RIBS = [4 / 72, 0.05, 11 / 72, 0.035, 25 / 72, 0.02, 41 / 72, 0.011, 67 / 72, 0.008];

/** One place on a crest. */
export class Crest extends LipSection {
  public x = 0.5;
  public y = 0.5;
  public z = 0.5;
  /** The unit vector of the wave's travel. */
  public alongX = 0.5;
  public alongZ = 0.5;

  public read({ x, z, cyclesX, cyclesZ, shape }: SurfProbe, sea: SeaModel): void {
    const cycles = Math.sqrt(cyclesX * cyclesX + cyclesZ * cyclesZ);
    this.copy(shape);
    this.x = x;
    this.z = z;
    this.alongX = cyclesX / cycles;
    this.alongZ = cyclesZ / cycles;
    this.y = sea.getHeightAt(x, z);
  }

  public mix(from: Crest, to: Crest, share: number): void {
    this.x = from.x + share * (to.x - from.x);
    this.y = from.y + share * (to.y - from.y);
    this.z = from.z + share * (to.z - from.z);
    this.alongX = from.alongX + share * (to.alongX - from.alongX);
    this.alongZ = from.alongZ + share * (to.alongZ - from.alongZ);
    this.height = from.height + share * (to.height - from.height);
    this.stage = from.stage + share * (to.stage - from.stage);
    this.plunge = from.plunge + share * (to.plunge - from.plunge);
    this.run = from.run + share * (to.run - from.run);
    this.peakedness = from.peakedness + share * (to.peakedness - from.peakedness);
  }
}

export function lipIndices(): number[] {
  const corners = Array.from({ length: PATCH_VERTICES * MAX_PATCHES }, (_, vertex) => vertex);
  const quads = corners.filter((vertex) => vertex % LIP_POINTS < LIP_POINTS - 1 && vertex % PATCH_VERTICES < PATCH_VERTICES - LIP_POINTS);
  return quads.flatMap((corner) => [corner, corner + 1, corner + LIP_POINTS, corner + 1, corner + LIP_POINTS + 1, corner + LIP_POINTS]);
}

/** Sweeps the lip's section along crests. The attributes are those that shaders/surf/lip.glsl describes. */
export class LipGeometry {
  public readonly attributes = Object.entries({ position: 3, normal: 3, tangent: 4, uv: 2 }).map(([kind, size]) => ({
    kind,
    data: new Float32Array(size * PATCH_VERTICES * MAX_PATCHES),
  }));
  public patches = 0;
  /** Positions are counted from here. */
  public anchorX = 0.5;
  public anchorZ = 0.5;
  /** Lips fade out at its rim. */
  public readonly area: Area = { x: 0.5, z: 0.5, radius: 0.5 };
  /** Of the next patch's crest. */
  public runsAlongZ = false;
  private readonly _crest = new Crest();

  /** `crests` are evenly spaced from one end of the patch to the other. */
  public addPatch(crests: readonly Crest[]): void {
    for (let column = 0; column < COLUMNS; column++) {
      const place = (column * (crests.length - 1)) / (COLUMNS - 1);
      const before = Math.min(Math.floor(place), crests.length - 2);
      this._crest.mix(crests[before], crests[before + 1], place - before);
      this._addColumn(this.patches * PATCH_VERTICES + column * LIP_POINTS);
    }
    this.patches++;
  }

  private _addColumn(first: number): void {
    const { _crest: crest, attributes, area } = this;
    const { x, y, z, alongX, alongZ, height, stage, plunge, points } = crest;
    const positions = attributes[0].data;
    const normals = attributes[1].data;
    const sheet = attributes[2].data;
    const extents = attributes[3].data;
    const along = this.runsAlongZ ? z - this.anchorZ : x - this.anchorX;
    let ribs = 0;
    for (let at = 0; at < RIBS.length; at += 2) ribs += RIBS[at + 1] * sinTurns(RIBS[at] * along);
    crest.stage += ribs * clamp(2 * stage + 0.5, 0, 1);
    crest.form();
    const nearness = 1 - smoothstep(0.75, 0.97, Math.sqrt((x - area.x) ** 2 + (z - area.z) ** 2) / area.radius);
    const life = smoothstep(FIRST_STAGE, 0.05, stage) * (1 - smoothstep(1.15, LAST_LIP_STAGE, stage));
    const opacity = nearness * smoothstep(0.15, 0.6, plunge) * life;
    let arc = 0;
    for (let row = 0; row < LIP_POINTS; row++) {
      const vertex = first + row;
      const before = 2 * Math.max(row - 1, 0);
      const after = 2 * Math.min(row + 1, LIP_POINTS - 1);
      const forward = points[after] - points[before];
      const upward = points[after + 1] - points[before + 1];
      const length = Math.sqrt(forward * forward + upward * upward) + 1e-9;
      const isOuter = row < OUTER_POINTS;
      const flight = (row - BACK_POINTS) / (OUTER_POINTS - BACK_POINTS - 1);
      arc += Math.sqrt((points[2 * row] - points[before]) ** 2 + (points[2 * row + 1] - points[before + 1]) ** 2);
      // The ribs stand out from the lip as it flies.
      const lift = height * ribs * clamp(stage + 0.4, 0, 0.7) * (isOuter ? Math.min(row / 4, 1) : (LIP_POINTS - 1 - row) / OUTER_POINTS);
      positions[3 * vertex] = x - this.anchorX + alongX * points[2 * row];
      positions[3 * vertex + 1] = y + points[2 * row + 1] + lift;
      positions[3 * vertex + 2] = z - this.anchorZ + alongZ * points[2 * row];
      normals[3 * vertex] = (-upward * alongX) / length;
      normals[3 * vertex + 1] = forward / length + 1e-6;
      normals[3 * vertex + 2] = (-upward * alongZ) / length;
      sheet[4 * vertex] = along;
      sheet[4 * vertex + 1] = isOuter ? flight : 1 + (row - OUTER_POINTS + 0.1) / (LIP_POINTS - OUTER_POINTS - 0.9);
      sheet[4 * vertex + 2] = clamp(stage, 0, LAST_LIP_STAGE);
      sheet[4 * vertex + 3] = opacity;
      extents[2 * vertex] = arc;
      extents[2 * vertex + 1] = height;
    }
    // Water is thrown from the root to the tip, so its pattern is counted back from there.
    const tip = extents[2 * (first + OUTER_POINTS - 1)];
    for (let row = 0; row < LIP_POINTS; row++) extents[2 * (first + row)] -= tip;
  }
}
