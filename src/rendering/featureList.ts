import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { ShaderStore } from "../blocks/linking/shaderLibrary.js";

/** Gathers a sea's features in each frame, and allocates only when they have changed. */
export class FeatureList {
  /** The last whole list whose libraries were all at hand. */
  public current: readonly ShaderFeature[] = [];
  /** False while a newer list waits for a download. */
  public isSettled = false;
  private readonly _gathered: ShaderFeature[] = [];
  private _count = 0;

  public constructor(private readonly _store: ShaderStore) {}

  public begin(): void {
    this._count = 0;
    this.isSettled = true;
  }

  public add(feature: ShaderFeature): void {
    this._gathered[this._count++] = feature;
    if (feature.libraries && !this._store.hasAll(feature.libraries)) this.isSettled = false;
  }

  public addAll(features: readonly ShaderFeature[]): void {
    for (let index = 0; index < features.length; index++) this.add(features[index]);
  }

  public end(): void {
    let isSame = this._count === this.current.length;
    for (let index = 0; isSame && index < this._count; index++) isSame = this._gathered[index] === this.current[index];
    if (!isSame && this.isSettled) this.current = this._gathered.slice(0, this._count);
  }
}
