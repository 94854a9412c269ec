import type { XYZ } from "../math.js";
import type { SeaModel } from "../seaModel.js";
import { CrestFinder } from "./crestFinder.js";
import { LIP_POINTS, LipSection, OUTER_POINTS } from "./lipSection.js";

/** Answers questions about the hollow under the lip of the nearest crest. */
export class TubeFinder {
  private readonly _finder: CrestFinder;
  private readonly _lip = new LipSection();

  public constructor(private readonly _sea: SeaModel) {
    this._finder = new CrestFinder(_sea);
  }

  public contains({ x, y, z }: XYZ): boolean {
    if (!this._findLip(x, z)) return false;
    const { probe, alongX, alongZ } = this._finder;
    const roof = this._lip.roofAt((x - probe.x) * alongX + (z - probe.z) * alongZ);
    return y < this._sea.getHeightAt(probe.x, probe.z) + roof && y > this._sea.getHeightAt(x, z);
  }

  /** Midway between the face and the tip, and between the water and the roof. */
  public findCenter(x: number, z: number, result: XYZ): boolean {
    if (!this._findLip(x, z)) return false;
    const { probe, alongX, alongZ } = this._finder;
    const { points } = this._lip;
    const ahead = (points[2 * OUTER_POINTS] + points[2 * LIP_POINTS - 2]) / 2;
    const roof = this._sea.getHeightAt(probe.x, probe.z) + this._lip.roofAt(ahead);
    const floor = this._sea.getHeightAt(probe.x + ahead * alongX, probe.z + ahead * alongZ);
    if (!(roof > floor)) return false;
    result.x = probe.x + ahead * alongX;
    result.y = (floor + roof) / 2;
    result.z = probe.z + ahead * alongZ;
    return true;
  }

  private _findLip(x: number, z: number): boolean {
    const { _finder: finder, _lip: lip } = this;
    finder.prepare();
    finder.probe.x = x;
    finder.probe.z = z;
    if (!finder.settleAlongWaves()) return false;
    lip.copy(finder.probe.shape);
    if (lip.hasTube) lip.form();
    return lip.hasTube;
  }
}
