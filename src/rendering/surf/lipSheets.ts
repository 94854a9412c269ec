import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import type { SeaModel } from "../../model/seaModel.js";
import { BreakerSites } from "../../model/shore/breakerSites.js";
import { CrestFinder } from "../../model/shore/crestFinder.js";
import { LAST_LIP_STAGE } from "../../model/shore/lipSection.js";
import { shoreOf } from "../../model/shore/shoreOf.js";
import { SITE_SPACING } from "../../model/shore/surfSites.js";
import { SURF_SHADERS } from "../../shaders/surf/index.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "../nodeGraph.js";
import { accompany, createOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { isEyeSubmerged } from "../submergedEye.js";
import { sheetGraphs, type SheetNodes } from "../thermal/sheetGraphs.js";
import { placeVertex } from "../worldNodes.js";
import { Crest, FIRST_STAGE, LipGeometry, lipIndices, MAX_PATCHES, PATCH_INDICES, PATCH_VERTICES } from "./lipGeometry.js";

/** The mesh follows the eye in steps of this many metres, which keeps its numbers small. The pattern in lip.glsl repeats within one. */
const ANCHOR_STEP = 72;
const DIAGONAL = 0.9;

class LipBlock extends OceanBlock {
  public constructor() {
    const inputs = { seaPosition: "Vector3", sheetNormal: "Vector3", sheet: "Vector4", extent: "Vector2", shadow: "Float" } as const;
    const outputs = { rgb: "Color3", alpha: "Float" } as const;
    super("lip", { calls: "oceanLip", libraries: [SURF_SHADERS], target: "Fragment", inputs, defaults: { shadow: 1 }, outputs });
  }
}

function lipNodes(renderer: SeaRenderer): SheetNodes {
  const { seaPosition, clipPosition, fromEye } = placeVertex(renderer);
  const attributes = { sheetNormal: attribute("normal"), sheet: attribute("tangent"), extent: attribute("uv") };
  const [rgb, alpha] = wire(new LipBlock(), { seaPosition, ...attributes }).outputs;
  return { clipPosition, fromEye, rgb, alpha };
}

function createLipMaterial(scene: Scene, renderer: SeaRenderer): NodeMaterial {
  const { clipPosition, fromEye, rgb, alpha } = lipNodes(renderer);
  const material = buildMaterial(`${renderer.name} lips`, scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)), a: alpha });
  // A lip hides its own far side, and the spray in its tube.
  material.forceDepthWrite = true;
  return material;
}

/**
 * The lips that plunging breakers throw, near the camera. The queried surface has one height at each place, so a
 * lip is a sheet of its own. It is built afresh from the crests of each frame, and has no history.
 */
export class LipSheets {
  public readonly mesh: Mesh;
  private readonly _geometry = new LipGeometry();
  private readonly _crests = [new Crest(), new Crest(), new Crest()];
  private readonly _site = { behind: 0.5, cyclesX: 0.5, cyclesZ: 0.5 };
  private readonly _sites: BreakerSites;
  private readonly _finder: CrestFinder;

  public constructor(
    private readonly _renderer: SeaRenderer,
    private readonly _sea: SeaModel,
  ) {
    const { scene } = _renderer.passes;
    this._sites = new BreakerSites(_sea, 0.3);
    this._finder = new CrestFinder(_sea);
    const mesh = (this.mesh = createOwnedMesh(`${_renderer.name} lips`, scene));
    drawOnlyWhen(mesh, () => this._geometry.patches > 0 && !isEyeSubmerged(scene));
    for (const { kind, data } of this._geometry.attributes) mesh.setVerticesData(kind, data, true);
    mesh.alphaIndex = -1;
    mesh.setIndices(lipIndices());
    // A part of a mesh needs bounds of its own to be sorted by.
    mesh.subMeshes[0].setBoundingInfo(mesh.getBoundingInfo());
    mesh.material = createLipMaterial(scene, _renderer);
    sheetGraphs.set(mesh, () => lipNodes(_renderer));
    _renderer.addSheet(mesh);
  }

  public update(eye: { x: number; z: number }): void {
    const { mesh, _renderer: renderer, _geometry: geometry } = this;
    geometry.patches = 0;
    mesh.position.set(ANCHOR_STEP * Math.round(eye.x / ANCHOR_STEP), 0, ANCHOR_STEP * Math.round(eye.z / ANCHOR_STEP));
    geometry.anchorX = mesh.position.x;
    geometry.anchorZ = mesh.position.z;
    // The pattern style draws flat water, which has no crest for a lip to leave.
    if (shoreOf(this._sea) && this._sea._openSea.timeline.target.style !== "pattern") this._findLips(eye);
    accompany(mesh, renderer.mesh);
    if (geometry.patches === 0) return;
    mesh.computeWorldMatrix(true);
    mesh.subMeshes[0].indexCount = PATCH_INDICES * geometry.patches;
    for (let index = 0; index < geometry.attributes.length; index++) {
      const { kind, data } = geometry.attributes[index];
      const buffer = mesh.getVertexBuffer(kind)!;
      mesh.getEngine().updateDynamicVertexBuffer(buffer.getBuffer()!, data, 0, buffer.byteStride * PATCH_VERTICES * geometry.patches);
    }
  }

  public dispose(): void {
    this.mesh.material!.dispose();
    this.mesh.dispose();
  }

  private _findLips(eye: { x: number; z: number }): void {
    const { _geometry: geometry, _sites: sites, _finder: finder } = this;
    const { area } = geometry;
    const { probe } = finder;
    area.x = eye.x;
    area.z = eye.z;
    area.radius = this._renderer.tier.lipRadius;
    sites.refresh();
    sites.select(area);
    finder.prepare();
    for (let index = 0; index < sites.count; index++) {
      const { points } = sites.tiles[index];
      for (let at = 0; at < points.length; at += 2) {
        if ((points[at] - eye.x) ** 2 + (points[at + 1] - eye.z) ** 2 > area.radius ** 2) continue;
        for (let axis = 0; axis < 2 && geometry.patches < MAX_PATCHES; axis++) {
          probe.x = points[at];
          probe.z = points[at + 1];
          if (axis === 0 && !this._mayPlunge()) break;
          finder.alongX = axis;
          finder.alongZ = 1 - axis;
          if (this._findOwnCrest(axis > 0)) this._addPatch();
        }
      }
    }
  }

  /** Also notes the site's place in its wave. */
  private _mayPlunge(): boolean {
    const { probe } = this._finder;
    const { shape } = probe;
    probe.gather();
    if (probe.presence === 0 || shape.plunge === 0 || shape.stage < -2 || shape.stage > LAST_LIP_STAGE + 1.5) return false;
    probe.findAge();
    this._site.behind = shape.age - Math.round(shape.age);
    this._site.cyclesX = probe.cyclesX;
    this._site.cyclesZ = probe.cyclesZ;
    return true;
  }

  /** Each site owns one spacing of the lattice's line that runs most nearly with the waves. On the diagonal it owns both. */
  private _findOwnCrest(isAlongX: boolean): boolean {
    const { _finder: finder, _site: site } = this;
    const { probe } = finder;
    const { x, z } = probe;
    const cycles = isAlongX ? site.cyclesX : site.cyclesZ;
    if (Math.abs(cycles) < DIAGONAL * Math.abs(isAlongX ? site.cyclesZ : site.cyclesX)) return false;
    const guess = site.behind / cycles;
    if (!(Math.abs(guess) < 2 * SITE_SPACING) || !finder.settle()) return false;
    const moved = probe.x - x + probe.z - z;
    return moved >= -SITE_SPACING / 2 && moved < SITE_SPACING / 2;
  }

  /** From the probe's crest along to the next line of the lattice. */
  private _addPatch(): void {
    const { _finder: finder, _crests: crests } = this;
    const { probe } = finder;
    let isSeen = false;
    for (let index = 0; index < crests.length; index++) {
      if (index > 0) {
        probe.x += (finder.alongZ * SITE_SPACING) / (crests.length - 1);
        probe.z += (finder.alongX * SITE_SPACING) / (crests.length - 1);
        if (!finder.settle()) return;
      }
      crests[index].read(probe, this._sea);
      isSeen ||= probe.shape.stage > FIRST_STAGE && probe.shape.stage < LAST_LIP_STAGE;
    }
    if (!isSeen) return;
    const { _geometry: geometry } = this;
    geometry.runsAlongZ = finder.alongX > 0;
    geometry.addPatch(crests);
  }
}
