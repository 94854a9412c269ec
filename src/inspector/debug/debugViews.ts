import type { Material } from "@babylonjs/core/Materials/material.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { OceanSystem } from "../../components/oceanSystem/oceanSystem.js";
import { ShipMotion } from "../../components/shipMotion/shipMotion.js";
import { createDebugMaterial, type SurfaceView } from "./debugMaterials.js";
import { HullStrips } from "./hullStrips.js";

/** One ocean's debug views. They change what the scene's cameras draw, and nothing that is saved or queried. */
export class DebugViews {
  public surface: SurfaceView | null = null;
  public showsHullStrips = false;

  private _drawn: { view: SurfaceView; material: NodeMaterial } | undefined;
  /** What each camera's render pass had before, such as a thermal view's material. */
  private readonly _renderPasses = new Map<number, Material | undefined>();
  private readonly _strips = new Map<ShipMotion, HullStrips>();
  private readonly _subscriptions: { remove(defer?: boolean): void }[];

  public constructor(private readonly _ocean: OceanSystem) {
    this._subscriptions = [
      _ocean.getScene().onBeforeRenderObservable.add(() => this._update()),
      _ocean.onDisposeObservable.add(() => this.dispose()),
    ];
  }

  public dispose(): void {
    this.surface = null;
    this.showsHullStrips = false;
    this._update();
    for (const subscription of this._subscriptions.splice(0)) subscription.remove(true);
  }

  private _update(): void {
    this._updateSurface();
    this._updateStrips();
  }

  private _updateSurface(): void {
    const renderer = this._ocean._renderer;
    if (!renderer) return;
    // The pattern style has a mesh, but no foam or depth.
    const view = this._ocean.style === "pattern" && this.surface !== "detail" ? null : this.surface;
    if (this._drawn && this._drawn.view !== view) {
      for (const [pass, material] of this._renderPasses) renderer.mesh.setMaterialForRenderPass(pass, material);
      this._renderPasses.clear();
      this._drawn.material.dispose();
      this._drawn = undefined;
    }
    if (!view) return;
    this._drawn ??= { view, material: createDebugMaterial(renderer, view) };
    for (const { renderPassId, outputRenderTarget } of this._ocean.getScene().cameras) {
      const pass = outputRenderTarget?.renderPassId ?? renderPassId;
      if (this._renderPasses.has(pass)) continue;
      this._renderPasses.set(pass, renderer.mesh.getMaterialForRenderPass(pass));
      renderer.mesh.setMaterialForRenderPass(pass, this._drawn.material);
    }
  }

  private _updateStrips(): void {
    const ships = this.showsHullStrips ? this._ocean.components.filter((component) => component instanceof ShipMotion) : [];
    for (const [ship, strips] of this._strips) {
      // A change of hull gives a ship a new vessel.
      if (ships.includes(ship) && strips.vessel === ship._simulated.vessel) continue;
      strips.dispose();
      this._strips.delete(ship);
    }
    for (const ship of ships) {
      if (!this._strips.has(ship)) this._strips.set(ship, new HullStrips(ship.name, ship._simulated.vessel, this._ocean.getScene()));
      this._strips.get(ship)!.update();
    }
  }
}
