import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import type { OceanSystem } from "../../oceanSystem/oceanSystem.js";
import type { HullFrame } from "../hullFrame.js";
import { surveyNode } from "../measureNode.js";
import type { ShipSettings } from "../shipMotionOptions.js";
import { Priority } from "./priority.js";
import { lidOf, SeaMask } from "./seaMask.js";
import { Skirt } from "./skirt.js";

/** One ship's ways of settling which of ship and sea hides the other. Where the sea is not drawn, it does nothing. */
export class Occlusion {
  private _mask: SeaMask | null = null;
  private _skirt: Skirt | null = null;
  private _priority: Priority | null = null;
  private _skirtFrame: HullFrame | null = null;

  public constructor(
    private readonly _ocean: OceanSystem,
    private readonly _node: TransformNode,
    private readonly _settings: ShipSettings,
  ) {}

  public get skirtMesh(): Mesh | null {
    return this._skirt?.mesh ?? null;
  }

  /** Follows the settings. If the node cannot be measured, it throws and changes nothing. */
  public update(frame: HullFrame): void {
    const { _node: node, _ocean: ocean } = this;
    const { seaMask, skirt } = this._settings;
    if (!ocean.mesh) return;
    const needsSkirt = skirt && frame !== this._skirtFrame;
    const hull = seaMask === true || needsSkirt ? surveyNode(node, node, frame) : null;
    this._mask?.dispose();
    this._priority?.dispose();
    this._priority = null;
    this.followStyle(frame);
    this._mask = seaMask ? new SeaMask(ocean.mesh, node, seaMask === true ? lidOf(hull!, frame) : seaMask) : null;
    if (skirt && !needsSkirt) return;
    this._skirt?.dispose();
    this._skirt = skirt ? new Skirt(ocean.model, node, hull!, frame) : null;
    this._skirtFrame = skirt ? frame : null;
  }

  /** The pattern style draws flat water under ships that still ride the waves, so there every ship has priority. */
  public followStyle(frame: HullFrame): void {
    const { mesh, style } = this._ocean;
    const hasPriority = this._settings.priority || style === "pattern";
    if (!mesh || hasPriority === (this._priority !== null)) return;
    this._priority?.dispose();
    this._priority = hasPriority ? new Priority(mesh, this._node, frame, () => this._isEyeAboveWater()) : null;
  }

  public prepareFrame(): void {
    this._skirt?.reachWater();
  }

  public async whenReadyAsync(): Promise<void> {
    await Promise.all([this._mask?.whenReadyAsync(), this._priority?.whenReadyAsync()]);
  }

  public dispose(): void {
    for (const part of [this._mask, this._skirt, this._priority]) part?.dispose();
    this._mask = this._skirt = this._priority = null;
  }

  private _isEyeAboveWater(): boolean {
    const { model, style } = this._ocean;
    const eye = this._node.getScene().activeCamera?.globalPosition;
    return !eye || eye.y > (style === "pattern" ? model.conditions.level : model.getHeightAt(eye.x, eye.z));
  }
}
