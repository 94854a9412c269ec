import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { OceanBlock, type BlockSpec } from "../../blocks/oceanBlock.js";
import type { OceanDisplacementBlock } from "../../blocks/oceanDisplacementBlock.js";
import { OceanFoamBlock } from "../../blocks/oceanFoamBlock.js";
import { attribute, buildMaterial, wire } from "../../rendering/nodeGraph.js";
import { surfaceBlocks } from "../../rendering/seaMaterial.js";
import type { SeaRenderer } from "../../rendering/seaRenderer.js";
import { DEBUG_SHADERS } from "../../shaders/debug/index.js";

export type SurfaceView = "detail" | "foam" | "depth";
type Port = NodeMaterialConnectionPoint;

/** Not registered with Babylon, since its materials are never saved. */
class DebugBlock extends OceanBlock {
  public constructor(spec: BlockSpec) {
    super(spec.calls, { ...spec, libraries: [DEBUG_SHADERS] });
  }
}

const call = (spec: BlockSpec, inputs: Record<string, Port>): Port => wire(new DebugBlock(spec), inputs).outputs[0];
const COLOR = { target: "Fragment", outputs: { color: "Color3" } } as const;

const COLORS: Record<SurfaceView, (surface: OceanDisplacementBlock) => Port> = {
  detail() {
    const ports = { inputs: { vertex: "Vector3" }, outputs: { cell: "Vector3" } } as const;
    const cell = call({ calls: "oceanPatchCell", target: "Vertex", ...ports, takesInstance: true }, { vertex: attribute("position") });
    return call({ ...COLOR, calls: "oceanDetailView", inputs: { cell: "Vector3" } }, { cell });
  },
  foam({ vertexRest: rest, waveHeight, seaPosition }) {
    const { foam, bubbles } = wire(new OceanFoamBlock("foam"), { rest, waveHeight, seaPosition });
    return call({ ...COLOR, calls: "oceanFoamView", inputs: { foam: "Float", bubbles: "Float" } }, { foam, bubbles });
  },
  depth: ({ vertexRest: rest }) => call({ ...COLOR, calls: "oceanDepthView", inputs: { rest: "Vector2" }, takesPixel: true }, { rest }),
};

export function createDebugMaterial(renderer: SeaRenderer, view: SurfaceView): NodeMaterial {
  const { surface, projection } = surfaceBlocks(renderer);
  const material = buildMaterial(`${renderer.name} debug`, renderer.mesh.getScene(), projection.clipPosition, {
    rgb: COLORS[view](surface),
  });
  // The renderer culls back faces by the default material's winding.
  material.sideOrientation = renderer.defaultMaterial.sideOrientation;
  return material;
}
