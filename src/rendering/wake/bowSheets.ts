import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { OceanProjectionBlock } from "../../blocks/oceanProjectionBlock.js";
import { fraction } from "../../model/math.js";
import { CREST_POINTS } from "../../model/wake/bowShapes.js";
import { CLEAR_BOW, type BowWave } from "../../model/wake/bowWave.js";
import { WAKE_SHADERS } from "../../shaders/wake/index.js";
import type { Origin } from "../layers/layerRenderer.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "../nodeGraph.js";
import { accompany, createOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { isEyeSubmerged } from "../submergedEye.js";
import { sheetGraphs, type SheetNodes } from "../thermal/sheetGraphs.js";

export interface Tint {
  r: number;
  g: number;
  b: number;
}

/** One hull's bow wave, and the sequence of shapes that it takes. */
export interface DrawnBow {
  readonly bow: BowWave;
  /** From `resampleShapes`. */
  readonly crests: Float32Array;
  /** `position` counts shapes. */
  readonly pointer: { position: number; count: number };
  readonly settings: { blend: boolean; color: Tint; rootColor: Tint };
  readonly wake: { settings: { hull: { length: number } } };
  /** How far the water at the leading end is above its resting waterline. */
  readonly immersion: number;
  /** The hull's, at metres aft of the end that leads, and over its waterline. */
  halfBreadthAt(aft: number, up: number): number;
}

/**
 * The section that each crest is lofted into, up the hull's side, over the crest and down to the water: out and up as
 * shares of the crest's, and how far the colour is from the root's to the crest's. The fall is what shows from above.
 */
const OUT = [0.02, 0.08, 0.3, 0.7, 1.15, 1.6, 2];
const UP = [-0.1, 0.6, 1, 1.1, 0.9, 0.45, -0.12];
const WHITE = [0, 0.4, 0.9, 1, 1, 1, 0.9];
const ROWS = OUT.length;
const SHEET_VERTICES = ROWS * CREST_POINTS;
const SHEET_INDICES = 6 * (ROWS - 1) * (CREST_POINTS - 1);
const KINDS = [VertexBuffer.PositionKind, VertexBuffer.NormalKind, VertexBuffer.TangentKind, VertexBuffer.ColorKind];
const SIZES = [3, 3, 4, 4];

class BowPositionBlock extends OceanBlock {
  public constructor() {
    const ports = { inputs: { vertex: "Vector3" }, outputs: { seaPosition: "Vector3" } } as const;
    super("bow position", { calls: "oceanBowPosition", libraries: [WAKE_SHADERS], target: "Vertex", ...ports });
  }
}

class BowSheetBlock extends OceanBlock {
  public constructor() {
    const inputs = { seaPosition: "Vector3", sheetNormal: "Vector3", sheet: "Vector4", tint: "Color4", shadow: "Float" } as const;
    const outputs = { rgb: "Color3", alpha: "Float" } as const;
    super("bow sheet", { calls: "oceanBowSheet", libraries: [WAKE_SHADERS], target: "Fragment", inputs, defaults: { shadow: 1 }, outputs });
  }
}

function bowNodes(renderer: SeaRenderer): SheetNodes {
  const position = wire(new BowPositionBlock(), { vertex: attribute("position") });
  position._source = renderer;
  const [seaPosition] = position.outputs;
  const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition });
  const inputs = { seaPosition, sheetNormal: attribute("normal"), sheet: attribute("tangent"), tint: attribute("color") };
  const [rgb, alpha] = wire(new BowSheetBlock(), inputs).outputs;
  return { clipPosition, fromEye, rgb, alpha };
}

function createBowMaterial(scene: Scene, renderer: SeaRenderer): NodeMaterial {
  const { clipPosition, fromEye, rgb, alpha } = bowNodes(renderer);
  return buildMaterial(`${renderer.name} bow waves`, scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)), a: alpha });
}

/** The bow waves of all an ocean's hulls, as one mesh that is built afresh each frame. */
export class BowSheets {
  public readonly mesh: Mesh;
  private _arrays: Float32Array[] = [];
  private _capacity = 0;
  private _count = 0;

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _origin: Origin,
  ) {
    const { scene } = _renderer.passes;
    this.mesh = createOwnedMesh(`${_renderer.name} bow waves`, scene);
    drawOnlyWhen(this.mesh, () => this._count > 0 && !isEyeSubmerged(scene));
    this.begin(1);
    this.mesh.material = createBowMaterial(scene, _renderer);
    sheetGraphs.set(this.mesh, () => bowNodes(_renderer));
    _renderer.addSheet(this.mesh);
  }

  /** Empties the mesh, and makes room for so many hulls. */
  public begin(hulls: number): void {
    this._count = 0;
    if (2 * hulls > this._capacity) this._grow(4 * hulls);
  }

  public add(drawn: DrawnBow): void {
    this._addSheet(drawn, 1);
    this._addSheet(drawn, -1);
  }

  public end(): void {
    const { mesh } = this;
    accompany(mesh, this._renderer.mesh);
    if (this._count === 0) return;
    mesh.subMeshes[0].indexCount = SHEET_INDICES * this._count;
    for (let index = 0; index < KINDS.length; index++) mesh.getVertexBuffer(KINDS[index])!.updateDirectly(this._arrays[index], 0);
  }

  public dispose(): void {
    const { material } = this.mesh;
    this.mesh.dispose();
    material!.dispose();
  }

  private _grow(capacity: number): void {
    const { mesh } = this;
    this._capacity = capacity;
    this._arrays = SIZES.map((size) => new Float32Array(size * SHEET_VERTICES * capacity));
    KINDS.forEach((kind, index) => mesh.setVerticesData(kind, this._arrays[index], true));
    const corners = Array.from({ length: SHEET_VERTICES * capacity }, (_, vertex) => vertex);
    const quads = corners.filter((vertex) => vertex % ROWS < ROWS - 1 && vertex % SHEET_VERTICES < SHEET_VERTICES - ROWS);
    // Each sheet is drawn from its root outwards, since it is seen through from outside.
    const order = (vertex: number): number => ROWS * Math.floor(vertex / SHEET_VERTICES) + (vertex % ROWS);
    quads.sort((first, second) => order(first) - order(second));
    mesh.setIndices(quads.flatMap((corner) => [corner, corner + 1, corner + ROWS, corner + 1, corner + ROWS + 1, corner + ROWS]));
    // A part of a mesh needs bounds of its own to be sorted by.
    mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
  }

  private _addSheet(drawn: DrawnBow, side: number): void {
    const { bow, crests, pointer, settings, immersion } = drawn;
    const { _origin: origin, _arrays: arrays } = this;
    const sea = this._renderer.model;
    const positions = arrays[0];
    const normals = arrays[1];
    const sheet = arrays[2];
    const colors = arrays[3];
    const { color, rootColor } = settings;
    const { height, length, axisX, axisZ } = bow;
    const shape = Math.floor(pointer.position);
    const blend = settings.blend ? pointer.position - shape : 0;
    const outX = side * axisZ;
    const outZ = -side * axisX;
    // The texture streams aft at a rate that does not change with the speed, which would make it jump.
    const streamed = fraction((sea.time * 0.9) / Math.sqrt(bow.halfBeam)) + 0.2 * side;
    const start = CLEAR_BOW * bow.planing * drawn.wake.settings.hull.length - 0.3 * height;
    const sunk = immersion * (1 - bow.planing);
    let vertex = SHEET_VERTICES * this._count++;
    for (let point = 0; point < CREST_POINTS; point++) {
      const from = 3 * (CREST_POINTS * shape + point);
      const to = 3 * (CREST_POINTS * ((shape + 1) % pointer.count) + point);
      const out = (1 + 0.9 * bow.planing) * height * (crests[from] + (crests[to] - crests[from]) * blend);
      const up = (1 - 0.25 * bow.planing) * height * (crests[from + 1] + (crests[to + 1] - crests[from + 1]) * blend);
      const aft = length * (crests[from + 2] + (crests[to + 2] - crests[from + 2]) * blend) + start;
      const breadth = drawn.halfBreadthAt(aft, sunk);
      const flare = Math.max(drawn.halfBreadthAt(aft, sunk + up) - breadth, 0);
      const rootX = bow.x - axisX * aft + outX * breadth;
      const rootZ = bow.z - axisZ * aft + outZ * breadth;
      const rootWater = sea.getHeightAt(rootX, rootZ);
      const toeWater = sea.getHeightAt(rootX + outX * out * OUT[ROWS - 1], rootZ + outZ * out * OUT[ROWS - 1]);
      for (let row = 0; row < ROWS; row++, vertex++) {
        const reach = out * OUT[row] + flare * Math.min(row / 2, 1);
        const before = Math.max(row - 1, 0);
        const after = Math.min(row + 1, ROWS - 1);
        const lean = UP[before] - UP[after];
        positions[3 * vertex] = rootX + outX * reach - origin.x;
        positions[3 * vertex + 1] = rootWater + ((toeWater - rootWater) * row) / (ROWS - 1) + up * UP[row];
        positions[3 * vertex + 2] = rootZ + outZ * reach - origin.z;
        normals[3 * vertex] = outX * lean;
        normals[3 * vertex + 1] = OUT[after] - OUT[before];
        normals[3 * vertex + 2] = outZ * lean;
        sheet[4 * vertex] = (0.9 * aft) / length - streamed;
        sheet[4 * vertex + 1] = row / (ROWS - 1);
        sheet[4 * vertex + 2] = point / (CREST_POINTS - 1);
        sheet[4 * vertex + 3] = Math.min(bow.speed / 3, 1);
        colors[4 * vertex] = rootColor.r + (color.r - rootColor.r) * WHITE[row];
        colors[4 * vertex + 1] = rootColor.g + (color.g - rootColor.g) * WHITE[row];
        colors[4 * vertex + 2] = rootColor.b + (color.b - rootColor.b) * WHITE[row];
        colors[4 * vertex + 3] = 1;
      }
    }
  }
}
