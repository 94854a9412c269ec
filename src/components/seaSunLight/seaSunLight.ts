import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { presetElevation, presetRotationRate, sunVectorToRef } from "../../model/circlingSun.js";
import { clamp } from "../../model/math.js";
import { disposedError, readOptions } from "../../model/options/readOptions.js";
import { directionToLight, findSun } from "../../rendering/sky/sceneSky.js";
import { defineLiveOptions } from "../liveOptions.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { notifySafely } from "../notifySafely.js";
import { SEA_SUN_LIGHT_DEFAULTS, SEA_SUN_LIGHT_OPTIONS, type SeaSunLightOptions, type SeaSunLightSettings } from "./seaSunLightOptions.js";

/** A second sun that lights the sea, or chosen meshes, and nothing else. Its direction is a function of the ocean's time. */
export class SeaSunLight extends DirectionalLight {
  // Each of these is described in SeaSunLightOptions.
  declare public azimuth: number;
  declare public followsSun: boolean;
  declare public azimuthOffset: number;
  declare public elevationOffset: number;
  declare public meshes: readonly AbstractMesh[] | null;
  /** @internal Tells it from the scene's own sun. */
  public readonly _isSeaSun = true;

  private readonly _ocean: OceanSystem;
  private readonly _settings: SeaSunLightSettings;
  private readonly _live = {} as SeaSunLightSettings;
  private readonly _component: OceanComponent;

  public constructor(name: string, ocean: OceanSystem, options: SeaSunLightOptions = {}) {
    requireOcean(ocean);
    const settings = { ...SEA_SUN_LIGHT_DEFAULTS, ...readOptions<SeaSunLightOptions>(SEA_SUN_LIGHT_OPTIONS, options) };
    super(name, Vector3.Down(), ocean.getScene());
    this._ocean = ocean;
    this._settings = settings;
    // It is made anew with its ocean, and would come back from a file as a plain light that shines on everything.
    this.doNotSerialize = true;

    const { elevation, rotationRate, ...plain } = SEA_SUN_LIGHT_OPTIONS;
    const apply = (): void => {
      if (this.isDisposed()) throw disposedError("light", name);
      this.includedOnlyMeshes = [...(settings.meshes ?? (ocean.mesh ? [ocean.mesh] : []))];
      this._aim();
    };
    defineLiveOptions(this, plain, settings, apply);
    defineLiveOptions(this._live, { elevation, rotationRate }, settings, apply);
    apply();
    const aim = (): void => this._aim();
    this._component = { _advance: aim, _jump: aim, _seaChanged: aim, _prepareFrame: aim, dispose: () => this.dispose() };
    const schema = { ...plain, elevation, rotationRate };
    ocean._addComponent(this._component, { type: "SeaSunLight", component: this, schema, values: settings });
  }

  /** Above the horizon, in radians. Set null to follow the sea state. */
  public get elevation(): number {
    return this._settings.elevation ?? presetElevation(this._ocean.model._openSea.timeline.target);
  }

  public set elevation(elevation: number | null) {
    this._live.elevation = elevation;
  }

  /** In radians a second. Set null to follow the sea state. */
  public get rotationRate(): number {
    return this._settings.rotationRate ?? presetRotationRate(this._ocean.model._openSea.timeline.target);
  }

  public set rotationRate(rate: number | null) {
    this._live.rotationRate = rate;
  }

  /** Babylon takes an empty list of meshes to mean all of them. Here it means none. */
  public override canAffectMesh(mesh: AbstractMesh): boolean {
    return this.includedOnlyMeshes?.includes(mesh) === true && super.canAffectMesh(mesh);
  }

  public override dispose(doNotRecurse?: boolean, disposeMaterialAndTextures?: boolean): void {
    this._ocean._removeComponent(this._component);
    // Babylon would let an observer that throws stop the ocean's own disposal.
    const event = this.onDisposeObservable.clone();
    this.onDisposeObservable.clear();
    super.dispose(doNotRecurse, disposeMaterialAndTextures);
    notifySafely(event, this);
  }

  private _aim(): void {
    const { _ocean: ocean, direction } = this;
    const sun = this.followsSun ? (ocean.sun ?? findSun(this.getScene().lights, false)) : null;
    if (sun) {
      const { x, y, z } = directionToLight(sun, direction);
      sunVectorToRef(
        clamp(Math.asin(y) + this.elevationOffset, -Math.PI / 2, Math.PI / 2),
        Math.atan2(x, z) + this.azimuthOffset,
        direction,
      );
    } else {
      sunVectorToRef(this.elevation, this.azimuth + this.rotationRate * ocean.time, direction);
    }
    direction.negateInPlace();
  }
}
