import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { clamp, smoothstep } from "../../model/math.js";
import type { SeaModel } from "../../model/seaModel.js";
import { BreakerSites, SITE_SPACING, type Area } from "../../model/shore/breakerSites.js";
import { CrestFinder } from "../../model/shore/crestFinder.js";
import { shoreOf } from "../../model/shore/shoreOf.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "../nodeGraph.js";
import { accompany, createOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { isEyeSubmerged } from "../submergedEye.js";
import { sheetGraphs, type SheetNodes } from "../thermal/sheetGraphs.js";
import { placeVertex } from "../worldNodes.js";

const MAX_PATCHES = 192;
/** A patch spans one spacing of the sites along the crest. */
const COLUMNS = 4;
const ROWS = 9;
const PATCH_VERTICES = COLUMNS * ROWS;
const PATCH_INDICES = 6 * (COLUMNS - 1) * (ROWS - 1);
/** The lip has landed at stage 1, and is lost in the white water by this one. */
const LAST_STAGE = 1.4;
/** The mesh follows the eye in steps of this many metres, which keeps its numbers small. The pattern in lip.glsl repeats within one. */
const ANCHOR_STEP = 72;

class LipBlock extends OceanBlock {
  public constructor() {
    const inputs = { seaPosition: "Vector3", sheetNormal: "Vector3", sheet: "Vector4", shadow: "Float" } as const;
    const outputs = { rgb: "Color3", alpha: "Float" } as const;
    super("lip", { calls: "oceanLip", libraries: [SURF_SHADERS], target: "Fragment", inputs, defaults: { shadow: 1 }, outputs });
  }
}

function lipNodes(renderer: SeaRenderer): SheetNodes {
  const { seaPosition, clipPosition, fromEye } = placeVertex(renderer);
  const [rgb, alpha] = wire(new LipBlock(), { seaPosition, sheetNormal: attribute("normal"), sheet: attribute("tangent") }).outputs;
  return { clipPosition, fromEye, rgb, alpha };
}

function createLipMaterial(scene: Scene, renderer: SeaRenderer): NodeMaterial {
  const { clipPosition, fromEye, rgb, alpha } = lipNodes(renderer);
  return buildMaterial(`${renderer.name} lips`, scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)), a: alpha });
}

/**
 * The lips that plunging breakers throw, near the camera. The queried surface has one height at each place, so a
 * lip is a sheet of its own. It is built afresh from the crests of each frame, and has no history.
 */
export class LipSheets {
  public readonly mesh: Mesh;
  private readonly _positions = new Float32Array(3 * PATCH_VERTICES * MAX_PATCHES);
  private readonly _normals = new Float32Array(3 * PATCH_VERTICES * MAX_PATCHES);
  private readonly _sheet = new Float32Array(4 * PATCH_VERTICES * MAX_PATCHES);
  private readonly _sites: BreakerSites;
  private readonly _finder: CrestFinder;
  private readonly _area: Area = { x: 0.5, z: 0.5, radius: 0.5 };
  private _patches = 0;

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
  ) {
    const { scene } = _renderer.passes;
    this._sites = new BreakerSites(_sea, 0.3);
    this._finder = new CrestFinder(_sea);
    const mesh = (this.mesh = createOwnedMesh(`${_renderer.name} lips`, scene));
    drawOnlyWhen(mesh, () => this._patches > 0 && !isEyeSubmerged(scene));
    mesh.setVerticesData(VertexBuffer.PositionKind, this._positions, true);
    mesh.setVerticesData(VertexBuffer.NormalKind, this._normals, true);
    mesh.setVerticesData(VertexBuffer.TangentKind, this._sheet, true);
    const corners = Array.from({ length: PATCH_VERTICES * MAX_PATCHES }, (_, vertex) => vertex);
    const quads = corners.filter((vertex) => vertex % ROWS < ROWS - 1 && vertex % PATCH_VERTICES < PATCH_VERTICES - ROWS);
    mesh.setIndices(quads.flatMap((corner) => [corner, corner + 1, corner + ROWS, corner + 1, corner + ROWS + 1, corner + ROWS]));
    // A part of a mesh needs bounds of its own to be sorted by.
    mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
    mesh.material = createLipMaterial(scene, _renderer);
    sheetGraphs.set(mesh, () => lipNodes(_renderer));
    _renderer.addSheet(mesh);
  }

  public update(eye: { x: number; z: number }): void {
    const { mesh, _renderer: renderer } = this;
    this._patches = 0;
    mesh.position.set(ANCHOR_STEP * Math.round(eye.x / ANCHOR_STEP), 0, ANCHOR_STEP * Math.round(eye.z / ANCHOR_STEP));
    // The pattern style draws flat water, which has no crest for a lip to leave.
    if (shoreOf(this._sea) && this._sea._openSea.timeline.target.style !== "pattern") this._findLips(eye);
    accompany(mesh, renderer.mesh);
    if (this._patches === 0) return;
    mesh.computeWorldMatrix(true);
    mesh.subMeshes[0].indexCount = PATCH_INDICES * this._patches;
    mesh.getVertexBuffer(VertexBuffer.PositionKind)!.updateDirectly(this._positions, 0);
    mesh.getVertexBuffer(VertexBuffer.NormalKind)!.updateDirectly(this._normals, 0);
    mesh.getVertexBuffer(VertexBuffer.TangentKind)!.updateDirectly(this._sheet, 0);
  }

  public dispose(): void {
    this.mesh.material!.dispose();
    this.mesh.dispose();
  }

  private _findLips(eye: { x: number; z: number }): void {
    const { _area: area, _sites: sites, _finder: finder } = this;
    const { probe } = finder;
    area.x = eye.x;
    area.z = eye.z;
    area.radius = this._renderer.tier.lipRadius;
    sites.refresh();
    sites.select(area);
    finder.prepare();
    for (let index = 0; index < sites.count; index++) {
      const { points } = sites.tiles[index];
      for (let at = 0; at < points.length && this._patches < MAX_PATCHES; at += 2) {
        probe.x = points[at];
        probe.z = points[at + 1];
        if ((probe.x - eye.x) ** 2 + (probe.z - eye.z) ** 2 < area.radius ** 2 && this._findOwnCrest()) this._addPatch();
      }
    }
  }

  /** Each site owns one spacing of the lattice's line that runs most nearly with the waves. */
  private _findOwnCrest(): boolean {
    const { _finder: finder } = this;
    const { probe } = finder;
    const { x, z, shape } = probe;
    probe.gather();
    if (probe.presence === 0 || shape.plunge === 0 || shape.stage < -2 || shape.stage > LAST_STAGE + 1.5) return false;
    probe.findAge();
    finder.alongX = Math.abs(probe.cyclesX) > Math.abs(probe.cyclesZ) ? 1 : 0;
    finder.alongZ = 1 - finder.alongX;
    const guess = (shape.age - Math.round(shape.age)) / (finder.alongX * probe.cyclesX + finder.alongZ * probe.cyclesZ);
    if (!(Math.abs(guess) < SITE_SPACING) || !finder.settle()) return false;
    const moved = probe.x - x + probe.z - z;
    return moved >= -SITE_SPACING / 2 && moved < SITE_SPACING / 2;
  }

  /** From the probe's crest along to the next line of the lattice. */
  private _addPatch(): void {
    const { _finder: finder } = this;
    const { probe } = finder;
    let isSeen = false;
    for (let column = 0; column < COLUMNS; column++) {
      if (column > 0) {
        probe.x += (finder.alongZ * SITE_SPACING) / (COLUMNS - 1);
        probe.z += (finder.alongX * SITE_SPACING) / (COLUMNS - 1);
        if (!finder.settle()) return;
      }
      this._addColumn(this._patches * PATCH_VERTICES + column * ROWS);
      isSeen ||= probe.shape.stage > -0.1 && probe.shape.stage < LAST_STAGE;
    }
    if (isSeen) this._patches++;
  }

  /** The lip's section is the path of water thrown from the crest: a parabola that lands about one height ahead. */
  private _addColumn(first: number): void {
    const { _positions: positions, _normals: normals, _sheet: sheet, _area: area } = this;
    const { probe, alongX } = this._finder;
    const { x, z, cyclesX, cyclesZ } = probe;
    const { height, stage, plunge } = probe.shape;
    const cycles = Math.sqrt(cyclesX * cyclesX + cyclesZ * cyclesZ);
    const crest = this._sea.getHeightAt(x, z);
    const ownX = x - this.mesh.position.x;
    const ownZ = z - this.mesh.position.z;
    const thrown = clamp(stage + 0.1, 0, 1.1);
    const reach = height * (0.9 + 0.55 * plunge);
    const nearness = 1 - smoothstep(0.75, 0.97, Math.sqrt((x - area.x) ** 2 + (z - area.z) ** 2) / area.radius);
    const opacity = nearness * smoothstep(0.15, 0.6, plunge) * smoothstep(-0.1, 0.1, stage) * (1 - smoothstep(1, LAST_STAGE, stage));
    for (let row = 0; row < ROWS; row++) {
      const vertex = first + row;
      const flight = (thrown * row) / (ROWS - 1);
      const forward = (reach * flight - 0.12 * height) / cycles;
      const fall = height * (0.3 - 2.3 * flight);
      positions[3 * vertex] = ownX + cyclesX * forward;
      positions[3 * vertex + 1] = crest + height * (0.02 + flight * (0.3 - 1.15 * flight));
      positions[3 * vertex + 2] = ownZ + cyclesZ * forward;
      normals[3 * vertex] = (-fall * cyclesX) / cycles;
      normals[3 * vertex + 1] = reach + 1e-6;
      normals[3 * vertex + 2] = (-fall * cyclesZ) / cycles;
      sheet[4 * vertex] = alongX > 0 ? ownZ : ownX;
      sheet[4 * vertex + 1] = row / (ROWS - 1);
      sheet[4 * vertex + 2] = clamp(stage, 0, LAST_STAGE);
      sheet[4 * vertex + 3] = opacity;
    }
  }
}
