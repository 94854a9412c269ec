import type { CustomLayer } from "../../model/layers/customLayer.js";
import type { PassShader } from "../passShader.js";
import type { SeaRenderer } from "../seaRenderer.js";
import type { LayerMaps } from "./layerMaps.js";
import { layerRenderers, type LayerPainter, type LayerRenderer } from "./layerRenderer.js";
import { CORNER_FLOATS, createQuadShader, QuadBatch } from "./quadBatch.js";
import { SampledLayer } from "./sampledLayer.js";

/** A layer gets a sample for about this angle, in radians, as the nearest camera sees it. */
const SAMPLE_ANGLE = 0.004;
const FEWEST_TEXELS = 16;

interface Drawn {
  readonly samples: SampledLayer;
  readonly quad: QuadBatch;
}

/** Draws a game's own layers by sampling the functions that queries call, so the two cannot disagree. */
export class CustomLayers implements LayerPainter {
  public readonly isAnchored = true;
  public margin = 0;
  private readonly _layers: LayerRenderer;
  /** By slice. */
  private readonly _shaders: PassShader[];
  /** The first `_count` are in reach. */
  private readonly _drawn: Drawn[] = [];
  private _count = 0;

  public constructor(private readonly _renderer: SeaRenderer) {
    const engine = _renderer.mesh.getEngine();
    const functions = ["oceanPaintCustomSlope", "oceanPaintCustomWash", "oceanPaintCustomHeight"] as const;
    this._shaders = functions.map((name) => createQuadShader(engine, name));
    this._layers = layerRenderers.acquire(_renderer);
    this._layers.add(this);
  }

  public get isReady(): boolean {
    return this._shaders[0].isReady && this._shaders[1].isReady && this._shaders[2].isReady;
  }

  public get error(): string {
    return this._shaders.find(({ error }) => error)?.error ?? "";
  }

  public fill(maps: readonly LayerMaps[]): void {
    const layers = this._renderer.model._customLayers;
    this._count = this.margin = 0;
    for (let index = 0; index < layers.length; index++) {
      const texels = layers[index].readCircle() ? this._texelsFor(layers[index], maps) : 0;
      if (texels > 0) this._sample(layers[index], texels);
    }
    while (this._drawn.length > layers.length) disposeOf(this._drawn.pop()!);
  }

  public paint(slice: number): void {
    const { inputs } = this._renderer;
    inputs.set("oceanRibbonWidening", 0);
    for (let index = 0; index < this._count; index++) {
      this._drawn[index].samples.serve(inputs);
      this._drawn[index].quad.draw(this._shaders[slice], inputs);
    }
  }

  public release(): void {
    for (const { quad } of this._drawn) quad.release();
  }

  public dispose(): void {
    this._layers.remove(this);
    layerRenderers.release(this._renderer);
    this._drawn.forEach(disposeOf);
    for (const shader of this._shaders) shader.dispose();
  }

  /** A power of two, or 0 for a layer that no camera's maps reach. */
  private _texelsFor({ circle }: CustomLayer, maps: readonly LayerMaps[]): number {
    let nearest = Infinity;
    for (let index = 0; index < maps.length; index++) {
      const { x, y, z } = maps[index].camera.globalPosition;
      const outside = Math.max(Math.sqrt((x - circle.x) ** 2 + (z - circle.z) ** 2) - circle.radius, 0);
      if (maps[index].reaches(circle)) nearest = Math.min(nearest, outside + Math.abs(y - this._renderer.model.conditions.level));
    }
    if (nearest === Infinity) return 0;
    const wanted = 2 ** Math.ceil(Math.log2((2 * circle.radius) / (SAMPLE_ANGLE * nearest)));
    return Math.min(Math.max(wanted, FEWEST_TEXELS), this._renderer.tier.customLayerTexels);
  }

  private _sample(layer: CustomLayer, texels: number): void {
    const { scene } = this._renderer.passes;
    const { samples, quad } = (this._drawn[this._count++] ??= {
      samples: new SampledLayer(scene),
      quad: new QuadBatch(scene.getEngine(), 1),
    });
    const { origin } = this._layers;
    const { x, z, radius } = layer.circle;
    samples.take(layer, texels);
    this.margin = Math.max(this.margin, samples.reach);
    quad.count = 0;
    quad.add();
    for (let corner = 0, at = 0; corner < 4; corner++, at += CORNER_FLOATS) {
      quad.corners[at] = x + (corner & 1 ? radius : -radius) - origin.x;
      quad.corners[at + 1] = z + (corner & 2 ? radius : -radius) - origin.z;
      quad.corners[at + 5] = corner & 1;
      quad.corners[at + 6] = corner >> 1;
    }
    quad.upload();
  }
}

function disposeOf({ samples, quad }: Drawn): void {
  samples.dispose();
  quad.release();
}
