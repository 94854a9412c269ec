import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint as Port } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import type { ShaderSource } from "../../blocks/shaderSource.js";
import { attribute, buildMaterial, imageProcessed, wire, type Wiring } from "../nodeGraph.js";
import { clearBounds, createOwnedMesh } from "../seaMesh.js";

const CORNER_BLOCK = "screen corner";

class ScreenCornerBlock extends OceanBlock {
  public constructor() {
    const outputs = { clipPosition: "Vector4", fromEye: "Vector4" } as const;
    super(CORNER_BLOCK, { calls: "oceanScreenCorner", target: "Vertex", inputs: { vertex: "Vector3" }, outputs });
  }
}

class DomeBlock extends OceanBlock {
  public constructor() {
    super("dome", { calls: "oceanDome", target: "Fragment", inputs: { fromEye: "Vector4" }, outputs: { rgb: "Color3" } });
  }
}

/** A mesh that fills the view at the far plane, shaded from each pixel's ray. Its material is its own, to dispose of with it. */
export function createScreenTriangle(name: string, scene: Scene, source: ShaderSource, shade: (ray: Port) => Wiring): Mesh {
  const mesh = createOwnedMesh(name, scene);
  mesh.setVerticesData("position", [-1, -1, 0, 3, -1, 0, -1, 3, 0]);
  mesh.setIndices([0, 1, 2]);
  clearBounds(mesh);
  // Babylon's depth and shadow passes pass over such a mesh.
  mesh.infiniteDistance = true;

  const vertex = wire(new ScreenCornerBlock(), { vertex: attribute("position") });
  vertex._source = source;
  const [clipPosition, ray] = vertex.outputs;
  mesh.material = buildMaterial(name, scene, clipPosition, shade(ray), false);
  mesh.material.disableDepthWrite = true;
  return mesh;
}

/** Has such a mesh draw on another ocean. */
export function drawWithSource({ material }: Mesh, source: ShaderSource): void {
  ((material as NodeMaterial).getBlockByName(CORNER_BLOCK) as OceanBlock)._source = source;
}

/** Shows the built-in sky. */
export function createSkyDome(scene: Scene, source: ShaderSource): Mesh {
  const shade = (fromEye: Port): Wiring => ({ rgb: imageProcessed(wire(new DomeBlock(), { fromEye }).outputs[0]) });
  return createScreenTriangle(`${source.name} sky`, scene, source, shade);
}
