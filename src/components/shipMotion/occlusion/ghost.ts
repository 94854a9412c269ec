import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { TransformNode } from "@babylonjs/core/Meshes/transformNode.js";
import { bareSeaPasses } from "../../../rendering/seaMesh.js";
import { createFitting } from "./fitting.js";

const READY_POLL_MILLISECONDS = 10;

/** Triangles on a ship that are drawn with no colour, after the opaque meshes and just before the sea. */
export class Ghost {
  public readonly material: StandardMaterial;
  private readonly _mesh: Mesh;
  private readonly _subscription: { remove(): void };

  /** `triangles` has nine numbers for each, in the node's local space. */
  public constructor(name: string, sea: Mesh, node: TransformNode, triangles: Float32Array) {
    const { mesh, material } = createFitting(name, node);
    this._mesh = mesh;
    this.material = material;
    mesh.isVisible = material.fogEnabled = false;
    material.disableLighting = material.disableColorWrite = true;
    mesh.setVerticesData(VertexBuffer.PositionKind, triangles);
    mesh.setIndices(Array.from({ length: triangles.length / 3 }, (_, index) => index));
    this._subscription = sea.onBeforeRenderObservable.add(() => this._draw());
  }

  public async whenReadyAsync(): Promise<void> {
    while (!this._mesh.isDisposed() && !this._mesh.isReady(true)) {
      await new Promise((resolve) => setTimeout(resolve, READY_POLL_MILLISECONDS));
    }
  }

  public dispose(): void {
    this._subscription.remove();
    this._mesh.dispose();
    this.material.dispose();
  }

  private _draw(): void {
    const mesh = this._mesh;
    if (!mesh.isEnabled() || !mesh.subMeshes?.length || bareSeaPasses.has(mesh.getEngine().currentRenderPassId)) return;
    mesh.computeWorldMatrix();
    if (!mesh.isInFrustum(mesh.getScene().frustumPlanes)) return;
    // It is hidden the rest of the time, so that no other pass draws it.
    mesh.isVisible = true;
    mesh.render(mesh.subMeshes[0], false);
    mesh.isVisible = false;
  }
}
