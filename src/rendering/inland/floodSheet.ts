import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import type { DrySpace } from "../../model/dry/drySpace.js";
import type { SeaRenderer } from "../seaRenderer.js";
import { createDataTexture } from "../targets.js";
import { NO_SEA } from "./fieldSheet.js";
import { padToRows, sizeOf, TEXTURE_WIDTH } from "./waterField.js";
import { WaterSheet } from "./waterSheet.js";

/** The water that has flooded a dry volume. Its field is one even page, and the volume itself cuts it to shape. */
export class FloodSheet extends WaterSheet {
  public low = 0;
  public high = 0;
  public size = 0;
  public readonly largestCell = 4;
  private readonly _texels = padToRows(4);

  public constructor(
    renderer: SeaRenderer,
    public readonly source: DrySpace,
  ) {
    super(renderer);
    this._textures = [createDataTexture(this.mesh.getScene(), "oceanField", this._texels, TEXTURE_WIDTH, 4)];
  }

  public covers(x: number, z: number, size: number): boolean {
    const { minX, minZ, maxX, maxZ } = this.source.box;
    return x < maxX && z < maxZ && x + size > minX && z + size > minZ;
  }

  public levelNear(): number {
    return this.high;
  }

  public override follow(): void {
    const { box, floodLevel, minY, maxY } = this.source;
    this.isShown = floodLevel > minY && floodLevel < maxY;
    this.low = this.high = Math.min(floodLevel, maxY);
    this.size = sizeOf(box);
    super.follow();
    if (!this.isShown) return;
    this._fitBounds(box);
    this._texels.set([-1, floodLevel, floodLevel - minY, 1]);
    this._textures[0].update(this._texels);
  }

  public bind(inputs: ShaderInputs): void {
    inputs.setTexture("oceanField", this._textures[0]);
    inputs.set("oceanFieldPages", 1, 1);
    inputs.set("oceanEvenFetch", this.size);
    inputs.set("oceanWaveGrowth", 0);
    inputs.set("oceanRiverDrop", 0);
    inputs.set("oceanInlandLift", 0);
    inputs.set("oceanEstuary", NO_SEA, 1);
    inputs.set("oceanDeviation", 0.01);
  }
}
