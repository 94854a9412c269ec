import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { compilationErrorOf } from "../../babylon/nodeMaterials.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { InlandWater } from "../../model/inland/inlandWater.js";
import { mostDeviationOf, windTrainVariance } from "../../model/inland/lakeWaves.js";
import type { DrawnWater, InlandDrawing } from "../drawnWater.js";
import type { SeaExtension } from "../seaExtension.js";
import { accompany } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { SeaView } from "../seaView.js";
import { DryPlaces } from "./dryPlaces.js";
import { createSheet, LakeSheet, type RiverSheet } from "./fieldSheet.js";
import { FloodSheet } from "./floodSheet.js";
import { FLOWING, setFlowUniforms, setPatchUniforms } from "./flowUniforms.js";
import { DRY_FOG, DRY_PLACES, inlandFeatures, LIBRARY, LOCAL_WATER } from "./inlandFeatures.js";
import { createTankSides } from "./tankSides.js";
import type { WaterSheet } from "./waterSheet.js";

/** The uniforms that a water has its own values for, and those of the sea's weather that it goes without. */
const OPTICS = ["oceanWaterAlbedo", "oceanCrestColor", "oceanBubbleColor", "oceanWaterAttenuation"] as const;
const SEA_WEATHER = ["oceanStorminess", "oceanCombing", "oceanGaleFoam", "oceanStreakFoam"] as const;
const BORROWED = [...OPTICS, ...SEA_WEATHER, "oceanDeviation", "oceanIsInland"] as const;
/** In metres. From further off than this, and than its own width, a water leaves the camera's spray and wakes to the sea. */
const FOCUS_RANGE = 30;

/** Draws an ocean's lakes, rivers and local water, and cuts its dry places out of them and of the sea. */
export class InlandRenderer implements SeaExtension, InlandDrawing {
  public features: readonly ShaderFeature[] = [LIBRARY];
  private readonly _dry: DryPlaces;
  private _waters: readonly InlandWater[] = [];
  private _fields: (LakeSheet | RiverSheet)[] = [];
  private readonly _sheets = new Map<InlandWater | DrySpace, WaterSheet>();
  private readonly _sheetsByMesh = new WeakMap<AbstractMesh, WaterSheet>();
  private readonly _sides = new Map<WaterSheet, Mesh>();
  private _featureKey = -1;
  private _linked: { from: readonly ShaderFeature[]; still: readonly ShaderFeature[]; running: readonly ShaderFeature[] } | undefined;
  private readonly _inView: WaterSheet[] = [];
  private readonly _saved = new Float32Array(4 * BORROWED.length);
  private _hasBorrowed = false;

  public constructor(private readonly _renderer: SeaRenderer) {
    this._dry = new DryPlaces(_renderer);
    _renderer.inland = this;
    _renderer.addExtension(this);
    this._follow();
  }

  public get dryShells(): ReadonlySet<AbstractMesh> {
    return this._dry.shells;
  }

  /** One mesh of each kind is enough, since they share their shaders. */
  public get isReady(): boolean {
    this._follow();
    const sheets = [...this._sheets.values()];
    const meshes = [true, false].flatMap((isRunning) => sheets.find((sheet) => sheet.isRunning === isRunning)?.mesh ?? []);
    return [...meshes, ...this._sides.values()].map((mesh) => mesh.isReady(true)).every(Boolean);
  }

  public get error(): string {
    return [...this._sides.values()].map(({ material }) => compilationErrorOf(material)).find(Boolean) ?? "";
  }

  public runPasses(): void {
    this._follow();
  }

  public updateView(view: SeaView): void {
    const { inputs, model, time } = this._renderer;
    setFlowUniforms(inputs, time, view);
    setPatchUniforms(inputs, model._inland?.parts.patches ?? [], view);
  }

  public featuresOf(mesh: AbstractMesh | undefined, from: readonly ShaderFeature[]): readonly ShaderFeature[] | undefined {
    const sheet = this.waterOf(mesh);
    if (!sheet || sheet.mesh !== mesh) return undefined;
    if (this._linked?.from !== from) this._linked = { from, still: inlandFeatures(from, false), running: inlandFeatures(from, true) };
    return sheet.isRunning ? this._linked.running : this._linked.still;
  }

  public waterOf(mesh: AbstractMesh | undefined): WaterSheet | undefined {
    return mesh && this._sheetsByMesh.get(mesh);
  }

  public waterFor(source: InlandWater | DrySpace | null): DrawnWater | null {
    return (source && this._sheets.get(source)) ?? null;
  }

  public inViewOf(camera: Camera): readonly WaterSheet[] {
    const { _inView: inView } = this;
    let [first, second] = [0, 0];
    inView.length = 0;
    for (const sheet of this._sheets.values()) {
      if (!sheet.mesh.isVisible || !camera.isInFrustum(sheet.mesh, true)) continue;
      const prominence = Math.sqrt(sheet.size) / (sheet.distanceTo(camera.globalPosition) + 1);
      if (prominence > first) [inView[1], inView[0], second, first] = [inView[0], sheet, first, prominence];
      else if (prominence > second) [inView[1], second] = [sheet, prominence];
    }
    inView.length = Number(first > 0) + Number(second > 0);
    return inView;
  }

  public focusOf(camera: Camera): DrawnWater | null {
    const sheet = this.inViewOf(camera).at(0);
    const isNear = sheet && sheet.distanceTo(camera.globalPosition) < Math.max(FOCUS_RANGE, 0.2 * sheet.size);
    return sheet && (isNear || !this._renderer.model._openSea.isPresent) ? sheet : null;
  }

  public bind(water: DrawnWater | null, mesh: AbstractMesh | undefined, view: SeaView, isUnbounded: boolean): void {
    const { inputs, mesh: seaMesh, model, lensWater } = this._renderer;
    const sheet = water as WaterSheet | null;
    // The water in a hold is kept in by its volume, and that round a camera in it is not kept out.
    const flooded = sheet instanceof FloodSheet && (sheet.mesh === mesh || sheet === lensWater) ? sheet.source : null;
    this._dry.bind(view, mesh === seaMesh, flooded);
    if (flooded && (isUnbounded || sheet!.mesh !== mesh)) inputs.set("oceanFloodedPlace", -1);
    if (!sheet) return;
    for (let index = 0; index < BORROWED.length; index++) this._saved.set(inputs.components(BORROWED[index]), 4 * index);
    this._hasBorrowed = true;
    for (const name of OPTICS) inputs.components(name).set(sheet.optics.components(name));
    for (const name of SEA_WEATHER) inputs.set(name, 0);
    const sea = model._openSea;
    for (let index = 0; index < sea.cascades.length; index++) inputs.components("oceanSeaVariances")[index] = sea.cascades[index].variance;
    inputs.set("oceanIsInland", true);
    inputs.set("oceanIsUnbounded", isUnbounded);
    inputs.set("oceanMostDeviation", mostDeviationOf(sea));
    inputs.set("oceanWindTrainVariance", windTrainVariance(sea));
    sheet.bind(inputs, view);
    if (!(sheet instanceof LakeSheet)) return;
    inputs.set("oceanSidesOrigin", sheet.source.box.minX - view.originX, sheet.source.box.minZ - view.originZ);
    inputs.set("oceanTankDepth", sheet.source.shape.depth);
  }

  public restore(): void {
    if (!this._hasBorrowed) return;
    this._hasBorrowed = false;
    for (let at = 0; at < this._saved.length; at++) this._renderer.inputs.components(BORROWED[at >> 2])[at & 3] = this._saved[at];
  }

  public dispose(): void {
    for (const sheet of this._sheets.values()) this._drop(sheet);
    this._dry.dispose();
    this._renderer.inputs.set("oceanPatchCount", 0);
    this._renderer.removeExtension(this);
    this._renderer.inland = null;
  }

  private _follow(): void {
    const inland = this._renderer.model._inland;
    if (!inland) return;
    const { spaces, patches } = inland.parts;
    if (inland.waters !== this._waters) this._replaceFields(inland.waters);
    for (const space of spaces) if (space.flooded > 0 && !this._sheets.has(space)) this._add(new FloodSheet(this._renderer, space));
    for (const sheet of this._sheets.values()) {
      if (sheet instanceof FloodSheet && !(sheet.source.flooded > 0 && spaces.includes(sheet.source))) this._drop(sheet);
      else sheet.follow();
      if (sheet instanceof LakeSheet) this._followSides(sheet);
    }
    this._dry.follow(inland.parts);
    const wanted = [!this._dry.isEmpty, spaces.length > 0, patches.length > 0, patches.some(({ isFlowing }) => isFlowing)];
    const key = wanted.reduce((bits, isWanted) => 2 * bits + Number(isWanted), 0);
    if (key !== this._featureKey)
      this.features = [LIBRARY, ...[DRY_PLACES, DRY_FOG, LOCAL_WATER, FLOWING].filter((_, index) => wanted[index])];
    this._featureKey = key;
  }

  /** Babylon draws meshes of one material in the order of their making, and a river must follow what it joins. */
  private _replaceFields(waters: readonly InlandWater[]): void {
    const old = new Map<InlandWater, LakeSheet | RiverSheet>(this._fields.map((sheet) => [sheet.source, sheet]));
    let newest = -1;
    this._waters = waters;
    this._fields = waters.map((water) => {
      let sheet = old.get(water);
      old.delete(water);
      if (sheet && (sheet.revision !== water.revision || (!(sheet instanceof LakeSheet) && sheet.mesh.uniqueId < newest)))
        sheet = void this._drop(sheet);
      sheet ??= this._add(createSheet(this._renderer, water, waters));
      newest = Math.max(newest, sheet.mesh.uniqueId);
      return sheet;
    });
    for (const sheet of old.values()) this._drop(sheet);
  }

  private _followSides(sheet: LakeSheet): void {
    const { look, outline } = sheet.source;
    const isWanted = Boolean(outline && (look as { sides?: boolean } | null)?.sides);
    if (isWanted && !this._sides.has(sheet)) this._sides.set(sheet, createTankSides(this._renderer, sheet.source));
    const sides = this._sides.get(sheet);
    if (!sides) return;
    this._sheetsByMesh.set(sides, sheet);
    accompany(sides, this._renderer.mesh);
    if (!isWanted && this._sides.delete(sheet)) sides.dispose(false, true);
  }

  private _add<Sheet extends WaterSheet>(sheet: Sheet): Sheet {
    this._sheets.set(sheet.source, sheet);
    this._sheetsByMesh.set(sheet.mesh, sheet);
    return sheet;
  }

  private _drop(sheet: WaterSheet): void {
    this._sides.get(sheet)?.dispose(false, true);
    this._sides.delete(sheet);
    this._sheets.delete(sheet.source);
    sheet.dispose();
  }
}
