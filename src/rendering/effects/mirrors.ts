import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { PlanarReflection } from "./planarReflection.js";

/** In metres. Waters whose levels are nearer share a mirror. */
const SAME_LEVEL = 0.05;
/** In metres. A water that is further from every mirror's level shows the sky alone. */
const NEAR_LEVEL = 1.5;
/** Stands for the waves of a lake, in metres. */
const INLAND_DEVIATION = 0.02;

/** The planar reflections of one ocean: one for each of the two levels that matter most in a camera's view. */
export class Mirrors {
  /** Those that the camera which is drawing needs. */
  public readonly placed: (PlanarReflection | null)[] = [null, null];
  private readonly _all: PlanarReflection[] = [];

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _shows: (mesh: AbstractMesh) => boolean,
  ) {
    this._mirror(0);
  }

  public get isReady(): boolean {
    return this._all.every(({ isReady }) => isReady);
  }

  public fit(share: number): void {
    for (let index = 0; index < this._all.length; index++) this._all[index].fit(share);
  }

  public place(camera: Camera): void {
    const { model, inland } = this._renderer;
    const eye = camera.globalPosition;
    const sea = model._openSea;
    const waters = inland?.inViewOf(camera);
    this.placed.fill(null);
    if (sea.isPresent) this._add(sea.conditions.level, sea.deviation, eye.y);
    for (let index = 0; waters && index < waters.length; index++) this._add(waters[index].levelNear(eye), INLAND_DEVIATION, eye.y);
  }

  public nearest(level: number): PlanarReflection | null {
    const { 0: first, 1: second } = this.placed;
    const nearer = first && second && Math.abs(second.level - level) < Math.abs(first.level - level) ? second : first;
    return nearer && Math.abs(nearer.level - level) < NEAR_LEVEL ? nearer : null;
  }

  public dispose(): void {
    for (const mirror of this._all) mirror.dispose();
  }

  private _add(level: number, deviation: number, eyeY: number): void {
    const index = this.placed.indexOf(null);
    if (index < 0 || (index > 0 && Math.abs(this.placed[0]!.level - level) < SAME_LEVEL)) return;
    (this.placed[index] = this._mirror(index)).place(level, deviation, eyeY);
  }

  private _mirror(index: number): PlanarReflection {
    const { _renderer: renderer } = this;
    if (this._all[index]) return this._all[index];
    const usesLogarithmicDepth = (): boolean => Boolean(renderer.defaultMaterial.useLogarithmicDepth);
    return (this._all[index] = new PlanarReflection(`${renderer.name} mirror`, renderer.passes.scene, this._shows, usesLogarithmicDepth));
  }
}
