import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { numberOption, required, type OptionSchema } from "../../model/options/optionSchema.js";
import { disposedError, readOptions } from "../../model/options/readOptions.js";
import { canDrawToFloats } from "../../rendering/targets.js";
import { WaveletRenderer } from "../../rendering/wavelets/waveletRenderer.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import { EFFECT_OPTIONS } from "../oceanEffects/oceanEffectsOptions.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";

export interface WaterRipplesOptions {
  /** Scales their slopes; 1 by default. */
  strength?: number;
  /** What makes and reflects them, with its descendants. Null, the default, is every mesh. */
  meshes?: readonly Node[] | null;
}

/** Something that falls in and has no mesh, such as a bullet or a footstep. */
export interface RippleDrop {
  x: number;
  z: number;
  /** Of its crater; 0.1 m by default. */
  radius?: number;
  /** Of its crater; 0.03 m by default. */
  depth?: number;
}

export const RIPPLE_OPTIONS: OptionSchema = {
  strength: /* @__PURE__ */ numberOption(0, 4, "", "Scales their slopes. Default 1."),
  meshes: { ...EFFECT_OPTIONS.meshes, description: "What makes and reflects them, with its descendants. Default null: every mesh." },
};

const coordinate = required(numberOption(-Number.MAX_VALUE, Number.MAX_VALUE, "m", ""));
const DROP_OPTIONS: OptionSchema = {
  x: coordinate,
  z: coordinate,
  radius: numberOption(0.01, 1, "m", ""),
  depth: numberOption(0, 1, "m", ""),
};

/** Ripples from every mesh that wades, swims, bobs or falls near the camera. They are drawing only, and change no query. */
export class WaterRipples implements OceanComponent {
  public readonly onDisposeObservable = new Observable<WaterRipples>();
  // Each of these is described in WaterRipplesOptions.
  declare public strength: number;
  declare public meshes: readonly Node[] | null;
  private readonly _drawing: WaveletRenderer | null;
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    options: WaterRipplesOptions = {},
  ) {
    requireOcean(ocean);
    const settings = { strength: 1, meshes: null, ...readOptions<WaterRipplesOptions>(RIPPLE_OPTIONS, options) };
    if (ocean._parts.some(({ type }) => type === "WaterRipples")) {
      throw new Error(`babylon-ocean: the ocean "${ocean.name}" already has WaterRipples. Dispose of those first.`);
    }
    defineLiveOptions(this, RIPPLE_OPTIONS, settings, () => this._requireAlive());
    const { _renderer: renderer } = ocean;
    this._drawing = renderer && canDrawToFloats(ocean.getScene().getEngine()) ? new WaveletRenderer(renderer, settings) : null;
    ocean._addComponent(this, { type: "WaterRipples", component: this, schema: RIPPLE_OPTIONS, values: settings });
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "WaterRipples";
  }

  /** Starts rings at one place. Far from the camera, it does nothing. */
  public addDrop(drop: RippleDrop): void {
    this._requireAlive();
    const checked = readOptions<RippleDrop>(DROP_OPTIONS, drop, "drop.");
    this._drawing?.addDrop({ radius: 0.1, depth: 0.03, ...checked });
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._drawing?.dispose();
    this.ocean._removeComponent(this);
    notifySafely(this.onDisposeObservable, this);
    this.onDisposeObservable.clear();
  }

  private _requireAlive(): void {
    if (this._isDisposed) throw disposedError("ripples", this.name);
  }
}
