import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { SHORE_PIXEL_HOOK, SHORE_VERTEX_HOOK, WAVES_HOOK } from "../../blocks/chunks.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import type { ShaderSource } from "../../blocks/shaderSource.js";
import { presetElevation, presetRotationRate, sunVectorToRef } from "../../model/circlingSun.js";
import { TWO_PI } from "../../model/math.js";
import type { OpenSea } from "../../model/surface/openSea.js";
import type { Appearance } from "../appearance.js";
import { wire } from "../nodeGraph.js";
import { directionToLight, findSun } from "../sceneSky.js";
import { finishMaterial, surfaceBlocks } from "../seaMaterial.js";
import type { SeaView } from "../seaView.js";
import type { ShaderInputs } from "../shaderInputs.js";
import { FLAT_WAVES, PATTERN_SEA } from "./chunks.js";
import type { StyleRenderer } from "./styleRenderer.js";

/** From pattern.glsl: the pattern's period in cells, and the upward part of its normals. */
const PERIOD = 4096;
const UPRIGHT = 0.866;

class OceanPatternSeaBlock extends OceanBlock {
  public constructor(name: string) {
    super(name, { chunk: PATTERN_SEA, job: "PatternSea", target: "Fragment", inputs: { rest: "Vector2", fromEye: "Vector4" }, outputs: { rgb: "Color3" } });
  }

  public override getClassName(): string {
    return "OceanPatternSeaBlock";
  }
}

export function createPatternMaterial(scene: Scene, source: ShaderSource): NodeMaterial {
  RegisterClass("BABYLON.OceanPatternSeaBlock", OceanPatternSeaBlock);
  const { surface, projection } = surfaceBlocks(source);
  const color = wire(new OceanPatternSeaBlock("pattern"), { rest: surface.vertexRest, fromEye: projection.fromEye });
  return finishMaterial(scene, source, projection, color.outputs[0]);
}

/** Flat water whose pattern of normals is shaded by a circling sun. It has no texture of its own, and shows no surf. */
export class PatternStyle implements StyleRenderer {
  public readonly overrides = [
    [WAVES_HOOK, FLAT_WAVES],
    [SHORE_VERTEX_HOOK, SHORE_VERTEX_HOOK],
    [SHORE_PIXEL_HOOK, SHORE_PIXEL_HOOK],
  ] as const;
  private readonly _toSun = new Vector3();

  public constructor(
    private readonly _inputs: ShaderInputs,
    private readonly _sea: OpenSea,
    private readonly _appearance: Appearance,
    private readonly _mesh: Mesh,
  ) {}

  public setQuality(): void {}

  public invalidate(): void {}

  public update(): void {
    const { _inputs: inputs, _sea: sea, _toSun: toSun } = this;
    const weather = sea.timeline.target;
    const light = findSun(this._mesh.lightSources, true);
    sea.updateWeather();
    if (light) directionToLight(light, toSun);
    else sunVectorToRef(presetElevation(weather), presetRotationRate(weather) * sea.time, toSun);
    const { x, y, z } = toSun;
    inputs.set("oceanPatternLight", Math.atan2(x, z) / TWO_PI, Math.sqrt(x * x + z * z), UPRIGHT * (0.35 + 0.3 * y), this._appearance.patternShading === "smooth" ? 1 : 0);
    inputs.vectors("oceanOrigin")[3] = 0;

    const albedo = inputs.vectors("oceanWaterAlbedo");
    const colors = inputs.vectors("oceanPatternColors", 2);
    for (let channel = 0; channel < 3; channel++) {
      // The deep water's colour, and the few per cent of a blue sky that it mirrors.
      const water = (albedo[channel] + 0.008 + 0.02 * channel) ** (1 / 2.2);
      const tint = !light ? 1 : light.intensity * (channel === 0 ? light.diffuse.r : channel === 1 ? light.diffuse.g : light.diffuse.b);
      colors[channel] = 0.72 * water;
      colors[4 + channel] = (0.6 * water + 0.06) * tint;
    }
    colors[3] = inputs.vectors("oceanSunColor")[3];
    colors[7] = (weather.options.seed ?? 0) % 997;
  }

  public updateView({ originX, originZ }: SeaView): void {
    const { patternCellSize } = this._appearance;
    const { windDirection = 0 } = this._sea.timeline.target.options;
    const axisX = Math.sin(windDirection) / patternCellSize;
    const axisZ = Math.cos(windDirection) / patternCellSize;
    const x = axisX * originX + axisZ * originZ;
    const z = axisX * originZ - axisZ * originX;
    this._inputs.set("oceanPatternFrame", x % PERIOD, z % PERIOD, axisX, axisZ);
  }

  public dispose(): void {}
}
