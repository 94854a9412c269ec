import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { OceanBlock } from "../blocks/oceanBlock.js";
import type { ShaderSource } from "../blocks/shaderSource.js";
import { OCCLUDER } from "./chunks.js";
import { attribute, buildMaterial, wire } from "./nodeGraph.js";
import { createOwnedMesh } from "./seaMesh.js";

const SIDES = 20;
/** Radians below the horizon. The last ring is the nadir. */
const RINGS = [0.02, 0.3, 0.6, 0.9, 1.25, Math.PI / 2];

class OccluderBlock extends OceanBlock {
  public constructor() {
    super("occluder", { chunk: OCCLUDER, job: "Occluder", target: "Vertex", inputs: { vertex: "Vector3" }, outputs: { clipPosition: "Vector4" } });
  }
}

/**
 * The sea is drawn after the opaque meshes, so a skybox would shade half the screen only to be covered.
 * This mesh writes depth there first. Its material is its own, to dispose of with it.
 */
export function createSkyOccluder(scene: Scene, source: ShaderSource): Mesh {
  const positions: number[] = [];
  const indices: number[] = [];
  RINGS.forEach((dip, ring) => {
    for (let side = 0; side < SIDES; side++) {
      const bearing = (2 * Math.PI * side) / SIDES;
      const [here, next] = [ring * SIDES + side, ring * SIDES + ((side + 1) % SIDES)];
      positions.push(Math.cos(dip) * Math.sin(bearing), -Math.sin(dip), Math.cos(dip) * Math.cos(bearing));
      if (ring > 0) indices.push(here, next, here - SIDES, next, next - SIDES, here - SIDES);
    }
  });
  const bowl = createOwnedMesh(`${source.name} sky occluder`, scene);
  bowl.setVerticesData("position", positions);
  bowl.setIndices(indices);
  bowl.infiniteDistance = true;

  const vertex = wire(new OccluderBlock(), { vertex: attribute("position") });
  vertex._source = source;
  const unseen = new InputBlock("unseen");
  unseen.value = Color3.Black();
  bowl.material = buildMaterial(bowl.name, scene, vertex.outputs[0], { rgb: unseen.output });
  // Depth pre-passes come before every opaque mesh.
  bowl.material.needDepthPrePass = bowl.material.disableColorWrite = true;
  return bowl;
}
