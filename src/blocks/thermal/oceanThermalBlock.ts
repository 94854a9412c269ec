import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { THERMAL_SHADERS } from "../../shaders/thermal/index.js";
import { OceanBlock } from "../oceanBlock.js";

/** What its inputs are when they are left open. Temperatures are in °C, and the extinction is per kilometre. */
export const CLIMATE_DEFAULTS = {
  waterTemperature: 15,
  foamWarmth: 0.5,
  wakeWarmth: -2,
  airTemperature: 15,
  skyTemperature: -40,
  extinction: 0.2,
};

/** The temperature that a long-wave infrared camera reads on the water, its foam and its wakes. */
export class OceanThermalBlock extends OceanBlock {
  /** Input. Where the water would be with no waves: x and z in sea space. */
  declare public readonly rest: NodeMaterialConnectionPoint;
  /** Input. A position in sea space. */
  declare public readonly seaPosition: NodeMaterialConnectionPoint;
  /** Input, optional. Unit normal, in world axes. */
  declare public readonly normal: NodeMaterialConnectionPoint;
  /** Input, optional. Variance of the slopes too fine for this pixel. */
  declare public readonly slopeVariance: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1: the share of the pixel under foam. */
  declare public readonly foam: NodeMaterialConnectionPoint;
  /** Input, optional. In °C. */
  declare public readonly waterTemperature: NodeMaterialConnectionPoint;
  /** Input, optional. How many kelvins warmer than the surface foam is. */
  declare public readonly foamWarmth: NodeMaterialConnectionPoint;
  /** Input, optional. How many kelvins warmer the water is that a hull stirs up. */
  declare public readonly wakeWarmth: NodeMaterialConnectionPoint;
  /** Input, optional. In °C. */
  declare public readonly airTemperature: NodeMaterialConnectionPoint;
  /** Input, optional. What a clear zenith reads, in °C. */
  declare public readonly skyTemperature: NodeMaterialConnectionPoint;
  /** Input, optional. 0 to 1. */
  declare public readonly cloudCover: NodeMaterialConnectionPoint;
  /** Input, optional. Of the air, per kilometre. */
  declare public readonly extinction: NodeMaterialConnectionPoint;
  /** Output. In °C: that of a black body which would look the same from the camera. */
  declare public readonly temperature: NodeMaterialConnectionPoint;
  /** Output. 0 to 1, towards the camera. */
  declare public readonly emissivity: NodeMaterialConnectionPoint;

  public constructor(name: string) {
    super(name, {
      calls: "oceanThermal",
      libraries: [THERMAL_SHADERS],
      target: "Fragment",
      inputs: {
        rest: "Vector2",
        seaPosition: "Vector3",
        normal: "Vector3",
        slopeVariance: "Float",
        foam: "Float",
        waterTemperature: "Float",
        foamWarmth: "Float",
        wakeWarmth: "Float",
        airTemperature: "Float",
        skyTemperature: "Float",
        cloudCover: "Float",
        extinction: "Float",
      },
      defaults: { normal: 0, slopeVariance: 0, foam: 0, cloudCover: 0, ...CLIMATE_DEFAULTS },
      outputs: { temperature: "Float", emissivity: "Float" },
    });
  }

  public override getClassName(): string {
    return "OceanThermalBlock";
  }
}
