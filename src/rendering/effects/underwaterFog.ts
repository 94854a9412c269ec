import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { EFFECTS_SHADERS } from "../../shaders/effects/index.js";
import { buildMaterial, imageProcessed, wire } from "../nodeGraph.js";
import { surfaceBlocks } from "../seaMaterial.js";
import { accompany, bareSeaPasses } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { createScreenTriangle } from "../sky/skyDome.js";
import { ViewMap } from "./viewMap.js";

class FacingBlock extends OceanBlock {
  public constructor() {
    super("facing", { calls: "oceanFacing", libraries: [EFFECTS_SHADERS], target: "Fragment", inputs: {}, outputs: { rgba: "Color4" } });
  }
}

class FogBlock extends OceanBlock {
  public constructor() {
    const ports = { inputs: { ray: "Vector4" }, outputs: { rgb: "Color3", alpha: "Float" } } as const;
    super("underwater fog", { calls: "oceanUnderwaterFog", libraries: [EFFECTS_SHADERS], target: "Fragment", ...ports });
  }
}

/** The water in front of a camera that is in it. Which pixels those are is read from the drawn mesh, so the waterline is its edge. */
export class UnderwaterFog {
  public readonly mesh: Mesh;
  public readonly facingMap: ViewMap;
  private readonly _facingMaterial: NodeMaterial;
  private _isShown = false;

  public constructor(private readonly _renderer: SeaRenderer) {
    const { mesh: sea, name } = _renderer;
    const scene = sea.getScene();
    const { clipPosition } = surfaceBlocks(_renderer).projection;
    this._facingMaterial = buildMaterial(`${name} facing`, scene, clipPosition, { rgba: new FacingBlock().outputs[0] }, false);
    this._facingMaterial.ignoreAlpha = true;
    const options = { samplingMode: Constants.TEXTURE_NEAREST_SAMPLINGMODE, generateDepthBuffer: false };
    const target = new RenderTargetTexture(`${name} facing`, 2, scene, options);
    target.setMaterialForRendering(sea, this._facingMaterial);
    bareSeaPasses.add(target.renderPassId);
    this.facingMap = new ViewMap(target, (mesh) => mesh === sea);

    this.mesh = createScreenTriangle(`${name} underwater`, scene, _renderer, (ray) => {
      const [rgb, a] = wire(new FogBlock(), { ray }).outputs;
      return { rgb: imageProcessed(rgb), a };
    });
    this.mesh.material!.depthFunction = Constants.ALWAYS;
    // It follows all that is opaque, and comes before the game's own transparent meshes and particles.
    this.mesh.alphaIndex = -Number.MAX_VALUE;
    // Only the camera's own pass may draw it, and only while the lens is wet.
    drawOnlyWhen(this.mesh, () => this._isShown);
  }

  public get isReady(): boolean {
    return this.mesh.isReady(true) && this.facingMap.isReady;
  }

  public show(isShown: boolean): void {
    const { mesh: sea, defaultMaterial } = this._renderer;
    this._isShown = isShown;
    accompany(this.mesh, sea);
    this._facingMaterial.sideOrientation = defaultMaterial.sideOrientation;
  }

  public dispose(): void {
    const { renderPassId } = this.facingMap.target;
    bareSeaPasses.delete(renderPassId);
    this._renderer.mesh.setMaterialForRenderPass(renderPassId, undefined);
    this.facingMap.dispose();
    this._facingMaterial.dispose();
    this.mesh.dispose(false, true);
  }
}
