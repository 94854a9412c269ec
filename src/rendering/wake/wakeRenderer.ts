import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { WAKES_PIXEL_HOOK, WAKES_VERTEX_HOOK } from "../../blocks/chunks.js";
import { STIRRING_HOOK } from "../../blocks/thermal/chunks.js";
import { cosTurns, sinTurns } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import type { Disturbance } from "../../model/wake/disturbance.js";
import type { Wake } from "../../model/wake/wake.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaExtension } from "../seaExtension.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { BowSheets, type DrawnBow } from "./bowSheets.js";
import { BYTE_ZERO, STIRRING, WAKES_PIXEL, WAKES_VERTEX } from "./chunks.js";
import { MapPainter } from "./mapPainter.js";
import { WakeMaps } from "./wakeMaps.js";
import { WashQuads } from "./washQuads.js";
import { addKelvinQuads, addRingQuad } from "./waveQuads.js";

export interface DrawnWake extends DrawnBow {
  readonly wake: Wake;
  readonly settings: DrawnBow["settings"] & { foam: number };
}

/** Further cameras share the maps of the nearest of these. */
const MAX_CAMERAS = 6;
/** A camera's maps are kept up for this many frames after it last drew the sea, for those that do not draw every frame. */
const IDLE_FRAMES = 8;
/** Turns a second of the churned water's sun. */
const CHURN_RATE = 0.9;
/** A bow wave is drawn within this many of its heights of a camera. */
const BOW_RANGE = 600;

/** Draws all an ocean's wakes and disturbances into maps round each camera, which its shaders then read. */
export class WakeRenderer implements SeaExtension {
  public readonly overrides = [
    [WAKES_VERTEX_HOOK, WAKES_VERTEX],
    [WAKES_PIXEL_HOOK, WAKES_PIXEL],
    [STIRRING_HOOK, STIRRING],
  ] as const;
  public readonly geometryRadius = 500;
  public margin = 0;
  private readonly _scene: Scene;
  private readonly _painter: MapPainter;
  private readonly _wash: WashQuads;
  private readonly _bows: BowSheets;
  private readonly _maps: WakeMaps[] = [];
  /** Cameras that drew the sea without maps of their own. */
  private readonly _newcomers: Camera[] = [];
  /** WebGPU needs a texture behind each sampler, even in a view that has no maps yet. */
  private readonly _blank: RawTexture;
  private readonly _subscriptions: { remove(): void }[];

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
  ) {
    const engine = (this._scene = _renderer.passes.scene).getEngine();
    this._painter = new MapPainter(engine, _renderer.inputs);
    this._wash = new WashQuads(this._painter.wash, this._painter.origin);
    this._bows = new BowSheets(_renderer, _sea, this._painter.origin);
    this._blank = RawTexture.CreateRGBATexture(new Uint8Array(4), 1, 1, this._scene, false);
    // A new context complains if it is asked to free the old one's buffers.
    this._subscriptions = [engine.onContextLostObservable, engine.onContextRestoredObservable].map((event) => event.add(() => this._painter.release()));
    _renderer.addExtension(this);
  }

  /** True once the next frame will show the wakes. Throws if a shader has failed. */
  public checkReady(): boolean {
    const error = this._painter.error || this._bows.mesh.subMeshes[0].effect?.getCompilationError();
    if (error) throw new Error(`babylon-ocean: this device could not compile the wakes' shaders. ${error}`);
    return this._painter.isReady && this._bows.mesh.isReady(true);
  }

  public prepareFrame(hulls: readonly DrawnWake[], disturbances: readonly Disturbance[]): void {
    const { _painter: painter, _maps: maps, _sea: sea } = this;
    this._followCameras();
    if (maps.length === 0 || !painter.isReady) return;
    for (let index = 0; index < maps.length; index++) maps[index].aim(sea.conditions.level);
    painter.origin.x = maps[0].focusX;
    painter.origin.z = maps[0].focusZ;
    painter.clear();
    this._bows.begin(hulls.length);
    this.margin = 0;
    for (let index = 0; index < hulls.length; index++) this._addHull(hulls[index]);
    for (let index = 0; index < disturbances.length; index++) addRingQuad(painter.rings, disturbances[index], sea.time, painter.origin);
    this._bows.end();
    painter.upload();
    for (let index = 0; index < maps.length; index++) painter.paint(maps[index]);
  }

  public updateView(view: SeaView): void {
    const { inputs } = this._renderer;
    const { origin } = this._painter;
    const maps = this._chooseMaps(view);
    inputs.set("oceanBowOrigin", origin.x - view.originX, 0, origin.z - view.originZ);
    inputs.setTexture("oceanWakeWaves", maps?.waves ?? this._blank);
    inputs.setTexture("oceanWakeSlopes", maps?.slopes ?? this._blank);
    inputs.setTexture("oceanWakeWash", maps?.wash ?? this._blank);
    // A window that is nowhere near leaves the maps unread.
    inputs.set("oceanWakeWindow", 1e9, 1e9);
    inputs.set("oceanWakeReading", 1, 1);
    inputs.set("oceanWakeCalm", maps?.isBiased ? BYTE_ZERO : 0);
    if (!maps?.isFilled) return;
    const turns = CHURN_RATE * this._sea.time;
    inputs.set("oceanWakeWindow", maps.focusX - view.originX, maps.focusZ - view.originZ, maps.leanX, maps.leanZ);
    inputs.set("oceanWakeReading", 1 / maps.halfWidth, 1 / maps.ratio, cosTurns(turns), sinTurns(turns));
  }

  public dispose(): void {
    this._renderer.removeExtension(this);
    for (const subscription of this._subscriptions) subscription.remove();
    for (const part of [this._painter, this._bows, this._blank, ...this._maps]) part.dispose();
  }

  private _addHull(hull: DrawnWake): void {
    const { _painter: painter, _maps: maps } = this;
    const { wake, bow } = hull;
    const { legs, waves } = wake;
    this._wash.foam = hull.settings.foam;
    for (let index = 0; index < legs.length; index++) {
      addKelvinQuads(painter.kelvin, waves[index], painter.origin);
      this._wash.add(wake, legs[index]);
      this.margin = Math.max(this.margin, waves[index].highest);
    }
    for (let index = 0; index < maps.length; index++) {
      const { focusX, focusZ } = maps[index];
      if ((bow.x - focusX) ** 2 + (bow.z - focusZ) ** 2 < (BOW_RANGE * bow.height) ** 2) return this._bows.add(hull);
    }
  }

  /** Gives maps to the active cameras and to any other that has drawn the sea, and takes them from those that have stopped. */
  private _followCameras(): void {
    const { _maps: maps, _newcomers: newcomers } = this;
    const { activeCameras } = this._scene;
    const activeCamera = mainCamera(this._scene);
    for (let index = maps.length - 1; index >= 0; index--) {
      const { camera, quality } = maps[index];
      const isWanted = maps[index].idleFrames++ < IDLE_FRAMES && !camera.isDisposed();
      if (isWanted && quality === this._renderer.quality) continue;
      maps.splice(index, 1)[0].dispose();
      if (isWanted) newcomers.push(camera);
    }
    if (activeCameras?.length) for (let index = 0; index < activeCameras.length; index++) this._serve(activeCameras[index]);
    else if (activeCamera) this._serve(activeCamera);
    while (newcomers.length > 0) this._serve(newcomers.pop()!);
  }

  private _serve(camera: Camera): void {
    if ((camera.layerMask & this._renderer.mesh.layerMask) === 0 || camera.isDisposed()) return;
    if (!this._mapsOf(camera) && this._maps.length < MAX_CAMERAS) this._maps.push(new WakeMaps(this._scene, camera.rigParent ?? camera, this._renderer.quality));
  }

  /** The eyes of a stereo rig share one pair. Finding them counts as a use. */
  private _mapsOf(camera: Camera): WakeMaps | null {
    for (let index = 0; index < this._maps.length; index++) {
      if (this._maps[index].camera !== (camera.rigParent ?? camera)) continue;
      this._maps[index].idleFrames = 0;
      return this._maps[index];
    }
    return null;
  }

  private _chooseMaps({ focusX, focusZ }: SeaView): WakeMaps | null {
    const camera = this._scene.activeCamera;
    let chosen = camera && this._mapsOf(camera);
    if (chosen) return chosen;
    if (camera && !this._newcomers.includes(camera)) this._newcomers.push(camera);
    for (let index = 0, least = Infinity; index < this._maps.length; index++) {
      const distance = (this._maps[index].focusX - focusX) ** 2 + (this._maps[index].focusZ - focusZ) ** 2;
      if (distance < least) chosen = this._maps[index];
      least = Math.min(least, distance);
    }
    return chosen;
  }
}
