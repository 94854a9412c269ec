import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { EFFECTS_SHADERS } from "../../shaders/effects/index.js";
import { buildMaterial, imageProcessed, wire } from "../nodeGraph.js";
import { surfaceBlocks } from "../seaMaterial.js";
import { accompany, bareSeaPasses, dryDepthPasses } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { createScreenTriangle } from "../sky/skyDome.js";
import { blendedFogs, type BlendedFog } from "./blendedFog.js";
import { Specks } from "./specks.js";
import { ViewMap } from "./viewMap.js";

class FacingBlock extends OceanBlock {
  public constructor() {
    const ports = { inputs: { fromEye: "Vector4" }, outputs: { rgba: "Color4" } } as const;
    super("facing", { calls: "oceanFacing", libraries: [EFFECTS_SHADERS], target: "Fragment", ...ports });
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
  private readonly _specks: Specks;
  private readonly _blended: BlendedFog;
  private readonly _subscriptions: { remove(): void }[];
  private _dryMap: ViewMap | null = null;
  private _isShown = false;
  private _fogsBlended = false;

  public constructor(private readonly _renderer: SeaRenderer) {
    const { mesh: sea, name } = _renderer;
    const scene = sea.getScene();
    const { clipPosition, fromEye } = surfaceBlocks(_renderer).projection;
    const [rgba] = wire(new FacingBlock(), { fromEye }).outputs;
    this._facingMaterial = buildMaterial(`${name} facing`, scene, clipPosition, { rgba }, false);
    this._facingMaterial.ignoreAlpha = true;
    const options = { samplingMode: Constants.TEXTURE_NEAREST_SAMPLINGMODE, generateDepthBuffer: false };
    const target = new RenderTargetTexture(`${name} facing`, 2, scene, options);
    target.setMaterialForRendering(sea, this._facingMaterial);
    bareSeaPasses.add(target.renderPassId);
    this.facingMap = new ViewMap(target, (mesh) => mesh === (_renderer.lensWater?.mesh ?? sea));

    this.mesh = createScreenTriangle(`${name} underwater`, scene, _renderer, (ray) => {
      const [rgb, a] = wire(new FogBlock(), { ray }).outputs;
      return { rgb: imageProcessed(rgb), a };
    });
    _renderer.nearMeshes.add(this.mesh);
    this.mesh.material!.depthFunction = Constants.ALWAYS;
    // It follows all that is opaque, and comes before the game's own transparent meshes.
    this.mesh.alphaIndex = -Number.MAX_VALUE;
    // Only the camera's own pass may draw it, and only while the lens is wet.
    drawOnlyWhen(this.mesh, () => this._isShown);
    // The particles' observable is raised outside the groups too.
    let group = NaN;
    this._subscriptions = [
      scene.onBeforeRenderingGroupObservable.add(({ renderingGroupId }) => (group = renderingGroupId)),
      scene.onAfterRenderingGroupObservable.add(() => (group = NaN)),
      scene.onBeforeParticlesRenderingObservable.add(() => group === sea.renderingGroupId && this._drawEarly()),
    ];
    this._specks = new Specks(_renderer);
    this._blended = blendedFogs.acquire(scene);
  }

  public get isReady(): boolean {
    return [this.mesh.isReady(true), this.facingMap.isReady, this.dryMap?.isReady ?? true, this._specks.isReady].every(Boolean);
  }

  /** The depth of the dry volumes. Null while there are none. */
  public get dryMap(): ViewMap | null {
    const { inland, name, passes } = this._renderer;
    if (!inland?.dryShells.size) return null;
    if (this._dryMap) return this._dryMap;
    const target = new RenderTargetTexture(`${name} dry volumes`, 2, passes.scene, { generateDepthBuffer: false });
    dryDepthPasses.add(target.renderPassId);
    this._dryMap = new ViewMap(target, (mesh) => this._renderer.inland?.dryShells.has(mesh) ?? false);
    this._dryMap.fit(0);
    return this._dryMap;
  }

  /** `sunkenEye` is the camera's position, if that is under the surface. */
  public show(isShown: boolean, sunkenEye?: Vector3): void {
    const { mesh: sea, defaultMaterial, inputs, lensWater } = this._renderer;
    if (sunkenEye) this._blended.begin(sunkenEye, lensWater?.attenuation ?? inputs.components("oceanWaterAttenuation"));
    else if (this._fogsBlended) this._blended.end();
    this._fogsBlended = sunkenEye !== undefined;
    this._specks.follow(sunkenEye !== undefined);
    this._isShown = isShown;
    accompany(this.mesh, sea);
    this._facingMaterial.sideOrientation = defaultMaterial.sideOrientation;
  }

  public dispose(): void {
    const { renderPassId } = this.facingMap.target;
    bareSeaPasses.delete(renderPassId);
    this._renderer.mesh.setMaterialForRenderPass(renderPassId, undefined);
    for (const subscription of this._subscriptions) subscription.remove();
    blendedFogs.release(this.mesh.getScene());
    this._specks.dispose();
    if (this._dryMap) dryDepthPasses.delete(this._dryMap.target.renderPassId);
    this._dryMap?.dispose();
    this.facingMap.dispose();
    this._facingMaterial.dispose();
    this.mesh.dispose(false, true);
  }

  /** Babylon draws particles before any transparent mesh, so the fog would cover them. */
  private _drawEarly(): void {
    const { mesh } = this;
    const engine = mesh.getEngine();
    if (!this._isShown || engine.currentRenderPassId !== mesh.getScene().activeCamera?.renderPassId) return;
    mesh.render(mesh.subMeshes[0], true);
    engine.setAlphaMode(Constants.ALPHA_DISABLE);
    this._isShown = false;
  }
}
