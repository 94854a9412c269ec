import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { DepthRenderer } from "@babylonjs/core/Rendering/depthRenderer.js";
import { depthKindOf, depthRenderersOf } from "../babylon/renderers.js";
import { OceanBlock } from "../blocks/oceanBlock.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { buildMaterial, wire } from "./nodeGraph.js";
import { surfaceBlocks } from "./seaMaterial.js";

class OceanDepthBlock extends OceanBlock {
  public constructor() {
    const inputs = { clipPosition: "Vector4", fromEye: "Vector4" } as const;
    super("depth", { calls: "oceanDepth", target: "Fragment", inputs, outputs: { rgba: "Color4" } });
  }
}

/** Gives Babylon's depth renderers a material that displaces the sea, in place of their own, which would not. */
export class DepthMaterials {
  private readonly _renderers = new Map<number, DepthRenderer>();
  private _material: NodeMaterial | undefined;

  public constructor(
    private readonly _mesh: Mesh,
    private readonly _source: ShaderSource,
  ) {}

  /** Finds those that `scene.enableDepthRenderer` has made. */
  public update(): void {
    const renderers = depthRenderersOf(this._mesh.getScene());
    for (const key in renderers) this.add(renderers[key]);
  }

  public add(renderer: DepthRenderer): void {
    const { renderPassId } = renderer.getDepthMap();
    if (this._renderers.get(renderPassId) === renderer) return;
    this._renderers.set(renderPassId, renderer);
    this._material ??= this._createMaterial();
    renderer.setMaterialForRendering(this._mesh, this._material);
  }

  /** True when every depth renderer can draw the sea. */
  public checkReady(): boolean {
    const engine = this._mesh.getEngine();
    const { currentRenderPassId } = engine;
    const isReady = [...this._renderers].every(([renderPassId, renderer]) => {
      engine.currentRenderPassId = renderPassId;
      return !renderer.getDepthMap().getInternalTexture() || renderer.isReady(this._mesh.subMeshes[0], false);
    });
    engine.currentRenderPassId = currentRenderPassId;
    return isReady;
  }

  /** Sets the uniforms for the depth renderer that is drawing, if one is. */
  public updateView(): void {
    const scene = this._mesh.getScene();
    const engine = scene.getEngine();
    const renderer = this._renderers.get(engine.currentRenderPassId);
    const camera = scene.activeCamera;
    if (!renderer || !camera) return;
    const { inputs } = this._source;
    const kind = depthKindOf(renderer);
    const cameraSpaceSign = scene.useRightHandedSystem ? 1 : -1;
    inputs.set(
      "oceanDepthWeights",
      kind === "linear" ? 1 : 0,
      kind === "non-linear" ? 1 : 0,
      kind === "camera space" ? cameraSpaceSign : 0,
    );
    inputs.set("oceanPacksDepth", renderer.isPacked);

    // Linear depth runs from 0 to 1 as clip z runs from the near plane to the far one.
    const isOrthographic = camera.mode === Constants.ORTHOGRAPHIC_CAMERA;
    const { useReverseDepthBuffer: isReversed, isNDCHalfZRange: isHalfRange } = engine;
    const near = isHalfRange && !isReversed ? 0 : isOrthographic ? 1 : camera.minZ;
    const span = near + (isHalfRange && isReversed ? 0 : isOrthographic ? 1 : camera.maxZ);
    inputs.set("oceanLinearDepthScale", (isReversed ? -1 : 1) / span, near / span);
    inputs.set("oceanNonLinearDepthScale", isHalfRange ? 1 : 0.5, isHalfRange ? 0 : 0.5);
  }

  public dispose(): void {
    this._material?.dispose();
  }

  private _createMaterial(): NodeMaterial {
    const { clipPosition, fromEye } = surfaceBlocks(this._source).projection;
    const depth = wire(new OceanDepthBlock(), { clipPosition, fromEye });
    const material = buildMaterial(`${this._source.name} depth`, this._mesh.getScene(), clipPosition, { rgba: depth.outputs[0] }, false);
    // Its alpha holds packed depth, and must not make it transparent.
    material.ignoreAlpha = true;
    return material;
  }
}
