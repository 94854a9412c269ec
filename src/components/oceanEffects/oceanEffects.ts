import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { disposedError, readOptions } from "../../model/options/readOptions.js";
import { EffectsRenderer, type EffectSettings } from "../../rendering/effects/effectsRenderer.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { WaterWatcher } from "../oceanSystem/waterWatcher.js";
import { requireOcean } from "../requireOcean.js";
import { EFFECT_DEFAULTS, EFFECT_OPTIONS, type OceanEffectsOptions } from "./oceanEffectsOptions.js";

/** How the rest of the scene and the sea show in each other: reflections, refraction, foam, shadows, lamps and the view under water. */
export class OceanEffects implements OceanComponent {
  /** Raised when one of the scene's cameras goes under the surface, whether or not `underwater` is on. */
  public readonly onCameraEnterWaterObservable: Observable<Camera>;
  /** Raised when one comes out. */
  public readonly onCameraExitWaterObservable: Observable<Camera>;
  public readonly onDisposeObservable = new Observable<OceanEffects>();

  // Each of these is described in OceanEffectsOptions.
  declare public reflections: boolean;
  declare public refraction: boolean;
  declare public contactFoam: boolean;
  declare public shadows: boolean;
  declare public lamps: boolean;
  declare public underwater: boolean;
  declare public contactFoamWidth: number;
  declare public caustics: number;
  declare public resolution: number;
  declare public meshes: readonly Node[] | null;

  private readonly _renderer: EffectsRenderer | null;
  private readonly _watcher: WaterWatcher<Camera>;
  private readonly _watched = new WeakSet<Camera>();
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    options: OceanEffectsOptions = {},
  ) {
    requireOcean(ocean);
    const settings: EffectSettings = { ...EFFECT_DEFAULTS, ...readOptions<OceanEffectsOptions>(EFFECT_OPTIONS, options) };
    const other = ocean.components.find((component) => component instanceof OceanEffects);
    if (other) {
      throw new Error(
        `babylon-ocean: the ocean "${ocean.name}" already has the effects "${other.name}". Change those, or dispose of them first.`,
      );
    }
    this._watcher = new WaterWatcher(ocean.model);
    this.onCameraEnterWaterObservable = this._watcher.onEnter;
    this.onCameraExitWaterObservable = this._watcher.onExit;
    defineLiveOptions(this, EFFECT_OPTIONS, settings, () => {
      if (this._isDisposed) throw disposedError("set of effects", name);
      this._renderer?.applySettings();
    });
    this._renderer = ocean._renderer && new EffectsRenderer(ocean._renderer, ocean.model, settings);
    this._watchNewCameras();
    ocean._addComponent(this, { type: "OceanEffects", component: this, schema: EFFECT_OPTIONS, values: settings });
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "OceanEffects";
  }

  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this.ocean._removeComponent(this);
    this._renderer?.dispose();
    this._watcher.dispose();
    notifySafely(this.onDisposeObservable, this);
    this.onDisposeObservable.clear();
  }

  /** @internal After the ships have moved, since a camera may ride on one. */
  public _follow(): void {
    this._watchNewCameras();
    this._watcher._advance();
  }

  /** @internal */
  public _jump(): void {
    this._watcher._jump();
  }

  /** @internal */
  public _prepareFrame(): void {
    this._renderer?.prepareFrame();
  }

  private _watchNewCameras(): void {
    const { cameras } = this.ocean.getScene();
    for (let i = 0; i < cameras.length; i++) {
      if (this._watched.has(cameras[i]) || cameras[i].isRigCamera) continue;
      this._watched.add(cameras[i]);
      this._watcher.add(cameras[i]);
    }
  }
}
