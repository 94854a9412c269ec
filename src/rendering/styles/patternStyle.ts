import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { ShaderFeature } from "../../blocks/linking/shaderFeature.js";
import type { ShaderInputs } from "../../blocks/linking/shaderInputs.js";
import { OceanBlock } from "../../blocks/oceanBlock.js";
import type { ShaderSource } from "../../blocks/shaderSource.js";
import { presetElevation, presetRotationRate, sunVectorToRef } from "../../model/circlingSun.js";
import { TWO_PI } from "../../model/math.js";
import type { OpenSea } from "../../model/surface/openSea.js";
import { PATTERN_SHADERS } from "../../shaders/pattern/index.js";
import { SEA_PATTERNS, type Appearance } from "../appearance.js";
import { wire } from "../nodeGraph.js";
import { directionToLight, findSun } from "../sky/sceneSky.js";
import { finishMaterial, surfaceBlocks } from "../seaMaterial.js";
import type { SeaView } from "../seaView.js";
import type { StyleRenderer } from "./styleRenderer.js";

/** From pattern.glsl: the pattern's period in cells, and the upward part of its normals. */
const PERIOD = 4096;
const UPRIGHT = 0.866;

class OceanPatternSeaBlock extends OceanBlock {
  public constructor(name: string) {
    const inputs = { rest: "Vector2", fromEye: "Vector4" } as const;
    super(name, { calls: "oceanPatternSea", libraries: [PATTERN_SHADERS], target: "Fragment", inputs, outputs: { rgb: "Color3" } });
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
  private readonly _features = SEA_PATTERNS.map(
    (_, kind): ShaderFeature => ({
      libraries: [PATTERN_SHADERS],
      parameters: { OCEAN_PATTERN_KIND: kind },
      replaces: { oceanWaves: "oceanFlatWaves" },
    }),
  );
  private readonly _toSun = new Vector3();

  public constructor(
    private readonly _inputs: ShaderInputs,
    private readonly _sea: OpenSea,
    private readonly _appearance: Appearance,
    private readonly _mesh: Mesh,
  ) {}

  public get feature(): ShaderFeature {
    return this._features[SEA_PATTERNS.indexOf(this._appearance.pattern)];
  }

  public setTier(): void {}

  public invalidate(): void {}

  public update(): void {
    const { _inputs: inputs, _sea: sea, _toSun: toSun } = this;
    const weather = sea.timeline.target;
    const light = findSun(this._mesh.lightSources, true);
    sea.updateWeather();
    if (light) directionToLight(light, toSun);
    else sunVectorToRef(presetElevation(weather), presetRotationRate(weather) * sea.time, toSun);
    const { x, y, z } = toSun;
    const bearing = Math.atan2(x, z);
    inputs.set("oceanPatternSunTurns", bearing / TWO_PI);
    inputs.set("oceanPatternSunBearing", Math.sin(bearing), Math.cos(bearing));
    inputs.set("oceanPatternSunCosine", Math.sqrt(x * x + z * z));
    inputs.set("oceanMeanPatternShade", UPRIGHT * (0.35 + 0.3 * y));
    inputs.set("oceanPatternSmoothing", this._appearance.patternShading === "smooth" ? 1 : 0);
    inputs.set("oceanPatternSeed", (weather.options.seed ?? 0) % 997);
    inputs.set("oceanDeviation", 0);

    for (let channel = 0; channel < 3; channel++) {
      // The deep water's colour, and the few per cent of a blue sky that it mirrors.
      const water = (inputs.components("oceanWaterAlbedo")[channel] + 0.008 + 0.02 * channel) ** (1 / 2.2);
      const tint = light ? inputs.components("oceanSeaSunColor")[channel] : 1;
      inputs.components("oceanUnlitPatternColor")[channel] = 0.72 * water;
      inputs.components("oceanLitPatternColor")[channel] = (0.6 * water + 0.06) * tint;
    }
  }

  public updateView({ originX, originZ }: SeaView): void {
    const { patternCellSize } = this._appearance;
    const { windDirection = 0 } = this._sea.timeline.target.options;
    const axisX = Math.sin(windDirection) / patternCellSize;
    const axisZ = Math.cos(windDirection) / patternCellSize;
    const x = axisX * originX + axisZ * originZ;
    const z = axisX * originZ - axisZ * originX;
    this._inputs.set("oceanPatternOrigin", x % PERIOD, z % PERIOD);
    this._inputs.set("oceanPatternAxis", axisX, axisZ);
  }

  public dispose(): void {}
}
