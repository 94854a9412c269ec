import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { drawsToSeveralTargets } from "../babylon/engine.js";
import { compilationErrorOf } from "../babylon/nodeMaterials.js";
import type { ShaderFeature } from "../blocks/linking/shaderFeature.js";
import type { ShaderInputs } from "../blocks/linking/shaderInputs.js";
import { shaderStore } from "../blocks/linking/shaderLibrary.js";
import { addShaderSource, removeShaderSource } from "../blocks/shaderSource.js";
import { clamp } from "../model/math.js";
import type { SeaModel } from "../model/seaModel.js";
import type { SeaStyle } from "../model/seaOptions.js";
import { setWaterUniforms, type Appearance } from "./appearance.js";
import { CORE_FEATURE } from "./coreFeature.js";
import { DepthMaterials } from "./depthMaterials.js";
import { updateDepthModes } from "./depthMode.js";
import { keepOwnMeshesFromPeeling } from "./depthPeeling.js";
import type { DrawnWater, InlandDrawing } from "./drawnWater.js";
import { FeatureList } from "./featureList.js";
import { updateGeometryOutputs } from "./geometryOutputs.js";
import { GpuPasses } from "./gpuPasses.js";
import type { LazyPart } from "./lazyPart.js";
import { createLazyParts } from "./lazyParts.js";
import { mainCamera } from "./mainCamera.js";
import { PatchSelection } from "./patchSelection.js";
import { featureOfTier, tierFor, type QualityLevel, type Tier } from "./quality.js";
import { sceneResources, type SceneResources } from "./sceneResources.js";
import type { SeaExtension } from "./seaExtension.js";
import { createSeaMaterial } from "./seaMaterial.js";
import { bareSeaPasses, createOwnedMesh, keepOwnMeshesSelected, setPatchGeometry } from "./seaMesh.js";
import { SeaView } from "./seaView.js";
import { CLOUDS_BELOW_FROM, OVER_CLOUDS, setCloudOrigin } from "./sky/clouds.js";
import { findSun } from "./sky/sceneSky.js";
import type { Sky, SkyUser } from "./sky/sky.js";
import { SkyReflection } from "./sky/skyReflection.js";
import { setSunlight } from "./sky/sunlight.js";
import { GerstnerStyle } from "./styles/gerstnerStyle.js";
import { createPatternMaterial, PatternStyle } from "./styles/patternStyle.js";
import { SpectralStyle } from "./styles/spectralStyle.js";
import type { StyleRenderer } from "./styles/styleRenderer.js";
import { setMipBlending } from "./targets.js";

/** Waves move the mesh out to where one standard deviation of them is about half a pixel, or a whole one in the gerstner style. */
const RADIUS_PER_DEVIATION = { spectral: 1600, gerstner: 800, pattern: 0 };
const MARGIN_PER_DEVIATION = 6;
const TRAINS: ShaderFeature = { switches: ["OCEAN_TRAINS"] };

/** Draws one ocean: owns its mesh, materials and textures, and serves them to the blocks. */
export class SeaRenderer implements SkyUser {
  public readonly passes: GpuPasses;
  public readonly inputs: ShaderInputs;
  public readonly mesh: Mesh;
  /** The meshes of thrown water, such as lips and bow waves. They are lit and shadowed as the sea is. */
  public sheets: readonly Mesh[] = [];
  public defaultMaterial!: NodeMaterial;
  public readonly depth: DepthMaterials;
  public tier!: Tier;
  public isDrawing = false;
  /** How many components throw spray from this sea's whitecaps. With none, the sea does so itself. */
  public sprayMakers = 0;
  public inland: InlandDrawing | null = null;
  /** Meshes that belong to the water that the camera is at, such as spray and the underwater fog. */
  public readonly nearMeshes = new WeakSet<AbstractMesh>();
  /** The water that the camera which is drawing is in: null for the sea, and undefined if its lens is dry. */
  public lensWater: DrawnWater | null | undefined;

  private readonly _shared: SceneResources;
  private readonly _view: SeaView;
  private readonly _patches: PatchSelection;
  private readonly _reflection: SkyReflection;
  private readonly _features: FeatureList;
  private readonly _lazyParts: readonly LazyPart[];
  /** Makes `scene.whenReadyAsync` wait for the sky and the depth material too, which are made on demand. */
  private readonly _readyCheck = { isReady: () => this._isReadyToDraw() };
  private _sky!: Sky;
  private _waves!: StyleRenderer;
  private _style: SeaStyle | undefined;
  private _tierQuality: QualityLevel | undefined;
  private _tierFeature!: ShaderFeature;
  private _extensions: readonly SeaExtension[] = [];
  private _isPrepared = false;
  private _isTranslucent = false;

  /** A change of `quality` takes effect with the next frame. */
  public constructor(
    public readonly name: string,
    private readonly _scene: Scene,
    public readonly model: SeaModel,
    public readonly appearance: Appearance,
    public quality: QualityLevel,
  ) {
    this._shared = sceneResources.acquire(_scene);
    this.passes = new GpuPasses(_scene);
    this.inputs = this.passes.inputs;
    this.inputs.setTexture("oceanNoise", this._shared.noise);
    this.mesh = createOwnedMesh(name, _scene);
    this._view = new SeaView(_scene, this.inputs);
    this._patches = new PatchSelection(this._view, this.inputs);
    this._reflection = new SkyReflection(this.passes);
    this._features = new FeatureList(shaderStore(_scene.getEngine().isWebGPU));
    this._lazyParts = createLazyParts(this);
    this._sky = this._shared.skyFor(this, undefined);
    this.depth = new DepthMaterials(this.mesh, this);
    this.updateAppearance();
    addShaderSource(_scene, this);
    _scene.addIsReadyCheck(this._readyCheck);
    this.followStyle();
    this.setDrawStates(this.mesh);
  }

  public get features(): readonly ShaderFeature[] {
    if (!this.isDrawing) this._gatherFeatures();
    return this._features.current;
  }

  public get isReady(): boolean {
    return this._passesAreReady && this.features.length > 0 && this._features.isSettled;
  }

  public get sun(): DirectionalLight | null {
    return this.appearance.sun ?? findSun(this.mesh.lightSources, false);
  }

  public get time(): number {
    return this.model.time;
  }

  public get isFlat(): boolean {
    return this._style === "pattern";
  }

  public get mayUseFloats(): boolean {
    return this._style === "spectral";
  }

  private get _passesAreReady(): boolean {
    return this.passes.isReady && this._shared.passes.isReady;
  }

  /** Switches to the model's style, if that has changed. */
  public followStyle(): void {
    const sea = this.model._openSea;
    const { style } = sea.timeline.target;
    if (style === this._style) return;
    const keepsMaterial = this._style !== undefined && this._style !== "pattern" && style !== "pattern";
    this._style = style;
    this._waves?.dispose();
    if (style === "spectral") this._waves = new SpectralStyle(this.passes, sea);
    else if (style === "gerstner") this._waves = new GerstnerStyle(this.passes, sea, this.appearance);
    else this._waves = new PatternStyle(this.inputs, sea, this.appearance, this.mesh);
    this._applyTier();
    this._isPrepared = false;
    if (keepsMaterial) return;
    const isDefault = !this.mesh.material || this.mesh.material === this.defaultMaterial;
    this.defaultMaterial?.dispose();
    this.defaultMaterial = (style === "pattern" ? createPatternMaterial : createSeaMaterial)(this._scene, this);
    if (isDefault) this.mesh.material = this.defaultMaterial;
  }

  /** True once the next frame will show the whole sea. Throws if a shader has failed. */
  public checkReadyToDraw(): boolean {
    const parts = [shaderStore(this._scene.getEngine().isWebGPU), this.passes, this._shared.passes, this._sky.passes, ...this._lazyParts];
    const errors = [...parts, ...this._extensions].map(({ error }) => error);
    const error = [...errors, ...[this.mesh, ...this.sheets].map(({ material }) => compilationErrorOf(material))].find(Boolean);
    if (error) throw new Error(`babylon-ocean: this device could not compile the sea's shaders. ${error}`);
    return this._isReadyToDraw();
  }

  public updateAppearance(): void {
    setWaterUniforms(this.inputs, this.appearance);
  }

  public addExtension(extension: SeaExtension): void {
    this._extensions = [...this._extensions, extension];
  }

  public removeExtension(extension: SeaExtension): void {
    this._extensions = this._extensions.filter((other) => other !== extension);
  }

  /** It is dropped when it is disposed of. */
  public addSheet(sheet: Mesh): void {
    this.sheets = [...this.sheets, sheet];
    sheet.onDisposeObservable.add(() => (this.sheets = this.sheets.filter((other) => other !== sheet)));
  }

  /** The GPU has lost what the passes drew. */
  public invalidate(): void {
    this._isPrepared = false;
    this._waves.invalidate();
    this._shared.invalidate();
  }

  /** Runs the frame's passes. No camera may be drawing. */
  public prepareFrame(): void {
    this._lookAtScene();
    const { model, inputs, _sky: sky } = this;
    this.isDrawing = true;
    if (!this._passesAreReady) return;
    this._isPrepared = true;
    this._shared.prepareFrame();
    const { applyByPostProcess, toneMappingEnabled, isEnabled, exposure } = this._scene.imageProcessingConfiguration;
    inputs.set("oceanIsHighRange", applyByPostProcess || (isEnabled && toneMappingEnabled));
    inputs.set("oceanScreenWhite", isEnabled ? 1 / Math.max(exposure, 1e-6) : 1);
    setSunlight(inputs, this.sun, this.mesh.lightSources, sky, this.appearance);
    this._waves.update();
    sky.update();
    this._reflection.update(sky, model.conditions.windSpeed);

    const deviation = model._openSea.deviation;
    const patches = this._patches;
    patches.level = model.conditions.level;
    patches.radius = clamp(RADIUS_PER_DEVIATION[this._style!] * deviation, 200, 5000);
    patches.margin = MARGIN_PER_DEVIATION * deviation;
    for (let i = 0; i < this._extensions.length; i++) {
      this._extensions[i].runPasses?.();
      patches.radius = Math.max(patches.radius, this._extensions[i].geometryRadius ?? 0);
      patches.margin += this._extensions[i].margin ?? 0;
    }
  }

  public endFrame(): void {
    this.isDrawing = false;
  }

  public featuresOf(mesh: AbstractMesh | undefined): readonly ShaderFeature[] {
    return this.inland?.featuresOf(mesh, this.features) ?? this.features;
  }

  /** Of the still water that a camera is nearest to. */
  public levelAt(camera: Camera): number {
    return this.inland?.focusOf(camera)?.levelNear(camera.globalPosition) ?? this.model.conditions.level;
  }

  public prepareDraw(drawsGrid: boolean, mesh?: AbstractMesh): void {
    const { _view: view, inland } = this;
    const camera = this._scene.activeCamera;
    const own = inland?.waterOf(mesh);
    const isNear = inland && camera && mesh && this.nearMeshes.has(mesh);
    const water = own ?? (isNear ? (this.lensWater === undefined ? inland.focusOf(camera) : this.lensWater) : null);
    const level = water && camera ? water.levelNear(camera.globalPosition) : this._patches.level;
    const isUnbounded = bareSeaPasses.has(this._scene.getEngine().currentRenderPassId);
    view.update(level, this._sky.skyboxDistance);
    setCloudOrigin(this.inputs, view, this.model);
    this._waves.updateView(view);
    this.depth.updateView();
    for (let i = 0; i < this._extensions.length; i++) this._extensions[i].updateView(view, water);
    inland?.bind(water, mesh, view, isUnbounded);
    if (!drawsGrid) return;
    if (this._isPrepared && (own || this.model._openSea.isPresent))
      this._patches.select(this.tier, isUnbounded ? undefined : own?.extent, level);
    else this._patches.clear();
    (own?.mesh ?? this.mesh).forcedInstanceCount = this._patches.count;
  }

  public finishDraw(): void {
    this.inland?.restore();
  }

  /** Blends a water's mesh where its bed shows, and culls its far sides. */
  public setDrawStates(mesh: Mesh): void {
    const { _scene: scene } = this;
    const engine = scene.getEngine();
    const isTranslucent = (): boolean => this._isTranslucent || mesh !== this.mesh;
    // Depth and shadow passes draw the mesh too, but do not bind it.
    let isColorPass = false;
    mesh.onBeforeBindObservable.add(() => (isColorPass = true));
    mesh.onBeforeDrawObservable.add(() => {
      if (!isColorPass) return;
      // A frame graph's geometry textures may not take blending.
      const isGeometryPass = scene.frameGraph && drawsToSeveralTargets(mesh.subMeshes[0].effect);
      if (isTranslucent() && !isGeometryPass) engine.setAlphaMode(Constants.ALPHA_LAYER_ACCUMULATE, true);
      // The material is two-sided, for an eye among the waves. From above them, their far sides need not be shaded.
      const isAboveWaves = this._view.eye.y > (this.inland?.waterOf(mesh)?.extent.high ?? this._patches.level) + this._patches.margin;
      const material = mesh.getMaterialForRenderPass(engine.currentRenderPassId) ?? mesh.material;
      if (isAboveWaves && material?.sideOrientation === this.defaultMaterial.sideOrientation) engine.depthCullingState.cull = true;
    });
    mesh.onAfterRenderObservable.add(() => {
      if (isColorPass && isTranslucent()) engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
      isColorPass = false;
    });
  }

  public dispose(): void {
    removeShaderSource(this._scene, this);
    this._scene.removeIsReadyCheck(this._readyCheck);
    this._shared.leaveSky(this, this._sky);
    for (const part of [...this._lazyParts, this.mesh, this.defaultMaterial, this.depth, this._reflection, this._waves, this.passes]) {
      part.dispose();
    }
    sceneResources.release(this._scene);
  }

  private _isReadyToDraw(): boolean {
    this._lookAtScene();
    if (![...this._lazyParts, ...this._extensions].every(({ isReady }) => isReady ?? true)) return false;
    // Each is asked, so that they all compile at once.
    return [this.mesh, ...this.sheets]
      .map((mesh) => mesh.isReady(true))
      .concat(this._sky.isReady, this.depth.checkReady())
      .every(Boolean);
  }

  private _applyTier(): void {
    const tier = (this.tier = tierFor(this._style!, this.quality));
    this._tierQuality = this.quality;
    this._tierFeature = featureOfTier(tier);
    setPatchGeometry(this.mesh, tier.patchCells);
    this._waves.setTier(tier);
    this._reflection.setTier(tier);
    setMipBlending(this._shared.noise, tier.blendsMipLevels);
  }

  private _lookAtScene(): void {
    const { _scene: scene } = this;
    this.followStyle();
    if (this.quality !== this._tierQuality) this._applyTier();
    this._sky = this._shared.skyFor(this, this._sky);
    this._sky.findSources();
    for (let i = 0; i < this._lazyParts.length; i++) this._lazyParts[i].follow();
    this._gatherFeatures();
    this.depth.update();
    updateDepthModes(scene);
    updateGeometryOutputs(scene);
    keepOwnMeshesFromPeeling(scene);
    keepOwnMeshesSelected(scene);
    this.defaultMaterial.sideOrientation = scene.useRightHandedSystem
      ? Constants.MATERIAL_ClockWiseSideOrientation
      : Constants.MATERIAL_CounterClockWiseSideOrientation;
  }

  private _gatherFeatures(): void {
    const { _features: features, _extensions: extensions } = this;
    const last = features.current;
    features.begin();
    features.add(CORE_FEATURE);
    features.add(this._tierFeature);
    features.add(this._waves.feature);
    if (this.model._openSea.trains.live.length > 0) features.add(TRAINS);
    if (this._sky.isShown && (mainCamera(this._scene)?.globalPosition.y ?? 0) > CLOUDS_BELOW_FROM) features.add(OVER_CLOUDS);
    for (let i = 0; i < extensions.length; i++) features.addAll((this.isFlat && extensions[i].flatFeatures) || extensions[i].features);
    features.end();
    if (features.current !== last) this._isTranslucent = features.current.some(({ switches }) => switches?.includes("OCEAN_SHALLOWS"));
  }
}
