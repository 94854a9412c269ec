import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import { disposedError, invalidValue, readOptions } from "../../model/options/readOptions.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import type { OceanComponent } from "../oceanSystem/oceanComponent.js";
import type { OceanSystem } from "../oceanSystem/oceanSystem.js";
import { requireOcean } from "../requireOcean.js";
import { ThermalBodies } from "./thermalBodies.js";
import {
  BODY_OPTIONS,
  THERMAL_DEFAULTS,
  THERMAL_OPTIONS,
  type ThermalBody,
  type ThermalSettings,
  type ThermalViewOptions,
} from "./thermalOptions.js";
import { ThermalPass } from "./thermalPass.js";

const READY_POLL_MILLISECONDS = 10;

const thermalCameras = /* @__PURE__ */ new WeakSet<Camera>();

/** Makes one camera see the long-wave infrared, in monochrome. The scene's other cameras see what they did. */
export class ThermalView implements OceanComponent {
  public readonly onDisposeObservable = new Observable<ThermalView>();

  // Each of these is described in ThermalViewOptions.
  declare public waterTemperature: number;
  declare public airTemperature: number;
  declare public skyTemperature: number;
  declare public foamWarmth: number;
  declare public wakeWarmth: number;
  declare public sunWarmth: number;
  declare public extinction: number;
  declare public level: number;
  declare public span: number;
  declare public blackHot: boolean;

  private readonly _bodies: ThermalBodies;
  private readonly _pass: ThermalPass | null;
  private readonly _subscription: { remove(defer?: boolean): void };
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    public readonly ocean: OceanSystem,
    public readonly camera: Camera,
    options: ThermalViewOptions = {},
  ) {
    requireOcean(ocean);
    if (!ocean.getScene().cameras.includes(camera)) throw invalidValue("camera", "a camera of the ocean's scene", camera);
    if (thermalCameras.has(camera)) {
      throw new Error(`babylon-ocean: the camera "${camera.name}" already has a ThermalView. Dispose of that one first.`);
    }
    const settings: ThermalSettings = { ...THERMAL_DEFAULTS, ...readOptions<ThermalViewOptions>(THERMAL_OPTIONS, options) };
    this._bodies = new ThermalBodies(settings);
    this._pass = ocean._renderer && new ThermalPass(ocean, ocean._renderer, camera, settings, this._bodies);
    defineLiveOptions(this, THERMAL_OPTIONS, settings, () => this._requireAlive());
    thermalCameras.add(camera);
    this._subscription = camera.onDisposeObservable.add(() => this.dispose());
    ocean._addComponent(this, { type: "ThermalView", component: this, schema: THERMAL_OPTIONS, values: settings });
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getClassName(): string {
    return "ThermalView";
  }

  /** Gives a node, and those of its descendants that have none, a temperature in °C or a fuller description. Null takes it away. */
  public setTemperature(node: Node, body: number | ThermalBody | null): void {
    this._requireAlive();
    if (typeof node?.getWorldMatrix !== "function") throw invalidValue("node", "a Babylon node", node);
    if (body === null) this._bodies.given.delete(node);
    else {
      this._bodies.given.set(node, readOptions<ThermalBody>(BODY_OPTIONS, typeof body === "object" ? body : { temperature: body ?? NaN }));
    }
  }

  /** The camera sees in colour again. */
  public dispose(): void {
    if (this._isDisposed) return;
    this._isDisposed = true;
    this._subscription.remove(true);
    thermalCameras.delete(this.camera);
    this.ocean._removeComponent(this);
    this._pass?.dispose();
    notifySafely(this.onDisposeObservable, this);
    this.onDisposeObservable.clear();
  }

  /** @internal */
  public async _whenReadyAsync(): Promise<void> {
    while (!this._isDisposed && this._pass?.checkReady() === false) {
      await new Promise((resolve) => setTimeout(resolve, READY_POLL_MILLISECONDS));
    }
  }

  private _requireAlive(): void {
    if (this._isDisposed) throw disposedError("thermal view", this.name);
  }
}
