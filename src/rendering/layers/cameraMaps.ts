import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { mainCamera } from "../mainCamera.js";
import type { SeaView } from "../seaView.js";
import { LayerMaps } from "./layerMaps.js";

/** Further cameras share the maps of the nearest of these. */
const MAX_CAMERAS = 6;
/** A camera's maps are kept up for this many frames after it last drew the sea, for those that do not draw every frame. */
const IDLE_FRAMES = 8;

/** Gives layer maps to the active cameras and to any other that has drawn the sea, and takes them from those that have stopped. */
export class CameraMaps {
  public readonly all: LayerMaps[] = [];
  /** Cameras that drew the sea without maps of their own. */
  private readonly _newcomers: Camera[] = [];
  private _texels = 0;
  private _slices = 0;

  public constructor(private readonly _sea: Mesh) {}

  public follow(texels: number, slices: number): void {
    const { all, _newcomers: newcomers } = this;
    const scene = this._sea.getScene();
    const { activeCameras } = scene;
    const activeCamera = mainCamera(scene);
    this._texels = texels;
    this._slices = slices;
    for (let index = all.length - 1; index >= 0; index--) {
      const maps = all[index];
      const isWanted = maps.idleFrames++ < IDLE_FRAMES && !maps.camera.isDisposed();
      if (isWanted && maps.texels === texels && maps.slices === slices) continue;
      all.splice(index, 1)[0].dispose();
      if (isWanted) newcomers.push(maps.camera);
    }
    if (activeCameras?.length) for (let index = 0; index < activeCameras.length; index++) this._serve(activeCameras[index]);
    else if (activeCamera) this._serve(activeCamera);
    while (newcomers.length > 0) this._serve(newcomers.pop()!);
  }

  /** The drawing camera's own, or else the nearest. */
  public choose({ focusX, focusZ }: SeaView): LayerMaps | null {
    const camera = this._sea.getScene().activeCamera;
    let chosen = camera && this._mapsOf(camera);
    if (chosen) return chosen;
    if (camera && !this._newcomers.includes(camera)) this._newcomers.push(camera);
    for (let index = 0, least = Infinity; index < this.all.length; index++) {
      const distance = (this.all[index].focusX - focusX) ** 2 + (this.all[index].focusZ - focusZ) ** 2;
      if (distance < least) chosen = this.all[index];
      least = Math.min(least, distance);
    }
    return chosen;
  }

  public dispose(): void {
    for (const maps of this.all) maps.dispose();
  }

  private _serve(camera: Camera): void {
    if ((camera.layerMask & this._sea.layerMask) === 0 || camera.isDisposed()) return;
    if (!this._mapsOf(camera) && this.all.length < MAX_CAMERAS) {
      this.all.push(new LayerMaps(camera.rigParent ?? camera, this._texels, this._slices));
    }
  }

  /** The eyes of a stereo rig share theirs. Finding them counts as a use. */
  private _mapsOf(camera: Camera): LayerMaps | null {
    for (let index = 0; index < this.all.length; index++) {
      if (this.all[index].camera !== (camera.rigParent ?? camera)) continue;
      this.all[index].idleFrames = 0;
      return this.all[index];
    }
    return null;
  }
}
