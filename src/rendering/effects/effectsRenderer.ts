import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import { fraction } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import type { DrawnWater } from "../drawnWater.js";
import { findSkybox } from "../sky/sceneSky.js";
import type { SeaExtension } from "../seaExtension.js";
import { isOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { reportEye } from "../submergedEye.js";
import { EFFECT_FEATURES } from "./effectFeatures.js";
import { Lamps } from "./lamps.js";
import { DRY, Lens, UNDER } from "./lens.js";
import { Mirrors } from "./mirrors.js";
import { dryMaps, SceneMapUse, wetMaps, type SceneMap, type SceneViewer } from "./sceneMap.js";
import { SunShadows } from "./sunShadows.js";
import { UnderwaterFog } from "./underwaterFog.js";
import type { ViewMap } from "./viewMap.js";

export interface EffectSettings {
  reflections: boolean;
  refraction: boolean;
  contactFoam: boolean;
  shadows: boolean;
  lamps: boolean;
  underwater: boolean;
  contactFoamWidth: number;
  caustics: number;
  resolution: number;
  meshes: readonly Node[] | null;
}

const MAP_NAMES = [
  "oceanSceneColor",
  "oceanSceneDepth",
  "oceanMirrorColor",
  "oceanMirrorDepth",
  "oceanFacingMap",
  "oceanFacingDepth",
  "oceanDryDepth",
] as const;
/** The places of the maps in the queue. */
const Slot = { mirror: 0, secondMirror: 1, scene: 2, facing: 3, dry: 4 } as const;
/** Repeats of the caustics' pattern a second. */
const CAUSTIC_DRIFT = [0.017, 0.011];

/** Keeps a part while it is wanted, and otherwise disposes of it. */
function keep<T extends { dispose(): void }>(part: T | null, isWanted: boolean, create: () => T): T | null {
  if (!isWanted) part?.dispose();
  return isWanted ? (part ?? create()) : null;
}

/** Draws the maps that each camera's effects need, and extends the sea's shaders to read them. */
export class EffectsRenderer implements SeaExtension {
  public features: readonly ShaderFeature[] = [];
  private readonly _scene: Scene;
  private readonly _lamps: Lamps;
  private readonly _shadows: SunShadows;
  private readonly _lens: Lens;
  private readonly _subscriptions: { remove(): void }[];
  private readonly _readyCheck = {
    isReady: () => this.isReady && [this._mirror, this._dryMap?.map, this._wetMap?.map].every((map) => map?.isReady ?? true),
  };
  private _mirror: Mirrors | null = null;
  private _dryMap: SceneMapUse | null = null;
  private _wetMap: SceneMapUse | null = null;
  private _fog: UnderwaterFog | null = null;
  private _skybox: AbstractMesh | null = null;
  /** The camera that the maps are for, the maps that it needs, and the list of Babylon's that they were put on. */
  private _camera: Camera | null = null;
  private readonly _queued: (ViewMap | null)[] = [null, null, null, null, null];
  private _level = 0;
  private _list: RenderTargetTexture[] = [];

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
    private readonly _settings: EffectSettings,
  ) {
    const scene = (this._scene = _renderer.passes.scene);
    this._lamps = new Lamps(_renderer.inputs);
    this._lens = new Lens(_sea);
    this._shadows = new SunShadows(_renderer);
    this._subscriptions = [
      scene.onBeforeCameraRenderObservable.add((camera) => scene.frameGraph || this._queueMaps(camera, camera.customRenderTargets)),
      scene.onAfterRenderTargetsRenderObservable.add(() => this._unqueueMaps()),
      scene.onAfterCameraRenderObservable.add(() => scene.frameGraph || this._forgetCamera()),
      scene.onAfterRenderObservable.add(() => this._forgetCamera()),
    ];
    scene.addIsReadyCheck(this._readyCheck);
    _renderer.addExtension(this);
    this.applySettings();
  }

  /** Its own shaders are. The game's meshes are for `scene.whenReadyAsync` to wait for. */
  public get isReady(): boolean {
    this._followSun();
    return this._fog?.isReady ?? true;
  }

  public applySettings(): void {
    const { _renderer: renderer, _scene: scene, _settings: settings } = this;
    const { reflections, refraction, contactFoam, underwater, resolution } = settings;
    const shows = (mesh: AbstractMesh): boolean => this._shows(mesh);
    // What is blended and in the air would show twice: in the water, and over it.
    const dry: SceneViewer = {
      shows: (mesh) => shows(mesh) && (!isBlended(mesh) || this._isSunken(mesh)),
      resolution: () => settings.resolution,
    };
    // This one takes the place of the camera's own picture, so it leaves nothing out.
    const wet: SceneViewer = { shows: (mesh) => this._isSolid(mesh) && !isBlended(mesh), resolution: () => 1 };
    this._unqueueMaps();
    this._forgetCamera();
    this._mirror = keep(this._mirror, reflections, () => new Mirrors(renderer, shows));
    this._dryMap = keep(this._dryMap, refraction || contactFoam, () => new SceneMapUse(dryMaps, scene, dry));
    this._wetMap = keep(this._wetMap, underwater, () => new SceneMapUse(wetMaps, scene, wet));
    this._fog = keep(this._fog, underwater, () => new UnderwaterFog(renderer));
    this._mirror?.fit(resolution);
    this._dryMap?.map.fitViewers();
    this._fog?.facingMap.fit(0);
    const names = Object.keys(EFFECT_FEATURES) as (keyof typeof EFFECT_FEATURES)[];
    this.features = names.filter((name) => settings[name]).map((name) => EFFECT_FEATURES[name]);
  }

  public prepareFrame(): void {
    this._followSun();
    this._skybox = findSkybox(this._scene);
    this._renderer.inputs.set("oceanContactWidth", this._settings.contactFoamWidth);
    this._renderer.inputs.set("oceanContactStrength", Math.min(0.55 + 0.05 * this._sea._openSea.conditions.windSpeed, 1));
    const camera = this._scene.frameGraph?.findMainCamera();
    if (camera) this._queueMaps(camera, this._scene.customRenderTargets);
  }

  public updateView(view: SeaView, water: DrawnWater | null = null): void {
    const { _camera: camera, _scene: scene, _queued: queued } = this;
    const { inputs, mesh, defaultMaterial } = this._renderer;
    if (this._settings.lamps) this._lamps.updateView(mesh.lightSources, view);
    const pass = scene.getEngine().currentRenderPassId;
    let isMapped = camera !== null && camera === scene.activeCamera && scene.getViewMatrix() === camera.getViewMatrix();
    for (let i = 0; i < queued.length; i++) isMapped &&= queued[i]?.target.renderPassId !== pass;
    this._hideMaps();
    inputs.set("oceanDefersCaustics", queued[Slot.scene]?.target.renderPassId === pass);
    if (!isMapped) return;
    inputs.set("oceanHasViewMaps", true);
    inputs.set("oceanIsLensWet", this._lens.state !== DRY);
    inputs.set("oceanIsLensUnder", this._lens.state === UNDER && water === this._renderer.lensWater);
    inputs.set("oceanNearPlane", camera!.minZ);
    inputs.set("oceanLevelAtEye", this._lens.waterLevel);
    inputs.set("oceanDepthOctaves", defaultMaterial.useLogarithmicDepth ? Math.log2(camera!.maxZ + 1) : 0);
    // Clouds and a low sun send no beam to focus.
    const beam = inputs.components("oceanSunBeam")[0] * Math.sqrt(Math.max(inputs.components("oceanSunDirection")[1], 0));
    const { time } = this._sea;
    inputs.set("oceanCausticStrength", this._settings.caustics * beam);
    inputs.set("oceanCausticDrift", fraction(CAUSTIC_DRIFT[0] * time), fraction(CAUSTIC_DRIFT[1] * time));
    if (queued[Slot.mirror])
      this._mirror!.nearest(water?.levelNear(camera!.globalPosition) ?? this._sea._openSea.conditions.level)?.bind(inputs);
    (queued[Slot.scene] as SceneMap | null)?.bind(inputs);
    inputs.setTexture("oceanFacingMap", queued[Slot.facing]?.target ?? null);
    inputs.setTexture("oceanFacingDepth", queued[Slot.facing]?.depth ?? null);
    inputs.setTexture("oceanDryDepth", queued[Slot.dry]?.depth ?? null);
  }

  public dispose(): void {
    this._unqueueMaps();
    this._forgetCamera();
    for (const subscription of this._subscriptions) subscription.remove();
    this._scene.removeIsReadyCheck(this._readyCheck);
    this._renderer.removeExtension(this);
    this._shadows.follow(false);
    // The old shader draws until the new one is ready.
    this._hideMaps();
    this._renderer.inputs.set("oceanDefersCaustics", false);
    this._renderer.inputs.set("oceanLampCount", 0);
    for (const part of [this._mirror, this._dryMap, this._wetMap, this._fog]) part?.dispose();
  }

  /** Every other view goes without them, since a pass may not read the texture that it draws to. */
  private _hideMaps(): void {
    const { inputs } = this._renderer;
    inputs.set("oceanHasViewMaps", false);
    inputs.set("oceanHasMirror", false);
    inputs.set("oceanIsLensWet", false);
    inputs.set("oceanIsLensUnder", false);
    for (let i = 0; i < MAP_NAMES.length; i++) inputs.setTexture(MAP_NAMES[i], null);
  }

  private _followSun(): void {
    this._shadows.follow(this._settings.shadows && !this._renderer.isFlat);
  }

  private _isSolid(mesh: AbstractMesh): boolean {
    return !mesh.infiniteDistance && mesh !== this._skybox && !isOwnedMesh(mesh);
  }

  private _shows(mesh: AbstractMesh): boolean {
    const { meshes } = this._settings;
    if (!this._isSolid(mesh)) return false;
    for (let i = 0; meshes && i < meshes.length; i++) if (mesh === meshes[i] || mesh.isDescendantOf(meshes[i])) return true;
    return !meshes;
  }

  private _isSunken(mesh: AbstractMesh): boolean {
    return mesh.getBoundingInfo().boundingBox.centerWorld.y < this._level;
  }

  private _queueMaps(camera: Camera, list: RenderTargetTexture[]): void {
    const { _queued: queued, _lens: lens, _settings: settings } = this;
    const { mesh, defaultMaterial } = this._renderer;
    this._forgetCamera();
    if (this._renderer.isFlat || !this._scene.renderTargetsEnabled) return;
    if (!mesh.isVisible || !(mesh.layerMask & camera.layerMask) || !mesh.isEnabled()) return;
    // With multiview, Babylon compiles the game's materials for two views, and these maps have one.
    if ((camera.outputRenderTarget?.getViewCount() ?? 1) > 1) return;
    // A camera with a material of its own for the sea, such as a thermal one, reads none of the maps.
    if ((mesh.getMaterialForRenderPass(camera.renderPassId) ?? defaultMaterial) !== defaultMaterial) return;
    this._camera = camera;
    lens.measure(camera, settings.underwater);
    const isWet = lens.state !== DRY;
    const mirrors = lens.state === UNDER ? null : this._mirror;
    this._level = this._renderer.levelAt(camera);
    this._renderer.lensWater = isWet ? (this._renderer.inland?.waterFor(lens.water) ?? null) : undefined;
    mirrors?.place(camera);
    queued[Slot.mirror] = mirrors?.placed[0] ?? null;
    queued[Slot.secondMirror] = mirrors?.placed[1] ?? null;
    const sceneMap = (queued[Slot.scene] = (isWet ? this._wetMap : this._dryMap)?.map ?? null);
    queued[Slot.facing] = isWet ? this._fog!.facingMap : null;
    queued[Slot.dry] = isWet ? this._fog!.dryMap : null;
    this._fog?.show(isWet, isWet && this._sea._immersionOf(camera.globalPosition) > 0 ? camera.globalPosition : undefined);
    reportEye(this._scene, this, lens.state === UNDER);
    this._list = list;
    mirrors?.fit(settings.resolution);
    sceneMap?.fitViewers();
    queued[Slot.facing]?.fit(1);
    queued[Slot.dry]?.fit(1);
    // Another ocean may have asked for the scene's map already.
    for (let i = 0; i < queued.length; i++) if (queued[i] && !list.includes(queued[i]!.target)) list.push(queued[i]!.target);
  }

  /** Babylon has drawn them, and its list is as the game left it. */
  private _unqueueMaps(): void {
    for (let i = 0; i < this._queued.length; i++) {
      const index = this._list.indexOf(this._queued[i]?.target as RenderTargetTexture);
      if (index >= 0) this._list.copyWithin(index, index + 1).pop();
    }
  }

  private _forgetCamera(): void {
    this._camera = null;
    this._renderer.lensWater = undefined;
    this._queued.fill(null);
    this._fog?.show(false);
    reportEye(this._scene, this, false);
  }
}

function isBlended(mesh: AbstractMesh): boolean {
  return mesh.material?.needAlphaBlendingForMesh(mesh) ?? mesh.visibility < 1;
}
