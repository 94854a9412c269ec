import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { CONTACT_HOOK, LAMP_GLITTER_HOOK, LAMP_LIGHT_HOOK, MIRROR_HOOK, SEE_THROUGH_HOOK, UNDERSIDE_HOOK } from "../../blocks/chunks.js";
import { fraction } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { findSkybox } from "../sceneSky.js";
import type { SeaExtension } from "../seaExtension.js";
import { isOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { reportEye } from "../submergedEye.js";
import { CONTACT_FOAM, LAMP_GLITTER, LAMPS, MIRROR, REFRACTION, UNDERSIDE } from "./chunks.js";
import { Lamps } from "./lamps.js";
import { DRY, Lens, UNDER } from "./lens.js";
import { MirrorMap } from "./mirrorMap.js";
import { ShadowReceiver } from "../shadowReceiver.js";
import { SceneMap } from "./sceneMap.js";
import { UnderwaterVeil } from "./underwaterVeil.js";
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

const MAP_SAMPLERS = ["oceanSceneColor", "oceanSceneDepth", "oceanMirrorColor", "oceanMirrorDepth", "oceanFacingMap", "oceanFacingDepth"];
/** Repeats of the caustics' pattern a second. */
const CAUSTIC_DRIFT = [0.017, 0.011];

/** Keeps a part while it is wanted, and otherwise disposes of it. */
function keep<T extends { dispose(): void }>(part: T | null, isWanted: boolean, create: () => T): T | null {
  if (!isWanted) part?.dispose();
  return isWanted ? (part ?? create()) : null;
}

/** Draws the maps that each camera's effects need, and extends the sea's shaders to read them. */
export class EffectsRenderer implements SeaExtension {
  public overrides: SeaExtension["overrides"] = [];
  private readonly _scene: Scene;
  private readonly _lamps: Lamps;
  private readonly _shadows = new ShadowReceiver();
  private readonly _lens: Lens;
  /** Stands in for the maps in every other view, since a pass may not read the texture that it draws to. */
  private readonly _blank: RawTexture;
  private readonly _subscriptions: { remove(): void }[];
  private readonly _readyCheck = { isReady: () => this.isReady && [this._mirror, this._dryMap, this._wetMap].every((map) => map?.isReady ?? true) };
  private _mirror: MirrorMap | null = null;
  private _dryMap: SceneMap | null = null;
  private _wetMap: SceneMap | null = null;
  private _veil: UnderwaterVeil | null = null;
  private _skybox: AbstractMesh | null = null;
  /** The camera that the maps are for, the maps that it needs, and the list of Babylon's that they were put on. */
  private _camera: Camera | null = null;
  private readonly _queued: (ViewMap | null)[] = [null, null, null];
  private _list: RenderTargetTexture[] = [];

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
    private readonly _settings: EffectSettings,
  ) {
    const scene = (this._scene = _renderer.passes.scene);
    this._lamps = new Lamps(_renderer.inputs);
    this._lens = new Lens(_sea);
    this._blank = RawTexture.CreateRGBATexture(new Uint8Array(4), 1, 1, scene, false);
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
    return this._veil?.isReady ?? true;
  }

  private get _isFlat(): boolean {
    return this._sea._openSea.timeline.target.style === "pattern";
  }

  public applySettings(): void {
    const { _renderer: renderer, _scene: scene, _settings: settings } = this;
    const { reflections, refraction, contactFoam, lamps, underwater, resolution } = settings;
    const usesLogarithmicDepth = (): boolean => Boolean(renderer.defaultMaterial.useLogarithmicDepth);
    this._unqueueMaps();
    this._forgetCamera();
    this._mirror = keep(this._mirror, reflections, () => new MirrorMap(`${renderer.name} mirror`, scene, (mesh) => this._shows(mesh), usesLogarithmicDepth));
    // What is blended and in the air would show twice: in the water, and over it.
    this._dryMap = keep(this._dryMap, refraction || contactFoam, () => new SceneMap(`${renderer.name} scene`, scene, (mesh) => this._shows(mesh) && (!isBlended(mesh) || this._isSunken(mesh))));
    // This one takes the place of the camera's own picture, so it leaves nothing out.
    this._wetMap = keep(this._wetMap, underwater, () => new SceneMap(`${renderer.name} underwater scene`, scene, (mesh) => this._isSolid(mesh) && !isBlended(mesh)));
    this._veil = keep(this._veil, underwater, () => new UnderwaterVeil(renderer));
    for (const map of [this._mirror, this._dryMap]) map?.fit(resolution);
    for (const map of [this._wetMap, this._veil?.facingMap]) map?.fit(0);

    const parts = [
      [reflections, MIRROR_HOOK, MIRROR],
      [refraction, SEE_THROUGH_HOOK, REFRACTION],
      [contactFoam, CONTACT_HOOK, CONTACT_FOAM],
      [lamps, LAMP_LIGHT_HOOK, LAMPS],
      [lamps, LAMP_GLITTER_HOOK, LAMP_GLITTER],
      [underwater, UNDERSIDE_HOOK, UNDERSIDE],
    ] as const;
    const overrides = parts.filter(([isOn]) => isOn).map(([, hook, chunk]) => [hook, chunk] as const);
    if (overrides.length === this.overrides.length && overrides.every(([hook], i) => hook === this.overrides[i][0])) return;
    this.overrides = overrides;
    renderer.removeExtension(this);
    renderer.addExtension(this);
  }

  public prepareFrame(): void {
    this._followSun();
    this._skybox = findSkybox(this._scene);
    this._renderer.inputs.set("oceanContactShape", this._settings.contactFoamWidth, Math.min(0.55 + 0.05 * this._sea._openSea.conditions.windSpeed, 1));
    const camera = this._scene.frameGraph?.findMainCamera();
    if (camera) this._queueMaps(camera, this._scene.customRenderTargets);
  }

  public updateView(view: SeaView): void {
    const { _camera: camera, _scene: scene, _queued: queued } = this;
    const { inputs, mesh, defaultMaterial } = this._renderer;
    if (this._settings.lamps) this._lamps.updateView(mesh.lightSources, view);
    const pass = scene.getEngine().currentRenderPassId;
    let isMapped = camera !== null && camera === scene.activeCamera && scene.getViewMatrix() === camera.getViewMatrix();
    for (let i = 0; i < queued.length; i++) isMapped &&= queued[i]?.target.renderPassId !== pass;
    inputs.vectors("oceanWaterAttenuation")[3] = queued[1]?.target.renderPassId === pass ? 1 : 0;
    const logarithm = camera && defaultMaterial.useLogarithmicDepth ? Math.log2(camera.maxZ + 1) : 0;
    inputs.set("oceanEffectView", isMapped ? 1 : 0, isMapped ? this._lens.state : DRY, logarithm, this._lens.waterLevel);
    for (let i = 0; i < MAP_SAMPLERS.length; i++) inputs.setTexture(MAP_SAMPLERS[i], this._blank);
    if (!isMapped) return;
    // Clouds and a low sun send no beam to focus.
    const sun = inputs.vectors("oceanSunDirection");
    const { time } = this._sea;
    inputs.set("oceanCaustics", fraction(CAUSTIC_DRIFT[0] * time), fraction(CAUSTIC_DRIFT[1] * time), this._settings.caustics * sun[3] * Math.sqrt(Math.max(sun[1], 0)));
    (queued[0] as MirrorMap | null)?.bind(inputs);
    (queued[1] as SceneMap | null)?.bind(inputs);
    if (!queued[2]) return;
    inputs.setTexture("oceanFacingMap", queued[2].target);
    inputs.setTexture("oceanFacingDepth", queued[2].depth);
  }

  public dispose(): void {
    this._unqueueMaps();
    this._forgetCamera();
    for (const subscription of this._subscriptions) subscription.remove();
    this._scene.removeIsReadyCheck(this._readyCheck);
    this._renderer.removeExtension(this);
    this._takeShadows(null);
    this._renderer.inputs.vectors("oceanWaterAttenuation")[3] = 0;
    for (const part of [this._mirror, this._dryMap, this._wetMap, this._veil, this._blank]) part?.dispose();
  }

  private _followSun(): void {
    this._takeShadows(this._settings.shadows && !this._isFlat ? this._renderer.sun : null);
  }

  private _takeShadows(sun: SeaRenderer["sun"]): void {
    const { defaultMaterial, mesh } = this._renderer;
    if (this._shadows.follow(defaultMaterial, sun)) mesh.receiveShadows = this._shadows.isWired;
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
    return mesh.getBoundingInfo().boundingBox.centerWorld.y < this._sea._openSea.conditions.level;
  }

  private _queueMaps(camera: Camera, list: RenderTargetTexture[]): void {
    const { _queued: queued, _lens: lens, _settings: settings } = this;
    const { mesh, defaultMaterial } = this._renderer;
    this._forgetCamera();
    if (this._isFlat || !this._scene.renderTargetsEnabled || !mesh.isVisible || !(mesh.layerMask & camera.layerMask) || !mesh.isEnabled()) return;
    // A camera with a material of its own for the sea, such as a thermal one, reads none of the maps.
    if ((mesh.getMaterialForRenderPass(camera.renderPassId) ?? defaultMaterial) !== defaultMaterial) return;
    this._camera = camera;
    lens.measure(camera, settings.underwater);
    const isWet = lens.state !== DRY;
    queued[0] = lens.state === UNDER ? null : this._mirror;
    queued[1] = isWet ? this._wetMap : this._dryMap;
    queued[2] = isWet ? this._veil!.facingMap : null;
    this._mirror?.place(this._sea._openSea.conditions.level, camera.globalPosition.y);
    this._veil?.show(isWet);
    reportEye(this._scene, this, lens.state === UNDER);
    this._list = list;
    for (let i = 0; i < queued.length; i++) {
      queued[i]?.fit(i > 0 && isWet ? 1 : settings.resolution);
      if (queued[i]) list.push(queued[i]!.target);
    }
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
    this._queued.fill(null);
    this._veil?.show(false);
    reportEye(this._scene, this, false);
  }
}

function isBlended(mesh: AbstractMesh): boolean {
  return mesh.material?.needAlphaBlendingForMesh(mesh) ?? mesh.visibility < 1;
}
