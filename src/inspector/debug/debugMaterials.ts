import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import depthViewGlsl from "../../../shaders/debug/depthView.glsl";
import depthViewWgsl from "../../../shaders/debug/depthView.wgsl";
import detailViewGlsl from "../../../shaders/debug/detailView.glsl";
import detailViewWgsl from "../../../shaders/debug/detailView.wgsl";
import foamViewGlsl from "../../../shaders/debug/foamView.glsl";
import foamViewWgsl from "../../../shaders/debug/foamView.wgsl";
import patchCellGlsl from "../../../shaders/debug/patchCell.glsl";
import patchCellWgsl from "../../../shaders/debug/patchCell.wgsl";
import { GRID, PIXEL } from "../../blocks/chunks.js";
import { OceanBlock, type BlockSpec } from "../../blocks/oceanBlock.js";
import type { OceanDisplacementBlock } from "../../blocks/oceanDisplacementBlock.js";
import { OceanFoamBlock } from "../../blocks/oceanFoamBlock.js";
import { shaderChunk } from "../../blocks/shaderChunk.js";
import { attribute, buildMaterial, wire } from "../../rendering/nodeGraph.js";
import { surfaceBlocks } from "../../rendering/seaMaterial.js";
import type { SeaRenderer } from "../../rendering/seaRenderer.js";

export type SurfaceView = "detail" | "foam" | "depth";
type Port = NodeMaterialConnectionPoint;

const PATCH_CELL = shaderChunk(patchCellGlsl, patchCellWgsl, GRID);
const DETAIL_VIEW = shaderChunk(detailViewGlsl, detailViewWgsl);
const FOAM_VIEW = shaderChunk(foamViewGlsl, foamViewWgsl);
const DEPTH_VIEW = shaderChunk(depthViewGlsl, depthViewWgsl, PIXEL);

/** Not registered with Babylon, since its materials are never saved. */
class DebugBlock extends OceanBlock {
  public constructor(spec: BlockSpec) {
    super(spec.job, spec);
  }
}

const call = (spec: BlockSpec, inputs: Record<string, Port>): Port => wire(new DebugBlock(spec), inputs).outputs[0];
const COLOR = { target: "Fragment", outputs: { color: "Color3" } } as const;

const COLORS: Record<SurfaceView, (surface: OceanDisplacementBlock) => Port> = {
  detail() {
    const cell = call({ chunk: PATCH_CELL, job: "PatchCell", target: "Vertex", inputs: { vertex: "Vector3" }, outputs: { cell: "Vector3" }, takesInstance: true }, { vertex: attribute("position") });
    return call({ ...COLOR, chunk: DETAIL_VIEW, job: "DetailView", inputs: { cell: "Vector3" } }, { cell });
  },
  foam({ vertexRest: rest, waveHeight, seaPosition }) {
    const { foam, bubbles } = wire(new OceanFoamBlock("foam"), { rest, waveHeight, seaPosition });
    return call({ ...COLOR, chunk: FOAM_VIEW, job: "FoamView", inputs: { foam: "Float", bubbles: "Float" } }, { foam, bubbles });
  },
  depth: ({ vertexRest: rest }) => call({ ...COLOR, chunk: DEPTH_VIEW, job: "DepthView", inputs: { rest: "Vector2" }, takesPixel: true }, { rest }),
};

export function createDebugMaterial(renderer: SeaRenderer, view: SurfaceView): NodeMaterial {
  const { surface, projection } = surfaceBlocks(renderer);
  const material = buildMaterial(`${renderer.name} debug`, renderer.mesh.getScene(), projection.clipPosition, { rgb: COLORS[view](surface) });
  // The renderer culls back faces by the default material's winding.
  material.sideOrientation = renderer.defaultMaterial.sideOrientation;
  return material;
}
