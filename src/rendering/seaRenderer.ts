import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { EffectWrapper } from "@babylonjs/core/Materials/effectRenderer.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { ThinRenderTargetTexture } from "@babylonjs/core/Materials/Textures/thinRenderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ChunkOverrides } from "../blocks/shaderChunk.js";
import { addShaderSource, removeShaderSource, type ShaderSource } from "../blocks/shaderSource.js";
import { clamp } from "../model/math.js";
import type { SeaStyle } from "../model/seaOptions.js";
import type { OpenSea } from "../model/surface/openSea.js";
import { SEA_PATTERNS, setWaterUniforms, type Appearance } from "./appearance.js";
import { NOISE_PASS } from "./chunks.js";
import { DepthMaterials } from "./depthMaterials.js";
import { updateDepthModes } from "./depthMode.js";
import { keepOwnMeshesFromPeeling } from "./depthPeeling.js";
import { updateGeometryOutputs } from "./geometryOutputs.js";
import { GpuPasses } from "./gpuPasses.js";
import { Lighting } from "./lighting.js";
import { PatchSelection } from "./patchSelection.js";
import { presetFor, setMipFilter, TRILINEAR, type QualityLevel, type QualityPreset } from "./quality.js";
import type { SeaExtension } from "./seaExtension.js";
import { createSeaMaterial } from "./seaMaterial.js";
import { createOwnedMesh, keepOwnMeshesSelected, setPatchGeometry } from "./seaMesh.js";
import { SeaView } from "./seaView.js";
import { ShaderInputs } from "./shaderInputs.js";
import { GerstnerStyle } from "./styles/gerstnerStyle.js";
import { createPatternMaterial, PatternStyle } from "./styles/patternStyle.js";
import { SpectralStyle } from "./styles/spectralStyle.js";
import type { StyleRenderer } from "./styles/styleRenderer.js";
import { surfaceDeviation } from "./weatherUniforms.js";

const NOISE_TEXELS = 512;
/** Waves move the mesh out to where one standard deviation of them is about half a pixel, or a whole one in the gerstner style. */
const RADIUS_PER_DEVIATION = { spectral: 1600, gerstner: 800, pattern: 0 };
const MARGIN_PER_DEVIATION = 6;

/** Draws one ocean: owns its mesh, materials and textures, and serves them to the blocks. */
export class SeaRenderer implements ShaderSource {
  public readonly inputs = new ShaderInputs();
  public readonly passes: GpuPasses;
  public readonly mesh: Mesh;
  public defaultMaterial!: NodeMaterial;
  public readonly depth: DepthMaterials;
  public overrides: ChunkOverrides = new Map();
  public isDrawing = false;

  private readonly _view: SeaView;
  private readonly _patches: PatchSelection;
  private _waves!: StyleRenderer;
  private _style: SeaStyle | undefined;
  private readonly _lighting: Lighting;
  private readonly _noise: ThinRenderTargetTexture;
  private readonly _noisePass: EffectWrapper;
  /** Makes `scene.whenReadyAsync` wait for the sky and the depth material too, which are made on demand. */
  private readonly _readyCheck = { isReady: () => this._isReadyToDraw() };
  private _extensions: SeaExtension[] = [];
  private _quality: QualityLevel;
  private _preset!: QualityPreset;
  private _isPrepared = false;
  private _isTranslucent = false;

  public constructor(
    public readonly name: string,
    private readonly _scene: Scene,
    private readonly _sea: OpenSea,
    private readonly _appearance: Appearance,
    quality: QualityLevel,
  ) {
    this.passes = new GpuPasses(_scene, this.inputs);
    this.mesh = createOwnedMesh(name, _scene);
    this._view = new SeaView(_scene, this.inputs);
    this._patches = new PatchSelection(this._view, this.inputs);
    this._lighting = new Lighting(this.passes, this.mesh, this, _appearance);
    this._noise = this.passes.createTarget("oceanNoise", NOISE_TEXELS, TRILINEAR);
    this._noisePass = this.passes.createPass("ocean noise", NOISE_PASS);
    this.depth = new DepthMaterials(this.mesh, this, this.inputs);
    this._quality = quality;
    this.updateAppearance();
    addShaderSource(_scene, this);
    _scene.addIsReadyCheck(this._readyCheck);
    this.followStyle();

    const engine = _scene.getEngine();
    // Depth and shadow passes draw the mesh too, but do not bind it.
    let isColorPass = false;
    this.mesh.onBeforeBindObservable.add(() => (isColorPass = true));
    this.mesh.onBeforeDrawObservable.add(() => {
      if (!isColorPass) return;
      // A frame graph's geometry textures may not take blending.
      const isGeometryPass = _scene.frameGraph && this.mesh.subMeshes[0].effect?._multiTarget;
      if (this._isTranslucent && !isGeometryPass) engine.setAlphaMode(Constants.ALPHA_LAYER_ACCUMULATE, true);
      // The material is two-sided, for an eye among the waves. From above them, their far sides need not be shaded.
      const isAboveWaves = this._view.eye.y > this._patches.level + this._patches.margin;
      const material = this.mesh.getMaterialForRenderPass(engine.currentRenderPassId) ?? this.mesh.material;
      if (isAboveWaves && material?.sideOrientation === this.defaultMaterial.sideOrientation) engine.depthCullingState.cull = true;
    });
    this.mesh.onAfterRenderObservable.add(() => {
      if (isColorPass && this._isTranslucent) engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
      isColorPass = false;
    });
  }

  public get isReady(): boolean {
    return this.passes.isReady;
  }

  public get sun(): DirectionalLight | null {
    return this._lighting.sun;
  }

  public get quality(): QualityLevel {
    return this._quality;
  }

  public set quality(quality: QualityLevel) {
    if (quality === this._quality) return;
    this._quality = quality;
    this._applyQuality();
  }

  /** Switches to the model's style, if that has changed. */
  public followStyle(): void {
    const { style } = this._sea.timeline.target;
    if (style === this._style) return;
    const keepsMaterial = this._style !== undefined && this._style !== "pattern" && style !== "pattern";
    this._style = style;
    this._waves?.dispose();
    if (style === "spectral") this._waves = new SpectralStyle(this.passes, this._sea);
    else if (style === "gerstner") this._waves = new GerstnerStyle(this.passes, this._sea, this._appearance);
    else this._waves = new PatternStyle(this.inputs, this._sea, this._appearance, this.mesh);
    this._lighting.createMaps(style === "spectral");
    this._setExtensions(this._extensions);
    this._applyQuality();
    this._isPrepared = false;
    if (keepsMaterial) return;
    const isDefault = !this.mesh.material || this.mesh.material === this.defaultMaterial;
    this.defaultMaterial?.dispose();
    this.defaultMaterial = (style === "pattern" ? createPatternMaterial : createSeaMaterial)(this._scene, this);
    if (isDefault) this.mesh.material = this.defaultMaterial;
  }

  /** True once the next frame will show the whole sea. Throws if a shader has failed. */
  public checkReadyToDraw(): boolean {
    const error = this.passes.error || this.mesh.subMeshes[0].effect?.getCompilationError();
    if (error) throw new Error(`babylon-ocean: this device could not compile the sea's shaders. ${error}`);
    return this._isReadyToDraw();
  }

  public updateAppearance(): void {
    setWaterUniforms(this.inputs, this._appearance);
  }

  public addExtension(extension: SeaExtension): void {
    this._setExtensions([...this._extensions, extension]);
  }

  public removeExtension(extension: SeaExtension): void {
    this._setExtensions(this._extensions.filter((other) => other !== extension));
  }

  /** The GPU has lost what the passes drew. */
  public invalidate(): void {
    this._isPrepared = false;
    this._waves.invalidate();
    this._lighting.invalidate();
  }

  /** Runs the frame's passes. No camera may be drawing. */
  public prepareFrame(): void {
    this.isDrawing = true;
    this._lookAtScene();
    if (!this.passes.isReady) return;
    if (!this._isPrepared) this.passes.run(this._noisePass, this._noise);
    this._isPrepared = true;
    this._waves.update();
    this._lighting.update(this._sea.time, this._sea.conditions.windSpeed);

    const deviation = surfaceDeviation(this._sea);
    const patches = this._patches;
    patches.level = this._sea.conditions.level;
    patches.radius = clamp(RADIUS_PER_DEVIATION[this._style!] * deviation, 200, 5000);
    patches.margin = MARGIN_PER_DEVIATION * deviation;
    for (let i = 0; i < this._extensions.length; i++) {
      patches.radius = Math.max(patches.radius, this._extensions[i].geometryRadius ?? 0);
      patches.margin += this._extensions[i].margin ?? 0;
    }
  }

  public endFrame(): void {
    this.isDrawing = false;
  }

  public prepareDefines(defines: NodeMaterialDefines): void {
    const { pairsTaps, slopeFilter, bandTexels, rippleTexels } = this._preset;
    defines.setValue("OCEAN_LOW_QUALITY", this._quality === "low" || this._style !== "spectral", true);
    defines.setValue("OCEAN_PAIRED_TAPS", pairsTaps, true);
    defines.setValue("OCEAN_ANISOTROPIC", slopeFilter.anisotropy > 1, true);
    defines.setValue("OCEAN_ANISOTROPY", pairsTaps ? 2 : slopeFilter.anisotropy, true);
    defines.setValue("OCEAN_BAND_TEXELS", bandTexels, true);
    defines.setValue("OCEAN_RIPPLE_TEXELS", rippleTexels, true);
    defines.setValue("OCEAN_TRAINS", this._sea.trains.live.length > 0, true);
    defines.setValue("OCEAN_SHALLOWS", this._isTranslucent, true);
    defines.setValue("OCEAN_CLIPPED", this._view.isClipped, true);
    defines.setValue("OCEAN_PATTERN_KIND", this._style === "pattern" ? SEA_PATTERNS.indexOf(this._appearance.pattern) : 0, true);
  }

  public bind(effect: Effect): void {
    const view = this._view;
    view.update(this._patches.level, this._lighting.skyboxDistance);
    this._waves.updateView(view);
    this.depth.updateView();
    for (let i = 0; i < this._extensions.length; i++) this._extensions[i].updateView(view);
    if (effect.getUniformNames().includes("oceanPatches")) {
      if (this._isPrepared) this._patches.select(this._preset);
      else this._patches.clear();
      this.mesh.forcedInstanceCount = this._patches.count;
    }
    this.inputs.bind(effect);
  }

  public dispose(): void {
    removeShaderSource(this._scene, this);
    this._scene.removeIsReadyCheck(this._readyCheck);
    for (const part of [this.mesh, this.defaultMaterial, this.depth, this._lighting, this._waves, this._noise, this.passes]) part.dispose();
  }

  private _isReadyToDraw(): boolean {
    this._lookAtScene();
    return this._extensions.every(({ isReady }) => isReady ?? true) && this.mesh.isReady(true) && this._lighting.isReady && this.depth.checkReady();
  }

  private _applyQuality(): void {
    this._preset = presetFor(this._style!, this._quality);
    setPatchGeometry(this.mesh, this._preset.patchCells);
    this._waves.setQuality(this._preset);
    setMipFilter(this._noise, this._preset.foamFilter);
  }

  private _lookAtScene(): void {
    this.followStyle();
    this._lighting.findSources();
    this.depth.update();
    updateDepthModes(this._scene);
    updateGeometryOutputs(this._scene);
    keepOwnMeshesFromPeeling(this._scene);
    keepOwnMeshesSelected(this._scene);
    this.defaultMaterial.sideOrientation = this._scene.useRightHandedSystem ? Constants.MATERIAL_ClockWiseSideOrientation : Constants.MATERIAL_CounterClockWiseSideOrientation;
  }

  private _setExtensions(extensions: SeaExtension[]): void {
    this._extensions = extensions;
    this._isTranslucent = this._style !== "pattern" && extensions.some(({ isTranslucent }) => isTranslucent);
    this.overrides = new Map([...extensions, this._waves].flatMap(({ overrides }) => overrides));
  }
}
