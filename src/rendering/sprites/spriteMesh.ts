import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { drawOnlyWhen } from "../../babylon/meshes.js";
import { compilationErrorOf } from "../../babylon/nodeMaterials.js";
import type { FunctionLike } from "../../blocks/linking/shaderFeature.js";
import type { ShaderLibrary } from "../../blocks/linking/shaderLibrary.js";
import { OceanBlock, type BlockSpec } from "../../blocks/oceanBlock.js";
import { OceanProjectionBlock } from "../../blocks/oceanProjectionBlock.js";
import type { ShaderFunctions } from "../../shaders/names.js";
import { SPRITES_SHADERS } from "../../shaders/sprites/index.js";
import { attribute, buildMaterial, fogged, imageProcessed, wire } from "../nodeGraph.js";
import { accompany, clearBounds, createOwnedMesh } from "../seaMesh.js";
import type { SeaRenderer } from "../seaRenderer.js";

/** As in sprite.glsl. A software GPU pays for each instance, so each holds many quads. */
const SPRITES_PER_BATCH = 128;
const CORNER_PORTS = { seaPosition: "Vector3", sprite: "Vector4", color: "Color4", sunlight: "Vector4" } as const;

export interface SpriteShader {
  library: ShaderLibrary;
  corner: FunctionLike<ShaderFunctions["oceanRainStreak"]>;
  pixel: FunctionLike<ShaderFunctions["oceanRoundSprite"]>;
}

class SpriteBlock extends OceanBlock {
  public constructor(name: string, spec: BlockSpec) {
    super(name, spec);
  }
}

/** Any number of blended quads in one draw, each placed by a shader from its number. */
export class SpriteMesh {
  public readonly mesh: Mesh;
  private _count = 0;

  public constructor(
    name: string,
    private readonly _renderer: SeaRenderer,
    { library, corner, pixel }: SpriteShader,
    isShown: () => boolean,
  ) {
    const { scene } = _renderer.passes;
    const mesh = (this.mesh = createOwnedMesh(`${_renderer.name} ${name}`, scene));
    const corners = Array.from({ length: 4 * SPRITES_PER_BATCH }, (_, vertex) => [2 * (vertex & 1) - 1, (vertex & 2) - 1, vertex >> 2]);
    mesh.setVerticesData("position", corners.flat());
    mesh.setIndices(Array.from({ length: 6 * SPRITES_PER_BATCH }, (_, at) => 4 * Math.floor(at / 6) + [0, 1, 2, 1, 3, 2][at % 6]));
    clearBounds(mesh);
    _renderer.nearMeshes.add(mesh);
    drawOnlyWhen(mesh, () => this._count > 0 && isShown());
    this.show(0);

    const libraries = [SPRITES_SHADERS, library];
    const placing = { calls: corner, returns: "OceanSpriteCorner", libraries, target: "Vertex", takesInstance: true } as const;
    const placer = new SpriteBlock("corner", { ...placing, inputs: { vertex: "Vector3" }, outputs: CORNER_PORTS });
    placer._source = _renderer;
    const [seaPosition, sprite, color, sunlight] = wire(placer, { vertex: attribute("position") }).outputs;
    const { clipPosition, fromEye } = wire(new OceanProjectionBlock("projection"), { seaPosition });
    const shading = { calls: pixel, returns: "OceanSpritePixel", libraries, target: "Fragment", defaults: { shadow: 1 } } as const;
    const ports = { inputs: { ...CORNER_PORTS, shadow: "Float" }, outputs: { rgb: "Color3", alpha: "Float" } } as const;
    const [rgb, a] = wire(new SpriteBlock("shading", { ...shading, ...ports }), { seaPosition, sprite, color, sunlight }).outputs;
    mesh.material = buildMaterial(mesh.name, scene, clipPosition, { rgb: imageProcessed(fogged(rgb, fromEye)), a });
  }

  public get isReady(): boolean {
    return this.mesh.isReady(true);
  }

  public get error(): string {
    return compilationErrorOf(this.mesh.material);
  }

  /** The shader must leave out those from `count` to the end of the last batch. */
  public show(count: number): void {
    this._count = count;
    this.mesh.forcedInstanceCount = Math.max(Math.ceil(count / SPRITES_PER_BATCH), 1);
    accompany(this.mesh, this._renderer.mesh);
  }

  public dispose(): void {
    const { material } = this.mesh;
    this.mesh.dispose();
    material!.dispose();
  }
}
