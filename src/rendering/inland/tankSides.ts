import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import { OceanProjectionBlock } from "../../blocks/oceanProjectionBlock.js";
import type { Lake } from "../../model/inland/lake.js";
import { INLAND_SHADERS } from "../../shaders/inland/index.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "../nodeGraph.js";
import { clearBounds, createOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";

class SidePositionBlock extends OceanBlock {
  public constructor() {
    const ports = { inputs: { vertex: "Vector3" }, outputs: { seaPosition: "Vector3" } } as const;
    super("side position", { calls: "oceanSidePosition", libraries: [INLAND_SHADERS], target: "Vertex", ...ports });
  }
}

class SideBlock extends OceanBlock {
  public constructor() {
    const ports = { inputs: { seaPosition: "Vector3", sideNormal: "Vector3" }, outputs: { rgb: "Color3", alpha: "Float" } } as const;
    super("side", { calls: "oceanSide", libraries: [INLAND_SHADERS], target: "Fragment", ...ports });
  }
}

/** The water behind the glass of a tank: a quad on each edge of its outline. Its material is its own, to dispose of with it. */
export function createTankSides(renderer: SeaRenderer, { outline, box }: Lake): Mesh {
  const { scene } = renderer.passes;
  const mesh = createOwnedMesh(`${renderer.name} tank sides`, scene);
  const { edges, reach } = outline!;
  const normals = edges.flatMap(([from, to]) => {
    const length = Math.hypot(to.x - from.x, to.z - from.z);
    const [x, z] = [(to.z - from.z) / length, (from.x - to.x) / length];
    const beside = { x: (from.x + to.x) / 2 + 0.01 * reach * x, z: (from.z + to.z) / 2 + 0.01 * reach * z, edge: 0 };
    outline!.measure(beside);
    const outwards = beside.edge < 0 ? 1 : -1;
    return [0, 1, 2, 3].flatMap(() => [outwards * x, 0, outwards * z]);
  });
  const positions = edges.flatMap(([from, to]) => [from, to].flatMap(({ x, z }) => [0, 1].flatMap((y) => [x - box.minX, y, z - box.minZ])));
  mesh.setVerticesData("position", positions);
  mesh.setVerticesData("normal", normals);
  mesh.setIndices(edges.flatMap((_, edge) => [0, 1, 2, 2, 1, 3].map((corner) => 4 * edge + corner)));
  clearBounds(mesh);
  // Babylon's depth and shadow passes pass over such a mesh.
  mesh.infiniteDistance = true;
  // It comes before the game's own glass.
  mesh.alphaIndex = -1;

  const position = Object.assign(wire(new SidePositionBlock(), { vertex: attribute("position") }), { _source: renderer });
  const [seaPosition] = position.outputs;
  const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition });
  const [rgb, a] = wire(new SideBlock(), { seaPosition, sideNormal: attribute("normal") }).outputs;
  mesh.material = buildMaterial(mesh.name, scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)), a });
  return mesh;
}
