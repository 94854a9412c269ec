import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { clamp, fraction, sinTurns, TWO_PI } from "../../model/math.js";
import type { Axis } from "../../model/shore/bed/axis.js";
import { ENVELOPE_TERMS } from "../../model/shore/carriers.js";
import type { CoastState, LiveSurf } from "../../model/shore/liveSurf.js";
import type { GpuPasses } from "../gpuPasses.js";
import { setVector } from "../../blocks/linking/shaderInputs.js";

/** The length of `oceanSurfCoasts` in coasts.glsl. */
export const MAX_DRAWN_COASTS = 4;
const FIELD_WIDTH = 4096;
/** Room for a mixture's carriers, and for those of the weather that it fades into, reflections included. */
const TABLE_WIDTH = 144;
const HEADER_ENTRIES = 7;
const CARRIER_ENTRIES = 2 + ENVELOPE_TERMS;
/** Stands for a beach's endless width. */
const FAR = 1e30;

/** The coasts' solved fields and their state now, as the two textures that coasts.glsl and surfFields.glsl read. */
export class SurfTextures {
  private readonly _table = new Float32Array(4 * TABLE_WIDTH * MAX_DRAWN_COASTS);
  private readonly _tableTexture: RawTexture;
  private _fieldTexture: RawTexture;
  private _states: CoastState[] = [];
  /** The first texel of each field. */
  private _starts = new Map<Float32Array, number>();

  public constructor(private readonly _passes: GpuPasses) {
    this._tableTexture = _passes.createData("oceanSurfTable", this._table, TABLE_WIDTH, 4);
    this._fieldTexture = _passes.createData("oceanSurfFields", new Float32Array(4), 1, 4);
  }

  /** How many texels of fields the device can hold. Their indices must be exact as floats too. */
  public get capacity(): number {
    return FIELD_WIDTH * Math.min(this._passes.scene.getEngine().getCaps().maxTextureSize, 2 ** 24 / FIELD_WIDTH);
  }

  public static TexelsOf({ state: { from, to }, carriers }: LiveSurf): number {
    let floats = to!.shared.length * (from === to ? 1 : 2);
    for (let i = 0; i < carriers.length; i++) {
      floats += carriers[i].toField.length * (carriers[i].fromField === carriers[i].toField ? 1 : 2);
    }
    return floats / 4;
  }

  /** Takes the first `count` of some solved coasts. */
  public update(surfs: readonly LiveSurf[], count: number): void {
    let isSame = count === this._states.length;
    for (let index = 0; isSame && index < count; index++) isSame = this._states.includes(surfs[index].state);
    if (!isSame) this._uploadFields(surfs.slice(0, count));
    for (let index = 0; index < count; index++) this._writeRow(surfs[index], index * TABLE_WIDTH);
    this._tableTexture.update(this._table);
  }

  public dispose(): void {
    this._tableTexture.dispose();
    this._fieldTexture.dispose();
  }

  private _uploadFields(surfs: LiveSurf[]): void {
    this._states = surfs.map(({ state }) => state);
    const fields = surfs.flatMap(({ state, carriers }) => [
      state.from!.shared,
      state.to!.shared,
      ...carriers.flatMap((live) => [live.fromField, live.toField]),
    ]);
    let texels = 0;
    this._starts = new Map([...new Set(fields)].map((field) => [field, (texels += field.length / 4) - field.length / 4]));
    const data = new Float32Array(4 * FIELD_WIDTH * Math.max(Math.ceil(texels / FIELD_WIDTH), 1));
    for (const [field, start] of this._starts) data.set(field, 4 * start);
    this._fieldTexture.dispose();
    this._fieldTexture = this._passes.createData("oceanSurfFields", data, FIELD_WIDTH, 4);
  }

  private _writeAxis(entry: number, { start, step, end, growth }: Axis): void {
    setVector(this._table, entry, start, step, end, growth);
  }

  private _writeRow(surf: LiveSurf, row: number): void {
    const { _table: table, _starts: starts } = this;
    const { bed, from, to } = surf.state;
    let count = 0;
    for (let index = 0; index < surf.carriers.length && surf.variance > 0; index++) {
      const { carrier, fromField, toField, mix, gain, beatGain, variance, terms } = surf.carriers[index];
      if (gain === 0) continue;
      const entry = row + HEADER_ENTRIES + CARRIER_ENTRIES * count++;
      setVector(table, entry, starts.get(fromField)!, starts.get(toField)!, mix, gain);
      setVector(
        table,
        entry + 1,
        beatGain,
        carrier.terms.length,
        fraction(-carrier.wave.frequency * surf.time),
        carrier.isReflected ? -1 : variance,
      );
      for (let term = 0; term < carrier.terms.length; term++) {
        const turnsInPeriod = clamp((TWO_PI * terms[3 * term]) / surf.omega, -0.24, 0.24);
        setVector(table, entry + 2 + term, terms[3 * term], terms[3 * term + 1], terms[3 * term + 2], sinTurns(turnsInPeriod));
      }
    }
    setVector(table, row, bed.halfLength, Math.min(bed.halfWidth, FAR), bed.margin, count);
    this._writeAxis(row + 1, bed.along);
    this._writeAxis(row + 2, bed.across);
    setVector(table, row + 3, bed.along.before, bed.along.count, bed.across.before, bed.across.count);
    setVector(table, row + 4, starts.get(from!.shared)!, starts.get(to!.shared)!, surf.energyMix, surf.progress);
    table.set(surf.chopCascades, 4 * (row + 5));
    setVector(table, row + 6, surf.omega, 0, 0, 0);
  }
}
