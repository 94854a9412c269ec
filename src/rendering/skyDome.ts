import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { OceanBlock } from "../blocks/oceanBlock.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { DOME, DOME_VERTEX } from "./chunks.js";
import { attribute, buildMaterial, imageProcessed, wire } from "./nodeGraph.js";
import { clearBounds, createOwnedMesh } from "./seaMesh.js";

class DomeVertexBlock extends OceanBlock {
  public constructor() {
    const outputs = { clipPosition: "Vector4", fromEye: "Vector4" } as const;
    super("dome vertex", { chunk: DOME_VERTEX, job: "DomeVertex", target: "Vertex", inputs: { vertex: "Vector3" }, outputs });
  }
}

class DomeBlock extends OceanBlock {
  public constructor() {
    super("dome", { chunk: DOME, job: "Dome", target: "Fragment", inputs: { fromEye: "Vector4" }, outputs: { rgb: "Color3" } });
  }
}

/** A mesh that shows the built-in sky. Its material is its own, to dispose of with it. */
export function createSkyDome(scene: Scene, source: ShaderSource): Mesh {
  const dome = createOwnedMesh(`${source.name} sky`, scene);
  dome.setVerticesData("position", [-1, -1, 0, 3, -1, 0, -1, 3, 0]);
  dome.setIndices([0, 1, 2]);
  clearBounds(dome);
  // Babylon's depth and shadow passes pass over such a mesh.
  dome.infiniteDistance = true;

  const vertex = wire(new DomeVertexBlock(), { vertex: attribute("position") });
  vertex._source = source;
  const [clipPosition, fromEye] = vertex.outputs;
  dome.material = buildMaterial(dome.name, scene, clipPosition, { rgb: imageProcessed(wire(new DomeBlock(), { fromEye }).outputs[0]) });
  dome.material.disableDepthWrite = true;
  return dome;
}
