import type { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Node } from "@babylonjs/core/node.js";
import type { DepthRenderer } from "@babylonjs/core/Rendering/depthRenderer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { SurfaceLayer } from "../../model/layers/surfaceLayer.js";
import type { XYZ } from "../../model/math.js";
import { invalidValue, isRecord, readOptions, requireFinite } from "../../model/options/readOptions.js";
import { durationOf, SeaModel, type SeaTransition } from "../../model/seaModel.js";
import { SEA_OPTIONS, type SeaStyle } from "../../model/seaOptions.js";
import type { RayLike } from "../../model/surface/rayCast.js";
import type { WaterSample } from "../../model/waterSample.js";
import type { LightUnits, SeaPattern, WaterType } from "../../rendering/appearance.js";
import { AutoQuality } from "../../rendering/autoQuality.js";
import type { QualityLevel } from "../../rendering/quality.js";
import { SeaRenderer } from "../../rendering/seaRenderer.js";
import { showInInspector } from "../inspectable/showInInspector.js";
import { defineLiveOptions } from "../liveOptions.js";
import { notifySafely } from "../notifySafely.js";
import { SceneOceans } from "./preset/sceneOceans.js";
import { Air, AIR_NAMES, readAirTargets } from "./air.js";
import { ComponentList, type Member } from "./componentList.js";
import { canDrawSea, warnIfUndrawable } from "./deviceSupport.js";
import { FramePacer } from "./framePacer.js";
import type { OceanComponent } from "./oceanComponent.js";
import { OCEAN_DEFAULTS, OCEAN_OPTIONS } from "./oceanOptions.js";
import type { OceanChanges, OceanOptions, OceanQuality, OceanSettings } from "./oceanOptions.js";
import type { NamedComponent, Part } from "./oceanParts.js";
import { makePickable } from "./picking.js";
import { WaterWatcher } from "./waterWatcher.js";

const READY_POLL_MILLISECONDS = 10;

/** A sea to the horizon, and the answers to where its water is. On a NullEngine it simulates and draws nothing. */
export class OceanSystem {
  /** The sea itself, which knows no engine. */
  public readonly model: SeaModel;
  /** Raised once, when the sea is first ready to query and to draw. A later observer is called at once. */
  public readonly onReadyObservable = new Observable<OceanSystem>(undefined, true);
  /** Raised by each `setSea`, as its change starts. */
  public readonly onSeaChangedObservable = new Observable<OceanSystem>();
  /** Raised when the clock runs past the end of a timed `setSea`. */
  public readonly onTransitionEndedObservable = new Observable<OceanSystem>();
  /** Raised when the origin of a node given to `watch` goes under the surface. */
  public readonly onEnterWaterObservable: Observable<Node>;
  /** Raised when the origin of a node given to `watch` comes out of the water. */
  public readonly onExitWaterObservable: Observable<Node>;
  public readonly onDisposeObservable = new Observable<OceanSystem>();

  // Each of these is described in OceanOptions.
  declare public quality: OceanQuality;
  declare public autoUpdate: boolean;
  declare public waterType: WaterType;
  declare public waterColor: Readonly<{ r: number; g: number; b: number }> | null;
  declare public crestGlow: number;
  declare public whitecaps: number;
  declare public visibility: number;
  declare public sky: boolean | "auto";
  declare public cloudCover: number;
  declare public rain: number;
  declare public sun: DirectionalLight | null;
  declare public lightUnits: LightUnits;
  declare public parallax: number;
  declare public pattern: SeaPattern;
  declare public patternShading: "smooth" | "flat";
  declare public patternCellSize: number;

  /** @internal Null where nothing is drawn. */
  public readonly _renderer: SeaRenderer | null;
  /** @internal */
  public readonly _air: Air;
  private readonly _scene: Scene;
  private readonly _watcher: WaterWatcher;
  private readonly _autoQuality = new AutoQuality();
  private readonly _pacer = new FramePacer();
  private readonly _stepBy = (seconds: number): void => this.step(seconds);
  private readonly _subscriptions: ({ remove(defer: boolean): void } | null)[];
  private _components = new ComponentList();
  private _isFramePrepared = false;
  private _isDisposed = false;

  public constructor(
    public readonly name: string,
    scene: Scene,
    options: OceanOptions = {},
  ) {
    if (typeof scene?.getEngine !== "function") throw invalidValue("scene", "a Babylon Scene", scene);
    if (!isRecord(options)) throw invalidValue("options", "an object", options);
    const given = Object.entries(readOptions<OceanOptions>({ ...SEA_OPTIONS, ...OCEAN_OPTIONS }, options));
    const settings: OceanSettings = { ...OCEAN_DEFAULTS, ...Object.fromEntries(given.filter(([option]) => option in OCEAN_OPTIONS)) };
    this.model = new SeaModel(Object.fromEntries(given.filter(([option]) => option in SEA_OPTIONS)));
    this._air = new Air(settings, this.model);
    this._scene = scene;
    this._watcher = new WaterWatcher(this.model);
    this.onEnterWaterObservable = this._watcher.onEnter;
    this.onExitWaterObservable = this._watcher.onExit;
    defineLiveOptions(this, OCEAN_OPTIONS, settings, () => this._applySettings());

    warnIfUndrawable(scene);
    this._renderer = canDrawSea(scene) ? new SeaRenderer(name, scene, this.model, settings, this.activeQuality) : null;
    if (this._renderer) makePickable(this._renderer.mesh, this.model);
    this._subscriptions = [
      // First, so that the game's own observers see this frame's sea.
      scene.onBeforeRenderObservable.add(() => this._beginFrame(), undefined, true),
      scene.onBeforeRenderTargetsRenderObservable.add(() => this._prepareFrame()),
      scene.onAfterRenderObservable.add(() => this._renderer?.endFrame()),
      scene.onDisposeObservable.add(() => this.dispose()),
      scene.getEngine().onContextRestoredObservable.add(() => this._renderer?.invalidate()),
    ];
    showInInspector(this, { type: "OceanSystem", component: this, schema: OCEAN_OPTIONS, values: settings });
    SceneOceans.Of(scene).add(this);
    // Whoever awaits readiness gets the error; an unawaited one is already in Babylon's log.
    this.whenReadyAsync().then(
      () => this._isDisposed || notifySafely(this.onReadyObservable, this),
      () => {},
    );
  }

  /** True if the scene's engine can draw the sea. Queries work on any. */
  public static IsSupported(scene: Scene): boolean {
    return canDrawSea(scene);
  }

  /** The oceans of a scene, oldest first, such as those that the scene loader has made. */
  public static AllIn(scene: Scene): OceanSystem[] {
    return [...SceneOceans.Of(scene).oceans];
  }

  /** The surf zones, beach meshes, ships, wakes and other components on it, oldest first. */
  public get components(): NamedComponent[] {
    return this._parts.map(({ component }) => component);
  }

  /** In seconds. Setting it jumps, and raises no events for the time skipped. */
  public get time(): number {
    return this.model.time;
  }

  public set time(time: number) {
    this._requireAlive();
    this.model.time = time;
    for (const { hooks } of this._components.members) hooks._jump?.();
    for (const { hooks } of this._components.members) hooks._follow?.(0);
    this._watcher._jump();
  }

  /** Setting it is `setSea({ style })`: the change is immediate, and ends any transition. */
  public get style(): SeaStyle {
    return this.model._openSea.timeline.target.style;
  }

  public set style(style: SeaStyle) {
    if (style !== this.style) this.setSea({ style });
  }

  /** Setting it is `setSea({ openSea })`: the change is immediate, and ends any transition. */
  public get openSea(): boolean {
    return this.model._openSea.isPresent;
  }

  public set openSea(openSea: boolean) {
    this._requireAlive();
    if (openSea !== this.openSea) this.setSea({ openSea });
  }

  /** The quality that is being drawn: what "auto" has chosen, or else `quality`. */
  public get activeQuality(): QualityLevel {
    return this.quality === "auto" ? this._autoQuality.level : this.quality;
  }

  /** The sea's mesh, for layer masks, rendering groups and render lists. Null where nothing is drawn. */
  public get mesh(): Mesh | null {
    return this._renderer?.mesh ?? null;
  }

  /** The surface's node material. Set one whose vertex stage starts from an OceanGridBlock, or null for the default. */
  public get material(): NodeMaterial | null {
    return (this._renderer?.mesh.material as NodeMaterial | undefined) ?? null;
  }

  public set material(material: NodeMaterial | null) {
    this._requireAlive();
    if (material !== null && !material?.attachedBlocks?.some((block) => block.getClassName() === "OceanGridBlock")) {
      throw invalidValue("material", "a built NodeMaterial with an OceanGridBlock, or null", material);
    }
    if (this._renderer) this._renderer.mesh.material = material ?? this._renderer.defaultMaterial;
  }

  public get isDisposed(): boolean {
    return this._isDisposed;
  }

  public getScene(): Scene {
    return this._scene;
  }

  public getClassName(): string {
    return "OceanSystem";
  }

  /** Advances the sea and every component on it, and raises their events. */
  public step(seconds: number): void {
    this._requireAlive();
    requireFinite("seconds", seconds);
    const wasTransitioning = this._isTransitioning;
    this.model.time += seconds;
    if (wasTransitioning && !this._isTransitioning) notifySafely(this.onTransitionEndedObservable, this);
    const { members } = this._components;
    for (let i = 0; i < members.length; i++) if (this._stillHas(members, i)) members[i].hooks._advance?.(seconds);
    // Read again, because a ship's event may have added a wake.
    const { members: followers } = this._components;
    for (let i = 0; i < followers.length; i++) if (this._stillHas(followers, i)) followers[i].hooks._follow?.(seconds);
    this._watcher._advance();
  }

  /** Changes the options given and keeps the others; `null` resets one. An invalid call throws and changes nothing. */
  public setSea(options: OceanChanges, transition?: SeaTransition): void {
    this._requireAlive();
    if (!isRecord(options)) throw invalidValue("options", "an object", options);
    const air = readAirTargets(options);
    const waves = Object.fromEntries(Object.entries(options).filter(([name]) => !(AIR_NAMES as readonly string[]).includes(name)));
    // A change of the air alone leaves a change of the waves to run its course.
    const isAirAlone = Object.keys(air).length > 0 && Object.keys(waves).length === 0;
    if (!isAirAlone) this.model.setSea(waves, transition);
    this._air.change(air, durationOf(transition));
    if (isAirAlone) notifySafely(this.onSeaChangedObservable, this);
    else this._announceSea();
  }

  /** Resolves when the sea and the components now on it are ready to query and to draw, or have been disposed of. */
  public async whenReadyAsync(): Promise<void> {
    this._requireAlive();
    // Lets the caller finish setting up the scene, whose sky and components decide what has to be compiled.
    await Promise.resolve();
    await Promise.all([this.model.whenReadyAsync(), ...this._components.members.map(({ hooks }) => hooks._whenReadyAsync?.())]);
    while (!this._isDisposed && this._renderer?.checkReadyToDraw() === false) {
      await new Promise((resolve) => setTimeout(resolve, READY_POLL_MILLISECONDS));
    }
  }

  /** The surface above world (x, z), horizontal displacement accounted for. On dry land, the ground. */
  public getHeightAt(x: number, z: number): number {
    this._requireAlive();
    return this.model.getHeightAt(x, z);
  }

  /** `xz` holds x0, z0, x1, z1, ... */
  public getHeightsToRef(xz: ArrayLike<number>, heights: Float32Array | Float64Array): void {
    this._requireAlive();
    this.model.getHeightsToRef(xz, heights);
  }

  /** Fills in `result` for the water above world (x, z), and returns it. */
  public sampleToRef(x: number, z: number, result: WaterSample): WaterSample {
    this._requireAlive();
    return this.model.sampleToRef(x, z, result);
  }

  /** Puts the point where the ray first meets the surface, from above or below, in `result`. False if it never does. */
  public intersectRayToRef(ray: RayLike, result: XYZ): boolean {
    this._requireAlive();
    return this.model.intersectRayToRef(ray, result);
  }

  /** As `intersectRayToRef`, but the ray passes through land, and meets nothing but the water's surface. */
  public intersectWaterToRef(ray: RayLike, result: XYZ): boolean {
    this._requireAlive();
    return this.model.intersectWaterToRef(ray, result);
  }

  /** True only in water: false in the air, in the ground, under a lake's bed and in a dry volume. */
  public isUnderwater(point: XYZ): boolean {
    this._requireAlive();
    return this.model.isUnderwater(point);
  }

  /** Puts the water's velocity at a point in `result`, and returns that. Orbital motion dies away with depth. Zero outside the water. */
  public getVelocityToRef<T extends XYZ>(point: XYZ, result: T): T {
    this._requireAlive();
    return this.model.getVelocityToRef(point, result);
  }

  /** Adds a game's own layer to the water that is queried and drawn. Presets and network messages do not carry it. */
  public addLayer(layer: SurfaceLayer): void {
    this._requireAlive();
    this.model.addLayer(layer);
  }

  /** Does nothing if the sea does not have the layer. */
  public removeLayer(layer: SurfaceLayer): void {
    this.model.removeLayer(layer);
  }

  /** Starts raising `onEnterWaterObservable` and `onExitWaterObservable` for a mesh, camera or other node. */
  public watch(node: Node): void {
    this._requireAlive();
    if (typeof node?.computeWorldMatrix !== "function") throw invalidValue("node", "a Babylon node", node);
    this._watcher.add(node);
  }

  public unwatch(node: Node): void {
    this._watcher.remove(node);
  }

  /** Makes a depth renderer built with `new` see the waves. Those from `scene.enableDepthRenderer` need no call. */
  public addDepthRenderer(renderer: DepthRenderer): void {
    this._requireAlive();
    this._renderer?.depth.add(renderer);
  }

  /** Disposes of the components on it too. */
  public dispose(): void {
    if (this._isDisposed) return;
    for (const { hooks } of [...this._components.members].reverse()) hooks.dispose?.();
    this._isDisposed = true;
    this._components = new ComponentList();
    // Deferred, or Babylon would skip the observer after one that is removed while it is being called.
    for (const subscription of this._subscriptions) subscription?.remove(true);
    this._watcher.dispose();
    this._renderer?.dispose();
    notifySafely(this.onDisposeObservable, this);
    for (const event of [this.onReadyObservable, this.onSeaChangedObservable, this.onTransitionEndedObservable, this.onDisposeObservable]) {
      event.clear();
    }
  }

  /** @internal The model's options have changed. */
  public _announceSea(): void {
    this._renderer?.followStyle();
    for (const { hooks } of this._components.members) hooks._seaChanged?.();
    notifySafely(this.onSeaChangedObservable, this);
  }

  /** @internal The components as the game knows them, oldest first. */
  public get _parts(): readonly Part[] {
    return this._components.parts;
  }

  /** @internal */
  public get _watched(): readonly { node: Node }[] {
    return this._watcher.watched;
  }

  /** @internal The one way to join an ocean. With a `part`, it is also listed in `components`, saved and shown in the Inspector. */
  public _addComponent(hooks: OceanComponent, part?: Part): void {
    this._requireAlive();
    this._components = this._components.with(hooks, part);
    if (part) showInInspector(this, part);
  }

  /** @internal */
  public _removeComponent(hooks: OceanComponent): void {
    this._components = this._components.without(hooks);
  }

  private get _isTransitioning(): boolean {
    return this.model.isTransitioning || this._air.isChanging;
  }

  /** An event may have removed a component since `members` was read. */
  private _stillHas(members: readonly Member[], index: number): boolean {
    return members === this._components.members || this._components.members.includes(members[index]);
  }

  private _requireAlive(): void {
    if (this._isDisposed) throw new Error(`babylon-ocean: the ocean "${this.name}" has been disposed of.`);
  }

  private _applySettings(): void {
    this._requireAlive();
    if (!this._renderer) return;
    this._renderer.quality = this.activeQuality;
    this._renderer.updateAppearance();
  }

  private _beginFrame(): void {
    const frameSeconds = this._scene.getEngine().getDeltaTime() / 1000;
    this._isFramePrepared = false;
    if (this.autoUpdate) this._pacer.run(this._scene.useConstantAnimationDeltaTime ? 0.016 : frameSeconds, this._stepBy);
    // Frames that are drawn on demand say nothing about how fast the device is.
    if (this._renderer?.isReady && this.quality === "auto" && !this._isDisposed && this._scene.getEngine().activeRenderLoops.length > 0) {
      this._autoQuality.countFrame(frameSeconds, this._scene.activeCamera?.getClassName() === "WebXRCamera");
      this._renderer.quality = this.activeQuality;
    }
    // A frame graph skips the later chance.
    if (this._scene.frameGraph) this._prepareFrame();
  }

  private _prepareFrame(): void {
    if (this._isFramePrepared || !this._renderer || this._isDisposed) return;
    this._isFramePrepared = true;
    const { members } = this._components;
    for (let i = 0; i < members.length; i++) members[i].hooks._prepareFrame?.();
    this._renderer.prepareFrame();
  }
}
