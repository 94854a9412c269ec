import { Light } from "@babylonjs/core/Lights/light.js";
import type { ShadowLight } from "@babylonjs/core/Lights/shadowLight.js";
import type { SpotLight } from "@babylonjs/core/Lights/spotLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { SeaView } from "../seaView.js";
import { setVector, type ShaderInputs } from "../../blocks/linking/shaderInputs.js";

/** The length of the arrays in lamps.glsl. */
const MAX_LAMPS = 8;
/** Babylon's default range is the greatest number there is. */
const ENDLESS = 1e30;

const positionOf = (lamp: ShadowLight): Vector3 => (lamp.parent ? lamp.transformedPosition : lamp.position);

/** A light that leaves its falloff to the material follows StandardMaterial's if it has a range, and PBRMaterial's if not. */
function isInverseSquare({ falloffType, range }: Light): boolean {
  return falloffType === Light.FALLOFF_DEFAULT ? range > ENDLESS : falloffType !== Light.FALLOFF_STANDARD;
}

/** Picks the point and spot lights that matter most to a view, and serves them to lamps.glsl. */
export class Lamps {
  private readonly _chosen: ShadowLight[] = [];
  private readonly _weights = new Float64Array(MAX_LAMPS + 1);
  private readonly _axis = new Vector3();

  public constructor(private readonly _inputs: ShaderInputs) {}

  public updateView(lights: readonly Light[], { eye, originX, originZ }: SeaView): void {
    const count = this._choose(lights, eye);
    const { _inputs: inputs } = this;
    for (let i = 0; i < count; i++) {
      const lamp = this._chosen[i];
      const { x, y, z } = positionOf(lamp);
      const { r, g, b } = lamp.diffuse;
      const intensity = lamp.getScaledIntensity();
      const isSpot = lamp.getTypeID() === Light.LIGHTTYPEID_SPOTLIGHT;
      const axis = isSpot ? (lamp.parent ? lamp.transformedDirection : lamp.direction).normalizeToRef(this._axis) : this._axis.setAll(0);
      const edge = isSpot ? Math.min(Math.cos((lamp as SpotLight).angle / 2), 0.99999) : -2;
      setVector(inputs.list("oceanLampPositions", MAX_LAMPS), i, x - originX, y, z - originZ, 0);
      setVector(inputs.list("oceanLampColors", MAX_LAMPS), i, r * intensity, g * intensity, b * intensity, 0);
      setVector(inputs.list("oceanLampAxes", MAX_LAMPS), i, axis.x, axis.y, axis.z, 0);
      setVector(inputs.list("oceanLampFalloffs", MAX_LAMPS), i, 1 / lamp.range, isInverseSquare(lamp) ? 1 : 0, edge, 0);
    }
    inputs.set("oceanLampCount", count);
  }

  /** Keeps the brightest at the eye, in order. */
  private _choose(lights: readonly Light[], eye: Vector3): number {
    const { _chosen: chosen, _weights: weights } = this;
    let count = 0;
    for (let i = 0; i < lights.length; i++) {
      const lamp = lights[i] as ShadowLight;
      const type = lamp.getTypeID();
      if (type !== Light.LIGHTTYPEID_POINTLIGHT && type !== Light.LIGHTTYPEID_SPOTLIGHT) continue;
      if (!lamp.isEnabled() || !(lamp.intensity > 0 && lamp.range > 0)) continue;
      lamp.computeTransformedInformation();
      const power = lamp.getScaledIntensity() * (isInverseSquare(lamp) ? 1 : Math.min(lamp.range, 1e6) ** 2);
      const weight = power / (1 + Vector3.DistanceSquared(positionOf(lamp), eye));
      let place = count;
      for (; place > 0 && weights[place - 1] < weight; place--) {
        chosen[place] = chosen[place - 1];
        weights[place] = weights[place - 1];
      }
      chosen[place] = lamp;
      weights[place] = weight;
      count = Math.min(count + 1, MAX_LAMPS);
    }
    return count;
  }
}
