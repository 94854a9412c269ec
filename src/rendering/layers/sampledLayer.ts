import type { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import type { CustomLayer } from "../../model/layers/customLayer.js";
import { createDataTexture } from "../targets.js";

/** One layer on a square grid across its circle, as shaders/layers/customLayer.glsl reads it. */
export class SampledLayer {
  /** The largest height or depth, in metres. */
  public reach = 0.5;
  private _texels = 0;
  private _spacing = 0.5;
  private _heights = new Float32Array(0);
  private _data = new Float32Array(0);
  private _texture: RawTexture | undefined;

  public constructor(private readonly _scene: Scene) {}

  public take(layer: CustomLayer, texels: number): void {
    if (texels !== this._texels) this._resize(texels);
    const { _heights: heights, _data: data } = this;
    const { x, z, radius } = layer.circle;
    const spacing = (this._spacing = (2 * radius) / texels);
    this.reach = 0;
    // A layer that throws would do so for every sample, so it is left flat from the row where it first fails.
    const { faults } = layer;
    for (let row = 0, at = 0; row < texels; row++) {
      if (layer.faults > faults) {
        heights.fill(0, at);
        data.fill(0, 4 * at);
        break;
      }
      for (let column = 0; column < texels; column++, at++) {
        const { height, foam, flowX, flowZ } = layer.evaluate(x - radius + (column + 0.5) * spacing, z - radius + (row + 0.5) * spacing);
        heights[at] = height;
        data[4 * at + 1] = foam;
        data[4 * at + 2] = Math.sqrt(flowX * flowX + flowZ * flowZ);
        this.reach = Math.max(this.reach, Math.abs(height));
      }
    }
    // A quadratic B-spline blurs by an eighth of the Laplacian (Unser 1999), so that is taken off first. The rim is all zeros.
    for (let at = 0, mask = heights.length - 1; at <= mask; at++) {
      const round = heights[(at - 1) & mask] + heights[(at + 1) & mask] + heights[(at - texels) & mask] + heights[(at + texels) & mask];
      data[4 * at] = heights[at] - (round - 4 * heights[at]) / 8;
    }
    this._texture!.update(data);
  }

  public serve(inputs: ShaderInputs): void {
    inputs.setTexture("oceanCustomSamples", this._texture!);
    inputs.set("oceanCustomTexels", this._texels);
    inputs.set("oceanCustomSpacing", this._spacing);
  }

  public dispose(): void {
    this._texture?.dispose();
  }

  private _resize(texels: number): void {
    this._texels = texels;
    this._heights = new Float32Array(texels * texels);
    this._data = new Float32Array(4 * texels * texels);
    this.dispose();
    this._texture = createDataTexture(this._scene, "oceanCustomSamples", this._data, texels, 4);
  }
}
