import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { showInternalTexture } from "../../babylon/engine.js";
import { drawWithoutPeeling } from "../../babylon/renderers.js";

/** A picture of some meshes, in linear colour on a clear ground, with its depth. It is drawn anew just before each camera. */
export class ViewMap {
  private readonly _depth = new ThinTexture(null);
  private readonly _drawn: AbstractMesh[] = [];
  private _isCulling = true;

  /** `shows` picks from the meshes that the camera may see. */
  public constructor(
    public readonly target: RenderTargetTexture,
    private readonly _shows: (mesh: AbstractMesh) => boolean,
  ) {
    const whole = new Viewport(0, 0, 1, 1);
    target.clearColor = new Color4(0, 0, 0, 0);
    target.wrapU = target.wrapV = this._depth.wrapU = this._depth.wrapV = Constants.TEXTURE_CLAMP_ADDRESSMODE;
    target.anisotropicFilteringLevel = this._depth.anisotropicFilteringLevel = 1;
    target.renderParticles = target.useCameraPostProcesses = false;
    target.disableImageProcessing = target.ignoreCameraViewport = true;
    drawWithoutPeeling(target);
    target.getCustomRenderList = () => this._chooseMeshes();
    target.onBeforeRenderObservable.add(() => {
      const engine = this._scene.getEngine();
      engine.setViewport(whole, target.getRenderWidth(), target.getRenderHeight());
      // A frame graph leaves these as its last task set them.
      engine.setDepthBuffer(true);
      engine.setDepthWrite(true);
    });
  }

  public get depth(): ThinTexture {
    // Resizing and a restored context both replace it.
    showInternalTexture(this._depth, this.target.depthStencilTexture);
    return this._depth;
  }

  /** True once it can draw every mesh, in view or not. */
  public get isReady(): boolean {
    if (!this._scene.activeCamera) return true;
    this._isCulling = false;
    const isReady = this.target.isReadyForRendering();
    this._isCulling = true;
    return isReady;
  }

  private get _scene(): Scene {
    return this.target.getScene()!;
  }

  /** Sizes it to a share of the canvas. */
  public fit(share: number): void {
    const { target } = this;
    const engine = this._scene.getEngine();
    const width = Math.max(Math.round(share * engine.getRenderWidth(true)), 2);
    const height = Math.max(Math.round(share * engine.getRenderHeight(true)), 2);
    if (target.depthStencilTexture && width === target.getRenderWidth() && height === target.getRenderHeight()) return;
    target.resize({ width, height });
    target.createDepthStencilTexture(0, false, false, 1, Constants.TEXTUREFORMAT_DEPTH32_FLOAT);
  }

  public dispose(): void {
    this.target.dispose();
  }

  private _chooseMeshes(): AbstractMesh[] {
    const { meshes, activeCamera, frustumPlanes } = this._scene;
    let count = 0;
    for (let i = 0; i < meshes.length; i++) {
      const mesh = meshes[i];
      if (!mesh.isVisible || !mesh.subMeshes?.length || !(mesh.layerMask & activeCamera!.layerMask)) continue;
      if (!mesh.isEnabled() || !this._shows(mesh)) continue;
      if (!this._isCulling || mesh.alwaysSelectAsActiveMesh || mesh.isInFrustum(frustumPlanes)) this._drawn[count++] = mesh;
    }
    this._drawn.length = count;
    return this._drawn;
  }
}
