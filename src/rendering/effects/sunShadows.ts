import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { ShadowReceiver } from "../shadowReceiver.js";

/** Has the sea's default material, and its sheets of thrown water, take the sun's shadows. */
export class SunShadows {
  private readonly _receivers = new WeakMap<Mesh, ShadowReceiver>();

  public constructor(private readonly _renderer: SeaRenderer) {}

  public follow(isWanted: boolean): void {
    const { mesh, defaultMaterial, sheets } = this._renderer;
    this._follow(mesh, defaultMaterial, isWanted);
    for (let i = 0; i < sheets.length; i++) this._follow(sheets[i], sheets[i].material as NodeMaterial, isWanted);
  }

  private _follow(mesh: Mesh, material: NodeMaterial, isWanted: boolean): void {
    if (!this._receivers.has(mesh)) this._receivers.set(mesh, new ShadowReceiver());
    const receiver = this._receivers.get(mesh)!;
    if (receiver.follow(material, isWanted ? this._renderer.sun : null)) mesh.receiveShadows = receiver.isWired;
  }
}
